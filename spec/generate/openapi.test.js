import assert from "node:assert/strict";
import { after, test } from "node:test";
import {
  accepts,
  build,
  classlike,
  mapper,
  object,
  openApi,
  ref,
  roundTrip,
  write,
} from "./support/generate.js";
import { LEGACY, typeErrors } from "./support/typecheck.js";

const modules = [];
after(() => {
  assert.deepEqual(typeErrors(modules), []);
  assert.deepEqual(typeErrors(modules, LEGACY), []);
});

async function fromApi(document, options) {
  const built = await build([document], options);
  modules.push(built.code);
  return built;
}

const [string, integer] = [{ type: "string" }, { type: "integer" }];
const body = (schema) => ({ description: "", content: { "application/json": { schema } } });
const exported = ({ types }) => Object.keys(types).sort();

test("a discriminator chooses by its mapping or by name, and --strict knows no other tag", async () => {
  const document = openApi({
    Cat: object({ kind: string, lives: integer }),
    Dog: object({ bark: string }),
    Pet: {
      oneOf: [ref("Cat"), ref("Dog")],
      discriminator: { propertyName: "kind", mapping: { dog: ref("Dog").$ref, puppy: "Dog" } },
    },
  });
  const { types } = await fromApi(document);
  assert.ok(roundTrip(types.Pet, { kind: "Cat", lives: 9 }) instanceof types.Cat);
  assert.ok(roundTrip(types.Pet, { kind: "puppy", bark: "yip" }) instanceof types.Dog);
  assert.ok(roundTrip(types.Pet, { kind: "fish", fins: 2 }) instanceof types.UnknownPet);
  assert.equal(accepts(types.Pet, { kind: "dog", lives: 9 }), false);
  const strict = await fromApi(document, { isStrict: true });
  assert.equal(accepts(strict.types.Pet, { kind: "fish" }), false);
});

test("a base with a discriminator stands for its subclasses, in OpenAPI 2.0 too", async () => {
  const pet = { $ref: "#/definitions/Pet" };
  const definitions = {
    Pet: object(
      { kind: string, name: { ...string, "x-nullable": true } },
      { discriminator: "kind" },
    ),
    Cat: { allOf: [pet, object({ lives: integer })] },
    Fish: { allOf: [pet] },
  };
  const { types } = await fromApi({ swagger: "2.0", paths: {}, definitions }, { only: ["Pet"] });
  const classOf = (json) => roundTrip(types.Pet, { name: null, ...json }).constructor;
  assert.equal(classOf({ kind: "Cat", lives: 9 }), types.Cat);
  assert.equal(classOf({ kind: "Fish" }), types.Fish);
  assert.equal(classOf({ kind: "Bird", wings: 2 }), types.Pet);
  assert.ok(new types.Cat() instanceof types.Pet);
});

function pets(kind, { required = ["kind"], mapping } = {}) {
  const discriminator = { propertyName: "kind", mapping };
  const heir = (parent, properties) => ({ allOf: [ref(parent), object(properties)] });
  return openApi({
    Pet: object({ kind, name: string }, { required, discriminator }),
    Cat: heir("Pet", { lives: integer }),
    Dog: heir("Pet", { bark: string }),
    Kitten: heir("Cat", { weeks: integer }),
    Baby: heir("Kitten", { days: integer }),
  });
}

const NAMES = ["Cat", "Kitten", "Baby", "Bird"];
const mapping = { 1: "Cat", 2: "Kitten", 3: "Baby", 5: "Dog" };

for (const [title, document, [cat, kitten, baby, other]] of [
  ["a string", pets(string), NAMES],
  ["optional", pets(string, { required: [] }), NAMES],
  ["not declared", pets(undefined, { required: [] }), NAMES],
  ["nullable", pets({ ...string, nullable: true }), NAMES.with(-1, null)],
  ["a number", pets(integer, { mapping }), [1, 2, 3, 4]],
  ["an enum of numbers", pets({ ...integer, enum: [1, 2, 3, 4, 5] }, { mapping }), [1, 2, 3, 4]],
]) {
  test(`each base reads its own subclasses where the tag is ${title}`, async () => {
    for (const isStrict of [false, true]) {
      const { types, unenforced } = await fromApi(document, { isStrict });
      const { Pet, Cat, Kitten, Baby } = types;
      for (const base of [Pet, Cat]) {
        const classOf = (json) => roundTrip(base, { lives: 9, ...json }).constructor;
        assert.equal(classOf({ kind: cat }), Cat);
        assert.equal(classOf({ kind: kitten, weeks: 1 }), Kitten);
        assert.equal(classOf({ kind: baby, weeks: 0, days: 1 }), Baby);
      }
      assert.equal(roundTrip(Pet, { kind: other }).constructor, Pet);
      assert.equal(accepts(Pet, { kind: baby, lives: "nine" }), false);
      assert.ok(new Kitten() instanceof Cat);
      assert.deepEqual(unenforced, cat === 1 ? ["discriminator"] : []);
    }
  });
}

