// Bad input should cost about what good input does: in time, in memory and in the error's size.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { HUGE, SHAPES } from "../bad-input/shapes.mjs";
import { atMost, table } from "../harness/report.mjs";

const processPath = fileURLToPath(new URL("../bad-input/process.mjs", import.meta.url));

const HEAP_MB = 256;
const FACTOR = 10;
const MAX_GROWTH = 15;
const MAX_SLOWDOWN = 4;

/** Gives nothing if the process ran out of memory. */
function measure(request) {
  const flags = ["--expose-gc", "--single-threaded", `--max-old-space-size=${HEAP_MB}`];
  const args = [...flags, processPath, JSON.stringify(request)];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  if (status === 0) return JSON.parse(stdout);
  if (stderr.includes("out of memory")) return undefined;
  throw new Error(stderr);
}

const timeOf = (forms, name) => forms.find(({ form }) => form === name).microseconds;

const slowdown = (name, bad, good) => ({
  name,
  limit: MAX_SLOWDOWN,
  of: (forms) => timeOf(forms, bad) / timeOf(forms, good),
});

const growth = (cost) => ({
  name: `${cost} growth`,
  limit: MAX_GROWTH,
  of: (forms) => Math.max(...forms.map((form) => form[cost] ?? 0)),
});

const columns = [
  slowdown("parse, bad", "bad text", "good text"),
  slowdown("parse, cut off", "cut text", "good text"),
  slowdown("fromJSON, bad", "bad JSON", "good JSON"),
  ...["time", "memory", "error"].map(growth),
];

export function run() {
  const shapes = SHAPES.map(({ name }, index) => ({
    name,
    result: measure({ kind: "shape", index, factor: FACTOR }),
  }));
  const huge = HUGE.map(({ name }, index) => ({
    name,
    result: measure({ kind: "huge", index }),
  }));
  const outOfMemory = [...shapes, ...huge].filter(({ result }) => !result);
  const fitting = shapes.filter(({ result }) => result);

  return {
    notes: [
      `Each row runs in a process of its own, under a heap of ${HEAP_MB} MB.`,
      "Times are CPU time, on one thread.",
      "The first three columns are the time of a bad document over that of its good twin.",
      `Growth is for ${FACTOR} times the input: the worst of the good, bad and cut-off forms.`,
    ],
    tables: [
      table("Bad input", "×", shapes, columns, ({ result }, { of }) => result && of(result)),
      table(
        "Huge input",
        "one call",
        huge,
        [{ name: "outcome" }, { name: "milliseconds" }],
        ({ result = { outcome: "out of memory" } }, { name }) => result[name],
      ),
    ],
    targets: [
      ...columns.map(({ name, of, limit }) =>
        atMost(
          `${name}: the worst shape`,
          Math.max(...fitting.map(({ result }) => of(result))),
          limit,
        ),
      ),
      atMost("rows that ran out of memory", outOfMemory.length, 0, ""),
    ],
  };
}
