import assert from "node:assert/strict";
import { after } from "node:test";
import { build } from "./generate.js";
import { LEGACY, typeErrors } from "./typecheck.js";

const modules = [];
after(() => {
  assert.deepEqual(typeErrors(modules), []);
  assert.deepEqual(typeErrors(modules, LEGACY), []);
});

/** What it generates is also type-checked, once the file's tests have run. */
export async function fromSchema(schema, options) {
  const built = await build([schema], { from: "schema", ...options });
  modules.push(built.code);
  return built;
}

export const def = (name) => ({ $ref: `#/$defs/${name}` });
export const [string, integer] = [{ type: "string" }, { type: "integer" }];
