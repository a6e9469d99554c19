import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";

const TIMEOUT = 300_000;
const QUIET = { NO_COLOR: "1", DO_NOT_TRACK: "1", DENO_NO_UPDATE_CHECK: "1" };

/** Resolves to what the command printed, and rejects with all its output if it fails. */
export async function run(cwd, command, ...args) {
  const options = { cwd, env: { ...process.env, ...QUIET }, timeout: TIMEOUT };
  try {
    return (await promisify(execFile)(command, args, options)).stdout;
  } catch (error) {
    const reason = error.killed ? `Stopped after ${TIMEOUT} ms. ` : "";
    throw new Error(`${reason}${error.message}${error.stdout}`, { cause: error });
  }
}

/** A file of one of this folder's dependencies. They have no links in `.bin`: see .npmrc. */
export function tool(path) {
  return join(import.meta.dirname, "../node_modules", path);
}

export function runScript(cwd, path, ...args) {
  return run(cwd, process.execPath, tool(path), ...args);
}
