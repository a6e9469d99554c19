// What is written reads back equal, and what was read is written as JSON that reads the same.
// The cases leave out what docs/round-trips.md lists as exceptions.
import { t } from "classlike";
import fc from "fast-check";
import { reactive } from "../../support/reactive.js";
import { losslessCases } from "../arbitraries/cases.js";
import { jsonDamage } from "../arbitraries/damage.js";
import { forAll } from "../runner.js";
import { snapshot, sortedText } from "../snapshot.js";
import { attempt, bind, copyOf, engines, numRuns } from "./support.js";

test("good JSON loses nothing, also behind a Proxy, and reads back equal", () => {
  forAll(
    [losslessCases, engines],
    (drawn, engine) => {
      const { read, parse, write } = bind(drawn, engine);
      const value = read(drawn.json);
      const text = write(value);
      expect(sortedText(JSON.parse(text))).toBe(sortedText(drawn.written));
      expect(snapshot(parse(text))).toBe(snapshot(value));
      expect(write(parse(text))).toBe(text);
      expect(write(reactive(value))).toBe(text);
    },
    numRuns,
  );
});

test("whatever else is read is written as JSON that reads the same", () => {
  let accepted = 0;
  forAll(
    [losslessCases, engines, fc.array(jsonDamage, { minLength: 4, maxLength: 8 })],
    (drawn, engine, damages) => {
      const { read, parse, write } = bind(drawn, engine);
      for (const damage of damages) {
        const reading = attempt(() => read(damage(copyOf(drawn.json))));
        const writing = reading.error ? reading : attempt(() => write(reading.value));
        if (reading.error || writing.error) continue;
        accepted++;
        expect(snapshot(parse(writing.value as string))).toBe(snapshot(reading.value));
      }
    },
    numRuns,
  );
  expect(accepted).toBeGreaterThan(numRuns / 2);
});

test("a schema that converts is written only where that changes nothing", () => {
  const conversions = [(n: number) => n, Math.abs, Math.round, (n: number) => n * 100];
  const drawn = { mapperOptions: {} } as never;
  forAll([fc.constantFrom(...conversions), fc.integer(), engines], (convert, json, engine) => {
    const validate = (value: unknown) => ({ value: convert(value as number) });
    const type = t.standard({ "~standard": { vendor: "spec", validate } });
    const { mapper } = bind(drawn, engine);
    const value = mapper.fromJSON(type, json);
    const writing = attempt(() => mapper.stringify(value, type));
    if (writing.error) expect(convert(value)).not.toBe(value);
    else expect(mapper.parse(type, writing.value)).toBe(value);
  });
});
