// The command as it is installed from its tarball, in a folder that has no classlike.
import assert from "node:assert/strict";
import { execFile, execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { repositoryRoot } from "./support/data.js";
import { load, object, roundTrip } from "./support/generate.js";

const home = mkdtempSync(join(tmpdir(), "classlike-generate-"));
const command = join(home, "node_modules/.bin/classlike-generate");

before(() => {
  const npm = (...args) => execFileSync("npm", args, { cwd: home, encoding: "utf8" });
  // It is built already, and other tests are using that build.
  const tarball = npm(
    "pack",
    "--silent",
    "--ignore-scripts",
    join(repositoryRoot, "packages/classlike-generate"),
  );
  writeFileSync(join(home, "package.json"), "{}");
  npm("install", "--prefer-offline", "--no-audit", `./${tarball.trim()}`);
});
after(() => rmSync(home, { recursive: true }));

/** A new folder with these files, and a way to run the command in it. */
function project(files = {}) {
  const cwd = mkdtempSync(join(home, "project-"));
  const put = (name, content) => {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    const isText = typeof content === "string" || Buffer.isBuffer(content);
    writeFileSync(join(cwd, name), isText ? content : JSON.stringify(content, null, 2));
  };
  for (const [name, content] of Object.entries(files)) put(name, content);
  const run = (line, input = "") =>
    new Promise((resolve) => {
      const child = execFile(command, line.split(" "), { cwd }, (error, stdout, stderr) =>
        resolve({ status: error?.code ?? 0, stdout, stderr }),
      );
      child.stdin.end(input);
    });
  return { cwd, put, run, read: (name) => readFileSync(join(cwd, name), "utf8") };
}

/** Serves these documents on the loopback interface, and lists the paths that were asked for. */
async function serve(context, documents) {
  const requests = [];
  const server = createServer(({ url }, response) => {
    requests.push(url);
    response.writeHead(url in documents ? 200 : 404).end(JSON.stringify(documents[url]));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  context.after(() => server.close());
  return { origin: `http://127.0.0.1:${server.address().port}`, requests };
}

test("--help names every option", async () => {
  const { status, stdout } = await project().run("--help");
  assert.equal(status, 0);
  for (const option of ["out", "name", "from", "only", "strict", "allow-network", "check"]) {
    assert.ok(stdout.includes(`--${option} `), option);
  }
});

test("the same samples give the same module, however they come", async (context) => {
  const [first, second] = [{ name: "é", id: 1 }, { name: "b" }];
  const lines = `${JSON.stringify(first)}\r\n\r\n${JSON.stringify(second)}\r\n`;
  const yaml = "name: é\nid: 1\n---\nname: b\n";
  const { origin } = await serve(context, { "/first": first });
  const { run } = project({
    "a.json": first,
    "b.json": second,
    "marked.jsonl": `\ufeff${lines}`,
    "little.json": Buffer.from(lines, "utf16le"),
    "big.yml": Buffer.from(`\ufeff${yaml}`, "utf16le").swap16(),
  });
  const [expected, ...others] = await Promise.all([
    ...["a.json b.json", "marked.jsonl", "little.json", "big.yml", `${origin}/first b.json`].map(
      (inputs) => run(`${inputs} --name Pet`),
    ),
    run("--name Pet", lines),
    run("- --name Pet", yaml),
  ]);
  roundTrip(load(expected.stdout).Pet, first);
  for (const other of others) assert.deepEqual(other, expected);
});

test("the kind is detected, and --from overrules that", async () => {
  const { run } = project({
    "pet.json": object({ name: { type: "string" } }),
    "feature.json": { type: "Feature", properties: { name: "a" } },
    "config.json": { $schema: "https://example.com/config.json", name: "a" },
    "toy.json": object({ name: { type: "string" } }, { $schema: "https://example.com/dialect" }),
  });
  assert.match((await run("pet.json")).stdout, /class Pet \{\n {2}@Prop\("name"/);
  assert.match((await run("pet.json --from samples")).stdout, /@Prop\("properties"/);
  assert.match((await run("feature.json")).stdout, /@Prop\("properties"/);
  assert.match((await run("toy.json")).stdout, /class Toy \{\n {2}@Prop\("name"/);
  assert.match((await run("config.json")).stdout, /@Prop\("\$schema"/);
});

test("--check exits with 1 only while the file is out of date", async () => {
  const { run, put, read } = project({ "a.json": { a: 1 } });
  const check = async () => (await run("a.json --out src/a.ts --check")).status;
  assert.equal(await check(), 1);
  await run("a.json --out src/a.ts");
  const written = read("src/a.ts");
  assert.equal(await check(), 0);
  put("a.json", { a: "" });
  assert.equal(await check(), 1);
  assert.equal(read("src/a.ts"), written);
});

test("the summary names what is not enforced", async () => {
  const { run } = project({
    "a.json": object({ tags: { type: "array", contains: { const: 1 } } }),
  });
  assert.equal(
    (await run("a.json --out a.ts")).stderr,
    "Wrote 1 class and 0 type constants from JSON Schema to a.ts.\nNot enforced:\n  contains: A.tags\n",
  );
});

test("references to files are followed, from the file that holds them", async () => {
  const { run } = project({
    "order.json": object(
      { buyer: { $ref: "my%20types/user.yml" } },
      { $id: "https://example.com/order.json" },
    ),
    "my types/user.yml":
      "type: object\nproperties:\n  home: { $ref: 'geo.json#/$defs/address' }\n  last: { $ref: ../order.json }",
    "my types/geo.json": { $defs: { address: object({ city: { type: "string" } }) } },
  });
  const { Order, User, Address } = load((await run("order.json")).stdout);
  const { buyer } = roundTrip(Order, { buyer: { home: { city: "Pallet" }, last: { buyer: {} } } });
  assert.deepEqual(
    [buyer.constructor, buyer.home.constructor, buyer.last.constructor],
    [User, Address, Order],
  );
});

test("references to the network need their flag, and cannot lead back to files", async (context) => {
  const { cwd, put, run } = project({ "local.json": { type: "string" } });
  const { origin, requests } = await serve(context, {
    "/tag.json": object({ id: { $ref: "id.json" } }),
    "/id.json": { type: "integer" },
    "/to-file.json": object({ a: { $ref: pathToFileURL(join(cwd, "local.json")).href } }),
  });
  put("pet.json", object({ tag: { $ref: `${origin}/tag.json` } }));
  const refused = await run("pet.json");
  assert.match(refused.stderr, /pet\.json:4:12 .*pass --allow-network/);
  assert.deepEqual([refused.status, requests], [1, []]);

  roundTrip(load((await run("pet.json --allow-network")).stdout).Pet, { tag: { id: 1 } });
  assert.match((await run(`${origin}/to-file.json --allow-network`)).stderr, /only to the network/);
  assert.match((await run(`${origin}/gone.json`)).stderr, /gone\.json: .*status 404/);
});

const yamlApi = (schema) =>
  `openapi: 3.1.0\ninfo: {}\ncomponents:\n  schemas:\n    Pet:\n      ${schema}\n`;

for (const [args, content, message] of [
  ["in.json", '{\n  "a": 1,\n}', /in\.json:3:1: JSON allows no trailing comma/],
  ["in.json", "", /in\.json:1:1: the text is empty/],
  ["in.json", Buffer.from('{"a":"é"}', "latin1"), /in\.json:1:7: the bytes are not valid UTF-8/],
  ["in.json", "[".repeat(600) + "]".repeat(600), /in\.json: it is nested over 512 levels/],
  ["in.jsonl", '{"a":1}\n{"a":2}\n{"a" 3}', /in\.jsonl:3:6: expected a colon/],
  ["in.txt", "<html>502</html>", /in\.txt:1:1: the text is HTML/],
  ["in.yml", "a: 1\n b: 2", /in\.yml:1:4: /],
  ["in.yml", "a: .inf", /in\.yml:1:4: JSON has no NaN or Infinity/],
  ["in.yml", "a: &a\n  b: *a", /in\.yml: .*holds itself/],
  [
    "in.yml",
    yamlApi("type: strnig"),
    /in\.yml:6:13 \(#\/components\/schemas\/Pet\/type\): .*"strnig"/,
  ],
  ["in.yml", yamlApi("$ref: '#/components/schemas/Pet'"), /in\.yml:6:7 .*leads back to itself/],
  ["in.yml", yamlApi("$ref: gone.yml"), /in\.yml:6:7 .*gone\.yml: .*no such file/],
  ["in.yml", "openapi: 4.0.0\ninfo: {}", /in\.yml:1:1 .*its version is 4\.0\.0/],
  ["in.json --from openapi", "{}", /no "openapi" or "swagger" key/],
  ["in.json gone.json", "{}", /gone\.json: .*no such file/],
  ["in.json --name class", "{}", /--name takes a name for a class/],
  ["in.json --strcit", "{}", /no option --strcit, but there is --strict/],
]) {
  test(`bad input: ${message.source}`, async () => {
    const [name] = args.split(" ");
    const { cwd, run, read } = project({ [name]: content, "out.ts": "old" });
    const { status, stdout, stderr } = await run(`${args} --out out.ts`);
    assert.match(stderr, message);
    assert.equal(stderr.trimEnd().split("\n").length, 1);
    assert.deepEqual([status, stdout, read("out.ts")], [1, "", "old"]);
    assert.deepEqual(readdirSync(cwd).sort(), [name, "out.ts"]);
  });
}

test("an input is not overwritten", async () => {
  const { run, read } = project({ "a.json": "{}" });
  assert.equal((await run("a.json --out ./a.json")).status, 1);
  assert.equal(read("a.json"), "{}");
});
