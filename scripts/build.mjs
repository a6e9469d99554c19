// Builds dist/ from lib/:
// - esm: one ES module for each source file, from which bundlers take only what a program uses.
// - node, cjs: those modules joined, as ES modules and as CommonJS, since Node pays for each file.
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { posix } from "node:path";
import { DROP_IN, joinDropIn } from "./rollup/join-drop-in.mjs";
import { joinModules } from "./rollup/join-modules.mjs";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));

/** Such as "index" and "nestjs/index". */
const entries = Object.values(manifest.exports)
  .filter((files) => files.import)
  .map((files) => posix.relative("dist/esm", files.import).replace(/\.js$/, ""));

function compile() {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const flags = ["--module", "es2022", "--moduleResolution", "bundler", "--outDir", "dist/esm"];
  const { status } = spawnSync(process.execPath, [tsc, ...flags], { stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

function addManifests() {
  // Bundlers read the package.json that is nearest to a file.
  const sideEffects = manifest.sideEffects
    .filter((path) => path.startsWith("./dist/esm/"))
    .map((path) => path.replace("dist/esm/", ""));
  writeFileSync("dist/esm/package.json", JSON.stringify({ type: "module", sideEffects }));
  writeFileSync("dist/node/package.json", JSON.stringify({ type: "module" }));
}

function addDeclarations() {
  cpSync("dist/esm", "dist/cjs", { recursive: true, filter: (path) => !path.endsWith(".js") });
  for (const entry of entries) {
    const target = posix.relative(posix.dirname(`node/${entry}`), `esm/${entry}.js`);
    writeFileSync(`dist/node/${entry}.d.ts`, `export * from "${target}";\n`);
  }
}

rmSync("dist", { recursive: true, force: true });
compile();
await joinModules(entries.filter((entry) => entry !== DROP_IN));
await joinDropIn();
addDeclarations();
addManifests();
