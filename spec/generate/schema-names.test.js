import assert from "node:assert/strict";
import { test } from "node:test";
import { def, fromSchema, integer, string } from "./support/from-schema.js";
import { object, roundTrip } from "./support/generate.js";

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
