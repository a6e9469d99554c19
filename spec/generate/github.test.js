import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { installed } from "./support/data.js";
import { build } from "./support/generate.js";
import { typeErrors } from "./support/typecheck.js";

test("GitHub's whole REST API passes tsc and mapper.prepare, and exports every schema", async () => {
  const bytes = readFileSync(installed("@octokit/openapi/generated/api.github.com.json"));
  const { code, types } = await build([bytes]);
  const essence = (name) => name.replace(/[^a-z\d]/gi, "").toLowerCase();
  const exported = new Set(Object.keys(types).map(essence));
  const schemas = Object.keys(JSON.parse(bytes).components.schemas);
  assert.deepEqual(
    schemas.filter((name) => !exported.has(essence(name))),
    [],
  );
  assert.deepEqual(typeErrors({ code }), []);
});
