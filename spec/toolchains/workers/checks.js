// Cloudflare's runtime lets a Worker generate code while it starts, and never in a request.
import { deepEqual, equal, match } from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { configurationFor, everySetting } from "../matrix/settings.js";
import { REPOSITORY } from "../support/project.js";
import { withWorker } from "./workerd.js";

const SOURCE = join(import.meta.dirname, "source");
const sources = {
  ...Object.fromEntries(
    readdirSync(SOURCE).map((name) => [name, readFileSync(join(SOURCE, name), "utf8")]),
  ),
  "witness.ts": readFileSync(join(REPOSITORY, "spec/property/witness.ts"), "utf8"),
};

const [FIRST_DATE_WITH_EVAL, LAST_DATE_WITHOUT] = ["2025-06-01", "2025-05-31"];

const order = (title, payment) => ({
  version: 1,
  created_at: "2024-03-09T12:30:00.000Z",
  status: "paid",
  payment: { version: 1, ...payment },
  lines: [{ version: 1, title, quantity: 2 }],
  returns: { 7: { version: 1, title, quantity: 1 } },
});
const lamp = order("Lamp", { method: "card", last4: "4242" });
const wide = { ...order("電気スタンド 💡", { method: "transfer", iban: "DE02" }), replaces: lamp };

// The mapper may pick another route for text that is long, wide or indented.
const GOOD_REQUESTS = [
  ["/order", JSON.stringify(lamp)],
  ["/order", JSON.stringify(wide)],
  ["/order", JSON.stringify(lamp, null, 2)],
  ["/inline-orders", JSON.stringify([lamp, wide])],
  ["/orders", JSON.stringify(new Array(200).fill(lamp))],
  ["/orders", JSON.stringify(new Array(200).fill(wide))],
];

const post = async (url, body) => (await fetch(url, { method: "POST", body })).json();

/** `engine` is "generated code" or "walker". */
async function expectMapped(origin, [path, body], engine) {
  const { calls, canEval, error } = await post(origin + path, body);
  equal(error, undefined);
  equal(canEval, false, "A request could generate code, so this check shows nothing.");
  for (const [call, { engines, json }] of Object.entries(calls)) {
    const label = `${call} at ${path}`;
    deepEqual(json, JSON.parse(body), `${label} gave ${JSON.stringify(json)}`);
    const seen = new Set(engines.map((each) => (each === "walker" ? each : "generated code")));
    deepEqual([...seen], [engine], `${label} was done by [${[...seen]}], not by ${engine} alone`);
  }
}

async function expectEngine(origin, engine) {
  for (const request of GOOD_REQUESTS) await expectMapped(origin, request, engine);

  await expectMapped(origin, ["/review", '{"version":1,"text":"Bright."}'], "walker");
  const { error } = await post(`${origin}/order`, JSON.stringify({ ...lamp, lines: [] }));
  match(error, /lines: expected at least 1 item/);

  // Neither the refusal to generate code for a review nor the bad order may change the engine.
  for (const request of GOOD_REQUESTS) await expectMapped(origin, request, engine);
}

const workerCheck = (claim, entry, compatibilityDate, engine) => ({
  name: `workerd: ${claim}`,
  async run(project) {
    const [settings] = everySetting({ format: "ESM" });
    const folder = project.addFolder({ ...sources, ...configurationFor(settings) });
    await build({
      absWorkingDir: folder,
      entryPoints: [`${entry}.ts`],
      outfile: "worker.js",
      bundle: true,
      keepNames: true,
      format: "esm",
      target: "es2022",
      conditions: ["workerd", "worker"],
      logLevel: "silent",
    });
    await withWorker(folder, "worker.js", compatibilityDate, (origin) =>
      expectEngine(origin, engine),
    );
  },
});

export const workerChecks = [
  workerCheck(
    "a Worker that prepares runs generated code",
    "prepared",
    FIRST_DATE_WITH_EVAL,
    "generated code",
  ),
  workerCheck(
    "one that does not prepare gives the same results",
    "unprepared",
    FIRST_DATE_WITH_EVAL,
    "walker",
  ),
  workerCheck(
    "so does one that may not generate code even at start-up",
    "prepared",
    LAST_DATE_WITHOUT,
    "walker",
  ),
];
