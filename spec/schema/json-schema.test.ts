import { JsonMapper, ObjectLike, Prop, type SchemaOptions, t, type TypeLike } from "classlike";
import * as v from "valibot";
import { z } from "zod";
import { testWithAjv, validatorOf } from "./validators.js";

const mapper = new JsonMapper();

function schemaOf(type: TypeLike, options?: SchemaOptions) {
  const schema = mapper.jsonSchema(type, options);
  delete schema.$schema;
  return schema as Record<string, never>;
}
const openApi = (type: TypeLike, options?: SchemaOptions) =>
  schemaOf(type, { target: "openapi-3.0", ...options });

class Berry {
  @Prop("berry_name", { description: "As the shop spells it." }) name!: string;
  @Prop("size", t.number({ min: 0 })) size = 20;
  @Prop("picked", t.nullable(Date)) picked!: Date | null;
}

class Page<T> {
  @Prop([t.param(0)]) items!: T[];
}

describe("a class", () => {
  test("has wire names, required keys, defaults, bounds and descriptions", () => {
    expect(mapper.jsonSchema(Berry)).toStrictEqual({
      $schema: "https://json-schema.org/draft/2020-12/schema",
      type: "object",
      properties: {
        berry_name: { type: "string", description: "As the shop spells it." },
        size: { type: "number", minimum: 0, default: 20 },
        picked: { type: ["string", "null"], format: "date-time" },
      },
      required: ["berry_name", "picked"],
    });
  });

  test("always writes a field with a default, and may leave out a null under omitNull", () => {
    expect(schemaOf(Berry, { io: "output" }).required).toEqual(["berry_name", "size", "picked"]);
    expect(schemaOf(Berry, { io: "output", omitNull: true }).required).toEqual([
      "berry_name",
      "size",
    ]);
  });

  class Account {
    @Prop({ readOnly: true }) id!: string;
    @Prop(String, { writeOnly: true }) password = "hunter2";
    @Prop({ groups: ["admin"] }) notes!: string;
  }

  test("has the fields of the direction and the groups, and no secret default", () => {
    expect(schemaOf(Account).properties).toEqual({ password: { type: "string", writeOnly: true } });
    expect(schemaOf(Account, { io: "output", groups: ["admin"] }).properties).toEqual({
      id: { type: "string", readOnly: true },
      notes: { type: "string" },
    });
  });

  test("shows no default that is new for each instance, or that JSON would round", () => {
    let serial = 0;
    class Ticket {
      @Prop(Number) serial = serial++;
      @Prop(Date) issued = new Date();
      @Prop(t.bigint({ as: "number" })) cap = 2n ** 64n + 1n;
      @Prop([String]) tags = ["new"];
    }
    const defaults = Object.values<{ default?: unknown }>(schemaOf(Ticket).properties);
    expect(defaults.map((each) => each.default)).toEqual([
      undefined,
      undefined,
      undefined,
      ["new"],
    ]);
  });

  test("nests the fields that have a path", () => {
    class Sprite {
      @Prop({ path: ["sprites", "front"] }) front!: string;
      @Prop({ path: ["sprites", "back"], optional: true }) back?: string;
    }
    expect(schemaOf(Sprite).properties).toEqual({
      sprites: {
        type: "object",
        properties: { front: { type: "string" }, back: { type: "string" } },
        required: ["front"],
      },
    });
  });

  test("keeps a key named __proto__ or $ref as a property", () => {
    class Odd {
      @Prop("__proto__") first!: string;
      @Prop("$ref") second!: string;
    }
    expect(Object.keys(openApi(Odd).properties)).toEqual(["__proto__", "$ref"]);
  });

  test("gives a schema that shares nothing with the next", () => {
    Object.assign(schemaOf([BigInt], { io: "output" }).items, { type: "changed" });
    expect(schemaOf([BigInt], { io: "output" }).items).toMatchObject({ type: "string" });
  });
});

