// Other versions of Node, for the toolchain checks and the benchmark.
import { findProgram } from "./conda-forge.mjs";

/** The path of a major version: the one that NODE_<major> names, this one, or conda-forge's. */
export function findNode(major) {
  const variable = `NODE_${major}`;
  if (!process.env[variable] && process.versions.node.startsWith(`${major}.`)) {
    return process.execPath;
  }
  return findProgram({ name: "node", packageName: "nodejs", major, variable });
}
