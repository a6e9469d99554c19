import { NO_EVAL, WITH_EVAL } from "./chromium.js";
import { esbuild, swc, tsc, TYPESCRIPT_VERSIONS } from "./compilers.js";
import { bun, chromium, deno, node, NODE_VERSIONS, tsx } from "./runtimes.js";
import { everySetting } from "./settings.js";

/**
 * @typedef {object} Toolchain
 * @property {import("./compilers.js").Compiler} [compiler] Without one, the runtime gets TypeScript.
 * @property {import("./runtimes.js").Runtime} runtime
 * @property {import("./settings.js").Settings} settings
 */

const oldestNode = node(NODE_VERSIONS[0]);
const fastestTsc = tsc("7");
const browserBundle = esbuild({ platform: "browser" });

const defined = { fields: "defined" };
const definedEsm = { ...defined, format: "ESM" };
const legacy = { ...defined, decorators: "legacy" };

function combine(compiler, runtime, fixedSettings) {
  return everySetting(fixedSettings).map((settings) => ({ compiler, runtime, settings }));
}

/** @type {Toolchain[]} */
export const toolchains = [
  // Compilers.
  ...TYPESCRIPT_VERSIONS.map((version) => combine(tsc(version), oldestNode)),
  combine(fastestTsc, oldestNode, { ...legacy, metadata: false }),
  combine(swc, oldestNode),
  combine(esbuild({ platform: "node" }), oldestNode),
  combine(esbuild({ platform: "node", keepNames: true }), oldestNode, definedEsm),

  // Runtimes that compile TypeScript themselves.
  combine(undefined, tsx),
  combine(undefined, bun, { format: "ESM" }),
  // Deno always defines fields, and needs the flag to find `./x.ts` by the name `./x.js`.
  combine(undefined, deno("--sloppy-imports"), definedEsm),

  // Runtimes, on both builds of the library.
  ...NODE_VERSIONS.slice(1).map((version) => combine(fastestTsc, node(version), defined)),
  combine(fastestTsc, bun, defined),
  combine(fastestTsc, deno(), definedEsm),
  // Deno's `require` needs to read the project, whatever it loads.
  combine(fastestTsc, deno("--allow-read=.."), { ...defined, format: "CommonJS" }),

  // Where code may not be generated, and a browser where it may.
  ...NODE_VERSIONS.map((version) =>
    combine(fastestTsc, node(version, "--disallow-code-generation-from-strings"), legacy),
  ),
  combine(browserBundle, chromium(NO_EVAL), definedEsm),
  combine(browserBundle, chromium(WITH_EVAL), { ...legacy, format: "ESM" }),
].flat();
