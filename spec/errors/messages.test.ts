import { type Issue, JsonMapper, ObjectLike, Prop, t, type TypeLike } from "classlike";
import { engines, errorOf, issue, issuesOf } from "../support/engines.js";
import { allIssues } from "../support/work.js";
import { failureOf } from "../text/stream-support.js";

class Cat {
  @Prop("lives", t.int()) lives!: number;
}

@ObjectLike({ unknownKeys: "reject" })
class Strict {
  @Prop("userName", String, { optional: true }) userName?: string;
}

const READ: [string, TypeLike, unknown, Issue["params"]][] = [
  ["a kind", String, [], { expected: "string", received: "array" }],
  ["a class", Cat, null, { expected: "object", received: "null" }],
  ["a short string", t.string({ minLength: 8, maxLength: 9 }), "a", { minLength: 8 }],
  ["a long array", t.array(Number, { maxLength: 1 }), [1, 2], { maxLength: 1 }],
  ["a tuple", t.tuple(Number, Number), [1], { minLength: 2, maxLength: 2 }],
  ["an empty object", t.emptyObject(), { a: 1 }, { maxLength: 0 }],
  ["a set", t.set(Number), [1, 2, 2], { firstIndex: 1 }],
  ["a map's key", t.map(t.int({ min: 1 }), Number), { 0: 1 }, { min: 1, inKey: true }],
  ["a tag", t.tagged({ cat: Cat }, { tag: "kind" }), { kind: "dog" }, { values: ["cat"] }],
  [
    "an outer tag",
    t.tagged({ cat: Cat }, { external: true }),
    { dog: {} },
    { values: ["cat"], inKey: true },
  ],
  ["a union", t.union(Number, Cat), "a", { received: "string" }],
  ["a URL", URL, "a", { expected: "string", format: "uri" }],
  ["bytes", Uint8Array, "*", { expected: "string", format: "base64" }],
  ["a bigint", BigInt, 1.5, { expected: "integer", received: "number" }],
  ["an unknown key", Strict, { user_name: "" }, { suggestion: "userName" }],
];

class Address {
  @Prop("zip", t.string({ minLength: 5 })) zip!: string;
}

@ObjectLike<Signup>({
  check: ({ name }) => (name === "root" ? { field: "name", message: "is taken" } : undefined),
})
class Signup {
  @Prop("name", t.string({ minLength: 2 }), { message: "Enter a name" }) name!: string;
  @Prop("tags", [String], { message: "Tags are words" }) tags: string[] = [];
  @Prop("address", Address, { message: "Enter an address", optional: true }) address?: Address;
  @Prop("id", t.union(Number, String), { message: "Enter an id" }) id: number | string = 0;
  @Prop("age", t.int({ min: 16 }), { message: ({ params }) => params?.min?.toString() }) age = 16;
}

const messagesOf = (issues: readonly Issue[]) => issues.map(({ message }) => message);
const byCode = ({ code }: Issue) => `<${code}>`;

