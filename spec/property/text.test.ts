import { JsonMapper, type MapperOptions, t } from "classlike";
import fc from "fast-check";
import { canGenerateCode } from "../support/code-generation.js";
import { type Case, cases } from "./arbitraries/cases.js";
import { jsonDamage, valueDamage } from "./arbitraries/damage.js";
import { forAll, parameters } from "./runner.js";
import { outcomeOf } from "./snapshot.js";
import { enginesOf } from "./witness.js";

function bind({ type, mapperOptions, readOptions, writeOptions }: Case, options: MapperOptions) {
  const mapper = new JsonMapper({ ...mapperOptions, ...options });
  return {
    parse: (text: string | Uint8Array): unknown => mapper.parse(type, text, readOptions),
    fromJSON: (json: unknown): unknown => mapper.fromJSON(type, json, readOptions),
    stringify: (value: unknown) => mapper.stringify(value, type, writeOptions),
    toBytes: (value: unknown) => Buffer.from(mapper.toBytes(value, type, writeOptions)).toString(),
    viaJson: (value: unknown) => JSON.stringify(mapper.toJSON(value, type, writeOptions)),
    untyped: (value: unknown) => mapper.stringify(value, undefined, writeOptions),
    untypedViaJson: (value: unknown) =>
      JSON.stringify(mapper.toJSON(value, undefined, writeOptions)),
  };
}

// A case compiles several mappers here, so there are fewer of them.
const numRuns = Math.ceil(parameters.numRuns / 3);
const forSome: typeof forAll = (arbitraries, check) => forAll(arbitraries, check, numRuns);

const damages = (damage: typeof jsonDamage) => fc.array(damage, { maxLength: 3 });
const depths = fc.constantFrom(512, 512, 512, 1, 2, 3);

/** How deeply `json` nests. */
function depthOf(json: unknown): number {
  if (typeof json !== "object" || json === null) return 0;
  return 1 + Math.max(0, ...Object.values(json).map(depthOf));
}

test("parse gives what JSON.parse and the walker give", () => {
  let fastReads = 0;
  forSome([cases, damages(jsonDamage), depths], (drawn, blows, maxDepth) => {
    const compiler = bind(drawn, { limits: { maxDepth } });
    const walker = bind(drawn, { limits: { maxDepth }, compile: false });
    const clean = JSON.stringify(drawn.json);
    const texts = [clean, ...blows.map((damage) => JSON.stringify(damage(JSON.parse(clean))))];
    for (const text of texts) {
      const json: unknown = JSON.parse(text);
      const expected = outcomeOf(() => walker.parse(text));
      const pretty = Buffer.from(JSON.stringify(json, undefined, 1));
      expect(outcomeOf(() => compiler.parse(text))).toBe(expected);
      if (depthOf(json) > maxDepth) {
        expect(expected).toContain("limits.maxDepth");
        continue;
      }
      expect(outcomeOf(() => compiler.parse(pretty))).toBe(expected);
      // Only from text is an integer past the safe range known to be exact.
      if (!/\d{16}|e\+/.test(text)) expect(outcomeOf(() => walker.fromJSON(json))).toBe(expected);
    }
    if (enginesOf(() => outcomeOf(() => compiler.parse(clean))).includes("text")) fastReads++;
  });
  if (canGenerateCode) expect(fastReads).toBeGreaterThan(numRuns / 50);
});

test("a fault late in a long array is explained as the walker explains it", () => {
  forSome([cases, damages(jsonDamage), fc.nat()], (drawn, blows, choice) => {
    const pair = { ...drawn, type: t.array(drawn.type) };
    const [compiler, walker] = [bind(pair, {}), bind(pair, { compile: false })];
    const clean = JSON.stringify(drawn.json);
    for (const damage of blows) {
      const text = `[${clean},${JSON.stringify(damage(JSON.parse(clean)) ?? null)},${clean}]`;
      const commas = [...text.matchAll(/"(?:[^"\\]|\\.)*"|,/g)].filter(([token]) => token === ",");
      // White space makes whichever arrays hold the comma long.
      for (const at of [clean.length + 1, commas[choice % commas.length].index]) {
        const long = text.slice(0, at) + " ".repeat(2000 + 2 * text.length) + text.slice(at);
        expect(outcomeOf(() => compiler.parse(long))).toBe(outcomeOf(() => walker.parse(long)));
      }
    }
  });
});

test("a type reads its numbers alike where a neighbour needs them exact", () => {
  forSome([cases], (drawn) => {
    const respell = (token: string) => (/^-?\d+$/.test(token) ? `${token}.0` : token);
    const text = JSON.stringify(drawn.json).replace(/"(?:[^"\\]|\\.)*"|[\d.e+-]+/g, respell);
    const alone = bind(drawn, {});
    const paired = bind({ ...drawn, type: t.tuple(drawn.type, BigInt) }, {});
    expect(outcomeOf(() => (paired.parse(`[${text},1]`) as unknown[])[0])).toBe(
      outcomeOf(() => alone.parse(text)),
    );
  });
});

test("stringify and toBytes give what JSON.stringify gives for toJSON", () => {
  forSome([cases, damages(valueDamage), depths], (drawn, blows, maxDepth) => {
    const compiler = bind(drawn, { limits: { maxDepth } });
    const walker = bind(drawn, { limits: { maxDepth }, compile: false });
    const { fromJSON } = bind(drawn, { compile: false });
    for (const damage of [(value: unknown) => value, ...blows]) {
      const value = damage(fromJSON(drawn.json));
      const expected = outcomeOf(() => walker.viaJson(value));
      expect(outcomeOf(() => compiler.toBytes(value))).toBe(expected);
      expect(outcomeOf(() => compiler.stringify(value))).toBe(expected);
      expect(outcomeOf(() => compiler.untyped(value))).toBe(
        outcomeOf(() => walker.untypedViaJson(value)),
      );
    }
  });
});
