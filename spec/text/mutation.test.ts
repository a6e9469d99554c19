// `MUTATION_SECONDS=600 npx jest spec/text/mutation` searches further, from a new seed. A failure
// prints the seed, and `PROPERTY_SEED` replays it.
import { readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import webhooks from "@octokit/webhooks-examples";
import { JsonMapper, type Result, type TypeLike } from "classlike";
import { Berry } from "../../docs/examples/pokemon/models/berry.js";
import { Pokemon } from "../../docs/examples/pokemon/models/pokemon.js";
import { enginesOf } from "../property/witness.js";
import { canGenerateCode } from "../support/code-generation.js";
import { sharedData } from "../support/shared-data.js";
import { inferType, watchedClassOf } from "./support/classes.js";
import { mutate } from "./support/mutate.js";
import { Random } from "./support/random.js";

const { MUTATION_SECONDS, PROPERTY_SEED } = process.env;
const seed = Number(PROPERTY_SEED ?? (MUTATION_SECONDS ? Date.now() % 2 ** 31 : 151));
const QUICK_MUTANTS = 800;

const [mapper, walker] = [new JsonMapper(), new JsonMapper({ compile: false })];

/** Each sits in a class of our own, whose constructor shows which engine read it. */
function samplesOf(text: string, model?: TypeLike) {
  const json: unknown = JSON.parse(text);
  const types = [
    model ?? inferType([json], () => true),
    inferType([json], (key) => key.length % 3 !== 0),
  ].map((body) => watchedClassOf({ body }));
  const texts = [0, 2].map((indent) => JSON.stringify({ body: json }, undefined, indent));
  return types.flatMap((type) => texts.map((each) => ({ type, text: each })));
}

function loadSamples() {
  const pokeapi = sharedData("pokeapi");
  const models: Record<string, TypeLike> = { berry: Berry, pokemon: Pokemon };
  const events = ["pull_request", "push", "star", "membership", "installation", "sponsorship"];
  const ditto = readFileSync(require.resolve("../../docs/examples/pokemon/ditto.json"), "utf8");
  return [
    ...samplesOf(ditto, Pokemon),
    ...webhooks
      .filter(({ name }) => events.includes(name))
      .flatMap(({ examples }) => samplesOf(JSON.stringify(examples[0]))),
    ...pokeapi.jsonFiles
      .filter((file) => /berry|list|ditto/.test(file))
      .flatMap((file) => samplesOf(pokeapi.read(file).toString(), models[file.split("-")[0]])),
  ];
}

function inputOf(text: string, random: Random): string | Uint8Array {
  if (random.below(2) === 0) return text;
  const bytes = Buffer.from(text);
  if (random.below(8) === 0) bytes[random.below(bytes.length)] = 0x80 + random.below(0x80);
  return bytes;
}

const strictDecoder = new TextDecoder("utf-8", { fatal: true });

/** What `JSON.parse` and the walker make of the input; nothing if it is not JSON. */
function expectedOf(type: TypeLike, input: string | Uint8Array): Result<unknown> | undefined {
  let json: unknown;
  try {
    json = JSON.parse(typeof input === "string" ? input : strictDecoder.decode(input));
  } catch {
    return undefined;
  }
  return walker.tryFromJSON(type, json);
}

function agrees(actual: Result<unknown>, expected: Result<unknown> | undefined): boolean {
  if (actual.ok) return expected?.ok === true && isDeepStrictEqual(actual.value, expected.value);
  const { issues } = actual.error;
  if (expected) return !expected.ok && isDeepStrictEqual(issues, expected.error.issues);
  return issues.length === 1 && ["syntax", "encoding"].includes(issues[0].code);
}

test("parse agrees with JSON.parse and the walker on mutants of real documents", () => {
  const samples = loadSamples();
  const random = new Random(seed);
  const deadline = Date.now() + Number(MUTATION_SECONDS) * 1000;
  const counts = { mutants: 0, notJson: 0, misfits: 0, accepted: 0, byFastReader: 0 };

  while (MUTATION_SECONDS ? Date.now() < deadline : counts.mutants < QUICK_MUTANTS) {
    const { type, text } = random.pick(samples);
    const input = inputOf(mutate(text, random), random);
    const expected = expectedOf(type, input);
    let actual!: Result<unknown>;
    const engines = enginesOf(() => (actual = mapper.tryParse(type, input)));
    if (!agrees(actual, expected)) {
      const outcome = actual.ok ? "accepted" : actual.error.message;
      throw new Error(`Seed ${seed}, mutant ${counts.mutants}: ${outcome}\n${String(input)}`);
    }
    counts.mutants++;
    counts[actual.ok ? "accepted" : expected ? "misfits" : "notJson"]++;
    if (actual.ok && engines.join() === "text") counts.byFastReader++;
  }

  if (MUTATION_SECONDS) console.log({ seed, ...counts });
  expect(counts.notJson / counts.mutants).toBeGreaterThan(0.2);
  expect(counts.misfits / counts.mutants).toBeGreaterThan(0.05);
  expect(counts.accepted / counts.mutants).toBeGreaterThan(0.2);
  // The rest have a bad value that a duplicate key replaces, which only the reference path forgives.
  if (canGenerateCode) expect(counts.byFastReader / counts.accepted).toBeGreaterThan(0.85);
});
