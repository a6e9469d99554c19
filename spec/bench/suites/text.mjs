// JSON text to instances and back, against the built-in functions and the fastest serializers.
import assert from "node:assert/strict";
import { classlike } from "../contenders/classlike.mjs";
import { fastJsonStringify } from "../contenders/fast-json-stringify.mjs";
import { sury } from "../contenders/sury.mjs";
import { loadModules } from "../harness/load.mjs";
import { atLeast, atMost, table } from "../harness/report.mjs";
import { race } from "../harness/timing.mjs";
import {
  asReceived,
  withNonAsciiText,
  withShuffledKeys,
  withThreeKeys,
} from "../payloads/unfriendly.mjs";

const PARSE = "classlike parse";
const BUILT_IN_PARSE = "JSON.parse alone";
const TWO_STEPS = "JSON.parse + fromJSON";
const TO_BYTES = "classlike toBytes";
const BUILT_IN_BYTES = "Buffer.from(JSON.stringify(plain))";
const STRINGIFY = "classlike stringify";
const BUILT_IN_STRINGIFY = "JSON.stringify(toJSON(x))";

/** Reading a character makes V8 join a string that is still in pieces. */
function flattened(text) {
  text.charCodeAt(0);
  return text;
}

/** Tasks that read `input`, checked against each other. */
function readers(suffix, { parse, decode }, input) {
  const viaJson =
    typeof input === "string"
      ? (text) => decode(JSON.parse(text))
      : (bytes) => decode(JSON.parse(bytes.toString()));
  assert.deepEqual(parse(input), viaJson(input), `parse differs${suffix}`);
  return [
    { name: PARSE + suffix, run: parse, input },
    { name: TWO_STEPS + suffix, run: viaJson, input },
  ];
}

function stringifiers(suffix, { decode, encode, stringify }, { json }) {
  const input = decode(json);
  return [
    { name: STRINGIFY + suffix, run: (value) => flattened(stringify(value)), input },
    {
      name: BUILT_IN_STRINGIFY + suffix,
      run: (value) => flattened(JSON.stringify(encode(value))),
      input,
    },
  ].map(checkedAgainst(json));
}

const checkedAgainst = (json) => (task) => {
  assert.deepEqual(JSON.parse(Buffer.from(task.run(task.input))), json, `${task.name} differs`);
  return task;
};

function readingTasks(payload, moduleOf) {
  const ours = moduleOf(classlike, payload);
  const text = asReceived(payload.text);
  return [
    ...readers("", ours, text),
    { name: BUILT_IN_PARSE, run: JSON.parse, input: text },
    ...readers(", pretty-printed", ours, asReceived(JSON.stringify(payload.json, null, 2))),
    ...readers(", shuffled keys", ours, withShuffledKeys(payload)),
    ...readers(", non-ASCII", ours, asReceived(withNonAsciiText(payload).text)),
    ...readers(", from bytes", ours, Buffer.from(text)),
    ...readers(", 3 keys wanted", moduleOf(classlike, withThreeKeys(payload)), text),
  ];
}

function writingTasks(payload, moduleOf) {
  const { json } = payload;
  const ours = moduleOf(classlike, payload);
  const wide = withNonAsciiText(payload);
  const viaText = (name, stringify) => ({
    name,
    run: (plain) => Buffer.from(stringify(plain)),
    input: json,
  });
  return [
    ...[
      { name: TO_BYTES, run: ours.toBytes, input: ours.decode(json) },
      viaText(BUILT_IN_BYTES, JSON.stringify),
      viaText("sury", moduleOf(sury, payload).stringify),
      viaText("fast-json-stringify", fastJsonStringify(json)),
    ].map(checkedAgainst(json)),
    ...stringifiers("", ours, payload),
    ...stringifiers(", non-ASCII", moduleOf(classlike, wide), wide),
  ];
}

function targetsFor({ name }, timeOf) {
  const speed = (ours, theirs, limit) =>
    atLeast(`${name}: ${ours} against ${theirs}`, timeOf(theirs) / timeOf(ours), limit);
  const unfriendly = [
    "pretty-printed",
    "shuffled keys",
    "non-ASCII",
    "from bytes",
    "3 keys wanted",
  ];
  return [
    speed(PARSE, BUILT_IN_PARSE, name === "webhook" ? 0.9 : 1.25),
    ...unfriendly.map((each) =>
      atMost(
        `${name}, ${each}: time of parse against ${TWO_STEPS}`,
        timeOf(`${PARSE}, ${each}`) / timeOf(`${TWO_STEPS}, ${each}`),
        1.25,
      ),
    ),
    speed(TO_BYTES, BUILT_IN_BYTES, name === "webhook" ? 1 : 2),
    speed(TO_BYTES, "sury", 1),
    speed(TO_BYTES, "fast-json-stringify", 1),
    speed(STRINGIFY, BUILT_IN_STRINGIFY, 1),
    speed(`${STRINGIFY}, non-ASCII`, `${BUILT_IN_STRINGIFY}, non-ASCII`, 1),
  ];
}

export function run({ payloads, effort }) {
  const moduleOf = loadModules(
    "text",
    [classlike, sury],
    [...payloads, ...payloads.map(withThreeKeys), ...payloads.map(withNonAsciiText)],
  );
  const measure = (tasksOf) =>
    race(
      payloads.flatMap((payload) =>
        tasksOf(payload, moduleOf).map((task) => ({ ...task, payload })),
      ),
      effort,
    );
  const [reading, writing] = [measure(readingTasks), measure(writingTasks)];

  const timeOf = (name, payload) =>
    [...reading, ...writing].find((each) => each.name === name && each.payload === payload)
      .microseconds;
  const tableOf = (title, results) =>
    table(
      title,
      "µs a document",
      results.filter(({ payload }) => payload === payloads[0]),
      payloads,
      (row, payload) => timeOf(row.name, payload),
    );

  return {
    notes: [
      `Best of ${effort.rounds} interleaved rounds. classlike writes from instances, its peers from plain JSON.`,
      "Strings are flattened inside the measurement. No string is cached from one call to the next.",
    ],
    tables: [tableOf("Reading text", reading), tableOf("Writing text", writing)],
    targets: payloads.flatMap((payload) => targetsFor(payload, (name) => timeOf(name, payload))),
  };
}
