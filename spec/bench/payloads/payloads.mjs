import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { battleLog } from "./battle-log.mjs";
import { canadaModel, citmModel } from "./json-benchmark.mjs";
import { orderPage, singleOrder } from "./orders.mjs";
import { payload, payloadOfText } from "./payload.mjs";
import { tweets } from "./tweets.mjs";

const require = createRequire(import.meta.url);
const examplesOf = (event) =>
  require("@octokit/webhooks-examples").find(({ name }) => name === event).examples;

export const defaultDataDirectory = fileURLToPath(
  new URL("../../../../shared/data", import.meta.url),
);

const fromFile = (file, toPayload) => (name, dataDirectory) => {
  const path = join(dataDirectory, file);
  if (existsSync(path)) return toPayload(name, readFileSync(path, "utf8"));
  console.log(`Skipping ${name}: ${path} is missing. See --data in --help.`);
  return undefined;
};
const asPublished = (model) => (name, text) => payloadOfText(name, text, model);
const compacted = (name, text) => payload(name, JSON.parse(text));
const closedPullRequest = () =>
  examplesOf("pull_request").find(({ action }) => action === "closed");

const LOADERS = {
  orders: orderPage,
  order: singleOrder,
  citm: fromFile("json-benchmark/citm_catalog.json", asPublished(citmModel)),
  canada: fromFile("json-benchmark/canada.json", asPublished(canadaModel)),
  tweets,
  pokemon: fromFile("pokeapi/pokemon-pikachu.json", compacted),
  webhook: (name) => payload(name, closedPullRequest()),
  berry: fromFile("pokeapi/berry-cheri.json", compacted),
  "battle-log": battleLog,
};

export const DOCUMENTS = Object.keys(LOADERS);

/** Modelled as a user would, with dates, enums, bounds, patterns, maps, tuples and unions. */
export const REALISTIC = ["orders", "order", "citm", "canada", "tweets"];

/** Modelled in strings, numbers, booleans, arrays and classes alone. */
export const PLAIN = ["pokemon", "webhook", "berry"];

/** The documents of these names, less those whose file is missing. */
export const loadPayloads = (names, dataDirectory = defaultDataDirectory) =>
  names.map((name) => LOADERS[name](name, dataDirectory)).filter(Boolean);

const BACKGROUND_EVENTS = [
  "check_run",
  "commit_comment",
  "fork",
  "membership",
  "milestone",
  "push",
  "release",
  "workflow_job",
];

/** Mapped but never timed: they make a library's shared code see many classes, as in an app. */
export const backgroundPayloads = () => [
  { ...orderPage(), name: "background-orders" },
  ...BACKGROUND_EVENTS.map((event) => payload(`background-${event}`, examplesOf(event)[0])),
];
