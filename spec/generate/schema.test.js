import assert from "node:assert/strict";
import { after, test } from "node:test";
import { accepts, build, mapper, object, roundTrip, write } from "./support/generate.js";
import { LEGACY, typeErrors } from "./support/typecheck.js";

const modules = [];
after(() => {
  assert.deepEqual(typeErrors(modules), []);
  assert.deepEqual(typeErrors(modules, LEGACY), []);
});

async function fromSchema(schema, options) {
  const built = await build([schema], { from: "schema", ...options });
  modules.push(built.code);
  return built;
}

const def = (name) => ({ $ref: `#/$defs/${name}` });
const [string, integer] = [{ type: "string" }, { type: "integer" }];
const draft = (number) => `http://json-schema.org/draft-0${number}/schema#`;

for (const [title, schema, good, bad] of [
  ["lengths", { ...string, minLength: 1, maxLength: 2 }, ["💩💩"], ["", "abc"]],
  ["a pattern with a slash", { ...string, pattern: "^a/\\_\\d$" }, ["a/_1"], ["a/_x"]],
  ["a pattern that the flag u refuses", { ...string, pattern: "^[\\w-.]+$" }, ["a-."], ["!"]],
  ["a format", { ...string, format: "email" }, ["ash@example.com"], ["ash"]],
  ["a day", { ...string, format: "date" }, ["2024-02-29"], ["2023-02-29"]],
  ["bounds", { type: "number", exclusiveMinimum: 0, maximum: 1 }, [1], [0, 1.5]],
  [
    "draft 4's bounds",
    { $schema: draft(4), ...integer, minimum: 0, exclusiveMinimum: true },
    [1],
    [0],
  ],
  ["a multiple", { type: "number", multipleOf: 0.01 }, [0.07], [0.075]],
  ["int32", { ...integer, format: "int32" }, [2 ** 31 - 1], [2 ** 31]],
  ["unique items", { type: "array", items: string, uniqueItems: true }, [["a", "b"]], [["a", "a"]]],
  [
    "a tuple with an optional end",
    {
      $schema: draft(7),
      type: "array",
      items: [string, integer],
      minItems: 1,
      additionalItems: false,
    },
    [["a"], ["a", 1]],
    [[], [1], ["a", 1, 2]],
  ],
  ["several types", { type: ["string", "null", "boolean"] }, ["a", null, true], [1]],
  ["no type", { properties: { a: integer } }, [{ a: 1 }], [{ a: "" }, "text"]],
  [
    "other keys beside declared ones",
    object({ id: string }, { additionalProperties: integer }),
    [{ id: "a", hp: 1 }],
    [{ id: "a", hp: "" }],
  ],
  [
    "draft 7's lone $ref",
    { $schema: draft(7), $defs: { a: string }, ...def("a"), minLength: 9 },
    [""],
    [1],
  ],
  [
    "draft 4's id",
    {
      $schema: draft(4),
      type: "array",
      items: { $ref: "#it" },
      definitions: { a: { id: "#it", ...string } },
    },
    [["a"]],
    [[1]],
  ],
  [
    "a union that holds itself",
    { anyOf: [string, { type: "object", additionalProperties: { $ref: "#" } }] },
    [{ a: { b: "c" } }],
    [{ a: { b: 1 } }],
  ],
]) {
  test(`enforces ${title}`, async () => {
    const { types, unenforced } = await fromSchema(schema);
    for (const value of good) roundTrip(types.Root, value);
    assert.deepEqual(
      bad.filter((value) => accepts(types.Root, value)),
      [],
    );
    assert.deepEqual(unenforced, []);
  });
}

test("by default the API may grow, and --strict closes only what the schema does", async () => {
  const inner = object({ size: { ...integer, default: 3 } }, { required: [] });
  const schema = object({ state: { enum: ["on", "off"] }, inner }, { additionalProperties: false });
  const open = (await fromSchema(schema)).types.Root;
  const closed = (await fromSchema(schema, { isStrict: true })).types.Root;
  const grown = [
    { state: "idle", inner: {} },
    { state: "on", inner: {}, added: 1 },
  ];
  for (const value of grown) roundTrip(open, value);
  assert.deepEqual(
    grown.map((value) => accepts(closed, value)),
    [false, false],
  );
  roundTrip(closed, { state: "on", inner: { added: 1 } });
});

