import { JsonMapper, type MapperOptions, Prop } from "classlike";
import fc from "fast-check";
import { canGenerateCode } from "../support/code-generation.js";
import { type Case, cases } from "./arbitraries/cases.js";
import { jsonDamage, valueDamage } from "./arbitraries/damage.js";
import { FEATURES } from "./arbitraries/features.js";
import { forAll, parameters } from "./runner.js";
import { outcomeOf, snapshot, sortedText } from "./snapshot.js";
import { enginesOf, witness } from "./witness.js";

type Mapping = (input: unknown) => unknown;

function bind({ type, mapperOptions, readOptions, writeOptions }: Case, options: MapperOptions) {
  const mapper = new JsonMapper({ ...mapperOptions, ...options });
  return {
    read: (json: unknown): unknown => mapper.fromJSON(type, json, readOptions),
    write: (value: unknown): unknown => mapper.toJSON(value, type, writeOptions),
  };
}

function enginesFor(drawn: Case, limits?: MapperOptions["limits"]) {
  return {
    compiler: bind(drawn, { compile: true, limits }),
    walker: bind(drawn, { compile: false, limits }),
  };
}

function expectAgreement(compiled: Mapping, walked: Mapping, input: unknown): void {
  const before = snapshot(input);
  expect(outcomeOf(() => compiled(input))).toBe(outcomeOf(() => walked(input)));
  expect(snapshot(input)).toBe(before);
}

const copyOf = (json: unknown): unknown => JSON.parse(JSON.stringify(json));

/** Several to a case, since a case costs more to draw and compile than to run. */
const several = <T>(arbitrary: fc.Arbitrary<T>) =>
  fc.array(arbitrary, { minLength: 1, maxLength: 12 });

test("the cases use every feature", () => {
  const used = new Set(fc.sample(cases, parameters).flatMap(({ features }) => [...features]));
  expect(FEATURES.filter((feature) => !used.has(feature))).toEqual([]);
});

test("good JSON makes a faithful round trip, alike in both engines", () => {
  forAll([cases], (drawn) => {
    const { compiler, walker } = enginesFor(drawn);
    expectAgreement(compiler.read, walker.read, drawn.json);
    for (const { read, write } of [compiler, walker]) {
      const value = read(drawn.json);
      expectAgreement(compiler.write, walker.write, value);
      expect(sortedText(write(value))).toBe(sortedText(drawn.written));
    }
  });
});

test("good data is mapped by compiled code alone, and never handed over to the walker", () => {
  forAll([cases], (drawn) => {
    // A hand-over starts again from the root, so the walker would be seen here.
    class Root {
      #value: unknown;
      get value() {
        witness();
        return this.#value;
      }
      set value(value) {
        witness();
        this.#value = value;
      }
    }
    Prop("value", drawn.type, { optional: false })(Root.prototype as never, "value" as never);
    const { compiler, walker } = enginesFor({ ...drawn, type: Root });
    const json = { value: drawn.json };
    const value = walker.read(json);

    const expected = [canGenerateCode ? "compiler" : "walker"];
    expect(enginesOf(() => compiler.read(json))).toEqual(expected);
    expect(enginesOf(() => compiler.write(value))).toEqual(expected);
    expect(enginesOf(() => walker.write(walker.read(json)))).toEqual(["walker"]);
  });
});

test("damaged input gives equal values or equal issues", () => {
  forAll([cases, several(fc.oneof(jsonDamage, valueDamage))], (drawn, damages) => {
    const { compiler, walker } = enginesFor(drawn);
    for (const damage of damages)
      expectAgreement(compiler.read, walker.read, damage(copyOf(drawn.json)));
    expect({}).not.toHaveProperty("polluted");
  });
});

test("damaged instances give equal JSON or equal issues", () => {
  forAll([cases, several(valueDamage)], (drawn, damages) => {
    const { compiler, walker } = enginesFor(drawn);
    for (const damage of damages)
      expectAgreement(compiler.write, walker.write, damage(walker.read(drawn.json)));
  });
});

test("both engines meet the depth limit at the same level", () => {
  forAll([cases, fc.integer({ min: 1, max: 4 })], (drawn, maxDepth) => {
    const { compiler, walker } = enginesFor(drawn, { maxDepth });
    expectAgreement(compiler.read, walker.read, drawn.json);
    expectAgreement(compiler.write, walker.write, enginesFor(drawn).walker.read(drawn.json));
  });
});
