import { run, tool } from "../support/commands.js";

const ROUNDS = 21;

const timed = (load) => `const start = performance.now();
${load};
console.log(performance.now() - start);`;

/** Milliseconds to load the main entry in a fresh process: the best and the median of the rounds. */
export async function importTimeOf(project, nodeVersion, format) {
  const [file, load] =
    format === "ESM"
      ? ["main.mjs", 'await import("classlike")']
      : ["main.cjs", 'require("classlike")'];
  const folder = project.addFolder({ [file]: timed(load) });
  const times = [];
  while (times.length < ROUNDS) {
    times.push(Number(await run(folder, tool(`node-${nodeVersion}/bin/node`), file)));
  }
  times.sort((a, b) => a - b);
  return { best: times[0], median: times[(ROUNDS - 1) / 2] };
}
