// Seeded. PROPERTY_RUNS=5000 searches further, from a new seed.
import assert from "node:assert/strict";
import { test } from "node:test";
import Ajv from "ajv/dist/2020.js";
import fc from "fast-check";
import { accepts, build, roundTrip } from "./support/generate.js";
import { typeErrors } from "./support/typecheck.js";

const runs = Number(process.env.PROPERTY_RUNS);
const settings = { endOnFailure: true, ...(runs ? { numRuns: runs } : { numRuns: 200, seed: 1 }) };

// Few keys and values, so that random data often fits a random schema.
const key = fc.constantFrom("a", "b", "type", "children");
const scalar = fc.constantFrom(null, true, 0, 1, 2.5, "", "x", "y", "xyz");
const objectOf = (keys, value) => fc.dictionary(keys, value, { maxKeys: 3, noNullPrototype: true });
const jsonOf = (keys, leaf, depth) =>
  depth === 0
    ? leaf
    : fc.oneof(leaf, fc.array(jsonOf(keys, leaf, depth - 1), { maxLength: 3 }), {
        weight: 3,
        arbitrary: objectOf(keys, jsonOf(keys, leaf, depth - 1)),
      });

const some = (keywords) => fc.record(keywords, { requiredKeys: [], noNullPrototype: true });
const count = fc.nat(2);

/** A reference that no object or array guards leads only to a later definition, so Ajv ends. */
function schemaOf(depth, unguarded) {
  const references = unguarded.map((name) => fc.constant({ $ref: `#/$defs/${name}` }));
  const type = fc.constantFrom(
    "string",
    "integer",
    "number",
    "object",
    ["string", "null"],
    ["object", "null"],
  );
  const leaf = fc.oneof(
    fc.boolean(),
    fc.record({ type }),
    fc.record({ const: scalar }),
    fc.record({ enum: fc.uniqueArray(scalar, { minLength: 1, maxLength: 3 }) }),
    some({ type, minLength: count, maxLength: count, minimum: count, exclusiveMaximum: count }),
    ...references,
    ...references,
  );
  if (depth === 0) return leaf;
  const inner = schemaOf(depth - 1, ["p", "q", "r"]);
  const list = fc.array(schemaOf(depth - 1, unguarded), { minLength: 1, maxLength: 3 });
  const rarely = (keywords) => fc.oneof({ weight: 3, arbitrary: fc.constant({}) }, some(keywords));
  const merged = (...parts) => fc.tuple(...parts).map((all) => Object.assign({}, ...all));
  const object = merged(
    fc.record({
      properties: objectOf(key, inner),
      required: fc.uniqueArray(key, { maxLength: 2 }),
    }),
    fc.constantFrom({ type: "object" }, { type: "object" }, {}),
    rarely({ additionalProperties: inner, patternProperties: objectOf(fc.constant("^a"), inner) }),
    rarely({ allOf: list, oneOf: list }),
  );
  const array = some({
    type: fc.constant("array"),
    items: inner,
    prefixItems: list,
    minItems: count,
    uniqueItems: fc.boolean(),
  });
  const combined = ["allOf", "anyOf", "oneOf"].map((keyword) => fc.record({ [keyword]: list }));
  const outcome = fc.oneof(leaf, ...references);
  const conditional = fc.record({ if: leaf, then: outcome, else: outcome });
  return fc.oneof(leaf, { weight: 4, arbitrary: object }, array, conditional, ...combined);
}

const document = fc
  .record({ p: schemaOf(2, ["q", "r"]), q: schemaOf(2, ["r"]), r: schemaOf(1, []) })
  .map(($defs) => JSON.parse(JSON.stringify({ $ref: "#/$defs/p", $defs })));

/** What the generator assumes without `--strict`. No schema here has a key named `properties`. */
const withObjectsAssumed = (schema) =>
  JSON.parse(JSON.stringify(schema), (_, it) => (it?.properties ? { type: "object", ...it } : it));

test("classes are never stricter than Ajv, and looser only where they say so", async () => {
  const modules = [];
  const values = fc.array(jsonOf(key, scalar, 2), { minLength: 40, maxLength: 40 });
  const property = fc.asyncProperty(
    document,
    values,
    fc.boolean(),
    async (schema, all, isStrict) => {
      const ajv = new Ajv({ strict: false, validateSchema: false, meta: false });
      // No schema here needs Ajv's record of evaluated keys, which crashes it beside an `if`.
      ajv.opts.unevaluated = false;
      const readings = [schema, ...(isStrict ? [] : [withObjectsAssumed(schema)])];
      const validators = readings.map((each) => ajv.compile(each));
      const isValid = (value) => validators.every((validate) => validate(value));
      const { code, types, unenforced } = await build([schema], { from: "schema", isStrict });
      modules.push(code);
      for (const value of all) {
        if (isValid(value)) roundTrip(types.Root, value);
        else if (isStrict && unenforced.length === 0)
          assert.ok(!accepts(types.Root, value), JSON.stringify(value));
      }
    },
  );
  await fc.assert(property, settings);
  assert.deepEqual(typeErrors(modules), []);
});

test("classes from any samples give each back", async () => {
  const modules = [];
  const keys = fc.oneof({ weight: 4, arbitrary: key }, fc.constantFrom("1", "2", "next", "ok"));
  const leaf = fc.oneof(scalar, fc.constantFrom("2024-03-09", "2024-03-09T12:30:00Z"));
  const samples = fc.array(jsonOf(keys, leaf, 4), { minLength: 1, maxLength: 5 });
  const property = fc.asyncProperty(samples, fc.boolean(), async (all, isStrict) => {
    const { code, types } = await build(all, { from: "samples", isStrict });
    modules.push(code);
    for (const sample of all) roundTrip(types.Root, sample);
  });
  await fc.assert(property, settings);
  assert.deepEqual(typeErrors(modules), []);
});
