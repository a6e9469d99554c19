// What the first call on a class costs: building its model, generating its code, and running that.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { classlike, classlikeWalker } from "../contenders/classlike.mjs";
import { compileModules } from "../harness/compile.mjs";
import { fromJSON, toJSON } from "../harness/directions.mjs";
import { atMost, table } from "../harness/report.mjs";
import { payload } from "../payloads/payload.mjs";

const processPath = fileURLToPath(new URL("../harness/first-use-process.mjs", import.meta.url));

const contenders = [classlike, classlikeWalker];
const directions = [fromJSON, toJSON];
const classCount = 31;
const fieldCount = 20;
const sampleValues = ["text", 12, true, null, ["a", "b"]];

// No two classes share a key, or V8 would answer from its cache of compiled source.
function freshPayload(classIndex) {
  const entries = Array.from({ length: fieldCount }, (_, field) => [
    `class${classIndex}_field${field}`,
    sampleValues[field % sampleValues.length],
  ]);
  return payload(`class${classIndex}`, Object.fromEntries(entries));
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function timeInNewProcess(cases) {
  const input = JSON.stringify(cases);
  return JSON.parse(execFileSync(process.execPath, [processPath], { input, encoding: "utf8" }));
}

export function run({ effort }) {
  const payloads = Array.from({ length: classCount }, (_, index) => freshPayload(index));
  const pathOf = compileModules("first-use", contenders, payloads);

  const timings = new Map(contenders.map((contender) => [contender, { first: [], later: [] }]));
  for (let round = 0; round < effort.processes; round++) {
    for (const contender of contenders) {
      const cases = payloads.map((each) => ({ path: pathOf(contender, each), json: each.json }));
      const [first, ...later] = timeInNewProcess(cases);
      timings.get(contender).first.push(first);
      timings.get(contender).later.push(...later);
    }
  }
  const medianOf = (group) => (contender, direction) =>
    median(timings.get(contender)[group].map((timing) => timing[direction.name]));
  const [first, later] = [medianOf("first"), medianOf("later")];

  return {
    notes: [
      `Medians over ${effort.processes} new processes, each with ${classCount} classes of ${fieldCount} fields.`,
      "toJSON follows fromJSON, so it finds the model built. Importing and decorating are not timed.",
    ],
    tables: [
      table("The very first class of a process", "ms", contenders, directions, first),
      table("Each later class", "ms", contenders, directions, later),
    ],
    targets: directions.map((direction) =>
      atMost(`first ${direction.name} of a later class`, later(classlike, direction), 1, " ms"),
    ),
  };
}
