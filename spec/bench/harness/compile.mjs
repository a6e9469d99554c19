// Generates each contender's TypeScript for each payload into build/, and compiles what changed.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const compilerPath = pathOf("compile-process.mjs");
const modelsDirectory = pathOf("../build/models");

// What else decides the compiled code.
const toolchain = [compilerPath, pathOf("../package.json")].map((file) => readFileSync(file));

/** The same contender, compiled with `useDefineForClassFields: false`. */
export const withoutDefinedFields = (contender) => ({
  ...contender,
  name: `${contender.name}, define off`,
  work: `as ${contender.name}, compiled with useDefineForClassFields off`,
  useDefineForClassFields: false,
});

function unitOf(suiteName, contender, payload) {
  const { name, plugin, useDefineForClassFields = true } = contender;
  const source = contender.source(payload.model);
  const hash = createHash("sha1").update(`${toolchain}${source}`).digest("hex").slice(0, 8);
  const stem = [payload.name, name.replace(/\W+/g, "-"), hash].join(".");
  const [input, output] = ["ts", "js"].map((end) =>
    join(modelsDirectory, suiteName, `${stem}.${end}`),
  );
  return { source, input, output, plugin, useDefineForClassFields };
}

/** Returns the path of a CommonJS module for each `{ contender, payload }`. */
export function compilePairs(suiteName, pairs) {
  const units = pairs.map(({ contender, payload }) => unitOf(suiteName, contender, payload));
  const stale = units.filter(({ output }) => !existsSync(output));
  if (stale.length > 0) {
    mkdirSync(join(modelsDirectory, suiteName), { recursive: true });
    writeFileSync(join(modelsDirectory, "package.json"), '{ "type": "commonjs" }\n');
    for (const { input, source } of stale) writeFileSync(input, source);
    // In a process of its own, to keep TypeScript out of the heap that is measured.
    execFileSync(process.execPath, [compilerPath], { input: JSON.stringify(stale) });
  }
  return units.map(({ output }) => output);
}

/** Returns a function from a contender and a payload to the path of their CommonJS module. */
export function compileModules(suiteName, contenders, payloads) {
  compilePairs(
    suiteName,
    contenders.flatMap((contender) => payloads.map((payload) => ({ contender, payload }))),
  );
  return (contender, payload) => unitOf(suiteName, contender, payload).output;
}
