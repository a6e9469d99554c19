import { classTransformer } from "../contenders/class-transformer.mjs";
import { classlike, classlikeWalker } from "../contenders/classlike.mjs";
import { handWritten } from "../contenders/hand-written.mjs";
import { sury } from "../contenders/sury.mjs";
import { zod } from "../contenders/zod.mjs";
import { fromJSON } from "./directions.mjs";
import { atLeast, atMost, table } from "./report.mjs";
import { race } from "./timing.mjs";

export const validators = [zod, sury];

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

/** One direction's tables, and its targets against the peers among `contenders`. */
export function compare(direction, contenders, { payloads, effort, moduleOf }) {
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
