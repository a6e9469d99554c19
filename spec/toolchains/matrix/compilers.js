import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { transformFile } from "@swc/core";
import { build } from "esbuild";
import { runScript } from "../support/commands.js";
import { programs, sources } from "./programs.js";

/**
 * @typedef {object} Compiler Writes `x.js` beside each program's `x.ts`.
 * @property {string} name
 * @property {boolean} canEmitMetadata
 * @property {boolean} [renamesClasses]
 * @property {(folder: string, settings: import("./settings.js").Settings) => Promise<unknown>} compile
 */

export const TYPESCRIPT_VERSIONS = ["5.9", "6", "7"];

/** Fails on any type error. */
export const tsc = (version) => ({
  name: `tsc ${version}`,
  canEmitMetadata: true,
  compile: (folder) => runScript(folder, `typescript-${version}/bin/tsc`),
});

export const swc = {
  name: "swc",
  canEmitMetadata: true,
  async compile(folder, { decorators, fields, format, metadata }) {
    const transform = {
      ...(decorators === "legacy"
        ? { legacyDecorator: true, decoratorMetadata: metadata }
        : { decoratorVersion: "2023-11" }),
      useDefineForClassFields: fields === "defined",
    };
    const options = {
      jsc: { target: "es2022", parser: { syntax: "typescript", decorators: true }, transform },
      module: { type: format === "ESM" ? "es6" : "commonjs" },
    };
    for (const name of Object.keys(sources)) {
      const { code } = await transformFile(join(folder, name), options);
      await writeFile(join(folder, name.replace(/ts$/, "js")), code);
    }
  },
};

/** Bundles the library in, and minifies both. */
export const esbuild = ({ platform, keepNames = false }) => ({
  name: `minified esbuild bundle${keepNames ? " with names kept" : ""}`,
  canEmitMetadata: false,
  renamesClasses: !keepNames,
  compile: (folder, { format }) =>
    build({
      absWorkingDir: folder,
      entryPoints: programs.map(({ name }) => `${name}.ts`),
      outdir: ".",
      bundle: true,
      minify: true,
      keepNames,
      platform,
      target: "es2022",
      format: format === "ESM" ? "esm" : "cjs",
      logLevel: "silent",
    }),
});
