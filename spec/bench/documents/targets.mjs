// The least speed that classlike should have, as a multiple of another row's in the same call.
import { classTransformer } from "../contenders/class-transformer.mjs";
import { classlikeWalker } from "../contenders/classlike.mjs";
import { fastJsonStringify } from "../contenders/fast-json-stringify.mjs";
import { handWritten } from "../contenders/hand-written.mjs";
import { sury } from "../contenders/sury.mjs";
import { valibot } from "../contenders/valibot.mjs";
import { zod, zodJitless } from "../contenders/zod.mjs";
import { DOCUMENTS, PLAIN } from "../payloads/payloads.mjs";
import {
  CALLS,
  PARSE_ALONE,
  PLAIN_BYTES,
  THEN_FROM_JSON,
  THEN_SURY,
  THEN_ZOD,
  VIA_TO_JSON,
} from "./calls.mjs";

/** At most this many times the other's time, rounded towards the stricter. */
const within = (factor) => Math.ceil(1000 / factor) / 1000;
const LEVEL = within(1.05);

const on = (documents, least) => Object.fromEntries(documents.map((name) => [name, least]));
const onOrders = (least) => on(["orders", "order"], least);
const INFERRED = [...PLAIN, "battle-log"];

const nearHandWritten = { ...on(INFERRED, within(2)), webhook: within(3) };
const pastValidators = { ...on(INFERRED, 1), berry: within(1.25) };

const target = (call, peer, leastByDocument, ours) => ({ call, peer, leastByDocument, ours });
const callsOf = (method) => CALLS.map(({ name }) => name).filter((name) => name.startsWith(method));

export const TARGETS = [
  target("fromJSON", zod.name, { ...onOrders(1.25), tweets: LEVEL, ...pastValidators }),
  target("fromJSON", sury.name, { ...onOrders(LEVEL), ...pastValidators }),
  target("fromJSON", handWritten.name, {
    ...onOrders(within(2)),
    citm: within(1.25),
    canada: within(2),
    ...nearHandWritten,
  }),
  target("toJSON", handWritten.name, nearHandWritten),
  ...["fromJSON", "toJSON"].flatMap((call) => [
    target(call, classTransformer.name, on(INFERRED, 100)),
    target(call, classTransformer.name, on(INFERRED, 5), classlikeWalker.name),
  ]),

  target("parse", THEN_ZOD, { ...onOrders(1.25), ...on(["citm", "canada", "tweets"], LEVEL) }),
  target("parse", THEN_SURY, { ...onOrders(1.25), citm: LEVEL }),
  target("parse", PARSE_ALONE, { ...on(PLAIN, 1.25), webhook: 0.9 }),
  target("parse-bytes", PARSE_ALONE, { ...onOrders(0.9), citm: 1, canada: 0.8, tweets: 1 }),
  ...callsOf("parse").map((call) => target(call, THEN_FROM_JSON, on(DOCUMENTS, LEVEL))),

  target("toBytes", PLAIN_BYTES, {
    ...onOrders(1),
    citm: 2,
    canada: 0.9,
    tweets: 2,
    ...on(PLAIN, 2),
    webhook: 1,
  }),
  target("toBytes", sury.name, on(PLAIN, 1)),
  target("toBytes", fastJsonStringify.name, on(PLAIN, 1)),
  target("stringify", sury.name, on(DOCUMENTS, 1)),
  ...callsOf("stringify").map((call) => target(call, VIA_TO_JSON, on(PLAIN, 1))),

  target("bad-field", zod.name, { order: 1 }),
  target("lite", valibot.name, onOrders(1)),
  target("lite", zodJitless.name, onOrders(1)),
];
