// Requests a second for one POST route of a Nest application, against Nest's stock pair.
import assert from "node:assert/strict";
import { fork } from "node:child_process";
import { createRequire } from "node:module";
import { compileModules } from "../harness/compile.mjs";
import { atLeast, table } from "../harness/report.mjs";
import { ours, stockWithoutRules, stockWithRules, unmapped } from "../nestjs/contenders.mjs";
import { CONNECTIONS, requestsPerSecond } from "../nestjs/load.mjs";

const CONTENDERS = [ours, stockWithRules, stockWithoutRules, unmapped];
const PLATFORMS = ["Express", "Fastify"];
// A server takes about four seconds of requests to reach its pace.
const ROUNDS = 10;

const nestVersion = createRequire(import.meta.url)("@nestjs/core/package.json").version;

function portOf(server) {
  return new Promise((resolve, reject) => {
    server.once("message", resolve).once("exit", () => reject(new Error("A server has ended.")));
  });
}

/** Throws unless the route returns the document, and refuses a damaged one if it claims to. */
async function verify({ contender, port }, { name, json }) {
  const post = (body) =>
    fetch(`http://127.0.0.1:${port}/`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(body),
    });
  const label = `${contender.name} on ${name}`;
  assert.deepEqual(await (await post(json)).json(), json, `${label}: the response differs`);
  if (!contender.checksTypes) return;

  const damaged = structuredClone(json);
  const nested = Object.values(damaged).find((value) => value?.constructor === Object);
  nested[Object.keys(nested).findLast((key) => typeof nested[key] === "string")] = 0;
  const refusal = await post(damaged);
  assert.equal(refusal.status, 400, `${label}: a wrong type was accepted: ${await refusal.text()}`);
}

/** The servers take turns, so that a slow spell of the machine falls on all of them. */
async function measure(platform, payload, pathOf, roundMs) {
  const script = new URL("../nestjs/server.mjs", import.meta.url);
  const servers = CONTENDERS.map((contender) =>
    fork(script, [platform, pathOf(contender, payload)], { execArgv: [] }),
  );
  try {
    const ports = await Promise.all(servers.map(portOf));
    const entries = CONTENDERS.map((contender, index) => ({
      contender,
      port: ports[index],
      rate: 0,
    }));
    for (const entry of entries) await verify(entry, payload);
    for (let round = 0; round < ROUNDS; round++) {
      for (const entry of entries) {
        entry.rate = Math.max(
          entry.rate,
          await requestsPerSecond(entry.port, payload.text, roundMs),
        );
      }
    }
    return entries.map((entry) => ({ ...entry, platform, payload }));
  } finally {
    for (const server of servers) server.kill();
  }
}

export async function run({ payloads, effort }) {
  const pathOf = compileModules("nestjs", CONTENDERS, payloads);
  const roundMs = effort.isQuick ? 80 : 900;
  const results = [];
  for (const platform of PLATFORMS) {
    for (const payload of payloads)
      results.push(...(await measure(platform, payload, pathOf, roundMs)));
  }

  const rateOf = (platform, contender, payload) =>
    results.find(
      (each) =>
        each.platform === platform && each.contender === contender && each.payload === payload,
    ).rate;
  const webhook = payloads.find(({ name }) => name === "webhook");

  return {
    notes: [
      `Nest ${nestVersion}, one route that returns its body, ${CONNECTIONS} connections from a second process on loopback.`,
      `Best of ${ROUNDS} interleaved rounds of ${roundMs} ms. The stock pair has class-validator rules for each field's type.`,
    ],
    tables: PLATFORMS.map((platform) =>
      table(platform, "requests a second", CONTENDERS, payloads, (contender, payload) =>
        rateOf(platform, contender, payload),
      ),
    ),
    targets: PLATFORMS.map((platform) =>
      atLeast(
        `webhook on ${platform}: ${ours.name} against ${stockWithRules.name}`,
        rateOf(platform, ours, webhook) / rateOf(platform, stockWithRules, webhook),
        3,
      ),
    ),
  };
}
