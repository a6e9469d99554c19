import { spawnSync } from "node:child_process";

test.each([
  ["legacy", ["--experimentalDecorators", "--emitDecoratorMetadata"]],
  ["standard", []],
])(
  "the cases compile with %s decorators",
  (_, flags) => {
    const args = [require.resolve("typescript/bin/tsc"), "--project", __dirname, ...flags];
    const { stdout, status } = spawnSync(process.execPath, args, { encoding: "utf8" });
    expect(stdout).toBe("");
    expect(status).toBe(0);
  },
  60_000,
);
