import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { format } from "node:util";
import type { Compiled } from "./compile.js";
import { type Example, repositoryRoot } from "./page.js";

type Script = (console: Partial<Console>, enterBlock: (index: number) => void) => Promise<void>;

/** Everything that is wrong with an example, each beginning with its page and line. */
export async function failuresOf(
  { page, blocks }: Example,
  { typeErrors, script }: Compiled,
): Promise<string[]> {
  if (typeErrors.length > 0) return typeErrors;

  const printed = blocks.map(() => "");
  let current = 0;
  const log = (...values: unknown[]) => (printed[current] += `${format(...values)}\n`);
  try {
    await load(script)({ ...console, log }, (index) => (current = index));
  } catch (thrown) {
    return [`${page}:${blocks[current]?.line}: threw ${String(thrown)}`];
  }
  return blocks.flatMap(({ line, output }, index) =>
    output === undefined || output === printed[index]
      ? []
      : `${page}:${line}: printed\n${printed[index]}but the page shows\n${output}`,
  );
}

/** From a file in the repository, so that Jest resolves its imports as it does a test's. */
function load(script: string): Script {
  const build = join(repositoryRoot, "build");
  mkdirSync(build, { recursive: true });
  const directory = mkdtempSync(join(build, "doc-example-"));
  try {
    const file = join(directory, "example.cjs");
    writeFileSync(file, `module.exports = async function (console, enterBlock) {\n${script}\n};`);
    return jest.requireActual<Script>(file);
  } finally {
    rmSync(directory, { recursive: true });
  }
}
