// The mapping suite's comparison, on a document of tagged unions.
import { classTransformer } from "../contenders/class-transformer.mjs";
import { classlike, classlikeWalker } from "../contenders/classlike.mjs";
import { handWritten } from "../contenders/hand-written.mjs";
import { compare, validators } from "../harness/comparison.mjs";
import { fromJSON, toJSON } from "../harness/directions.mjs";
import { loadModules } from "../harness/load.mjs";
import { battleLog } from "../payloads/battle-log.mjs";

const classMappers = [classlike, handWritten, classlikeWalker, classTransformer];
const allContenders = [...classMappers, ...validators];

export function run({ effort }) {
  const payloads = [battleLog()];
  const context = { payloads, effort, moduleOf: loadModules("unions", allContenders, payloads) };
  const parts = [compare(fromJSON, allContenders, context), compare(toJSON, classMappers, context)];
  const [{ bytes, json }] = payloads;

  return {
    notes: [
      `Best of ${effort.rounds} interleaved rounds on a made-up log of ${json.events.length} events, ${(bytes / 1000).toFixed(1)} kB.`,
      "Eight kinds of event and four kinds of effect; each contender uses its own tagged union.",
    ],
    tables: parts.flatMap(({ tables }) => tables),
    targets: parts.flatMap(({ targets }) => targets),
  };
}
