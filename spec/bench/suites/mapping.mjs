// Parsed JSON to instances and back, against the peers.
import { classTransformer } from "../contenders/class-transformer.mjs";
import { classlike, classlikeWalker } from "../contenders/classlike.mjs";
import { handWritten } from "../contenders/hand-written.mjs";
import { typedJson } from "../contenders/typedjson.mjs";
import { compare, validators } from "../harness/comparison.mjs";
import { withoutDefinedFields } from "../harness/compile.mjs";
import { fromJSON, toJSON } from "../harness/directions.mjs";
import { loadModules } from "../harness/load.mjs";

const classMappers = [
  classlike,
  handWritten,
  classlikeWalker,
  classTransformer,
  typedJson,
  ...[classlike, handWritten, classTransformer].map(withoutDefinedFields),
];
const allContenders = [...classMappers, ...validators];

export function run({ payloads, effort }) {
  const context = { payloads, effort, moduleOf: loadModules("mapping", allContenders, payloads) };
  const parts = [compare(fromJSON, allContenders, context), compare(toJSON, classMappers, context)];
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
