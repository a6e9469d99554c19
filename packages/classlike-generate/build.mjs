// Compiles src/ into dist/, together with the few files of the library that it imports.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { createRequire } from "node:module";

const cwd = new URL(".", import.meta.url);
const tscPath = createRequire(import.meta.url).resolve("typescript/bin/tsc");

rmSync(new URL("dist", cwd), { recursive: true, force: true });
process.exitCode = spawnSync(process.execPath, [tscPath], { cwd, stdio: "inherit" }).status ?? 1;
