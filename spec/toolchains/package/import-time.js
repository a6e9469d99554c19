import { findNode } from "../../../scripts/find-node.mjs";
import { run } from "../support/commands.js";

const ROUNDS = 41;

const timed = (load) => `const start = process.cpuUsage();
${load};
const { user, system } = process.cpuUsage(start);
console.log((user + system) / 1000);`;

/** The median milliseconds of CPU time that each package takes to load in a fresh process. */
export async function importTimesOf(project, packages, nodeVersion, format) {
  const [file, load] = format === "ESM" ? ["main.mjs", "await import"] : ["main.cjs", "require"];
  const folders = packages.map((name) =>
    project.addFolder({ [file]: timed(`${load}("${name}")`) }),
  );
  const times = packages.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, folder] of folders.entries()) {
      times[index].push(Number(await run(folder, findNode(nodeVersion), file)));
    }
  }
  return times.map((each) => each.toSorted((a, b) => a - b)[(ROUNDS - 1) / 2]);
}
