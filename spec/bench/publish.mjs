// Prints the saved results as tables, puts each under its `<!-- figures: NAME -->` in
// docs/benchmarks.md, and redraws the chart. The tables of a suite with no saved run stay as they are.
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { format, resolveConfig } from "prettier";
import { readRuns, resultsPath } from "./harness/results.mjs";
import { chart } from "./publish/chart.mjs";
import { runsOf } from "./publish/speeds.mjs";
import { tablesOf } from "./publish/tables.mjs";

const inDocs = (name) => fileURLToPath(new URL(`../../docs/${name}`, import.meta.url));

const [file = resultsPath] = process.argv.slice(2);
const runs = readRuns(file);
if (runs.length === 0) {
  console.error(`${file} has no results. Run \`npm run bench\` first, or name another file.`);
  process.exit(2);
}

const filepath = inDocs("benchmarks.md");
const options = { ...(await resolveConfig(filepath)), filepath };
let page = readFileSync(filepath, "utf8");
for (const [name, table] of tablesOf(runs)) {
  console.log(`${name}\n\n${await format(table, options)}`);
  const place = new RegExp(`(?<=<!-- figures: ${name} -->\n\n)(\\|.*\n)*`);
  if (!place.test(page)) throw new Error(`${filepath} has no place for the table "${name}".`);
  // With no blank line after it, a table would take the next paragraph for a row.
  page = page.replace(place, () => `${table}\n`);
}
writeFileSync(filepath, await format(page, options));

const documentRuns = runsOf(runs, "documents");
if (documentRuns.length > 0) writeFileSync(inDocs("benchmarks.svg"), chart(documentRuns));
for (const { suite, node, cpu, date } of runs)
  console.log(`${suite}: Node ${node}, ${cpu}, ${date}`);
