import { compilerFor, compileWithDefaults } from "./compile.js";
import { examplesIn, pastesOf, readManual } from "./page.js";
import { failuresOf } from "./run.js";

// The first example also pays for checking the library's types.
jest.setTimeout(60_000);

// spec/nestjs/ecosystem runs it, since its packages are installed there.
const PAGE_WITH_ORMS = "docs/orms.md";

const examples = [...readManual()]
  .filter(([page]) => page !== PAGE_WITH_ORMS)
  .flatMap(([page, markdown]) => examplesIn(page, markdown));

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

test.each(examples.flatMap(pastesOf))("$page:$line, with no tsconfig.json", async (paste) => {
  const failures = await failuresOf(paste, compileWithDefaults(paste));
  if (failures.length > 0) throw new Error(failures.join("\n"));
});

test.each(trials)("the harness reports $name", async ({ name, examples, failures }) => {
  const found = await Promise.all(examples.map((each) => failuresOf(each, compile(each))));
  expect(found.flat()).toEqual(failures.map((failure) => `${name}:${failure}`));
});

test.each([
  {
    name: "a field that relies on an emitted type",
    lines: ts(`import { JsonMapper, Prop } from "classlike";
      class Berry { @Prop() name!: string }
      new JsonMapper().prepare(Berry);`),
    failure: "The field has no type",
  },
  { name: "a top-level await", lines: ts("await 1;"), failure: "no top-level await" },
  { name: "a top-level for await", lines: ts("for await (const a of []);"), failure: "top-level" },
  {
    name: "a block that needs more than the first",
    lines: [...ts("1;"), CONTINUES, ...ts("const a = 1;"), CONTINUES, ...ts("a;")],
    failure: "a is not defined",
  },
  {
    name: "a late throw in main()",
    lines: ts("async function main() { await 1; throw new Error('late'); }\nmain();"),
    failure: "threw Error: late",
  },
])("with no tsconfig.json, the harness reports $name", async ({ name, lines, failure }) => {
  const pastes = examplesIn(name, lines.join("\n")).flatMap(pastesOf);
  const found = await Promise.all(
    pastes.map((each) => failuresOf(each, compileWithDefaults(each))),
  );
  expect(found.flat()).toEqual([expect.stringContaining(failure)]);
});