describe("names", () => {
  test("are readable for generics and views", () => {
    const type = t.tuple(t.generic(Page, Berry), t.generic(Page, [String]), t.partial(Berry));
    expect(Object.keys(schemaOf(type).$defs)).toEqual([
      "PageOfBerry",
      "PageOfStringList",
      "PartialOfBerry",
      "Berry",
    ]);
  });

  test("keep two classes of one name apart", () => {
    const Other = (() => {
      class Berry {
        @Prop() color!: string;
      }
      return Berry;
    })();
    const { prefixItems, $defs } = schemaOf(t.tuple(Berry, Other, Berry));
    expect(prefixItems).toEqual(
      ["Berry", "Berry2", "Berry"].map((it) => ({ $ref: `#/$defs/${it}` })),
    );
    expect($defs).toMatchObject({ Berry2: { required: ["color"] } });
  });

  test("let a class refer to itself", () => {
    class Link {
      @Prop(t.nullable(() => Link)) next!: Link | null;
    }
    const properties = { next: { anyOf: [{ $ref: "#/$defs/Link" }, { type: "null" }] } };
    expect(schemaOf(Link)).toMatchObject({ properties, $defs: { Link: { properties } } });
  });

  testWithAjv("let a type with no class refer to itself", () => {
    const tree: TypeLike = () => t.union(String, [tree]);
    const isValid = validatorOf(mapper.jsonSchema(tree));
    expect([isValid([["a", ["b"]]]), isValid([["a", [1]]])]).toEqual([true, false]);
  });

  test("are shared across calls where schemas are equal, and only there", () => {
    class Basket {
      @Prop([Berry]) berries!: Berry[];
    }
    class Label {
      @Prop() text!: string;
    }
    const definitions = { Label: { description: "Someone else's." } };
    const refs = (io: SchemaOptions["io"]) =>
      [Basket, Label].map((type) => openApi(type, { io, definitions }).$ref);
    const paths = (...names: string[]) => names.map((name) => `#/components/schemas/${name}`);

    expect(refs("output")).toEqual(paths("Basket", "Label2"));
    expect(refs("input")).toEqual(paths("BasketInput", "Label2"));
    expect(refs("output")).toEqual(paths("Basket", "Label2"));
    expect(Object.keys(definitions)).toEqual([
      "Label",
      "Basket",
      "Berry",
      "Label2",
      "BasketInput",
      "BerryInput",
    ]);
    expect(definitions.Label).toEqual({ description: "Someone else's." });
  });
});

describe("OpenAPI 3.0", () => {
  @ObjectLike({ variants: () => t.tagged({ cat: Cat, dog: Dog }, { tag: "kind" }) })
  class Pet {
    @Prop() name!: string;
  }
  class Cat extends Pet {}
  class Dog extends Pet {}

  test("has a discriminator for a tagged union", () => {
    const definitions = {};
    expect(openApi(Pet, { definitions })).toEqual({ $ref: "#/components/schemas/Pet" });
    const [cat, dog] = ["#/components/schemas/Cat", "#/components/schemas/Dog"];
    expect(definitions).toMatchObject({
      Pet: {
        oneOf: [{ $ref: cat }, { $ref: dog }],
        discriminator: { propertyName: "kind", mapping: { cat, dog } },
      },
      Cat: { properties: { kind: { type: "string", enum: ["cat"] } }, required: ["kind", "name"] },
    });
  });

  test.each<[string, TypeLike, object]>([
    [
      "null",
      t.nullable(t.enum(["a", "b"])),
      { type: "string", nullable: true, enum: ["a", "b", null] },
    ],
    ["an integer", t.int({ min: 1 }), { type: "integer", minimum: 1 }],
    ["bytes", Uint8Array, { type: "string", format: "byte" }],
    [
      "a tuple",
      t.tuple(String, Boolean),
      {
        type: "array",
        items: { anyOf: [{ type: "string" }, { type: "boolean" }] },
        minItems: 2,
        maxItems: 2,
      },
    ],
    [
      "enum keys",
      t.map(t.enum([1, 2]), Boolean),
      {
        type: "object",
        properties: { 1: { type: "boolean" }, 2: { type: "boolean" } },
        additionalProperties: false,
      },
    ],
  ])("has its own words for %s", (_what, type, expected) => {
    expect(openApi(type)).toStrictEqual(expected);
  });

  test("keeps a description apart from the reference that it is about", () => {
    class Bush {
      @Prop({ description: "The ripest." }) best!: Berry;
    }
    expect(openApi(Bush).properties).toEqual({
      best: { allOf: [{ $ref: "#/definitions/Berry" }], description: "The ripest." },
    });
  });
});

describe("what a schema cannot state", () => {
  test.each([/^abc$/i, new RegExp("a\\-b")])("leaves out the pattern %s", (pattern) => {
    expect(schemaOf(t.string({ pattern }))).toEqual({ type: "string" });
  });

  test("is that equal objects in a set are distinct instances", () => {
    expect(schemaOf(t.set(String)).uniqueItems).toBe(true);
    expect(schemaOf(t.set(Berry)).uniqueItems).toBeUndefined();
  });

  test("is any value for a Standard Schema that does not describe itself", () => {
    expect(schemaOf(t.standard(v.string()))).toEqual({});
    expect(schemaOf(t.standard(z.date()))).toEqual({});
  });
});

