// Tries the packed library as its users get it. Arguments choose checks by name: `-- Bun Deno`.
import { formChecks } from "./forms/checks.js";
import { manualChecks } from "./manual/checks.js";
import { toolchainChecks } from "./matrix/checks.js";
import { packageChecks } from "./package/checks.js";
import { choose, runChecks } from "./support/checks.js";
import { installPackage } from "./support/project.js";
import { workerChecks } from "./workers/checks.js";

const checks = choose(
  [...packageChecks, ...toolchainChecks, ...formChecks, ...workerChecks, ...manualChecks],
  process.argv.slice(2),
);
const allPassed = await runChecks(checks, await installPackage());
process.exitCode = allPassed ? 0 : 1;