test("a base that does not require its tag is read without it, and a subclass writes its own", async () => {
  for (const kind of [string, undefined]) {
    const { types } = await fromApi(pets(kind, { required: [] }));
    assert.equal(roundTrip(types.Pet, { name: "Tom" }).constructor, types.Pet);
    const kitten = Object.assign(new types.Kitten(), { lives: 9, weeks: 1 });
    assert.deepEqual(mapper.toJSON(kitten, types.Pet), { kind: "Kitten", lives: 9, weeks: 1 });
  }
});

test("numeric tags may be constants of the subclasses, and are not enforced if none is known", async () => {
  const { types } = await fromApi(
    openApi({
      Pet: object({ name: string }, { discriminator: { propertyName: "kind" } }),
      Cat: { allOf: [ref("Pet"), object({ kind: { enum: [1] } })] },
      Dog: { allOf: [ref("Pet"), object({ kind: { enum: [2] } })] },
    }),
  );
  assert.equal(roundTrip(types.Pet, { name: "", kind: 2 }).constructor, types.Dog);
  const unmapped = await fromApi(pets(integer));
  roundTrip(unmapped.types.Pet, { kind: 1, lives: 9 });
  assert.deepEqual(unmapped.unenforced, ["discriminator"]);
});

test("a variant may include the union that lists it", async () => {
  const { types } = await fromApi(
    openApi({
      Pet: object(
        { kind: string },
        { oneOf: [ref("Cat"), ref("Dog")], discriminator: { propertyName: "kind" } },
      ),
      Cat: { allOf: [ref("Pet"), object({ lives: integer })] },
      Dog: { allOf: [ref("Pet"), object({ bark: string })] },
    }),
  );
  assert.ok(roundTrip(types.Pet, { kind: "Dog", bark: "" }) instanceof types.Dog);
  assert.equal(accepts(types.Cat, { lives: 9 }), false);
});

test("nullable holds for a reference, an enum and a named object", async () => {
  const { types } = await fromApi(
    openApi({
      Tag: { properties: { id: integer } },
      Note: object({ text: string }, { nullable: true }),
      Pet: object({
        tag: { allOf: [ref("Tag")], nullable: true },
        size: { ...string, enum: ["s", "m"], nullable: true },
        note: ref("Note"),
      }),
    }),
  );
  roundTrip(types.Pet, { tag: null, size: null, note: null });
  const pet = roundTrip(types.Pet, { tag: {}, size: "s", note: { text: "" } });
  assert.deepEqual([pet.tag.constructor, pet.note.constructor], [types.Tag, types.Note]);
});

test("readOnly and writeOnly hold on both sides, but not where only responses go", async () => {
  const id = { ...integer, readOnly: true };
  const schemas = {
    User: object({ id, password: { ...string, writeOnly: true } }),
    Log: object({ id }),
  };
  const post = { requestBody: body(ref("User")), responses: { 200: body(ref("Log")) } };
  const { code, types } = await fromApi(openApi(schemas, { paths: { "/users": { post } } }));
  const client = new classlike.JsonMapper({ side: "client" });
  const user = Object.assign(client.fromJSON(types.User, { id: 1 }), { password: "x" });
  assert.deepEqual([client.toJSON(user), mapper.toJSON(user)], [{ password: "x" }, { id: 1 }]);
  roundTrip(types.Log, { id: 1 });
  assert.match(code, /side: "client"/);
});

const inline = body(object({ owner: object({ name: string }) }));
const shop = openApi(
  {
    Pet: object({ tag: ref("Tag") }),
    Tag: object({ id: integer }),
    "store.order": object({ n: integer }),
  },
  {
    paths: {
      "/pets": {
        post: {
          operationId: "pets/create",
          requestBody: inline,
          responses: { 201: body(ref("Pet")), 404: body(object({ why: string })) },
        },
      },
      "/pets/{id}/tags": {
        get: { responses: { 200: body({ type: "array", items: ref("Tag") }) } },
      },
    },
  },
);

