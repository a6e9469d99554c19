#!/usr/bin/env node
// Names each package of the project in the current folder that loads a class-transformer other than
// the drop-in. Such a copy has a storage of its own, and so ignores the application's decorators.
const { existsSync, readFileSync, realpathSync } = require("node:fs");
const { createRequire } = require("node:module");
const { dirname, join } = require("node:path");

/** The package.json of the package that the one at `from` gets under this name, if any. */
function locate(name, from) {
  const manifest = `${name}/package.json`;
  // Not `require.resolve`, since a package's `exports` may hide its package.json.
  if (!process.versions.pnp) {
    const candidates = createRequire(from).resolve.paths(manifest);
    const found = candidates.map((folder) => join(folder, manifest)).find(existsSync);
    return found && realpathSync(found);
  }
  try {
    return require("pnpapi").resolveToUnqualified(manifest, from);
  } catch {
    // An optional dependency that is not installed.
    return undefined;
  }
}

const read = (manifest) => JSON.parse(readFileSync(manifest, "utf8"));

function findOtherCopies(root) {
  const found = [];
  const manifests = new Set([root]);
  for (const manifest of manifests) {
    const { name = "This project", devDependencies, ...rest } = read(manifest);
    const wanted = {
      ...rest.dependencies,
      ...rest.optionalDependencies,
      ...rest.peerDependencies,
      ...(manifest === root && devDependencies),
    };
    for (const dependency of Object.keys(wanted)) {
      const located = locate(dependency, manifest);
      if (!located) continue;
      manifests.add(located);
      if (read(located).name === "class-transformer")
        found.push(`${name} loads the real class-transformer, from ${dirname(located)}`);
    }
  }
  return found;
}

if (!existsSync("package.json")) {
  console.error("Run this in the folder that has your package.json.");
  process.exit(2);
}
const others = findOtherCopies(realpathSync("package.json"));
if (others.length > 0) {
  console.error([...others, "Add the overrides of classlike's docs/migration.md."].join("\n"));
  process.exit(1);
}
console.log("Every package that asks for class-transformer gets the drop-in.");
