// Each shape gives the text of a document of some size, with a good or a bad value at its end.
import library from "../contenders/library.cjs";

const { ObjectLike, Prop, t } = library;

/** A mapped class. Each field is a type, or `{ type, ...options }`. */
function mapped(fields, options) {
  class Mapped {}
  for (const [key, field] of Object.entries(fields)) {
    const { type, ...rest } = "type" in field ? field : { type: field };
    Prop(key, type, rest)(Mapped.prototype, key);
  }
  if (options) ObjectLike(options)(Mapped);
  return Mapped;
}

const Item = mapped({ id: t.int(), name: String, price: Number });
const Cat = mapped({ lives: t.int(), price: Number });
const Dog = mapped({ tricks: [String], price: Number });
const User = mapped({ name: String, password: { type: String, writeOnly: true }, price: Number });
const Tree = mapped({ children: [() => Tree], price: Number });
const Branch = t.union(
  mapped({ left: Boolean, items: [Item], next: t.nullable(() => Branch) }),
  mapped({ right: Boolean, items: [Item], next: t.nullable(() => Branch) }),
);

const neverConverts = t.custom(String, {
  decode() {
    throw new Error("is not of the old form");
  },
  encode: String,
});

const item = (index, price) => `{"id":${index},"name":"item ${index}","price":${price}}`;
const user = (index, price) => `{"name":"ash","password":"secret-${index}","price":${price}}`;
const dog = (_, price) => `{"tricks":["sit"],"price":${price}}`;

/** `count` parts, of which the last holds `last`. */
const parts = (count, part, last) =>
  Array.from({ length: count }, (_, index) => part(index, index < count - 1 ? "2.5" : last)).join();

const list = (part) => (count, last) => `[${parts(count, part, last)}]`;
const entries = (part, keyOf) => (count, last) =>
  `{${parts(count, (index, value) => `"${keyOf(index)}":${part(index, value)}`, last)}}`;
const named = (index) => `key${index}`;

function tree(count, last) {
  if (count < 4) return `{"children":[],"price":${last}}`;
  const children = parts(
    3,
    (index, price) => tree(Math.floor((count - 1 + index) / 3), price),
    last,
  );
  return `{"children":[${children}],"price":2.5}`;
}

function branches(depth, last) {
  const items = list(item)(100, depth === 1 ? last : "2.5");
  return `{"left":true,"items":${items},"next":${depth === 1 ? null : branches(depth - 1, last)}}`;
}

const shape = (name, type, text, size = 2000) => ({ name, type, text, size });
const NUMBERS = 20_000;

export const SHAPES = [
  shape("array of objects", [Item], list(item)),
  shape(
    "array of numbers",
    [Number],
    list((_, value) => value),
    NUMBERS,
  ),
  shape(
    "array in wrappers",
    mapped({ data: mapped({ page: mapped({ items: [Item] }), total: Number }) }),
    (count, last) => `{"data":{"page":{"items":${list(item)(count, last)}},"total":1}}`,
  ),
  shape(
    "tuples",
    [t.tuple(t.int(), Number)],
    list((index, value) => `[${index},${value}]`),
  ),
  shape("set", t.set(Item), list(item)),
  shape("record", t.record(Item), entries(item, named)),
  shape("map", t.map(Number, Item), entries(item, String)),
  shape("tree", Tree, tree),
  shape("kept keys", [mapped({ price: Number }, { unknownKeys: "keep" })], list(item)),
  shape("bigints", [mapped({ id: BigInt, name: String, price: Number })], list(item)),
  shape(
    "decimals",
    [t.decimal()],
    list((index, value) => (value === "2.5" ? `${index}.50` : value)),
    NUMBERS,
  ),
  shape("t.union", [t.union(Cat, Dog)], list(dog)),
  shape("t.union of lists", t.union([Cat], [Dog]), list(dog)),
  shape("t.union, recursive", Branch, branches, 30),
  shape("t.oneOf", [t.oneOf(Cat, Dog)], list(dog)),
  shape(
    "tagged",
    [t.tagged({ cat: Cat, dog: Dog }, { tag: "kind" })],
    list((_, price) => `{"kind":"dog","tricks":["sit"],"price":${price}}`),
  ),
  shape(
    "tagged, adjacent",
    [t.tagged({ cat: Cat, dog: Dog }, { tag: "kind", content: "data" })],
    list((index, price) => `{"kind":"dog","data":${dog(index, price)}}`),
  ),
  shape(
    "tagged, external",
    [t.tagged({ cat: Cat, dog: Dog }, { external: true })],
    list((index, price) => `{"dog":${dog(index, price)}}`),
  ),
  shape("secrets", [User], list(user)),
  shape(
    "secrets under a long key",
    t.record([User]),
    (count, last) => `{"${"k".repeat(4 * count)}":${list(user)(count, last)}}`,
  ),
  shape("secrets in a union", t.union([Cat], [User]), list(user)),
  shape(
    "secrets beside a conversion",
    [
      mapped({
        name: t.union(neverConverts, String),
        password: { type: String, writeOnly: true },
        price: Number,
      }),
    ],
    list(user),
    400,
  ),
  shape(
    "a secret list",
    mapped({ items: { type: [Item], writeOnly: true } }),
    (count, last) => `{"items":${list(item)(count, last)}}`,
  ),
];

const ones = (count) => "1.0,".repeat(count);

/** Large documents that have run out of memory, or could. Each must be read or refused. */
export const HUGE = [
  { name: "20 MB of 1.0", type: [Number], text: () => `[${ones(5e6)}1]` },
  { name: "the same, bad", type: [Number], text: () => `[${ones(5e6)}true]` },
  { name: "the same, cut off", type: [Number], text: () => `[${ones(5e6)}` },
  { name: "20 MB of decimals, bad", type: [t.decimal()], text: () => `[${ones(5e6)}true]` },
  { name: "the same, cut off", type: [t.decimal()], text: () => `[${ones(5e6)}` },
  { name: "150,000 bigints of 1e4299", type: [BigInt], text: () => `[${"1e4299,".repeat(15e4)}1]` },
  { name: "150,000 bigints of 1e308", type: [BigInt], text: () => `[${"1e308,".repeat(15e4)}1]` },
];
