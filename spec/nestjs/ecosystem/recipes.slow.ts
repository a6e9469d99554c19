import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compilerFor } from "../../docs/compile.js";
import { examplesIn, repositoryRoot } from "../../docs/page.js";
import { failuresOf } from "../../docs/run.js";

jest.setTimeout(120_000);

// The page is compiled as if it were in this folder, where the ORMs are installed.
const markdown = readFileSync(join(repositoryRoot, "docs/orms.md"), "utf8");
const examples = examplesIn("spec/nestjs/ecosystem/orms.md", markdown);
const compile = compilerFor(examples);

test.each(examples)("docs/orms.md:$line", async (example) => {
  expect(await failuresOf(example, compile(example))).toEqual([]);
});
