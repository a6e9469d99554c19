// Runs the built generator in this process, and loads what it writes against the built library.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { transformSync } from "esbuild";

const require = createRequire(import.meta.url);
const built = "../../../packages/classlike-generate/dist/packages/classlike-generate/src";
const { generate } = require(`${built}/generate.js`);
const { parseDocument } = require(`${built}/input/document.js`);

export const classlike = require("../../..");
export const mapper = new classlike.JsonMapper();

/** @param inputs Each a value, or JSON or YAML text as a `Buffer`. */
export async function write(inputs, options = {}) {
  const documents = inputs.map((input, index) =>
    parseDocument({
      label: `input${index}`,
      uri: pathToFileURL(`input${index}`).href,
      bytes: Buffer.isBuffer(input) ? input : Buffer.from(JSON.stringify(input)),
    }),
  );
  return generate(documents, { name: "Root", isStrict: false, allowsNetwork: false, ...options });
}

export function evaluate(javaScript) {
  const module = { exports: {} };
  const requireOnlyClasslike = (name) => (assert.equal(name, "classlike"), classlike);
  new Function("require", "module", "exports", javaScript)(
    requireOnlyClasslike,
    module,
    module.exports,
  );
  return module.exports;
}

/** The module's exports, each of which has passed `mapper.prepare`. */
export function load(code, compilerOptions = {}) {
  const options = { loader: "ts", format: "cjs", target: "es2022" };
  const exports = evaluate(
    transformSync(code, { ...options, tsconfigRaw: { compilerOptions } }).code,
  );
  new classlike.JsonMapper().prepare(...Object.values(exports));
  return exports;
}

export async function build(inputs, options) {
  const { code, summary } = await write(inputs, options);
  return { code, types: load(code), unenforced: [...summary.unenforced.keys()] };
}

export function accepts(type, json) {
  return mapper.tryParse(type, JSON.stringify(json)).ok;
}

const TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:?\d\d)$/;
const withInstants = (text) =>
  JSON.parse(text, (_, value) =>
    typeof value === "string" && TIME.test(value) ? `instant ${Date.parse(value)}` : value,
  );

/** Reads and writes the JSON, expects it back with times as instants, and gives what was read. */
export function roundTrip(type, json, using = mapper) {
  const text = JSON.stringify(json);
  const value = using.parse(type, text);
  assert.deepEqual(withInstants(using.stringify(value, type)), withInstants(text));
  return value;
}

export function openApi(schemas, rest = {}) {
  const info = { title: "Test", version: "1" };
  return { openapi: "3.0.3", info, paths: {}, components: { schemas }, ...rest };
}

export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });

/** An object schema that requires all of its properties. */
export function object(properties, rest = {}) {
  return { type: "object", properties, required: Object.keys(properties), ...rest };
}
