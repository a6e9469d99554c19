import { MappingError, Prop, t } from "classlike";
import { engines, errorOf, issue, issuesOf } from "../support/engines.js";

class Slot {
  @Prop("slot") slot!: number;
  @Prop("element", t.enum(["normal", "fire"])) element!: string;
}

class Pokemon {
  @Prop("pin_code") pin!: string;
  @Prop("types", [Slot]) types!: Slot[];
}

describe.each(engines)("the error on the $name", ({ mapper }) => {
  const messageOf = (json: unknown) => errorOf(mapper.tryFromJSON(t.record(Number), json)).message;

  test("draws every issue in one tree, under wire names", () => {
    const types = [
      { slot: "1", element: "ice" },
      { slot: 2, element: "fire" },
      { element: "fire" },
    ];
    const error = errorOf(() => mapper.fromJSON(Pokemon, { pin_code: 5, types }));
    expect(error.name).toBe("MappingError");
    expect(error.issues.map(({ path }) => path)).toEqual([
      ["pin_code"],
      ["types", 0, "slot"],
      ["types", 0, "element"],
      ["types", 2, "slot"],
    ]);
    expect(error.message.split("\n")).toEqual([
      "Cannot read Pokemon: 4 issues",
      "├─ pin_code: expected a string, got 5",
      "└─ types",
      "   ├─ [0]",
      '   │  ├─ slot: expected a number, got "1"',
      '   │  └─ element: expected one of "normal", "fire", got "ice"',
      "   └─ [2].slot: is missing",
    ]);
  });

  test("names the direction and the type", () => {
    expect(errorOf(() => mapper.toJSON(1, [t.nullable(Slot)])).message).toBe(
      "Cannot write (Slot | null)[]: 1 issue\n└─ expected an array, got 1",
    );
  });

  test("the try forms return it in place of throwing", () => {
    expect(mapper.tryFromJSON(Number, 1)).toEqual({ ok: true, value: 1 });
    expect(mapper.tryParse(Number, "true")).toEqual({ ok: false, error: expect.any(MappingError) });
  });

  test("a long value is shortened, and never inside a character", () => {
    expect(
      issuesOf(mapper.tryFromJSON([Number], ["x".repeat(1e6), `${"x".repeat(39)}🐉`])),
    ).toEqual([
      issue([0], "invalid_type", `expected a number, got "${"x".repeat(40)}…"`),
      issue([1], "invalid_type", `expected a number, got "${"x".repeat(39)}…"`),
    ]);
  });

  test("a long key is shortened in the tree and whole in the path", () => {
    const key = "k".repeat(1000);
    const error = errorOf(mapper.tryFromJSON(t.record(Number), { [key]: true }));
    expect(error.issues[0]?.path).toEqual([key]);
    expect(error.message).toContain(`└─ ["${"k".repeat(40)}…"]: expected`);
  });

  test("a long list of choices is cut, and says by how much", () => {
    const numbers = Array.from({ length: 30 }, (_, index) => index);
    expect(issuesOf(mapper.tryFromJSON(t.enum(numbers), -1))[0]?.message).toBe(
      `expected one of ${numbers.slice(0, 24).join(", ")} and 6 more, got -1`,
    );
  });

  test("a long tree is cut, and says where the rest is", () => {
    const issues = Array.from({ length: 300 }, (_, index) => issue([index], "custom", "no"));
    expect(new MappingError("Cannot", issues).message.split("\n").slice(199)).toEqual([
      "├─ [198]: no",
      "… error.issues has the rest",
    ]);
  });

  test.each([
    ["a\n└─ forged", String.raw`"a\n└─ forged"`],
    ["\u001b[2J\u009b", String.raw`"\u001b[2J\u009b"`],
    ["\u202e\u2028", String.raw`"\u202e\u2028"`],
    ['a.b"]', String.raw`"a.b\"]"`],
    ["$& ${x} %s", '"$& ${x} %s"'],
  ])("%j stays text, as a key and as a value", (text, shown) => {
    expect(messageOf({ [text]: text })).toBe(
      `Cannot read Record<string, number>: 1 issue\n└─ [${shown}]: expected a number, got ${shown}`,
    );
  });

  test("a conversion that repeats its input cannot forge a line", () => {
    const echo = t.custom(String, {
      decode: (text): string => {
        throw new Error(text);
      },
      encode: String,
    });
    expect(errorOf(mapper.tryFromJSON(echo, "a\nb")).message).toBe(
      "Cannot read string: 1 issue\n└─ a\\u000ab",
    );
  });
});

test("a subclass of an error does not claim its parent's instances", () => {
  class ApiError extends MappingError {}
  expect(new MappingError("Cannot read", []) instanceof ApiError).toBe(false);
  expect(new ApiError("Cannot read", []) instanceof ApiError).toBe(true);
  expect(new ApiError("Cannot read", []) instanceof MappingError).toBe(true);
});
