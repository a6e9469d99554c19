import { JsonMapper, ObjectLike, Prop, t, type TypeLike } from "classlike";
import fc from "fast-check";
import { enginesOf, witness } from "../property/witness.js";
import { testCompiled } from "../support/code-generation.js";

/** Tells which engine builds and writes it. */
class Leaf {
  #id = 0;
  @Prop(t.int({ min: 0 }), { optional: false })
  get id() {
    witness();
    return this.#id;
  }
  set id(id) {
    witness();
    this.#id = id;
  }
}

class Other {
  @Prop(String) name!: string;
}

class Button {
  @Prop(Leaf) leaf!: Leaf;
  @Prop(t.literal(2)) type!: 2;
}

class Menu {
  @Prop(t.literal(21)) type!: 21;
}

class Spelled {
  @Prop("名前", Leaf, { aliases: ["old"] }) name!: Leaf;
  @Prop(Leaf, { path: ["a", "b"] }) deep!: Leaf;
  @Prop(Other, { flatten: true, optional: true }) other?: Other;
  @Prop("7", String, { optional: true, nullAsAbsent: true }) seventh?: string;
}

@ObjectLike({ unknownKeys: "keep" })
class Keeping {
  @Prop(Leaf) leaf!: Leaf;
}

class WithRest {
  @Prop(Leaf) leaf!: Leaf;
  @Prop(t.record(Number), { flatten: true }) rest!: Record<string, number>;
}

const LEAF = '{"id":1}';
const variants = { leaf: Leaf, other: Other };
const boxed = t.custom(Leaf, { decode: (leaf) => ({ leaf }), encode: ({ leaf }) => leaf });

// prettier-ignore
const CASES: [name: string, type: TypeLike, text: string, written?: string][] = [
  ["a bounded array", t.array(Leaf, { minLength: 1 }), `[${LEAF}]`],
  ["a tuple", t.tuple(Date, t.enum(["a", "é"]), Leaf), `["2024-03-09T12:30:00.000Z","é",${LEAF}]`],
  ["a set", t.set(Leaf), `[${LEAF}]`],
  ["a record", t.record(Leaf), `{"__proto__":${LEAF},"é":${LEAF}}`],
  ["a map", t.map(Number, Leaf), `{"30":${LEAF},"1.5":${LEAF},"10":${LEAF}}`, `{"10":${LEAF},"30":${LEAF},"1.5":${LEAF}}`],
  ["a conversion", boxed, LEAF],
  ["a tag in front", t.tagged(variants, { tag: "kind" }), '{"kind":"leaf","id":1}'],
  ["a tag at the end", t.tagged(variants, { tag: "kind" }), '{"x":[{"kind":"other"}],"id":1,"kind":"leaf"}', '{"kind":"leaf","id":1}'],
  ["a tag beside its content", t.tagged(variants, { tag: "t", content: "c" }), `{"c":${LEAF},"t":"leaf"}`, `{"t":"leaf","c":${LEAF}}`],
  ["a tag as the key", t.tagged(variants, { external: true }), `{"leaf":${LEAF}}`],
  ["a numeric tag", t.oneOf(Menu, Button), `{"leaf":${LEAF},"type":2}`],
  ["an id or its object", [t.union(String, Leaf)], `["id",${LEAF}]`],
  ["aliases, paths and flattening", Spelled, `{"a":{"b":${LEAF}},"name":"x","old":${LEAF},"7":null}`, `{"名前":${LEAF},"a":{"b":${LEAF}},"name":"x"}`],
  ["kept keys", Keeping, `{"leaf":${LEAF},"more":{"fee":[1.50]}}`],
  ["a flattened record", WithRest, `{"leaf":${LEAF},"a":1,"b":2}`],
];

