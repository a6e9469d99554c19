import { type Issue, JsonMapper, type JsonSchema, type SchemaTarget } from "classlike";
import fc from "fast-check";
import { type Case, cases } from "../property/arbitraries/cases.js";
import { jsonDamage } from "../property/arbitraries/damage.js";
import { forAll } from "../property/runner.js";
import { testWithAjv, validatorOf } from "./validators.js";

const damages = fc.array(jsonDamage, { minLength: 8, maxLength: 16 });
const copyOf = (json: unknown): unknown => JSON.parse(JSON.stringify(json));

/** Ajv skips a property named `__proto__`, and throws on a name with a lone surrogate. */
const tamed = <T>(json: T): T =>
  JSON.parse(JSON.stringify(json).replaceAll("__proto__", "__other__").replaceAll("\\ud800", "¿"));

function bind({ type, mapperOptions, readOptions, writeOptions }: Case, target: SchemaTarget) {
  const mapper = new JsonMapper({ ...mapperOptions, compile: false });
  const check = (schema: JsonSchema) => {
    const isValid = validatorOf(tamed(schema), target);
    return (json: unknown) => isValid(tamed(json));
  };
  return {
    read: (json: unknown) => mapper.tryFromJSON(type, json, { ...readOptions, coerce: false }),
    rewrite: (json: unknown) =>
      mapper.toJSON(mapper.fromJSON(type, json, readOptions), type, writeOptions),
    input: () => check(mapper.jsonSchema(type, { target, groups: readOptions?.groups })),
    output: () => check(mapper.jsonSchema(type, { target, io: "output", ...writeOptions })),
  };
}

/** What users' code refuses, values that clash only once read, and the range of a numeric key. */
function isBeyondSchemas({ code, message, variants }: Issue): boolean {
  if (variants) return variants.some(({ issues }) => issues.every(isBeyondSchemas));
  const isKeyRange = code === "out_of_range" && message.startsWith("bad key");
  const isRounded = message.startsWith("expected an exact integer");
  return code === "custom" || code === "duplicate" || isKeyRange || isRounded;
}

testWithAjv("Ajv and the mapper agree on good and on damaged input", () => {
  const verdicts = { accepted: 0, refused: 0, beyond: 0 };
  const targets = fc.constantFrom<SchemaTarget>("draft-2020-12", "draft-07");
  forAll([cases, targets, damages], (drawn, target, blows) => {
    const { read, input } = bind(drawn, target);
    const isValid = input();
    for (const json of [drawn.json, ...blows.map((blow) => blow(copyOf(drawn.json)))]) {
      const result = read(json);
      const issues = result.ok ? [] : result.error.issues;
      if (!result.ok && issues.every(isBeyondSchemas)) {
        verdicts.beyond++;
        continue;
      }
      verdicts[result.ok ? "accepted" : "refused"]++;
      expect({ json, issues, isValid: isValid(json) }).toEqual({
        json,
        issues,
        isValid: result.ok,
      });
    }
  });
  expect(Math.min(verdicts.accepted, verdicts.refused)).toBeGreaterThan(verdicts.beyond * 5);
});

testWithAjv("good input and all output fit their schemas, in OpenAPI's looser dialect too", () => {
  const targets = fc.constantFrom<SchemaTarget>("draft-2020-12", "draft-07", "openapi-3.0");
  forAll([cases, targets], (drawn, target) => {
    const { read, rewrite, input, output } = bind(drawn, target);
    if (target === "openapi-3.0" && read(drawn.json).ok) expect(input()(drawn.json)).toBe(true);
    expect(output()(rewrite(drawn.json))).toBe(true);
  });
});
