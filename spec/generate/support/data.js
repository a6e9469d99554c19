import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const repositoryRoot = fileURLToPath(new URL("../../..", import.meta.url));

export const installed = (path) => join(repositoryRoot, "spec/generate/node_modules", path);
export const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

/** A folder of public test data, which lies beside the repository and may be missing. */
export function sharedData(folder) {
  const location = `../shared/data/${folder}`;
  const directory = resolve(repositoryRoot, location);
  const isPresent = existsSync(directory);
  return {
    skip: !isPresent && `needs ${location}`,
    jsonFiles: isPresent ? readdirSync(directory).filter((name) => name.endsWith(".json")) : [],
    pathOf: (name) => join(directory, name),
  };
}
