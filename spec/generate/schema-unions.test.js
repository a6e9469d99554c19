import assert from "node:assert/strict";
import { test } from "node:test";
import { def, fromSchema, integer, string } from "./support/from-schema.js";
import { accepts, object, roundTrip } from "./support/generate.js";

test("a oneOf with no tag takes the variant that the input is, and says that it may fit two", async () => {
  const optional = (properties) => object(properties, { required: [] });
  const { types, unenforced } = await fromSchema({
    oneOf: [optional({ card: string }), optional({ iban: string })],
  });
  assert.ok(roundTrip(types.Root, { iban: "x" }) instanceof types.RootWithIban);
  assert.match(unenforced.join(), /^oneOf/);
});

test("a tagged union inside another does not hide its neighbours' faults", async () => {
  const variant = (action, key) => object({ action: { enum: [action] }, [key]: integer });
  const event = (key) => ({ oneOf: [variant("made", key), variant("gone", key)] });
  const { types } = await fromSchema({
    $defs: { issue: event("issue"), label: event("label") },
    oneOf: [def("issue"), def("label")],
  });
  assert.ok(roundTrip(types.Root, { action: "gone", label: 1 }) instanceof types.LabelGone);
  assert.equal(accepts(types.Root, { action: "moved", label: "" }), false);
  assert.ok(roundTrip(types.Label, { action: "moved" }) instanceof types.UnknownLabel);
});

test("--strict closes each variant of a oneOf under unevaluatedProperties", async () => {
  const variant = (kind) => object({ kind: { const: kind }, [kind]: string });
  const schema = { oneOf: [variant("card"), variant("bank")], unevaluatedProperties: false };
  const { types, unenforced } = await fromSchema(schema, { isStrict: true });
  roundTrip(types.Root, { kind: "card", card: "" });
  assert.equal(accepts(types.Root, { kind: "card", card: "", bank: "" }), false);
  assert.deepEqual(unenforced, []);
});

test("a choice of required keys stays one class", async () => {
  const choice = { anyOf: [{ required: ["a"] }, { required: ["b"] }] };
  const { types, unenforced } = await fromSchema({
    type: "object",
    properties: { a: string, b: string },
    ...choice,
  });
  assert.ok(roundTrip(types.Root, { b: "" }) instanceof types.Root);
  assert.deepEqual(unenforced, ["anyOf"]);
});

test("unions that hold each other with nothing between are loosened", async () => {
  const $defs = { a: { anyOf: [def("b"), string] }, b: { anyOf: [def("a"), integer] } };
  const { types, unenforced } = await fromSchema({ $defs });
  for (const value of ["a", 1]) roundTrip(types.A, value);
  assert.notDeepEqual(unenforced, []);
});

test("no variant changes a string that another would keep", async () => {
  const list = (items) => ({ type: "array", items });
  const { types } = await fromSchema({
    ...object({
      id: { anyOf: [def("Id"), string] },
      ids: { anyOf: [list(def("Id")), list(string)] },
      content: { anyOf: [{ ...string, format: "byte" }, string] },
    }),
    $defs: { Id: { ...integer, format: "int64" } },
  });
  roundTrip(types.Root, { id: "12", ids: ["12"], content: "abc" });
  assert.equal(roundTrip(types.Root, { id: 12, ids: [12], content: "" }).id, 12n);
});

test("an int64 in a union of classes leaves a string of digits to another class", async () => {
  const $defs = {
    New: object({ id: { ...integer, format: "int64" } }),
    Old: object({ id: string }),
  };
  const { types } = await fromSchema({ anyOf: [def("New"), def("Old")], $defs });
  assert.ok(roundTrip(types.Root, { id: "12" }) instanceof types.Old);
  assert.equal(roundTrip(types.Root, { id: 12 }).id, 12n);
  assert.equal(accepts(types.New, { id: "12" }), false);
});

test("an if between two named schemas is a union of them", async () => {
  const { types, unenforced } = await fromSchema({
    if: { required: ["link"] },
    then: def("Link"),
    else: def("Page"),
    $defs: { Link: object({ link: string }), Page: object({ text: string }) },
  });
  assert.ok(roundTrip(types.Root, { link: "a" }) instanceof types.Link);
  assert.ok(roundTrip(types.Root, { text: "a" }) instanceof types.Page);
  assert.equal(accepts(types.Root, {}), false);
  assert.ok(unenforced.includes("if"));
});

test("a value with one variant's constant may still be a looser variant", async () => {
  const $defs = {
    Cat: object({ kind: { const: "cat" }, lives: integer }),
    Animal: object({ kind: string }),
  };
  const { types } = await fromSchema({ anyOf: [def("Cat"), def("Animal")], $defs });
  assert.ok(roundTrip(types.Root, { kind: "cat", lives: 9 }) instanceof types.Cat);
  assert.ok(roundTrip(types.Root, { kind: "cat", lives: "many" }) instanceof types.Animal);
});

test("a variant that is open only for growth does not take in another's bad input", async () => {
  const anyOf = [
    object({ kind: { const: "cat" }, id: integer, lives: integer }),
    object({ id: integer }, { additionalProperties: false }),
    object({ kind: { enum: ["dog", "fox"] } }),
  ];
  const { types } = await fromSchema({ anyOf });
  assert.equal(accepts(types.Root, { kind: "cat", id: 1, lives: "many" }), false);
});

test("--strict keeps a number closed beside an enum that takes any string", async () => {
  const anyOf = [{ const: 0 }, { anyOf: [{ const: "x" }, string] }];
  const { types } = await fromSchema({ anyOf }, { isStrict: true });
  for (const value of [0, "x", "y"]) roundTrip(types.Root, value);
  assert.equal(accepts(types.Root, 1), false);
});
