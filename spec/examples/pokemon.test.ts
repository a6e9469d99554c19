import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { JsonMapper } from "classlike";
import { run } from "../../docs/examples/pokemon/cli.js";
import ditto from "../../docs/examples/pokemon/ditto.json";
import { Pokemon } from "../../docs/examples/pokemon/models/pokemon.js";
import { sharedData } from "../support/shared-data.js";

const dittoText = JSON.stringify(ditto);
const dittoSummary = `#132 ditto
  types      normal
  height     0.3 m
  weight     4 kg
  abilities  limber
  stats      hp 48, speed 48 (total 96)
  moves      1`;

async function start(...args: string[]) {
  const log = jest.spyOn(console, "log").mockImplementation(() => {});
  const error = jest.spyOn(console, "error").mockImplementation(() => {});
  try {
    const exitCode = await run(args);
    return { exitCode, stdout: log.mock.calls.join("\n"), stderr: error.mock.calls.join("\n") };
  } finally {
    log.mockRestore();
    error.mockRestore();
  }
}

const success = (stdout: unknown) => ({ exitCode: 0, stdout, stderr: "" });
const failure = (stderr: unknown) => ({ exitCode: 1, stdout: "", stderr });

describe("with no argument", () => {
  test("shows the instance, a method call and the JSON, within two screens", async () => {
    const result = await start();
    expect(result).toEqual(success(expect.stringContaining("Pokemon {\n  id: 132,")));
    expect(result.stdout).toContain("baseExperience: 101");
    expect(result.stdout).toContain("> ditto.is(Element.Normal)\ntrue");
    expect(result.stdout.split("\n").length).toBeLessThan(100);

    const json = result.stdout.split("\n").find((line) => line.startsWith("{"));
    expect(JSON.parse(json ?? "")).toEqual(ditto);
  });

  test("ends with every kind of damage in one error tree", async () => {
    const tree = (await start()).stdout.split("damagedResponse)")[1];
    expect(tree).toMatch(/base_experience.*baseExperience/);
    expect(tree).toMatch(/weight.*"4 kg"/);
    expect(tree).toMatch(/name.*"jelly"/);
    expect(tree).toMatch(/url.*null/);
  });
});

describe("with a file", () => {
  let directory: string;

  beforeEach(() => {
    directory = mkdtempSync(join(tmpdir(), "classlike-"));
  });

  afterEach(() => {
    jest.restoreAllMocks();
    rmSync(directory, { recursive: true });
  });

  function save(text: string): string {
    const path = join(directory, "response.json");
    writeFileSync(path, text);
    return path;
  }

  test("prints a summary", async () => {
    expect(await start(save(dittoText))).toEqual(success(dittoSummary));
  });

  test("resolves a relative path against the directory that npm was started in", async () => {
    save(dittoText);
    jest.replaceProperty(process, "env", { ...process.env, INIT_CWD: directory });
    expect(await start("response.json")).toEqual(success(dittoSummary));
  });

  test("takes nulls, keys that are new and the absence of later additions", async () => {
    const response = { ...ditto, base_experience: null, weight: null, cries: undefined, mood: 1 };
    expect(await start(save(JSON.stringify(response)))).toEqual(
      success(expect.stringContaining("weight     unknown")),
    );
  });

  test("reports a missing file", async () => {
    const path = join(directory, "missing.json");
    expect(await start(path)).toEqual(failure(`Cannot read ${path}: no such file`));
  });

  test("reports a directory", async () => {
    expect(await start(directory)).toEqual(failure(`Cannot read ${directory}: it is a directory`));
  });

  test("reports bad JSON in the mapper's words", async () => {
    const text = '{\n  "id": 132,\n}';
    const path = save(text);
    const parsed = new JsonMapper().tryParse(Pokemon, text);
    expect(await start(path)).toEqual(
      failure(`${path} is not a Pokémon response.\n${!parsed.ok && parsed.error.message}`),
    );
  });

  test("reports JSON of another shape", async () => {
    expect(await start(save(JSON.stringify({ ...ditto, id: "132" })))).toEqual(
      failure(expect.stringMatching(/is not a Pokémon response.*id.*"132"/s)),
    );
  });
});

describe("with a URL", () => {
  const server = createServer();
  const stopServer = () => once(server.close(), "close");

  async function serve(listener: RequestListener): Promise<string> {
    server.removeAllListeners("request").on("request", listener);
    await once(server.listen(0, "127.0.0.1"), "listening");
    return `http://127.0.0.1:${(server.address() as AddressInfo).port}/pokemon/ditto`;
  }

  afterEach(async () => {
    server.closeAllConnections();
    if (server.listening) await stopServer();
  });

  test("prints a summary", async () => {
    const url = await serve((_, response) => response.end(dittoText));
    expect(await start(url)).toEqual(success(dittoSummary));
  });

  test("reports an HTTP error", async () => {
    const url = await serve((_, response) => response.writeHead(404).end("Not Found"));
    expect(await start(url)).toEqual(failure(`Cannot read ${url}: HTTP 404 Not Found`));
  });

  test("reports a refused connection", async () => {
    const url = await serve(() => {});
    await stopServer();
    expect(await start(url)).toEqual(failure(`Cannot read ${url}: connection refused`));
  });

  test("reports a connection that drops in the middle of the body", async () => {
    const url = await serve((_, response) => response.write("{", () => response.destroy()));
    expect(await start(url)).toEqual(failure(expect.stringContaining(`Cannot read ${url}: `)));
  });

  test("reports a body that is not JSON", async () => {
    const url = await serve((_, response) => response.end("<html>Sign in</html>"));
    expect(await start(url)).toEqual(failure(expect.stringContaining("is not a Pokémon response")));
  });
});

test.each([[["--help"]], [["one.json", "two.json"]]])("%j gets the usage", async (args) => {
  expect(await start(...args)).toEqual({
    exitCode: 2,
    stdout: "",
    stderr: "Usage: npm start [-- FILE_OR_URL]",
  });
});

const pokeapi = sharedData("pokeapi");

pokeapi.describe("with a real response", () => {
  const pokemonFiles = pokeapi.jsonFiles.filter((file) => file.startsWith("pokemon-"));

  test.each(pokemonFiles)("summarizes %s", async (file) => {
    const { id, name } = JSON.parse(pokeapi.read(file).toString());
    expect(await start(pokeapi.pathOf(file))).toEqual(
      success(expect.stringContaining(`#${id} ${name}\n`)),
    );
  });
});
