import { ObjectLike, Prop, t } from "classlike";
import { engines } from "../support/engines.js";

describe.each(engines)("on the $name", ({ mapper }) => {
  class Refusal extends Error {
    @Prop() reason!: string;
  }
  class Reply {
    @Prop({ flatten: true }) refusal!: Refusal;
  }

  test.each([
    ["alone", Refusal, { reason: "asleep" }],
    ["flattened", Reply, { reason: "asleep" }],
    ["as a variant", t.tagged({ no: Refusal }, { tag: "kind" }), { kind: "no", reason: "asleep" }],
  ])("a class that extends Error makes the round trip %s", (_how, type, json) => {
    const value = mapper.fromJSON(type, json);
    expect(mapper.toJSON(value, type)).toEqual(json);
    expect(mapper.stringify(value, type)).toBe(JSON.stringify(json));
  });

  @ObjectLike({
    create: (fields) => Object.freeze(Object.assign(new Range(), fields)),
    check: ({ low, high }) => (low > high ? "low is above high" : undefined),
  })
  class Range {
    @Prop(Number) low = 1;
    @Prop(Number) high = 9;
  }

  test("an initializer is a default under create too", () => {
    expect(mapper.toJSON(mapper.fromJSON(Range, { low: 3 }))).toEqual({ low: 3, high: 9 });
  });

  test("a patch through a view still uses the class's create and check", () => {
    const [range, view] = [mapper.fromJSON(Range, { high: 5 }), t.pick(Range, ["low"])];
    const patched = mapper.patch(range, { low: 2 }, view);
    expect([patched instanceof Range, patched.low, patched.high]).toEqual([true, 2, 5]);
    expect(() => mapper.patch(range, { low: 6 }, view)).toThrow("low is above high");
  });
});
