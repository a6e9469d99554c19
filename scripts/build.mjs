// Compiles lib/ twice with tsc: CommonJS into dist/cjs and ES modules into dist/esm.
import { spawnSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const tscPath = createRequire(import.meta.url).resolve("typescript/bin/tsc");

function tsc(...flags) {
  const { status } = spawnSync(process.execPath, [tscPath, ...flags], { stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

rmSync("dist", { recursive: true, force: true });
tsc();
tsc("--module", "es2022", "--moduleResolution", "bundler", "--outDir", "dist/esm");
writeFileSync("dist/esm/package.json", '{ "type": "module" }\n');
