// In child processes, since a heap can be neither capped nor measured inside Jest.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import ts from "typescript";

const root = resolve(__dirname, "../..");
let library: string;

/** Transpiles a module of the library, and all that it imports. */
function transpile(module: string, done = new Set<string>()): void {
  if (done.has(module)) return;
  done.add(module);
  const source = readFileSync(join(root, "lib", module.replace(/js$/, "ts")), "utf8");
  const code = ts.transpile(source, {
    module: ts.ModuleKind.CommonJS,
    target: ts.ScriptTarget.ES2022,
  });
  mkdirSync(dirname(join(library, module)), { recursive: true });
  writeFileSync(join(library, module), code);
  for (const [, imported] of code.matchAll(/require\("(\.[^"]+)"\)/g))
    transpile(join(dirname(module), imported), done);
}

function run<Row>(script: string, flag: string): Row[] {
  const output = execFileSync(process.execPath, [flag, join(__dirname, "child", script), library]);
  return JSON.parse(`[${output.toString().trim().replaceAll("\n", ",")}]`);
}

beforeAll(() => {
  // Inside the repository, where its dependencies are found.
  mkdirSync(join(root, "build"), { recursive: true });
  library = mkdtempSync(join(root, "build/library-"));
  transpile("index.js");
});

afterAll(() => rmSync(library, { recursive: true }));

test("each limit refuses, by name, under a 256 MB heap", () => {
  const rows = run<{ limit: string; named?: string }>("limits.js", "--max-old-space-size=256");
  expect(new Set(rows.map(({ limit }) => limit)).size).toBe(4);
  expect(rows.filter(({ limit, named }) => named !== limit)).toEqual([]);
});

test("a huge document leaves neither its text nor a huge buffer behind", () => {
  const [control, ...rows] = run<{ share: number }>("memory.js", "--expose-gc");
  expect(control.share).toBeGreaterThan(0.8);
  expect(rows).not.toEqual([]);
  expect(rows.filter(({ share }) => share > 0.2)).toEqual([]);
});
