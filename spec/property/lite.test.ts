import { JsonMapper } from "classlike";
import { JsonMapper as LiteMapper } from "classlike/lite";
import fc from "fast-check";
import { type Case, cases } from "./arbitraries/cases.js";
import { jsonDamage, valueDamage } from "./arbitraries/damage.js";
import { forAll, parameters } from "./runner.js";
import { outcomeOf } from "./snapshot.js";

function bind(mapper: JsonMapper | LiteMapper, { type, readOptions, writeOptions }: Case) {
  return {
    fromJSON: (json: unknown): unknown => mapper.fromJSON(type, json, readOptions),
    parse: (text: unknown): unknown => mapper.parse(type, text as string, readOptions),
    toJSON: (value: unknown) => mapper.toJSON(value, type, writeOptions),
    stringify: (value: unknown) => mapper.stringify(value, type, writeOptions),
  };
}

// Spelled as `1.0`, it is one that `JSON.parse` changes.
const WHOLE_NUMBER = /(?<=[:,[])\d+(?=[,\]}])/g;

const numRuns = Math.ceil(parameters.numRuns / 4);
const some = (damage: typeof jsonDamage) => fc.array(damage, { maxLength: 3 });
const unharmed = (value: unknown) => value;

test("classlike/lite gives the main mapper's values and issues", () => {
  forAll(
    [cases, some(jsonDamage), some(valueDamage)],
    (drawn, jsonDamages, valueDamages) => {
      const main = bind(new JsonMapper(drawn.mapperOptions), drawn);
      const lite = bind(new LiteMapper({ ...drawn.mapperOptions, compile: false }), drawn);
      const expectAgreement = (call: keyof typeof main, input: unknown) =>
        expect(outcomeOf(() => lite[call](input))).toBe(outcomeOf(() => main[call](input)));

      for (const damage of [unharmed, ...jsonDamages]) {
        const text = JSON.stringify(damage(JSON.parse(JSON.stringify(drawn.json))));
        expectAgreement("fromJSON", JSON.parse(text));
        expectAgreement("parse", text);
        expectAgreement("parse", text.replace(WHOLE_NUMBER, "$&.0"));
      }
      for (const damage of [unharmed, ...valueDamages]) {
        const value = damage(main.fromJSON(drawn.json));
        expectAgreement("toJSON", value);
        expectAgreement("stringify", value);
      }
    },
    numRuns,
  );
});
