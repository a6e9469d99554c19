import { spawnSync } from "node:child_process";
import { join } from "node:path";

test("the types are interchangeable with class-transformer's", () => {
  const args = [require.resolve("typescript/bin/tsc"), "--project", join(__dirname, "typing")];
  const { stdout, status } = spawnSync(process.execPath, args, { encoding: "utf8" });
  expect(stdout).toBe("");
  expect(status).toBe(0);
}, 60_000);
