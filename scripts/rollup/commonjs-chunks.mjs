// How the files of the CommonJS build reach each other.
import { createRequire } from "node:module";
import { basename, posix, resolve } from "node:path";

/** What loads at its first use, by the paths of its modules. The first match counts. */
export const PARTS = {
  streams: /^(text\/stream\/|mapper\/stream-options)/,
  text: /^text\//,
  schema: /^(schema\/|mapper\/schemas)/,
  patch: /^(patch\/|mapper\/patch)/,
  compiler: /^compiler\//,
};

/** Rollup names the variable for a chunk after the chunk, so this keeps it apart from all others. */
export const CHUNK_SUFFIX = "_chunk";

const isPart = (file) => basename(file, ".js") in PARTS;

const PROLOGUE = "'use strict';\n";
const CHUNK_IMPORT = /^const (\w+)_chunk = require\('[^']+'\);$/gm;

// A part is a function of the core's loader, and does not require the core itself: where the module
// cache has been cleared since the core was loaded, as test runners do, that would be another copy.
const LOADER = `
const partFiles = {
${Object.keys(PARTS)
  .map((name) => `  ${name}: () => require('./${name}.js'),`)
  .join("\n")}
};
const loadedChunks = { core: exports };
const loadChunk = (name) => (loadedChunks[name] ??= partFiles[name]()(loadChunk));
exports.loadChunk = loadChunk;
`;

function withLoader(body, fileName) {
  if (fileName === "core.js") return LOADER + body;
  if (isPart(fileName))
    return `module.exports = (function (loadChunk) {\nconst exports = {};${body}\nreturn exports;\n});`;
  const core = posix.relative(posix.dirname(fileName), "core.js");
  return `const { loadChunk } = require('./${core}');${body}`;
}

/** A stand-in that replaces itself with the part when something is first taken from it. */
function importLazily(code, statement, chunk) {
  const variable = chunk + CHUNK_SUFFIX;
  const standIn = `new Proxy({}, { get: (_, name) => (${variable} = loadChunk('${chunk}'))[name] })`;
  return code.replace(statement, `let ${variable} = ${standIn};`);
}

/** Rollup reads a property at each use, where V8 would inline a plain constant. */
function importAsConstants(code, statement, chunk) {
  const bindings = new Set();
  const uses = new RegExp(`\\b${chunk}${CHUNK_SUFFIX}\\.([\\w$]+)`, "g");
  const body = code.replace(uses, (_, name) => {
    const constant = `${chunk}$${name}`;
    bindings.add(`${name}: ${constant}`);
    return constant;
  });
  const constants = [...bindings].join(",\n  ");
  return body.replace(statement, () => `const {\n  ${constants}\n} = loadChunk('${chunk}');`);
}

export const linkChunks = {
  name: "link-chunks",
  renderChunk(code, { fileName }) {
    let body = code.replace(PROLOGUE, "");
    for (const [statement, chunk] of code.matchAll(CHUNK_IMPORT)) {
      const isLazy = isPart(chunk) && !isPart(fileName);
      body = (isLazy ? importLazily : importAsConstants)(body, statement, chunk);
    }
    return PROLOGUE + withLoader(body, fileName);
  },
};

/** A module of the core that uses a part while it loads would give that part a half-made core. */
export function assertLoadsNoPart(entry) {
  const require = createRequire(import.meta.url);
  const before = new Set(Object.keys(require.cache));
  require(resolve(entry));
  const loaded = Object.keys(require.cache).filter((file) => !before.has(file) && isPart(file));
  if (loaded.length > 0) throw new Error(`Loading ${entry} must not load ${loaded.join(", ")}.`);
}
