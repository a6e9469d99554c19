import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { compilerFor, repositoryRoot } from "./compile.js";
import { examplesIn } from "./page.js";
import { failuresOf } from "./run.js";

// The first example also pays for checking the library's types.
jest.setTimeout(60_000);

// spec/nestjs/ecosystem runs it, since its packages are installed there.
const PAGE_WITH_ORMS = "docs/orms.md";

const pages = [
  ...readdirSync(repositoryRoot).filter((name) => name === "README.md"),
  ...readdirSync(join(repositoryRoot, "docs")).map((name) => `docs/${name}`),
].filter((name) => name.endsWith(".md") && name !== PAGE_WITH_ORMS);

const examples = pages.flatMap((page) =>
  examplesIn(page, readFileSync(join(repositoryRoot, page), "utf8")),
);

const CONTINUES = "<!-- continues -->";
const ts = (code: string) => ["```ts", code, "```"];
const text = (output: string) => ["```text", output, "```"];

/** Pages that show that the harness finds what it should, and nothing else. */
const trials = [
  {
    name: "a type error",
    lines: [...ts("const a = 1;"), CONTINUES, ...ts("const b: string = a;")],
    failures: ["6: Type 'number' is not assignable to type 'string'."],
  },
  {
    name: "a name from a block that is not continued",
    lines: [...ts("const a = 1;"), ...ts("console.log(a);")],
    failures: ["5: Cannot find name 'a'."],
  },
  {
    name: "a throw",
    lines: [...ts("const a = 1;"), CONTINUES, ...ts("throw new Error(`no ${a}`);")],
    failures: ["5: threw Error: no 1"],
  },
  {
    name: "other output",
    lines: [...ts("console.log([1]);"), "", ...text("[ 2 ]")],
    failures: ["1: printed\n[ 1 ]\nbut the page shows\n[ 2 ]\n"],
  },
  {
    name: "nothing in a continued block that awaits",
    lines: [
      ...ts("console.log(1);"),
      CONTINUES,
      ...ts("for await (const each of [await 2]) console.log(each);"),
      ...text("2"),
    ],
    failures: [],
  },
  {
    name: "nothing in a text block after prose",
    lines: [...ts("console.log(1);"), "Unrelated:", ...text("2")],
    failures: [],
  },
].map((trial) => ({ ...trial, examples: examplesIn(trial.name, trial.lines.join("\n")) }));

const compile = compilerFor([...examples, ...trials.flatMap((trial) => trial.examples)]);

test.each(examples)("$page:$line", async (example) => {
  const failures = await failuresOf(example, compile(example));
  if (failures.length > 0) throw new Error(failures.join("\n"));
});

test.each(trials)("the harness reports $name", async ({ name, examples, failures }) => {
  const found = await Promise.all(examples.map((each) => failuresOf(each, compile(each))));
  expect(found.flat()).toEqual(failures.map((failure) => `${name}:${failure}`));
});
