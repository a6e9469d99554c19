import { t } from "classlike";
import { engines, issue } from "../support/engines.js";
import { inField } from "../support/in-field.js";

enum Element {
  Normal = "normal",
  Fire = "fire",
}

enum Rarity {
  Unknown,
  Common,
  Rare,
  Cursed = -1,
}

describe.each(engines)("t.enum on the $name", ({ mapper }) => {
  const { read, write, readIssues, writeIssues } = inField(mapper);

  test.each([
    ["a string enum", t.enum(Element), "fire", Element.Fire],
    ["a numeric enum", t.enum(Rarity), -1, Rarity.Cursed],
    ["a numeric enum by name", t.enum(Rarity, { names: true }), "Rare", Rarity.Rare],
    ["a renamed member", t.enum(Element, { names: { Fire: "FIRE" } }), "FIRE", Element.Fire],
    [
      "a member beside a renamed one",
      t.enum(Element, { names: { Fire: "FIRE" } }),
      "normal",
      Element.Normal,
    ],
    ["a const object", t.enum({ On: true, Off: false }), false, false],
    ["an array of literals", t.enum(["a", 1, null]), null, null],
  ])("maps %s", (_, type, json, value) => {
    expect(read(type, json)).toBe(value);
    expect(write(type, value)).toBe(json);
  });

  test.each(["Fire", "constructor", "__proto__", 0, null])(
    "%j gets the list of valid values",
    (value) => {
      const expected = [
        issue(
          ["v"],
          "invalid_value",
          `expected one of "normal", "fire", got ${JSON.stringify(value)}`,
        ),
      ];
      expect(readIssues(t.enum(Element), value)).toEqual(expected);
      expect(writeIssues(t.enum(Element), value)).toEqual(expected);
    },
  );

  test("a numeric enum has either its numbers or its names on the wire", () => {
    expect(readIssues(t.enum(Rarity), "Rare")).toEqual([
      issue(["v"], "invalid_value", 'expected one of 0, 1, 2, -1, got "Rare"'),
    ]);
    expect(readIssues(t.enum(Rarity, { names: true }), 2)).toEqual([
      issue(["v"], "invalid_value", 'expected one of "Unknown", "Common", "Rare", "Cursed", got 2'),
    ]);
  });

  test("of two names for one value, both are read and the first is written", () => {
    const type = t.enum({ Grey: 1, Gray: 1 }, { names: true });
    expect(write(type, read(type, "Gray"))).toBe("Grey");
  });

  test("a fallback takes new values, but no bad data and nothing on writing", () => {
    const type = t.enum(Rarity, { fallback: Rarity.Unknown });
    expect(read(type, 99)).toBe(Rarity.Unknown);
    expect(readIssues(type, "99")).toEqual([
      issue(["v"], "invalid_value", 'expected one of 0, 1, 2, -1, got "99"'),
    ]);
    expect(writeIssues(type, 99)).toEqual([
      issue(["v"], "invalid_value", "expected one of 0, 1, 2, -1, got 99"),
    ]);
  });
});
