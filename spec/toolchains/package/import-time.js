import { findNode } from "../../../scripts/find-node.mjs";
import { run } from "../support/commands.js";

const ROUNDS = 21;

const timed = (load) => `const start = performance.now();
${load};
console.log(performance.now() - start);`;

/** The least milliseconds that each package takes to load in a fresh process, timed in turns. */
export async function importTimesOf(project, packages, nodeVersion, format) {
  const [file, load] = format === "ESM" ? ["main.mjs", "await import"] : ["main.cjs", "require"];
  const folders = packages.map((name) =>
    project.addFolder({ [file]: timed(`${load}("${name}")`) }),
  );
  const best = packages.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, folder] of folders.entries()) {
      const time = Number(await run(folder, findNode(nodeVersion), file));
      best[index] = Math.min(best[index], time);
    }
  }
  return best;
}
