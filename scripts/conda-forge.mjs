// Programs that the checks need and npm does not have. Each is installed once, into build/.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** The path of a package's program, at a major version. The variable may name another path. */
export function findProgram({ name, packageName, major, variable }) {
  const given = process.env[variable];
  if (given) return given;

  const prefix = fileURLToPath(new URL(`../build/${name}-${major}`, import.meta.url));
  const path = `${prefix}/bin/${name}`;
  if (existsSync(path)) return path;

  const channel = ["--override-channels", "--channel", "conda-forge"];
  const create = ["create", "--yes", "--quiet", "--prefix", prefix, ...channel];
  try {
    execFileSync("micromamba", [...create, `${packageName}=${major}`], { stdio: "inherit" });
    return path;
  } catch (cause) {
    if (cause.code !== "ENOENT") throw cause;
    const remedy = `Set ${variable} to its path, or install micromamba.`;
    throw new Error(`${name} ${major} is needed. ${remedy}`, { cause });
  }
}
