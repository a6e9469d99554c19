import assert from "node:assert/strict";
import { test } from "node:test";
import { def, fromSchema, integer, string } from "./support/from-schema.js";
import { accepts, mapper, object, roundTrip, write } from "./support/generate.js";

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

test("a schema that only restricts in ways that are not enforced is any JSON", async () => {
  const { code } = await fromSchema({ not: { const: 1 } });
  assert.match(code, /export type Root = JsonValue;/);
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
