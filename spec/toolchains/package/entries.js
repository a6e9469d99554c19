import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { REPOSITORY } from "../support/project.js";

const manifest = JSON.parse(readFileSync(join(REPOSITORY, "package.json"), "utf8"));

export const dependencies = Object.keys(manifest.dependencies);

/** The entry points that package.json exports. */
export const entries = Object.entries(manifest.exports)
  .filter(([subpath]) => subpath !== "./package.json")
  .map(([subpath, files]) => ({
    specifier: posix.join(manifest.name, subpath),
    declarations: files.import.replace(/\.js$/, ".d.ts"),
    needsPeers: subpath === "./nestjs",
  }));
