// Prints the time and the peak memory that the command takes for GitHub's REST API.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { installed, repositoryRoot } from "./support/data.js";

const reportUsage = `data:text/javascript,process.on("exit", () => {
  const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
  const seconds = (microseconds) => (microseconds / 1e6).toFixed(1);
  console.error(seconds(process.uptime() * 1e6), "s,", seconds(userCPUTime + systemCPUTime), "s of CPU,", Math.round(maxRSS / 1024), "MB");
})`;

const command = join(repositoryRoot, "packages/classlike-generate/bin.js");
const input = installed("@octokit/openapi/generated/api.github.com.json");
const { status } = spawnSync(process.execPath, ["--import", reportUsage, command, input], {
  stdio: ["ignore", "ignore", "inherit"],
});
process.exitCode = status ?? 1;