test("inline bodies are named after their operation", async () => {
  assert.deepEqual(exported(await fromApi(shop)), [
    "GetPetsByIdTagsResponse",
    "Pet",
    "PetsCreate404Response",
    "PetsCreateRequest",
    "PetsCreateRequestOwner",
    "StoreOrder",
    "Tag",
  ]);
});

test("OpenAPI 2.0's body parameter and response are named alike", async () => {
  const schema = object({ name: string });
  const put = {
    operationId: "rename",
    parameters: [{ in: "body", name: "b", schema }],
    responses: { 200: { schema } },
  };
  const built = await fromApi({ swagger: "2.0", paths: { "/": { put } } });
  assert.deepEqual(exported(built), ["RenameRequest", "RenameResponse"]);
});

test("--only takes schemas by either name, and operations, with all that they use", async () => {
  const only = async (...names) => exported(await fromApi(shop, { only: names }));
  assert.deepEqual(await only("Pet", "store.order"), ["Pet", "StoreOrder", "Tag"]);
  assert.deepEqual(await only("StoreOrder"), ["StoreOrder"]);
  assert.ok((await only("pets/create")).includes("Pet"));
  await assert.rejects(
    only("StoreOrdr"),
    /no schema or operation named StoreOrdr; did you mean StoreOrder/,
  );
});

test("--only passes over a fault in a schema that it does not need", async () => {
  const document = openApi({ Good: object({ a: string }), Bad: object({ b: ref("Gone") }) });
  assert.deepEqual(exported(await fromApi(document, { only: ["Good"] })), ["Good"]);
  await assert.rejects(write([document]), /#\/components\/schemas\/Bad\/properties\/b/);
});

test("copies of an inline object share a class only if they are called the same", async () => {
  const point = object({ x: integer });
  const built = await fromApi(
    openApi({ MapStart: object({ at: point }), MapEnd: object({ at: point, size: point }) }),
  );
  assert.deepEqual(exported(built), ["MapAt", "MapEnd", "MapEndSize", "MapStart"]);
});

const responding = (operationId, schema) => ({
  get: { operationId, responses: { 200: body(schema) } },
});

test("a body whose schema is left empty gets no class", async () => {
  const { types } = await fromApi(openApi({}, { paths: { "/": responding("ping", null) } }));
  assert.deepEqual(Object.keys(types), []);
});

test("where references were expanded, a large copy of a named schema is that schema", async () => {
  const Site = object({ id: string, name: string, url: string, plan: string, state: string });
  const paths = {
    "/site": responding("getSite", Site),
    "/sites": responding("listSites", { type: "array", items: Site }),
  };
  const { code, types } = await fromApi(openApi({ Site }, { paths }));
  assert.equal(types.GetSiteResponse, types.Site);
  assert.match(code, /type ListSitesResponse = Site\[\];/);
});

test("a body that may be null reads null", async () => {
  const paths = { "/": responding("getJob", object({ id: integer }, { nullable: true })) };
  const { types } = await fromApi(openApi({}, { paths }));
  roundTrip(types.GetJobResponse, null);
  assert.ok(roundTrip(types.GetJobResponse, { id: 1 }) instanceof types.GetJobResponseObject);
});

for (const isStrict of [false, true]) {
  test(`an optional tag chooses if it is there, and else stays absent${isStrict ? ", with --strict" : ""}`, async () => {
    const variant = (properties) => object({ kind: string, ...properties }, { required: [] });
    const document = openApi({
      Cat: variant({ lives: integer }),
      Dog: variant({ bark: string }),
      Pet: { oneOf: [ref("Cat"), ref("Dog")], discriminator: { propertyName: "kind" } },
    });
    const { types, unenforced } = await fromApi(document, { isStrict });
    assert.ok(roundTrip(types.Pet, { kind: "Dog" }) instanceof types.Dog);
    assert.ok(roundTrip(types.Pet, { bark: "" }) instanceof types.Dog);
    assert.deepEqual(mapper.toJSON(new types.Cat(), types.Pet), { kind: "Cat" });
    assert.ok(unenforced.includes("discriminator"));
  });
}
