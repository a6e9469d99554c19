// Other versions of Node, for the toolchain checks and the benchmark.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** The path of a major version: the one that NODE_<major> names, this one, or conda-forge's. */
export function findNode(major) {
  const given = process.env[`NODE_${major}`];
  if (given) return given;
  if (process.versions.node.startsWith(`${major}.`)) return process.execPath;

  const prefix = fileURLToPath(new URL(`../build/node-${major}`, import.meta.url));
  const path = `${prefix}/bin/node`;
  if (!existsSync(path)) install(major, prefix);
  return path;
}

function install(major, prefix) {
  const channel = ["--override-channels", "--channel", "conda-forge"];
  const create = ["create", "--yes", "--quiet", "--prefix", prefix, ...channel, `nodejs=${major}`];
  try {
    execFileSync("micromamba", create, { stdio: "inherit" });
  } catch (cause) {
    if (cause.code !== "ENOENT") throw cause;
    throw new Error(
      `Node ${major} is needed. Set NODE_${major} to its path, or install micromamba.`,
      {
        cause,
      },
    );
  }
}
