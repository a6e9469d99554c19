// Models whose documents can be made at any size, with a good or a bad value at one place.
import { ObjectLike, Prop, type PropOptions, t, type TypeLike } from "classlike";
import fc from "fast-check";

export interface Growing {
  readonly type: TypeLike;
  readonly json: (size: number, isBad: boolean) => unknown;
}

type Layer = (inner: Growing) => Growing;

export function mapped(fields: Record<string, [TypeLike, PropOptions?]>): new () => object {
  class Mapped {}
  for (const [key, [type, options = {}]] of Object.entries(fields))
    Prop(key, type, options)(Mapped.prototype as never, key as never);
  return Mapped;
}

const SECRET: [TypeLike, PropOptions] = [String, { writeOnly: true }];

const throwing = t.custom(String, {
  decode(): string {
    throw new Error("is not of the old form");
  },
  encode: String,
});

let passwords = 0;
const password = () => `hunter${String(passwords++ % 1e6).padStart(6, "0")}`;
const end = (isBad: boolean) => (isBad ? "bad" : 1);

function checked(): TypeLike {
  const type = mapped({ password: SECRET, end: [t.json()] });
  ObjectLike({ check: (value) => (Reflect.get(value, "end") === 1 ? undefined : "is bad") })(type);
  return type;
}

const LEAVES: Record<string, () => Growing> = {
  number: () => ({ type: Number, json: (_, isBad) => end(isBad) }),
  secret: () => ({
    type: mapped({ password: SECRET, end: [Number] }),
    json: (_, isBad) => ({ password: password(), end: end(isBad) }),
  }),
  secretBesideConversion: () => ({
    type: mapped({ password: SECRET, name: [t.union(throwing, String)], end: [Number] }),
    json: (_, isBad) => ({ password: password(), name: "ash", end: end(isBad) }),
  }),
  secretAndCheck: () => ({
    type: checked(),
    json: (_, isBad) => ({ password: password(), end: end(isBad) }),
  }),
};

const wrapping =
  (type: (inner: TypeLike) => TypeLike, json: (inner: unknown, size: number) => unknown): Layer =>
  (inner) => ({
    type: type(inner.type),
    json: (size, isBad) => json(inner.json(size, isBad), size),
  });

const holding = (value: TypeLike, key = "other") => mapped({ value: [value], [key]: [Boolean] });
const held = (value: unknown) => ({ value, other: true });
const variants = (value: TypeLike) => ({ a: holding(Boolean), b: holding(value) });

/** These hold one value. */
const WRAPPERS: Record<string, Layer> = {
  field: wrapping(holding, held),
  secretField: wrapping(
    (value) => mapped({ value: [value, { writeOnly: true }] }),
    (value) => ({ value }),
  ),
  path: wrapping(
    (value) => mapped({ value: [value, { path: ["a", "b"] }] }),
    (b) => ({ a: { b } }),
  ),
  nullable: wrapping(t.nullable, (value) => value),
  tuple: wrapping(
    (value) => t.tuple(value, Boolean),
    (value) => [value, true],
  ),
  longKey: wrapping(t.record, (value, size) => ({ ["k".repeat(10 * size)]: value })),
  conversion: wrapping(
    (value) => t.custom(value, { decode: (wire) => wire, encode: (wire) => wire }),
    (value) => value,
  ),
  overlappingUnion: wrapping((value) => t.union(holding(value, "missing"), holding(value)), held),
  oneOf: wrapping((value) => t.oneOf(Boolean, holding(value)), held),
  tagged: wrapping(
    (value) => t.tagged(variants(value), { tag: "kind" }),
    (value) => ({ kind: "b", ...held(value) }),
  ),
  external: wrapping(
    (value) => t.tagged(variants(value), { external: true }),
    (value) => ({ b: held(value) }),
  ),
};

/** `size` values, of which the one at `place`, from 0 to 1, may be bad. */
function valuesOf(inner: Growing, size: number, isBad: boolean, place: number): unknown[] {
  const at = Math.round(place * (size - 1));
  return Array.from({ length: size }, (_, index) => inner.json(1, isBad && index === at));
}

const keyed = (values: unknown[]) => Object.fromEntries(values.entries());

const chained = (values: unknown[]) =>
  values.reduceRight((next, value) => ({ next, ...held(value) }), null);

function treeOf(values: unknown[]): unknown {
  const middle = values.length >> 1;
  if (values.length === 0) return null;
  const [left, right] = [values.slice(0, middle), values.slice(middle + 1)].map(treeOf);
  return { left, value: values[middle], right };
}

/** These hold any number of values, side by side or one inside the other. */
const COLLECTIONS: Record<string, [(inner: TypeLike) => TypeLike, (values: unknown[]) => unknown]> =
  {
    array: [(value) => [value], (values) => values],
    set: [(value) => t.set(holding(value)), (values) => values.map(held)],
    record: [t.record, keyed],
    map: [(value) => t.map(Number, value), keyed],
    chain: [
      (value) => {
        const Link: TypeLike = mapped({ value: [value], next: [t.nullable(() => Link)] });
        return Link;
      },
      chained,
    ],
    chainOfUnions: [
      (value) => {
        const link = (key: string) =>
          mapped({ value: [value], next: [t.nullable(() => Link)], [key]: [Boolean] });
        const Link: TypeLike = t.union(link("missing"), link("other"));
        return Link;
      },
      chained,
    ],
    tree: [
      (value) => {
        const child = t.nullable((): TypeLike => Tree);
        const Tree = mapped({ left: [child], value: [value], right: [child] });
        return Tree;
      },
      treeOf,
    ],
  };

const namesOf = (table: object) => fc.constantFrom(...Object.keys(table));

export const growingPlans = fc.record({
  leaf: namesOf(LEAVES),
  inside: fc.array(namesOf(WRAPPERS), { maxLength: 2 }),
  collection: namesOf(COLLECTIONS),
  outside: fc.array(namesOf(WRAPPERS), { maxLength: 3 }),
  place: fc.constantFrom(1, 1, 0.9, 0.5, 0),
});

export type GrowingPlan = typeof growingPlans extends fc.Arbitrary<infer Plan> ? Plan : never;

export function grow({ leaf, inside, collection, outside, place }: GrowingPlan): Growing {
  const wrap = (inner: Growing, name: string) => WRAPPERS[name](inner);
  const item = inside.reduce(wrap, LEAVES[leaf]());
  const [typeOf, jsonOf] = COLLECTIONS[collection];
  return outside.reduce(wrap, {
    type: typeOf(item.type),
    json: (size, isBad) => jsonOf(valuesOf(item, size, isBad, place)),
  });
}
