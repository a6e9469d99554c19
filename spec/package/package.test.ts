import {
  copyFileSync,
  existsSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as source from "classlike";
import ts from "typescript";
import { canGenerateCode } from "../support/code-generation.js";
import { packTarball, run, unpackTarball } from "./staging.js";

const FIXTURES = join(__dirname, "fixtures");
const BUILD_TIMEOUT = 180_000;

let project: string;

beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), "classlike-package-"));
  const tarball = packTarball(join(project, "packed"));
  unpackTarball(tarball, project, "classlike");
  unpackTarball(tarball, project, "second-install");
  copyFileSync(join(FIXTURES, "two-copies.mjs"), join(project, "two-copies.mjs"));
}, BUILD_TIMEOUT);

afterAll(() => rmSync(project, { recursive: true, force: true }));

function node(...args: string[]): string {
  const flags = canGenerateCode ? [] : ["--disallow-code-generation-from-strings"];
  return run(project, process.execPath, ...flags, ...args).trim();
}

test.each([
  ["module", 'await import("classlike")'],
  ["commonjs", 'require("classlike")'],
])("the %s entry point has the exports of the source, and no others", (format, load) => {
  const names = node(`--input-type=${format}`, "-e", `console.log(Object.keys(${load}).join())`);
  expect(names.split(",").sort()).toEqual(Object.keys(source).sort());
});

test.each([
  ["import:classlike", "require:classlike"],
  ["require:classlike", "import:classlike"],
  ["import:classlike", "import:second-install"],
  ["require:classlike", "require:second-install"],
])("classes, types and errors of %s work with %s", (one, other) => {
  expect(node("two-copies.mjs", one, other)).toBe("ok");
});

test("loading the CommonJS build takes two files, and each other part loads at its first use", () => {
  copyFileSync(join(FIXTURES, "parts.cjs"), join(project, "parts.cjs"));
  expect(JSON.parse(node("parts.cjs"))).toEqual({
    require: ["index.js", "core.js"],
    fromJSON: ["compiler.js"],
    parse: ["text.js"],
    patch: ["patch.js"],
    jsonSchema: ["schema.js"],
  });
});

test.each([
  ["module", "await import"],
  ["commonjs", "require"],
])(
  "as %s, the entry points share one library, whose functions keep their names",
  (format, load) => {
    const program = `
    const main = ${load}("classlike"), lite = ${load}("classlike/lite");
    const thrownBy = (action) => { try { action(); } catch (error) { return error; } };
    class Berry {}
    main.Prop(String)(Berry.prototype, "name");
    const { plainToInstance } = ${load}("classlike/class-transformer"), enc = ${load}("classlike/enc");
    const errors = [
      () => new lite.JsonMapper().fromJSON(Berry, {}),
      () => plainToInstance(Berry, {}),
      () => enc.stringify(enc.number(NaN)),
    ].map(thrownBy);
    console.log(JSON.stringify({
      areShared: [main.Prop === lite.Prop, ...errors.map((it) => it.constructor === main.MappingError)],
      renamed: Object.values({ ...main, ...main.t }).filter(({ name }) => name?.includes("$")).map(({ name }) => name),
      stack: errors[0].stack,
    }));`;
    expect(JSON.parse(node(`--input-type=${format}`, "-e", program))).toEqual({
      areShared: [true, true, true, true],
      renamed: [],
      stack: expect.stringMatching(/at explainRead .*core\.js:\d+[^]*at JsonMapper\.fromJSON/),
    });
  },
);

test("the README's links work where the package is installed", () => {
  const folder = join(project, "node_modules/classlike");
  const readme = readFileSync(join(folder, "README.md"), "utf8");
  const links = Array.from(readme.matchAll(/\]\((?!https?:|#)([^)#]+)/g), ([, path]) => path);
  expect(links).toContain("docs/types.md");
  expect(links.filter((path) => !existsSync(join(folder, path)))).toEqual([]);
});

describe.each([
  { format: "module", decorators: "legacy" },
  { format: "module", decorators: "standard" },
  { format: "commonjs", decorators: "legacy" },
  { format: "commonjs", decorators: "standard" },
])("a $format program with $decorators decorators", ({ format, decorators }) => {
  const text = JSON.stringify({
    team: [{ first_trainer: { team: [], bag: [] } }],
    bag: [
      { kind: "potion", heal: 60 },
      { kind: "ball", catch_rate: 2 },
    ],
  });
  const mapped = { areInstances: [true, true, true, true], text };

  function compileAndRun(edit = (code: string) => code): unknown {
    const compilerOptions = {
      target: ts.ScriptTarget.ES2022,
      module: format === "module" ? ts.ModuleKind.ES2022 : ts.ModuleKind.CommonJS,
      experimentalDecorators: decorators === "legacy",
      emitDecoratorMetadata: decorators === "legacy",
      strict: true,
    };
    const folder = mkdtempSync(join(project, "program-"));
    writeFileSync(join(folder, "package.json"), JSON.stringify({ type: format }));
    for (const name of ["main", "pokemon", "trainer"]) {
      const code = edit(readFileSync(join(FIXTURES, `${name}.ts`), "utf8"));
      const { outputText } = ts.transpileModule(code, { compilerOptions });
      writeFileSync(join(folder, `${name}.js`), outputText);
    }
    return JSON.parse(node(join(folder, "main.js"), text));
  }

  test("maps classes whose modules import each other", () => {
    expect(compileAndRun()).toEqual({ ...mapped, className: "Trainer" });
  });

  test("writes the same text with its class names minified", () => {
    const short: Record<string, string> = { Trainer: "a", Pokemon: "b", Potion: "c", Ball: "d" };
    const minify = (code: string) => code.replace(/\b[A-Z]\w+/g, (name) => short[name] ?? name);
    expect(compileAndRun(minify)).toEqual({ ...mapped, className: "a" });
  });
});
