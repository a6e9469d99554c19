// The last full run of each suite, kept as JSON where git does not look.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";

export const resultsPath = fileURLToPath(new URL("../build/results.json", import.meta.url));

/** Returns `{ suite, node, cpu, date, notes, tables, targets }` for each suite on each Node. */
export const readRuns = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : []);

/** The runs replace those that the file has of the same suite and Node. */
export function saveRuns(file, runs) {
  const isReplaced = (old) =>
    runs.some(({ suite, node }) => suite === old.suite && node === old.node);
  const all = [...readRuns(file).filter((old) => !isReplaced(old)), ...runs];
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `${JSON.stringify(all, null, 2)}\n`);
}
