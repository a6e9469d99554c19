import { type Infer, Prop, t, type TypeLike } from "classlike";
import { witness } from "../../property/witness.js";

type Instance<Types extends Record<string, TypeLike>> = { [Key in keyof Types]: Infer<Types[Key]> };

/** A class with these fields. */
export function classOf<const Types extends Record<string, TypeLike>>(
  types: Types,
  optionalKeys: readonly string[] = [],
): new () => Instance<Types> {
  class Sample {}
  for (const [key, type] of Object.entries(types)) {
    const options = { optional: optionalKeys.includes(key) };
    Prop(key, type, options)(Sample.prototype as never, key as never);
  }
  return Sample as never;
}

/** The same, but it tells `enginesOf` who constructs it. */
export function watchedClassOf<const Types extends Record<string, TypeLike>>(
  types: Types,
): new () => Instance<Types> {
  return class Watched extends (classOf(types) as new () => object) {
    constructor() {
      super();
      witness();
    }
  } as never;
}

/** A type that all these values fit. `wants` picks the keys to map; the rest are ignored. */
export function inferType(values: readonly unknown[], wants: (key: string) => boolean): TypeLike {
  const present = values.filter((value) => value !== null);
  const kinds = new Set(present.map((value) => (Array.isArray(value) ? "array" : typeof value)));
  if (kinds.size !== 1) return t.json();
  if (present.length < values.length) return t.nullable(inferType(present, wants));
  if (kinds.has("string")) return String;
  if (kinds.has("number")) return Number;
  if (kinds.has("boolean")) return Boolean;
  if (kinds.has("array")) return [inferType(present.flat(), wants)];

  const objects = present as Record<string, unknown>[];
  const keys = [...new Set(objects.flatMap(Object.keys))].filter(wants);
  if (keys.length === 0) return t.json();
  const valuesAt = (key: string) => objects.filter((each) => key in each).map((each) => each[key]);
  return classOf(
    Object.fromEntries(keys.map((key) => [key, inferType(valuesAt(key), wants)])),
    keys.filter((key) => valuesAt(key).length < objects.length),
  );
}