describe("a Standard Schema that describes itself", () => {
  test("lends its schema", () => {
    expect(schemaOf(t.standard(z.email()))).toMatchObject({ type: "string", format: "email" });
  });

  testWithAjv.each(["draft-2020-12", "draft-07", "openapi-3.0"] as const)(
    "keeps its references working in %s",
    (target) => {
      const leaf = z.object({ size: z.number() }).meta({ id: "Leaf" });
      const branch = z.object({
        leaf,
        get branches() {
          return z.array(branch);
        },
      });
      const isValid = validatorOf(mapper.jsonSchema([t.standard(branch)], { target }), target);
      const tree = (size: unknown) => [
        { leaf: { size: 1 }, branches: [{ leaf: { size }, branches: [] }] },
      ];
      expect([isValid(tree(2)), isValid(tree("2"))]).toEqual([true, false]);
    },
  );
});

test("a wrong option is refused, with the right ones", () => {
  expect(() => mapper.jsonSchema(Berry, { target: "draft-04" as never })).toThrow(/"draft-07"/);
});

describe("unusual types", () => {
  test("a map states what its keys look like, unless any text will do", () => {
    expect(schemaOf(t.map(String, Number))).toStrictEqual({
      type: "object",
      additionalProperties: { type: "number" },
    });
    expect(schemaOf(t.map(Boolean, Number)).propertyNames).toEqual({
      type: "string",
      enum: ["true", "false", "1", "0"],
    });
  });

  test("an empty tuple has no empty list of items, which the drafts forbid", () => {
    expect(schemaOf(t.tuple())).not.toHaveProperty("prefixItems");
    expect(openApi(t.tuple())).toMatchObject({ type: "array", items: {}, maxItems: 0 });
  });

  test("a default that cannot be written is left out", () => {
    class Range {
      @Prop("max", Number) max = Infinity;
    }
    expect(schemaOf(Range).properties).toStrictEqual({ max: { type: "number" } });
  });

  test("an optional flattened class with no required field demands nothing", () => {
    class Paging {
      @Prop("page", Number, { optional: true }) page?: number;
    }
    class Search {
      @Prop(Paging, { flatten: true, optional: true }) paging?: Paging;
    }
    expect(schemaOf(Search)).toStrictEqual({
      type: "object",
      properties: { page: { type: "number" } },
    });
  });

  test("a class whose name has no Latin letter still gets one", () => {
    class 木の実 extends Berry {}
    const definitions = {};
    mapper.jsonSchema(木の実, { definitions });
    expect(Object.keys(definitions)).toEqual(["Schema"]);
  });

  test("a recursive class keeps one name over many calls", () => {
    class Link {
      @Prop("next", t.nullable(() => Link)) next!: Link | null;
    }
    const definitions = {};
    for (const io of ["input", "output"] as const) mapper.jsonSchema(Link, { io, definitions });
    expect(Object.keys(definitions)).toEqual(["Link"]);
  });
});

describe("a Standard Schema's own JSON Schema", () => {
  const stating = (schema: object) => {
    const standard = {
      vendor: "home-made",
      validate: (value: unknown) => ({ value }),
      jsonSchema: { input: () => schema },
    };
    return t.standard({ "~standard": standard });
  };

  test("may admit null in OpenAPI's way, so omitNull may leave the field out", () => {
    class Note {
      @Prop("text", stating({ type: "string", nullable: true })) text: unknown;
    }
    expect(openApi(Note, { io: "output", omitNull: true })).not.toHaveProperty("required");
  });

  testWithAjv.each([
    ["#/properties/id", [true, false]],
    ["#/$defs/id/properties/a~1b", [true, false]],
    ["#/$defs/whole%20number", [true, false]],
    ["#/$defs/100%", [true, false]],
    ["#/$defs/lost", [true, true]],
    ["#anchor", [true, true]],
  ])("may refer to %s", ($ref, verdicts) => {
    const integer = { type: "integer" };
    const type = stating({
      type: "object",
      properties: { id: integer, parent: { $ref } },
      $defs: {
        id: { type: "object", properties: { "a/b": integer } },
        "whole number": integer,
        "100%": integer,
      },
    });
    const isValid = validatorOf(mapper.jsonSchema(type));
    expect([1, "a"].map((parent) => isValid({ parent }))).toEqual(verdicts);
  });
});

testWithAjv(
  "a flattened class that the call maps nothing of does not make its parent present",
  () => {
    class Audit {
      @Prop("at", Number, { readOnly: true }) at = 0;
    }
    class Paging {
      @Prop("page", Number) page!: number;
      @Prop(Audit, { flatten: true }) audit!: Audit;
    }
    class Search {
      @Prop(Paging, { flatten: true, optional: true }) paging?: Paging;
    }
    expect(
      [{}, { at: 1 }, { page: 1 }, { page: "1" }].map(validatorOf(mapper.jsonSchema(Search))),
    ).toEqual([true, true, true, false]);
  },
);