test("an int64 keeps every digit, and so does a value that the schema leaves free", async () => {
  const { types } = await fromSchema(object({ id: { ...integer, format: "int64" }, any: {} }));
  const text = '{"id":9223372036854775807,"any":[9007199254740993]}';
  assert.equal(mapper.stringify(mapper.parse(types.Root, text)), text);
});

test("a keyword that is not enforced is named at its field and in the summary", async () => {
  const { code, types, unenforced } = await fromSchema(
    object({
      name: { ...string, not: { const: "x" }, description: "As it is called." },
      code: { ...string, pattern: "\\A\\d+\\Z" },
    }),
  );
  assert.match(
    code,
    /\/\/ Not enforced: not\.\n {2}\/\*\* As it is called\. \*\/\n {2}@Prop\("name"/,
  );
  assert.deepEqual(unenforced, ["not", "pattern"]);
  roundTrip(types.Root, { name: "x", code: "12" });
});

test("allOf is inheritance, also where the subclass narrows a field", async () => {
  const { types } = await fromSchema({
    $defs: {
      base: object(
        { id: integer, state: string, end: { type: ["string", "null"] } },
        { required: ["id"] },
      ),
      stamped: object({ by: string }),
      closed: {
        allOf: [def("base"), def("stamped"), object({ state: { const: "closed" }, end: string })],
      },
    },
  });
  const good = { id: 1, state: "closed", end: "now", by: "ash" };
  assert.ok(roundTrip(types.Closed, good) instanceof types.Base);
  for (const change of [
    { state: "open" },
    { state: undefined },
    { end: null },
    { by: undefined },
  ]) {
    assert.equal(accepts(types.Closed, { ...good, ...change }), false);
  }
  roundTrip(types.Base, { id: 1, end: null });
});

test("allOf is a copy where a subclass could not have the field's type", async () => {
  const { types } = await fromSchema({
    $defs: {
      base: object({ at: string }),
      timed: { allOf: [def("base"), object({ at: { format: "date-time" } })] },
    },
  });
  const timed = roundTrip(types.Timed, { at: "2024-03-09T12:30:00Z" });
  assert.deepEqual([timed.at instanceof Date, timed instanceof types.Base], [true, false]);
});

test("a parent may hold its own subclass", async () => {
  const { types } = await fromSchema({
    $defs: {
      folder: { allOf: [def("entry"), object({ size: integer })] },
      entry: object({ within: def("folder") }, { required: [] }),
    },
  });
  assert.ok(roundTrip(types.Entry, { within: { size: 1 } }).within instanceof types.Folder);
});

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

test("a chain of thousands of references needs no deep stack", async () => {
  const link = (index) => [`n${index}`, object({ next: def(`n${(index + 1) % 3000}`) })];
  const $defs = Object.fromEntries(Array.from({ length: 3000 }, (_, index) => link(index)));
  const { code } = await write([{ $defs }], { from: "schema", name: undefined });
  assert.equal(code.match(/^export class/gm).length, 3000);
});

test("a narrowed field may be too long for one line", async () => {
  const pattern = `^${"a?".repeat(40)}$`;
  const Child = { allOf: [def("Base"), object({ link: { ...string, pattern } })] };
  const { types } = await fromSchema({ ...Child, $defs: { Base: object({ link: string }) } });
  assert.ok(roundTrip(types.Root, { link: "aa" }) instanceof types.Base);
  assert.equal(accepts(types.Root, { link: "b" }), false);
});

test("bounds that nothing fits, or that rule out their format, are no mistake in a class", async () => {
  const properties = {
    between: { ...integer, minimum: 0.2, maximum: 0.8 },
    multiple: { type: "number", exclusiveMinimum: 0, exclusiveMaximum: 5, multipleOf: 5 },
    tenths: { type: "number", minimum: 0.25, maximum: 0.35, multipleOf: 0.1 },
    id: { ...string, format: "uuid", maxLength: 32 },
  };
  const { types, unenforced } = await fromSchema(
    { type: "object", properties },
    { isStrict: true },
  );
  roundTrip(types.Root, { tenths: 0.3, id: "f".repeat(32) });
  assert.equal(accepts(types.Root, { between: 0 }), false);
  assert.equal(accepts(types.Root, { multiple: 5 }), false);
  assert.deepEqual(unenforced, ['format "uuid"']);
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

test("a schema that only restricts in ways that are not enforced is any JSON", async () => {
  const { code } = await fromSchema({ not: { const: 1 } });
  assert.match(code, /export type Root = JsonValue;/);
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

test("properties with no type make a plain class", async () => {
  const toy = { properties: { name: string } };
  const $defs = {
    Pet: { properties: { toy, owner: { anyOf: [string, toy] }, note: { maxLength: 3 } } },
    Cat: { allOf: [def("Pet"), { properties: { lives: integer } }] },
  };
  const { code, types } = await fromSchema({ ...def("Cat"), $defs });
  assert.doesNotMatch(code, /NonObject/);
  assert.ok(roundTrip(types.Cat, { toy: {}, owner: "Ash", note: 1 }) instanceof types.Pet);
});

test("with --strict, objects with no type share one name for all else that they allow", async () => {
  const $defs = { Pet: { properties: { age: integer } }, Toy: { properties: { name: string } } };
  const { code, types } = await fromSchema({ ...def("Pet"), $defs }, { isStrict: true });
  assert.match(code, /type Pet = NonObject \| PetObject;[^]*type Toy = NonObject \| ToyObject;/);
  for (const json of ["text", null]) roundTrip(types.Pet, json);
  assert.ok(roundTrip(types.Pet, { age: 1 }) instanceof types.PetObject);
  assert.throws(() => mapper.fromJSON(types.Pet, { age: "" }), /age: expected an integer/);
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

test("--name goes to the root, though a definition has that name", async () => {
  const schema = { ...object({ pet: def("Pet") }), $defs: { Pet: object({ age: integer }) } };
  const { types } = await fromSchema(schema, { name: "Pet" });
  assert.ok(roundTrip(types.Pet, { pet: { age: 1 } }).pet instanceof types.Pet2);
});

const namesIn = ({ types }) => Object.keys(types).sort().join(" ");

test("definitions under an address or a generic type get the shortest name of their own", async () => {
  const keys = [
    "https://example.com/definitions/3.0.0/info.json",
    "https://example.com/definitions/3.0.0/server.json",
    "https://example.com/bindings/kafka/0.4.0/server.json",
    "Page<Pet[]>",
    "Page<Pet>",
  ];
  const built = await fromSchema({ $defs: Object.fromEntries(keys.map((key) => [key, string])) });
  assert.equal(namesIn(built), "Info KafkaServer PagePet PagePetArray Root Server");
});

test("a name does not repeat its owner's last word, and a variant is named for its keys", async () => {
  const pairs = ["from", "match"].flatMap((a) =>
    ["to", "run"].map((b) => ({ [a]: string, [b]: string })),
  );
  const $defs = {
    GitTree: object({ tree: { type: "array", items: object({ path: string }) } }),
    FileCommit: object({ commit: object({ sha: string }) }),
    Rule: { anyOf: pairs.map((properties) => object(properties)) },
  };
  assert.equal(
    namesIn(await fromSchema({ $defs }, { name: undefined })),
    "FileCommit FileCommitDetails GitTree GitTreeEntry Rule " +
      "RuleWithFromAndRun RuleWithFromAndTo RuleWithMatchAndRun RuleWithMatchAndTo",
  );
});

test("a title that is a sentence does not name the root", async () => {
  const title = "A pet, as the shop keeps it in its database";
  assert.equal(
    namesIn(await fromSchema(object({ id: string }, { title }), { name: undefined })),
    "Input0",
  );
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
