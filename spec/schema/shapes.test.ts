import { JsonMapper, type MapperOptions, ObjectLike, Prop, t, type TypeLike } from "classlike";
import { testWithAjv, validatorOf } from "./validators.js";

class Cat {
  @Prop(t.literal("cat")) kind!: "cat";
  @Prop() lives!: number;
}
class Dog {
  @Prop(t.literal("dog")) kind!: "dog";
  @Prop({ optional: true }) breed?: string;
}
class Animal {
  @Prop() kind!: string;
}
class Life {
  @Prop() lives!: number;
}
class Breed {
  @Prop({ optional: true }) breed?: string;
}
@ObjectLike({ unknownKeys: "keep" })
class Unknown {}
@ObjectLike({ nullAsAbsent: true })
class Nullish {
  @Prop("lives", { aliases: ["id"] }) lives!: number;
  @Prop(Animal, { flatten: true, optional: true }) animal?: Animal;
  @Prop({ optional: true }) breed?: string;
}

function flattening(types: TypeLike[], optional = false) {
  class Owner {
    @Prop(Number, { readOnly: true }) id = 0;
  }
  for (const [index, type] of types.entries())
    Prop(type, { flatten: true, optional })(Owner.prototype, `part${index}`);
  return Owner;
}

const tagged = t.tagged({ cat: Life, dog: Breed }, { tag: "kind" });
const external = t.tagged({ lives: Number, breed: t.unit() }, { external: true });
const TYPES: Record<string, TypeLike> = {
  "exclusive variants": t.oneOf(Cat, Dog),
  "overlapping variants": t.oneOf(Life, Breed, String),
  "a catch-all": t.oneOf(Animal, Cat),
  "external units": external,
  "adjacent units": t.tagged({ cat: Number, dog: t.unit() }, { tag: "kind", content: "lives" }),
  "a flattened record": flattening([t.record(Number)]),
  "a flattened map": flattening([t.map(t.enum(["lives", "x"]), Number)]),
  "a flattened tagged union": flattening([tagged]),
  "an optional flattened union": flattening([tagged], true),
  "a flattened external union": flattening([external]),
  "a flattened oneOf": flattening([t.oneOf(Cat, Dog)]),
  "a flattened fallback": flattening([t.tagged({ cat: Life }, { tag: "kind", fallback: Unknown })]),
  "a flattened union and record": flattening([tagged, t.record(Number)]),
  "null as absent": Nullish,
};

const VALUES = {
  id: [1, null],
  kind: ["cat", "dog", "fox", null],
  lives: [9, "nine", null],
  breed: ["pug", null],
  x: [1, "one"],
};
const objects = Object.entries(VALUES).reduce<object[]>(
  (all, [key, values]) =>
    all.flatMap((json) => [json, ...values.map((value) => ({ ...json, [key]: value }))]),
  [{}],
);

describe.each<MapperOptions>([{}, { unknownKeys: "reject" }])("under %j", (options) => {
  const mapper = new JsonMapper({ ...options, compile: false });

  testWithAjv.each(Object.entries(TYPES))("Ajv and the mapper agree on %s", (_, type) => {
    const isInput = validatorOf(mapper.jsonSchema(type));
    const isOutput = validatorOf(mapper.jsonSchema(type, { io: "output" }));
    const disagreements = [...objects, "breed", "lives"].filter((json) => {
      const result = mapper.tryFromJSON(type, json);
      if (!result.ok) return isInput(json);
      return !isInput(json) || !isOutput(mapper.toJSON(result.value, type));
    });
    expect(disagreements.slice(0, 3)).toEqual([]);
  });
});

test("variants with a string tag get a discriminator, also when flattened", () => {
  const schemaOf = (type: TypeLike) =>
    new JsonMapper().jsonSchema(type, { target: "openapi-3.0", definitions });
  const definitions = {};
  const [cat, dog] = ["#/components/schemas/Cat", "#/components/schemas/Dog"];
  const union = {
    oneOf: [{ $ref: cat }, { $ref: dog }],
    discriminator: { propertyName: "kind", mapping: { cat, dog } },
  };
  expect(schemaOf(t.oneOf(Cat, Dog))).toEqual(union);
  schemaOf(flattening([t.oneOf(Cat, Dog)]));
  expect(definitions).toMatchObject({ Owner: { allOf: [union] } });
});
