import { spawnSync } from "node:child_process";
import { join } from "node:path";

const LEGACY = ["--experimentalDecorators", "--emitDecoratorMetadata"];

test.each([
  ["with legacy decorators", __dirname, LEGACY],
  ["with standard decorators", __dirname, []],
  ["for Nest, which alone may need Node's types", join(__dirname, "nestjs"), LEGACY],
])(
  "the cases compile %s",
  (_, project, flags) => {
    const args = [require.resolve("typescript/bin/tsc"), "--project", project, ...flags];
    const { stdout, status } = spawnSync(process.execPath, args, { encoding: "utf8" });
    expect(stdout).toBe("");
    expect(status).toBe(0);
  },
  60_000,
);
