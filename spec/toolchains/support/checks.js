import { availableParallelism } from "node:os";

/**
 * @typedef {object} Check
 * @property {string} name
 * @property {(project: import("./project.js").Project) => Promise<unknown>} run Rejects to fail.
 */

/** The checks whose names hold any of the phrases, or all of them if there is no phrase. */
export function choose(checks, phrases) {
  if (phrases.length === 0) return checks;
  const unknown = phrases.find((phrase) => !checks.some(({ name }) => name.includes(phrase)));
  if (unknown !== undefined) throw new Error(`No check has "${unknown}" in its name.`);
  return checks.filter(({ name }) => phrases.some((phrase) => name.includes(phrase)));
}

/** Runs one check a core, prints each verdict, and tells whether all passed. */
export async function runChecks(checks, project) {
  const waiting = checks.values();
  let failed = 0;

  async function work() {
    for (const { name, run } of waiting) {
      try {
        await run(project);
        console.log(`ok    ${name}`);
      } catch (error) {
        failed++;
        console.log(`FAIL  ${name}\n${error.message.trimEnd().replace(/^/gm, "      ")}`);
      }
    }
  }

  await Promise.all(Array.from({ length: availableParallelism() }, work));
  console.log(`\n${checks.length - failed} passed, ${failed} failed`);
  return failed === 0;
}
