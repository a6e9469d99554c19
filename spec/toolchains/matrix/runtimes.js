import { findNode } from "../../../scripts/find-node.mjs";
import { run, runScript, tool } from "../support/commands.js";
import { visit } from "./chromium.js";

/**
 * @typedef {object} Runtime
 * @property {string} name
 * @property {boolean} [canEmitMetadata] For one that compiles TypeScript itself.
 * @property {(folder: string, file: string) => Promise<string>} run Resolves to what was printed.
 */

export const NODE_VERSIONS = ["20", "22", "24"];

export const node = (version, ...flags) => ({
  name: ["Node", version, ...flags].join(" "),
  run: (folder, file) => run(folder, findNode(version), ...flags, file),
});

export const tsx = {
  name: "tsx",
  canEmitMetadata: false,
  run: (folder, file) => runScript(folder, "tsx/dist/cli.mjs", "--no-cache", file),
};

export const bun = {
  name: "Bun",
  canEmitMetadata: true,
  run: (folder, file) => run(folder, tool("bun/bin/bun.exe"), "--no-install", file),
};

export const deno = (...flags) => ({
  name: ["Deno", ...flags].join(" "),
  canEmitMetadata: true,
  run: (folder, file) => runScript(folder, "deno/bin.cjs", "run", "--cached-only", ...flags, file),
});

export const chromium = (policy) => ({
  name: `Chromium under "${policy}"`,
  run: async (folder, file) => (await visit(folder, file, policy)).printed,
});