describe.each(CASES)("%s", (_, type, text, written = text) => {
  const mapper = new JsonMapper();
  const spaced = text.replaceAll(":{", " :\n {").replaceAll(",", " ,\t");
  beforeAll(() => mapper.prepare(type));

  test("is read and written as the walker does it", () => {
    const walker = new JsonMapper({ compile: false });
    expect(walker.stringify(walker.parse(type, text), type)).toBe(written);
    for (const input of [text, Buffer.from(spaced)])
      expect(mapper.stringify(mapper.parse(type, input), type)).toBe(written);
  });

  testCompiled("goes straight from text to instances and back", () => {
    const roundTrip = (input: string | Buffer) => mapper.toBytes(mapper.parse(type, input), type);
    expect(enginesOf(() => [text, Buffer.from(spaced)].map(roundTrip))).toEqual(["text"]);
  });

  testCompiled("runs as generated code from values too", () => {
    const roundTrip = () => mapper.toJSON(mapper.fromJSON(type, JSON.parse(text)), type);
    expect(enginesOf(roundTrip)).toEqual(["compiler"]);
  });
});

describe("of a repeated key, the last counts", () => {
  const mapper = new JsonMapper();
  test.each([
    ["a tag", t.tagged(variants, { tag: "k" }), '{"k":"leaf","id":1,"name":"x","k":"other"}'],
    ["a numeric tag", t.oneOf(Menu, Button), `{"type":2,"leaf":${LEAF},"type":21}`],
    [
      "the key that is a tag",
      t.tagged(variants, { external: true }),
      `{"leaf":${LEAF},"leaf":{"id":2}}`,
    ],
    ["a parent", Spelled, `{"old":${LEAF},"a":{"b":${LEAF}},"a":{"b":{"id":2}}}`],
    ["null as absent", Spelled, `{"old":${LEAF},"a":{"b":${LEAF}},"7":"x","7":null}`],
    ["a key of a map", t.map(Number, Number), '{"2":1,"1":2,"2":3}'],
  ] as [string, TypeLike, string][])("%s", (_, type, text) => {
    const viaBuiltIn = mapper.fromJSON(type, JSON.parse(text));
    expect(mapper.stringify(mapper.parse(type, text), type)).toBe(
      mapper.stringify(viaBuiltIn, type),
    );
  });
});

describe("the route of a type's documents", () => {
  const Post = t.tuple(String, Leaf);
  const wide = `["${"こんにちは".repeat(50)}",${LEAF}]`;
  const routes = (mapper: JsonMapper, text: string | Buffer, count: number) =>
    Array.from({ length: count }, () => enginesOf(() => mapper.parse(Post, text)).at(-1));

  testCompiled(
    "is the built-in parser once strings were mostly wide, until they no longer are",
    () => {
      const mapper = new JsonMapper();
      expect(routes(mapper, wide, 20).slice(15, 17)).toEqual(["text", "compiler"]);
      expect(routes(mapper, `["hello",${LEAF}]`, 300).slice(-40)).not.toContain("compiler");
    },
  );

  testCompiled("stays the scanner while only a third of a text is wide strings", () => {
    const text = `["${"é".repeat(11)}",{"id":1,"ignored":"${"x".repeat(50)}"}]`;
    expect(routes(new JsonMapper(), text, 20)).not.toContain("compiler");
  });

  testCompiled("stays the scanner for wide bytes, which would have to be decoded", () => {
    expect(routes(new JsonMapper(), Buffer.from(wide), 20)).not.toContain("compiler");
  });

  testCompiled("is the built-in parser for long lists of scalars, but not for short ones", () => {
    const lastRoute = (length: number) => {
      const [mapper, type] = [new JsonMapper(), t.tuple([String], Leaf)];
      const text = `[${JSON.stringify(Array(length).fill("tag"))},${LEAF}]`;
      return Array.from({ length: 20 }, () => enginesOf(() => mapper.parse(type, text))).at(-1);
    };
    expect([lastRoute(20), lastRoute(2000)]).toEqual([["text"], ["compiler"]]);
  });

  test("does not change the depth limit", () => {
    const mapper = new JsonMapper({ limits: { maxDepth: 3 } });
    routes(mapper, wide, 20);
    expect(() => mapper.parse(Post, '["é",{"id":1,"ignored":[[]]}]')).toThrow("limits.maxDepth");
  });
});

