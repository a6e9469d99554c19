// Documents that others have published, which the generator was not written for.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { describe, test } from "node:test";
import Ajv from "ajv";
import addFormats from "ajv-formats";
import { check } from "prettier";
import { installed, readJson, sharedData } from "./support/data.js";
import { build, roundTrip } from "./support/generate.js";
import { runSuite, suite } from "./support/suite.js";
import { LEGACY, typeErrors } from "./support/typecheck.js";

const pokeApi = sharedData("pokeapi");

describe("PokéAPI", { skip: pokeApi.skip }, () => {
  const responses = (prefix) =>
    pokeApi.jsonFiles
      .filter((name) => name.startsWith(prefix))
      .map((name) => readJson(pokeApi.pathOf(name)));

  test("classes from samples give each back", async () => {
    const modules = {};
    for (const prefix of ["pokemon", "berry", "evolution", "species", "type", ""]) {
      const { code, types } = await build(responses(prefix));
      for (const response of responses(prefix)) roundTrip(types.Root, response);
      modules[`samples-${prefix}`] = code;
    }
    assert.deepEqual(typeErrors(modules), []);
  });

  test("classes from openapi.yml give real responses back", async () => {
    const { code, types } = await build([readFileSync(pokeApi.pathOf("openapi.yml"))]);
    // The stored responses have relative URLs, where the API and its document have absolute ones.
    const live = (json) =>
      JSON.parse(JSON.stringify(json).replaceAll('"/api/', '"https://pokeapi.co/api/'));
    for (const berry of responses("berry")) roundTrip(types.BerryDetail, live(berry));
    assert.deepEqual(typeErrors({ code }), []);
  });
});

describe("GitHub's webhooks", () => {
  const events = readJson(installed("@octokit/webhooks-examples/api.github.com/index.json"));
  const payloads = events.flatMap(({ examples }) => examples);

  test("as samples, all together and event by event", async () => {
    const modules = {};
    for (const { name, examples } of [{ name: "all", examples: payloads }, ...events]) {
      const { code, types } = await build(examples);
      for (const payload of examples) roundTrip(types.Root, payload);
      modules[name] = code;
    }
    assert.deepEqual(typeErrors(modules), []);
  });

  const schema = readJson(installed("@octokit/webhooks-schemas/schema.json"));
  const ajv = addFormats(new Ajv({ strict: false, inlineRefs: false, code: { optimize: false } }));
  const isValid = ajv.compile(schema);

  for (const isStrict of [false, true]) {
    test(`through their schema${isStrict ? ", with --strict" : ""}`, async () => {
      const { code, types } = await build([schema], { isStrict });
      const valid = payloads.filter((payload) => isValid(payload));
      assert.ok(valid.length > payloads.length / 2);
      for (const payload of valid) roundTrip(types.Root, payload);
      assert.deepEqual(typeErrors({ code }, isStrict ? LEGACY : {}), []);
      assert.ok(await check(code, { parser: "typescript", printWidth: 100 }));
    });
  }
});

test("each document of @readme/oas-examples, as JSON and as YAML", async () => {
  const folder = installed("@readme/oas-examples");
  const files = readdirSync(folder, { recursive: true }).filter((name) =>
    /^\d.*\.(?:json|yaml)$/.test(name),
  );
  assert.ok(files.length > 100);
  const modules = {};
  for (const name of files) {
    const isJson = name.endsWith(".json");
    modules[name] = (await build([readFileSync(`${folder}/${name}`)], { isStrict: isJson })).code;
  }
  assert.deepEqual(typeErrors(modules), []);
});

test("the JSON Schema Test Suite, with --strict", { skip: suite.skip }, async () => {
  const { outcomes, modules } = await runSuite(true);
  assert.deepEqual(outcomes.validRefused, []);
  assert.deepEqual(outcomes.validChanged, []);
  assert.deepEqual(outcomes.invalidAcceptedInSilence, []);
  assert.deepEqual(typeErrors(modules), []);

  const manual = readFileSync(new URL("../../docs/generate.md", import.meta.url), "utf8");
  const table = manual.slice(manual.indexOf("## The JSON Schema Test Suite")).split("\n## ")[0];
  assert.deepEqual(
    Array.from(table.matchAll(/\| +(\d+) +\|$/gm), ([, count]) => Number(count)),
    Object.values(outcomes).map(({ length }) => length),
  );
});
