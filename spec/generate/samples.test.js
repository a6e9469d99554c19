import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { readJson, repositoryRoot } from "./support/data.js";
import { accepts, build, mapper, roundTrip } from "./support/generate.js";

/** The module for these samples, each of which it gives back. */
async function fromSamples(samples, options) {
  const built = await build(samples, { from: "samples", ...options });
  return { ...built, read: samples.map((sample) => roundTrip(built.types.Root, sample)) };
}

test("a key that some samples lack is optional, and one that is ever null is nullable", async () => {
  const { code, types } = await fromSamples([
    { full_name: "Ash", age: 10, rival: null },
    { full_name: "Red", rival: "Blue" },
  ]);
  assert.match(code, /@Prop\("full_name", String\) fullName!: string;/);
  assert.match(code, /@Prop\("age", Number, \{ optional: true \}\) age\?: number;/);
  assert.match(code, /@Prop\("rival", t.nullable\(String\)\) rival!: string \| null;/);
  assert.equal(accepts(types.Root, { full_name: null, rival: null }), false);
});

test("the next response may have other values, fractions, new keys and filled blanks", async () => {
  const sample = { state: "open", price: 10, note: null, tags: [], extra: {} };
  const { types } = await fromSamples(Array(30).fill(sample));
  const next = { state: "", price: -0.5, note: { a: 1 }, tags: [1], extra: { b: 2 }, added: true };
  roundTrip(types.Root, next);
});

test("equal shapes share a class, which is named for what its keys share", async () => {
  const { types, read } = await fromSamples([
    {
      billing_address: { city: "Pallet", zip: null },
      shipping_address: { zip: "100", city: "Celadon" },
      depot: { city: 7, zip: "1" },
    },
  ]);
  assert.deepEqual(Object.keys(types).sort(), ["Address", "Depot", "Root"]);
  assert.ok(read[0].billingAddress instanceof types.Address);
  assert.ok(read[0].shippingAddress instanceof types.Address);
});

for (const [title, sample, descend] of [
  ["a tree", { id: 1, kids: [{ id: 2, kids: [] }] }, (root) => root.kids[0]],
  ["leaves with no list", { id: 1, a: 0, children: [{ id: 2, a: 1 }] }, (root) => root.children[0]],
  ["a linked list", { n: 1, next: { n: 2, next: null } }, (root) => root.next],
  [
    "a cycle through another class",
    { login: "a", posts: [{ title: "t", author: { login: "b", posts: [] } }] },
    (root) => root.posts[0].author,
  ],
]) {
  test(`recursion is found in ${title}`, async () => {
    const { types, read } = await fromSamples([sample]);
    assert.ok(descend(read[0]) instanceof types.Root);
  });
}

test("an inner object that only resembles the outer one is not taken for it", async () => {
  const { types } = await fromSamples([{ id: 1, name: "repo", owner: { id: 2, name: "ash" } }]);
  assert.deepEqual(Object.keys(types).sort(), ["Owner", "Root"]);
});

for (const keys of [
  ["1", "25"],
  ["0b9c5c4e-8f0a-4c8e-9d5b-2f6a7c1e3d4f"],
  ["2024-03-09", "2024-03-10"],
  ["cus_9s6XKzkNRiz8i3", "cus_Nffr3FeUfNV2Hi"],
  ["user_1", "user_2"],
]) {
  test(`an object keyed by ${keys} is a map`, async () => {
    const users = Object.fromEntries(keys.map((key) => [key, { age: 1 }]));
    const { types } = await fromSamples([{ users }]);
    const next = roundTrip(types.Root, { users: { other: { age: 2 } } });
    assert.ok(next.users.get("other") instanceof types.User);
  });
}

test("keys that merely hold digits are fields", async () => {
  const { read } = await fromSamples([{ line1: "a", line2: "b", sums: { sha256: "c", md5: "d" } }]);
  assert.deepEqual([read[0].line2, read[0].sums.sha256], ["b", "c"]);
});

test("numbers that a float would change stay exact", async () => {
  const text =
    '{"id":9007199254740993,"ids":[1,18446744073709551615],"rate":0.10000000000000000000001}';
  const { types } = await build([Buffer.from(text)]);
  const value = mapper.parse(types.Root, text);
  assert.equal(value.id, 9007199254740993n);
  assert.equal(mapper.stringify(value), text);
});

