import { Prop, t } from "classlike";
import { engines, issue, issuesOf } from "../support/engines.js";

class Stats {
  @Prop("base_experience") baseExperience!: number;
}

describe.each(engines)("hints on the $name", ({ mapper }) => {
  test.each([
    "baseExperience",
    "BASE-EXPERIENCE",
    "base_experiance",
    "base_experienec",
    "base_experiences",
  ])("a missing key points to its near-twin %s", (twin) => {
    expect(issuesOf(mapper.tryFromJSON(Stats, { other: 1, [twin]: 1 }))).toEqual([
      issue(
        ["base_experience"],
        "missing_key",
        `is missing, but the near-twin "${twin}" is present`,
      ),
    ]);
  });

  test("neither a short word nor another field's key is a near-twin", () => {
    class Size {
      @Prop() id!: number;
      @Prop() height!: number;
      @Prop() weight!: number;
    }
    expect(issuesOf(mapper.tryFromJSON(Size, { ip: 1, weight: 1 }))).toEqual([
      issue(["id"], "missing_key", "is missing"),
      issue(["height"], "missing_key", "is missing"),
    ]);
  });

  test.each([
    ['{"base_experience":1}', "a string of JSON text; use mapper.parse for JSON text"],
    ["\n[ 1 ]", "a string of JSON text; use mapper.parse for JSON text"],
    [Buffer.from("{}"), "an instance of Buffer; use mapper.parse for JSON text"],
    [Promise.resolve({}), "an instance of Promise; await it first"],
    [null, "null"],
    [undefined, "undefined"],
  ])("fromJSON says what to do with %p", (input, shown) => {
    expect(issuesOf(mapper.tryFromJSON(Stats, input))).toEqual([
      issue([], "invalid_type", `expected an object, got ${shown}`),
    ]);
  });

  test.each(["[WIP] fix", "{name}", "[test]"])("%j is not taken for JSON text", (text) => {
    expect(issuesOf(mapper.tryFromJSON(t.string({ maxLength: 2 }), text))).toEqual([
      issue([], "invalid_length", `expected at most 2 characters, got "${text}"`),
    ]);
  });

  test("an instance of a class with no name is still called an instance", () => {
    expect(issuesOf(() => mapper.toJSON(new (class extends Date {})(), String))).toEqual([
      issue([], "invalid_type", "expected a string, got an instance of Date"),
    ]);
  });
});
