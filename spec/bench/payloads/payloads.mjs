import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const webhooks = createRequire(import.meta.url)("@octokit/webhooks-examples");
const examplesOf = (event) => webhooks.find(({ name }) => name === event).examples;

export const defaultDataDirectory = fileURLToPath(
  new URL("../../../../shared/data/pokeapi", import.meta.url),
);

/** A named document: its compact text, and that text freshly parsed. */
export function payload(name, value) {
  const text = JSON.stringify(value);
  return { name, text, bytes: Buffer.byteLength(text), json: JSON.parse(text) };
}

function pokeapiPayload(name, file) {
  if (existsSync(file)) return payload(name, JSON.parse(readFileSync(file, "utf8")));
  console.log(
    `Skipping the ${name} cases: ${file} is missing. ` +
      "Pass --data DIR, a folder that holds this PokéAPI response.",
  );
  return undefined;
}

/** The measured documents, less those whose file is missing. */
export function loadPayloads(dataDirectory) {
  const pullRequest = examplesOf("pull_request").find(({ action }) => action === "closed");
  return [
    pokeapiPayload("pokemon", join(dataDirectory, "pokemon-pikachu.json")),
    payload("webhook", pullRequest),
    pokeapiPayload("berry", join(dataDirectory, "berry-cheri.json")),
  ].filter(Boolean);
}

/** Mapped but never timed: they make a library's shared code see many classes, as in an app. */
export const backgroundPayloads = [
  "check_run",
  "commit_comment",
  "fork",
  "membership",
  "milestone",
  "push",
  "release",
  "workflow_job",
].map((event) => payload(`background-${event}`, examplesOf(event)[0]));