describe.each(engines)("on the $name", ({ mapper, mapperWith }) => {
  describe("params", () => {
    test.each(READ)("of %s", (_, type, json, params) => {
      expect(issuesOf(mapper.tryFromJSON(type, json))[0].params).toEqual(params);
    });

    test("of bad text and of a limit", () => {
      const shallow = mapperWith({ limits: { maxDepth: 1 } });
      expect(
        ["[1,]", "[1", "[[]]"].map((text) => issuesOf(shallow.tryParse(t.json(), text))[0].params),
      ).toEqual([
        { reason: "trailing-comma" },
        { reason: "cut-off" },
        { limit: "maxDepth", max: 1 },
      ]);
    });

    test("do not count in a comparison, but are in the JSON, also of variants", () => {
      const issues = issuesOf(mapper.tryFromJSON(t.union(t.int({ min: 1 })), 0));
      expect(allIssues(issues)[1]).toStrictEqual(
        issue([], "out_of_range", "expected at least 1, got 0"),
      );
      expect(JSON.parse(JSON.stringify(issues))[0].variants[0].issues[0].params).toEqual({
        min: 1,
      });
    });

    test("survive a stream, and a conversion that calls a mapper", async () => {
      const inner = t.int({ min: 1 });
      const type = t.custom(String, {
        decode: (text) => mapper.parse(inner, text),
        encode: String,
      });
      const { issues } = await failureOf(mapper.parseStream(type, '["0"]'));
      expect(issues).toMatchObject([{ path: [0], line: 1, params: { min: 1 } }]);
    });
  });

  describe("a field's message", () => {
    const read = (json: object, by = mapper) =>
      messagesOf(issuesOf(by.tryFromJSON(Signup, { name: "Ash", ...json })));

    test("words its missing key, its value and its items", () => {
      expect(read({ name: undefined })).toEqual(["Enter a name"]);
      expect(read({ name: "A", tags: ["a", 1], address: 1 })).toEqual([
        "Enter a name",
        "Tags are words",
        "Enter an address",
      ]);
    });

    test("keeps the code and the params, and is in the tree", () => {
      const error = errorOf(mapper.tryParse(Signup, '{"name":"A"}'));
      expect(error.issues).toMatchObject([{ code: "invalid_length", params: { minLength: 2 } }]);
      expect(error.message).toContain("name: Enter a name");
    });

    test("leaves alone the fields of a class inside it, and a check", () => {
      expect(read({ address: { zip: "1" } })).toEqual(['expected at least 5 characters, got "1"']);
      expect(read({ name: "root" })).toEqual(["is taken"]);
    });

    test("words a union's issue, and not those of its variants", () => {
      const issues = issuesOf(mapper.tryFromJSON(Signup, { name: "Ash", id: true }));
      expect(messagesOf(allIssues(issues))).toEqual([
        "Enter an id",
        "expected a number, got true",
        "expected a string, got true",
      ]);
    });

    test("holds inside a variant, when writing and in a patch", () => {
      const inVariant = issuesOf(mapper.tryFromJSON(t.union(Signup), {}));
      expect(allIssues(inVariant)[1].message).toBe("Enter a name");
      const signup = mapper.fromJSON(Signup, { name: "Ash", address: { zip: "12345" } });
      expect(
        messagesOf(issuesOf(() => mapper.patch(signup, { name: null, address: { zip: 1 } }))),
      ).toEqual(["Enter a name", "expected a string, got 1"]);
      expect(messagesOf(issuesOf(() => mapper.stringify(new Signup())))).toEqual(["Enter a name"]);
    });

    test("comes before the mapper's, unless it gives undefined", () => {
      expect(read({ age: "x" })).toEqual(['expected an integer, got "x"']);
      const coded = mapperWith({ message: byCode });
      expect(read({ name: "A", age: 1 }, coded)).toEqual(["Enter a name", "16"]);
      expect(read({ age: "x" }, coded)).toEqual(["<invalid_type>"]);
    });
  });

  describe("the mapper's message", () => {
    const coded = mapperWith({ message: byCode, limits: { maxBytes: 20, maxIssues: 3 } });

    test.each<[string, () => unknown, string[]]>([
      ["variants", () => coded.fromJSON(t.union(Cat), {}), ["<no_variant>", "<missing_key>"]],
      ["bad text", () => coded.parse(Cat, "{"), ["<syntax>"]],
      ["a long text", () => coded.parse(Cat, " ".repeat(21)), ["<limit>"]],
      ["writing", () => coded.toBytes(new Cat()), ["<missing_key>"]],
      ["a patch", () => coded.patch(new Cat(), { lives: "9" }), ["<invalid_type>"]],
    ])("words the issues of %s", (_, action, expected) => {
      expect(messagesOf(allIssues(issuesOf(action)))).toEqual(expected);
    });

    test("gets a stream's issues once, with their place in the stream", async () => {
      const placed = mapperWith({ message: ({ path, line }) => `${path.join(".")} ${line}` });
      const failures = [
        placed.parseStream(Cat, '[{"lives":1},\n{}]'),
        placed.parseStream(Cat, "[\n"),
        placed.stringifyStream([{}], Cat),
      ];
      const errors = await Promise.all(failures.map(failureOf));
      expect(errors.flatMap(({ issues }) => messagesOf(issues))).toEqual([
        "1.lives 2",
        " 2",
        "0.lives undefined",
      ]);
    });
  });

  test("no message function is given a hidden value", () => {
    const seen: string[] = [];
    const message = (given: Issue) => void seen.push(JSON.stringify(given));
    const echoing = t.custom(String, {
      decode(text): string {
        throw new Error(`${text} is weak`);
      },
      encode: String,
    });
    class Account {
      @Prop("a", t.enum(["x"]), { writeOnly: true, message }) a!: string;
      @Prop("b", echoing, { writeOnly: true, message }) b!: string;
      @Prop("c", t.record(Number), { writeOnly: true, message }) c!: Record<string, number>;
    }
    class Other {
      @Prop("a", Number, { message }) a!: number;
    }
    const json = { a: "hunter2-a", b: "hunter2-b", c: { "hunter2-c": "hunter2-d" } };
    issuesOf(mapperWith({ message }).tryFromJSON(t.union(Other, Account), json));
    expect(seen.length).toBeGreaterThanOrEqual(5);
    expect(seen.join()).not.toContain("hunter2");
  });

  test("a Standard Schema says why a union failed, unless the user has worded it", () => {
    const validate = (type: TypeLike, json: unknown) =>
      messagesOf(mapper.schema(type)["~standard"].validate(json).issues ?? []);
    expect(validate(t.union(Cat, String), { lives: "9" })).toEqual([
      'got an object, which fits no variant (as Cat: lives: expected an integer, got "9"; as string: expected a string, got an object)',
    ]);
    expect(validate(Signup, { name: "Ash", id: true })).toEqual(["Enter an id"]);
  });
});

test("a message of the wrong kind is refused", () => {
  class Bad {
    @Prop("a", String, { message: 1 as never }) a!: string;
  }
  expect(() => new JsonMapper().fromJSON(Bad, {})).toThrow("a string or a function");
  expect(() => new JsonMapper({ message: "no" as never })).toThrow(TypeError);
});
