// classlike/class-transformer against the package that it stands in for, on the same classes.
import assert from "node:assert/strict";
import { classTransformer } from "../contenders/class-transformer.mjs";
import { classTransformerByDefault, dropInFor } from "../contenders/drop-in.mjs";
import { withoutDefinedFields } from "../harness/compile.mjs";
import { fromJSON, toJSON } from "../harness/directions.mjs";
import { loadModules } from "../harness/load.mjs";
import { atLeast, table } from "../harness/report.mjs";
import { race } from "../harness/timing.mjs";

const pairs = [
  classTransformer,
  classTransformerByDefault,
  withoutDefinedFields(classTransformer),
].map((theirs) => {
  const ours = dropInFor(theirs);
  return { name: ours.name, ours, theirs };
});
const contenders = pairs.flatMap(({ ours, theirs }) => [ours, theirs]);

const directions = [
  { ...fromJSON, name: "plainToInstance" },
  { ...toJSON, name: "instanceToPlain" },
];

/** Text that shows the order of keys, and the class of each object. */
const spelledOut = (root) =>
  JSON.stringify(root, (_, value) =>
    value?.constructor && typeof value === "object" && !Array.isArray(value)
      ? [value.constructor.name, Object.entries(value)]
      : value,
  );

function measure(direction, { payloads, effort, moduleOf }) {
  const taskOf = (contender, payload) => direction.task(moduleOf(contender, payload), payload.json);
  const cases = pairs.flatMap((pair) => payloads.map((payload) => ({ pair, payload })));
  for (const { pair, payload } of cases) {
    const [ours, theirs] = [pair.ours, pair.theirs]
      .map((contender) => taskOf(contender, payload))
      .map(({ run, input }) => spelledOut(run(input)));
    assert(ours === theirs, `${pair.name} on ${payload.name}: ${direction.name} differs`);
  }

  const tasks = payloads.flatMap((payload) =>
    contenders.map((contender) => ({ contender, payload, ...taskOf(contender, payload) })),
  );
  const results = race(tasks, effort);
  const timeOf = (contender, payload) =>
    results.find((each) => each.contender === contender && each.payload === payload).microseconds;
  const speedUp = ({ ours, theirs }, payload) => timeOf(theirs, payload) / timeOf(ours, payload);

  return {
    tables: [table(direction.name, "µs a document", contenders, payloads, timeOf)],
    targets: cases.map(({ pair, payload }) =>
      atLeast(
        `${direction.name}, ${payload.name}: ${pair.name} against class-transformer`,
        speedUp(pair, payload),
        10,
      ),
    ),
  };
}

export function run({ payloads, effort }) {
  const moduleOf = loadModules("class-transformer", contenders, payloads);
  const parts = directions.map((direction) => measure(direction, { payloads, effort, moduleOf }));

  return {
    notes: [
      `Best of ${effort.rounds} interleaved rounds. Both give the same classes, keys and key order.`,
      "Every member has @Expose, and @Type where it holds a class; none has @Transform.",
      'Calls pass excludeExtraneousValues, except in the rows marked "no options".',
      'useDefineForClassFields is on, except in the rows marked "define off".',
    ],
    tables: parts.flatMap(({ tables }) => tables),
    targets: parts.flatMap(({ targets }) => targets),
  };
}
