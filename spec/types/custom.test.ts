import { DefinitionError, t, type TypeLike } from "classlike";
import { engines, issue } from "../support/engines.js";
import { inField } from "../support/in-field.js";

class ObjectId {
  constructor(readonly hex: string) {
    if (!/^[\da-f]{4}$/.test(hex)) throw new Error("is not four hex digits");
  }
}

const objectId = t.custom(String, { decode: (hex) => new ObjectId(hex), encode: (id) => id.hex });

const throwing = (thrown: unknown) => {
  const fail = (): never => {
    throw thrown;
  };
  return t.custom(Number, { decode: fail, encode: fail });
};

describe.each(engines)("t.custom on the $name", ({ mapper }) => {
  const { read, write, readIssues, writeIssues } = inField(mapper);

  test("maps a foreign class", () => {
    expect(read(objectId, "00ff")).toStrictEqual(new ObjectId("00ff"));
    expect(write(objectId, new ObjectId("00ff"))).toBe("00ff");
  });

  test("the wire type checks before decode and after encode", () => {
    expect(readIssues([objectId], [1, "zz"])).toEqual([
      issue(["v", 0], "invalid_type", "expected a string, got 1"),
      issue(["v", 1], "custom", "is not four hex digits"),
    ]);
    expect(writeIssues(objectId, { hex: 1 })).toEqual([
      issue(["v"], "invalid_type", "expected a string, got 1"),
    ]);
  });

  test.each([
    [new RangeError("too big"), "too big"],
    ["no", "no"],
    [undefined, "threw undefined"],
  ])("throwing %p gives an issue at the path", (thrown, message) => {
    expect(readIssues(throwing(thrown), 1)).toEqual([issue(["v"], "custom", message)]);
    expect(writeIssues(throwing(thrown), 1)).toEqual([issue(["v"], "custom", message)]);
  });

  test("a conversion may call the mapper, whose issues keep their place", () => {
    const embedded = t.custom(String, {
      decode: (text) => mapper.parse([Number], text),
      encode: (numbers) => mapper.stringify(numbers),
    });
    expect(write(embedded, read(embedded, "[1, 2]"))).toBe("[1,2]");
    expect(readIssues(embedded, "[1, true]")).toEqual([
      issue(["v", 1], "invalid_type", "expected a number, got true"),
    ]);
  });

  test("the two directions may be methods that use `this`", () => {
    class Scale {
      readonly #factor = 100;
      decode(cents: number) {
        return cents / this.#factor;
      }
      encode(amount: number) {
        return amount * this.#factor;
      }
    }
    expect(read(t.custom(Number, new Scale()), 250)).toBe(2.5);
    expect(write(t.custom(Number, new Scale()), 2.5)).toBe(250);
  });

  const viaMapper = (type: TypeLike) =>
    t.custom(t.json(), { decode: (json) => mapper.fromJSON(type, json), encode: () => null });

  test("the issues of a mapper call inside it move to its path, with those of variants", () => {
    expect(readIssues(viaMapper(t.union(String, [String])), [1])).toMatchObject([
      { path: ["v"], variants: [{ issues: [{ path: ["v"] }] }, { issues: [{ path: ["v", 0] }] }] },
    ]);
  });

  test("a bad type inside it stays a DefinitionError", () => {
    expect(() => read(viaMapper(Map), {})).toThrow(DefinitionError);
  });
});
