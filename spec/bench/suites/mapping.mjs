// Parsed JSON to instances and back, against the peers.
import { classTransformer } from "../contenders/class-transformer.mjs";
import { classlike, classlikeWalker } from "../contenders/classlike.mjs";
import { handWritten } from "../contenders/hand-written.mjs";
import { sury } from "../contenders/sury.mjs";
import { typedJson } from "../contenders/typedjson.mjs";
import { zod } from "../contenders/zod.mjs";
import { withoutDefinedFields } from "../harness/compile.mjs";
import { fromJSON, toJSON } from "../harness/directions.mjs";
import { loadModules } from "../harness/load.mjs";
import { atLeast, atMost, table } from "../harness/report.mjs";
import { race } from "../harness/timing.mjs";

const classMappers = [
  classlike,
  handWritten,
  classlikeWalker,
  classTransformer,
  typedJson,
  ...[classlike, handWritten, classTransformer].map(withoutDefinedFields),
];
const validators = [zod, sury];
const allContenders = [...classMappers, ...validators];

function targetsFor(direction, payload, timeOf) {
  const label = `${direction.name}, ${payload.name}:`;
  const speedUp = (ours) => timeOf(classTransformer, payload) / timeOf(ours, payload);
  const timeAgainst = (peer, limit) =>
    atMost(
      `${label} time against ${peer.name}`,
      timeOf(classlike, payload) / timeOf(peer, payload),
      limit,
    );
  const validatorLimit = payload.name === "berry" ? 1.25 : 1;
  return [
    atLeast(`${label} speed against class-transformer`, speedUp(classlike), 100),
    timeAgainst(handWritten, payload.name === "webhook" ? 3 : 2),
    ...(direction === fromJSON ? validators.map((peer) => timeAgainst(peer, validatorLimit)) : []),
    atLeast(`${label} compile: false against class-transformer`, speedUp(classlikeWalker), 5),
  ];
}

function measure(direction, contenders, { payloads, effort, moduleOf }) {
  const tasks = payloads.flatMap((payload) =>
    contenders.map((contender) => ({
      contender,
      payload,
      ...direction.task(moduleOf(contender, payload), payload.json),
    })),
  );
  const results = race(tasks, effort);
  const timeOf = (contender, payload) =>
    results.find((each) => each.contender === contender && each.payload === payload).microseconds;
  const relativeTime = (contender, payload) =>
    timeOf(contender, payload) / timeOf(classlike, payload);

  return {
    tables: [
      table(direction.name, "µs a document", contenders, payloads, timeOf),
      table(direction.name, "× classlike's time", contenders, payloads, relativeTime),
    ],
    targets: payloads.flatMap((payload) => targetsFor(direction, payload, timeOf)),
  };
}

export function run({ payloads, effort }) {
  const context = { payloads, effort, moduleOf: loadModules("mapping", allContenders, payloads) };
  const parts = [measure(fromJSON, allContenders, context), measure(toJSON, classMappers, context)];
  const sizes = payloads.map(({ name, bytes }) => `${name} ${(bytes / 1000).toFixed(1)} kB`);

  return {
    notes: [
      `Best of ${effort.rounds} interleaved rounds on: ${sizes.join(", ")}.`,
      "Every key is modelled, with the same types for all; dates and URLs stay strings.",
      "Hand-written code and class-transformer check nothing; TypedJSON accepts null anywhere.",
      "zod and sury check, but build plain objects under the wire names; sury reuses lists of primitives.",
      'useDefineForClassFields is on, except in the rows marked "define off".',
      "V8's allocation-site pretenuring is off for all, since it strikes at random.",
    ],
    tables: parts.flatMap(({ tables }) => tables),
    targets: parts.flatMap(({ targets }) => targets),
  };
}
