import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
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
