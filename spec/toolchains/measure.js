// Prints the figures of docs/toolchains.md.
import { availableParallelism, cpus } from "node:os";
import { NODE_VERSIONS } from "./matrix/runtimes.js";
import { bundleOf } from "./package/bundle.js";
import { importTimesOf } from "./package/import-time.js";
import { BUNDLERS, bundleProgram, PROGRAMS } from "./package/programs.js";
import { run } from "./support/commands.js";
import { installPackage } from "./support/project.js";

const kB = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;

/** A file counts towards its folder, down to two levels below lib/. */
function bytesByFolder(files) {
  const folders = new Map();
  for (const { name, bytes } of files) {
    const folder = name
      .replace(/\/[^/]+\.js$/, "")
      .split("/", 3)
      .join("/");
    folders.set(folder, (folders.get(folder) ?? 0) + bytes);
  }
  return [...folders].filter(([, bytes]) => bytes > 0).sort(([, a], [, b]) => b - a);
}

const project = await installPackage();

console.log("Programs, minified and gzipped");
for (const program of Object.keys(PROGRAMS)) {
  const sizes = [];
  for (const bundler of Object.keys(BUNDLERS))
    sizes.push(`${bundler} ${kB((await bundleProgram(project, program, bundler)).gzipped)}`);
  console.log(`  ${program.padEnd(28)}${sizes.join(", ")}`);
}

console.log("The main entry by folder, minified");
for (const [folder, bytes] of bytesByFolder((await bundleOf(project, "classlike")).files)) {
  console.log(`  ${folder.padEnd(28)}${kB(bytes)}`);
}

await run(project.root, "npm", "install", "--prefer-offline", "class-transformer@0.5.1");
console.log(`Import time on ${availableParallelism()} cores of ${cpus()[0].model}`);
for (const version of NODE_VERSIONS) {
  for (const format of ["ESM", "CommonJS"]) {
    const packages = ["classlike", "class-transformer"];
    const [ours, theirs] = await importTimesOf(project, packages, version, format);
    const label = `Node ${version}, ${format}`.padEnd(28);
    const ratio = (ours / theirs).toFixed(2);
    console.log(
      `  ${label}${ours.toFixed(0)} ms, ${ratio} × class-transformer's ${theirs.toFixed(0)} ms`,
    );
  }
}
