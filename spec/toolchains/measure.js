// Prints the figures of docs/toolchains.md.
import { availableParallelism, cpus } from "node:os";
import { NODE_VERSIONS } from "./matrix/runtimes.js";
import { bundleOf } from "./package/bundle.js";
import { entries } from "./package/entries.js";
import { importTimeOf } from "./package/import-time.js";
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

console.log("Browser bundles");
for (const { specifier } of entries.filter(({ needsPeers }) => !needsPeers)) {
  const { minified, gzipped } = await bundleOf(project, specifier);
  console.log(`  ${specifier.padEnd(28)}${kB(minified)} minified, ${kB(gzipped)} gzipped`);
}

console.log("The main entry by folder, minified");
for (const [folder, bytes] of bytesByFolder((await bundleOf(project, "classlike")).files)) {
  console.log(`  ${folder.padEnd(28)}${kB(bytes)}`);
}

console.log(`Import time on ${availableParallelism()} cores of ${cpus()[0].model}`);
for (const version of NODE_VERSIONS) {
  for (const format of ["ESM", "CommonJS"]) {
    const { best, median } = await importTimeOf(project, version, format);
    const label = `Node ${version}, ${format}`.padEnd(28);
    console.log(`  ${label}${best.toFixed(0)} ms at best, ${median.toFixed(0)} ms median`);
  }
}
