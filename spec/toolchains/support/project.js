import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { packTarball } from "../../package/staging.js";
import { run } from "./commands.js";

export const REPOSITORY = join(import.meta.dirname, "../../..");

/**
 * @typedef {object} Project A user's project, with the library installed and nothing else.
 * @property {string} root
 * @property {string} tarball
 * @property {string} staged What was packed, beside the development dependencies and so the peers.
 * @property {(files: Record<string, string | object>) => string} addFolder Objects become JSON.
 */

/**
 * Outside the checkout, where no import can fall back on a development dependency.
 * @returns {Promise<Project>}
 */
export async function installPackage() {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "classlike-toolchains-")));
  process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

  const staged = join(scratch, "staged");
  const tarball = packTarball(staged);
  const root = writeFiles(join(scratch, "project"), { "package.json": { private: true } });
  await run(root, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", tarball);
  return {
    root,
    tarball,
    staged,
    addFolder: (files) => writeFiles(mkdtempSync(join(root, "app-")), files),
  };
}

function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, typeof content === "string" ? content : JSON.stringify(content));
  }
  return folder;
}