test("ISO times and days are dates, unless a Date would change them", async () => {
  const dates = { at: "2024-03-09T14:30:00+02:00", on: "2024-03-09" };
  const texts = {
    fine: "2024-03-09T14:30:00.123456Z",
    local: "2024-03-09T14:30:00",
    odd: "2023-02-30",
  };
  const { read } = await fromSamples([{ ...dates, ...texts }]);
  assert.deepEqual({ ...read[0] }, { at: new Date(dates.at), on: new Date(dates.on), ...texts });
});

test("objects that differ by a constant key are a tagged union, which may grow", async () => {
  const events = [
    { type: "click", x: 1, y: 2 },
    { type: "key", code: "a" },
  ];
  const { types, read } = await fromSamples([{ events }]);
  assert.ok(read[0].events[0] instanceof types.ClickEvent);
  assert.equal(accepts(types.Root, { events: [{ type: "key", x: 1, y: 2 }] }), false);
  const next = roundTrip(types.Root, { events: [{ type: "scroll", by: 3 }] });
  assert.ok(next.events[0] instanceof types.UnknownEvent);
});

for (const [title, first, second] of [
  ["a number", { type: 2, label: "Go" }, { type: 3, options: [] }],
  ["a boolean", { ok: true, data: 1 }, { ok: false, error: "no" }],
  ["a key of any name", { shape: "circle", radius: 1 }, { shape: "square", side: 2 }],
  ["the payload", { kind: "a", payload: { x: 1 } }, { kind: "b", payload: { y: "" } }],
]) {
  test(`variants are told apart by ${title}`, async () => {
    const { read } = await fromSamples([first, second]);
    assert.notEqual(read[0].constructor, read[1].constructor);
  });
}

test("a key whose value does not tell the shape is no tag", async () => {
  const { read } = await fromSamples([
    { name: "ditto", type: "normal", cry: "a" },
    { name: "mew", type: "psychic" },
  ]);
  assert.equal(read[0].constructor, read[1].constructor);
});

test("a tagged union may be recursive", async () => {
  const number = { type: "number", value: 1 };
  const sum = (left, right) => ({ type: "sum", left, right });
  const { types } = await fromSamples([sum(number, sum(number, number))]);
  const deeper = roundTrip(types.Root, sum(sum(sum(number, number), number), number));
  assert.ok(deeper.left.left instanceof types.SumRoot);
});

test("a root that is no object is a type constant", async () => {
  const { types, read } = await fromSamples([[{ a: 1 }, null, "x"]]);
  assert.ok(read[0][0] instanceof types.RootItem);
});

test("--strict refuses keys that no sample has", async () => {
  const { types } = await fromSamples([{ a: 1 }], { isStrict: true });
  assert.equal(accepts(types.Root, { a: 1, b: 2 }), false);
});

test("a lock file's packages and their dependencies are maps", async () => {
  const lock = readJson(join(repositoryRoot, "package-lock.json"));
  const { read, types } = await fromSamples([lock]);
  const jest = read[0].packages.get("node_modules/jest");
  assert.ok(jest instanceof types.Package && jest.dependencies instanceof Map);
});

test("many keys with the same kind of value are a map, though some hold a list of it", async () => {
  const keys = Array.from("abcdefghijklmnopqrstuvwxyz", (letter) => letter.repeat(3));
  const entry = (key, index) => [key, index % 5 ? { since: key } : [{ since: key }]];
  const { code } = await fromSamples([{ support: Object.fromEntries(keys.map(entry)) }]);
  assert.match(code, /support!: Map<string, Support \| Support\[\]>/);
});

test("objects under one key share a class if most of their keys are the same", async () => {
  const owner = { id: 1, login: "ash", url: "", admin: false };
  const { read } = await fromSamples([{ owner, fork: { owner: { ...owner, email: "" } } }]);
  assert.equal(read[0].fork.owner.constructor, read[0].owner.constructor);
});

test("a series of fields with like objects shares a class", async () => {
  const entry = (key, index) => [key, { since: "1", ...(index % 2 ? { note: "" } : {}) }];
  const { read } = await fromSamples([Object.fromEntries(Array.from("abcdefghij", entry))]);
  assert.equal(read[0].a.constructor, read[0].b.constructor);
});