describe("a long array that the reader fails in", () => {
  const mapper = new JsonMapper();
  const sound = `${LEAF},`.repeat(500);

  testCompiled("has its sound items mapped only once", () => {
    let conversions = 0;
    const counted = t.custom(Leaf, { decode: () => ++conversions, encode: () => new Leaf() });
    const result = mapper.tryParse([counted], `[${sound}{"id":-1},${LEAF},{}]`);
    expect(result.ok || result.error.issues.map(({ path }) => path.join())).toEqual([
      "500,id",
      "502,id",
    ]);
    expect(conversions).toBe(501);
  });

  test("is whole if the reader was only in doubt", () => {
    const names = mapper.parse([Other], `[${'{"name":"a"},'.repeat(500)}{"name":"\ufffd"}]`);
    expect(names.map(({ name }) => name).join("")).toBe(`${"a".repeat(500)}\ufffd`);
    const leaves = mapper.parse([Leaf], `[${sound}{"id":"repeated","id":7}]`);
    expect(leaves.map(({ id }) => id).join("")).toBe(`${"1".repeat(500)}7`);
  });

  test("is read afresh by the variant that a repeated tag chooses", () => {
    class Leaves {
      @Prop([Leaf]) items!: Leaf[];
    }
    class Anything {
      @Prop([t.json()]) items!: unknown[];
    }
    const type = t.tagged({ a: Leaves, b: Anything }, { tag: "k" });
    const { items } = mapper.parse(type, `{"k":"a","items":[${sound}2],"k":"b"}`);
    expect([items.length, items[0], items[500]]).toStrictEqual([501, { id: 1 }, 2]);
  });
});

test.each([
  ["an overlong form", [0xe0, 0x9f, 0xbf]],
  ["an overlong pair", [0xc1, 0xbf]],
  ["a surrogate", [0xed, 0xa0, 0x80]],
  ["too great a code point", [0xf4, 0x90, 0x80, 0x80]],
  ["an overlong four", [0xf0, 0x8f, 0xbf, 0xbf]],
  ["a lone continuation", [0x80]],
  ["a cut character", [0xe3, 0x81]],
])("%s is refused as UTF-8, in a value, an ignored value and a key", (_, bad) => {
  for (const text of ['{"name":"?"}', '{"name":"","x":"?"}', '{"name":"","?":1}']) {
    const [before, after] = text.split("?").map((part) => Buffer.from(part));
    const result = new JsonMapper().tryParse(
      Other,
      Buffer.concat([before, Buffer.from(bad), after]),
    );
    expect(result.ok || result.error.issues[0].code).toBe("encoding");
  }
});

test("a long string keeps pairs that straddle its pieces, and halves of pairs", () => {
  const mapper = new JsonMapper();
  for (const name of [`x${"😀".repeat(20_000)}`, "😀".repeat(20_000), `${"é".repeat(9000)}\ud800`])
    expect(mapper.parse(Other, `{"name":"${name}"}`).name === name).toBe(true);
});

test("long strings are written as JSON.stringify writes them, however many need escapes", () => {
  const mapper = new JsonMapper();
  const odd = fc.constantFrom('"', "\\", "\n", "\0", "é", "語", "😀", "\ud83d", "\ude00", "\ufffd");
  const plain = fc.nat(300).map((length) => "x".repeat(length));
  const text = fc.array(fc.oneof(plain, odd)).map((parts) => parts.join(""));
  fc.assert(
    fc.property(fc.array(text, { maxLength: 60, size: "max" }), (texts) => {
      const expected = JSON.stringify(texts);
      expect(mapper.stringify(texts, [String])).toBe(expected);
      expect(Buffer.from(mapper.toBytes(texts, [String])).toString()).toBe(expected);
    }),
    { seed: 1, numRuns: 200 },
  );
});
