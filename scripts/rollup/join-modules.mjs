import { copyFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, isAbsolute, join, posix, relative, sep } from "node:path";
import { rollup } from "rollup";
import { assertLoadsNoPart, CHUNK_SUFFIX, linkChunks, PARTS } from "./commonjs-chunks.mjs";

// It is joined in too: finding and loading it would take a fifth of the time.
const REFLECT = "reflect-metadata/lite";
const reflectFile = createRequire(import.meta.url).resolve(REFLECT);

const inlineReflect = {
  name: "inline-reflect-metadata",
  resolveId: (specifier) => (specifier === REFLECT ? reflectFile : null),
};

// One wide character would make V8 decode and keep the whole file at two bytes a character.
const escapeWideCharacters = {
  name: "escape-wide-characters",
  renderChunk: (code) =>
    code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`),
};

/**
 * Joins dist/esm into dist/node and dist/cjs. All that the main entry point has goes into `core`,
 * which the other entry points share; in CommonJS, less the parts that load at their first use.
 */
export async function joinModules(entries) {
  const otherFolders = entries.filter((entry) => entry !== "index").map(posix.dirname);
  const chunksWith = (parts) => (file) => {
    const path = relative("dist/esm", file).replaceAll(sep, "/");
    if (otherFolders.some((folder) => path.startsWith(`${folder}/`))) return undefined;
    return (Object.keys(parts).find((name) => parts[name].test(path)) ?? "core") + CHUNK_SUFFIX;
  };

  const bundle = await rollup({
    input: Object.fromEntries(entries.map((entry) => [entry, `dist/esm/${entry}.js`])),
    external: (specifier) =>
      specifier !== REFLECT && !specifier.startsWith(".") && !isAbsolute(specifier),
    plugins: [inlineReflect, escapeWideCharacters],
    preserveEntrySignatures: "strict",
    // All of it is in use, and finding that out would take most of the time.
    treeshake: false,
    onwarn({ code, message }) {
      // The core and its parts import each other, which is sound since parts load later.
      if (code !== "CIRCULAR_CHUNK") throw new Error(message);
    },
  });
  const output = {
    chunkFileNames: ({ name }) => `${name.replace(CHUNK_SUFFIX, "")}.js`,
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    generatedCode: "es2015",
  };
  await bundle.write({
    ...output,
    dir: "dist/node",
    format: "es",
    manualChunks: chunksWith({}),
  });
  await bundle.write({
    ...output,
    dir: "dist/cjs",
    format: "cjs",
    esModule: true,
    manualChunks: chunksWith(PARTS),
    plugins: [linkChunks],
  });
  copyFileSync(join(dirname(reflectFile), "LICENSE"), "dist/reflect-metadata.LICENSE");
  assertLoadsNoPart("dist/cjs/index.js");
}
