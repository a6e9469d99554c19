// Ten times the input should take about ten times the time and memory.
import { classlike, classlikeWalker } from "../contenders/classlike.mjs";
import { handWritten } from "../contenders/hand-written.mjs";
import { fromJSON, toJSON } from "../harness/directions.mjs";
import { loadModules } from "../harness/load.mjs";
import { allocatedBytes } from "../harness/memory.mjs";
import { atMost, table } from "../harness/report.mjs";
import { race } from "../harness/timing.mjs";
import { payload } from "../payloads/payload.mjs";

const contenders = [classlike, classlikeWalker, handWritten];
const smallListBytes = 200_000;
const factor = 10;
// Linear code shows 10, give or take the collector; quadratic code shows 100.
const ratioLimit = 15;

function listsOf({ name, json, bytes }) {
  const count = Math.ceil(smallListBytes / bytes);
  const large = payload(name, { items: new Array(count * factor).fill(json) });
  const slices = Array.from({ length: factor }, (_, index) => ({
    items: large.json.items.slice(index * count, (index + 1) * count),
  }));
  return { name, large, slices };
}

// One small list mapped over and over would sit in the CPU's cache, and make even hand-written code
// look worse than linear. Going through all the slices touches the same memory as the large list.
function allSlicesTask(direction, generated, slices) {
  const tasks = slices.map((slice) => direction.task(generated, slice));
  return { run: () => tasks.map(({ run, input }) => run(input)) };
}

function measureGrowth(direction, contender, { large, slices }, { moduleOf, effort }) {
  const generated = moduleOf(contender, large);
  const tasks = [
    direction.task(generated, large.json),
    allSlicesTask(direction, generated, slices),
  ];
  // Both tasks run the same code, so half the rounds warm it up as well.
  const [whole, sliced] = race(tasks, { ...effort, rounds: effort.rounds / 2 });
  return {
    time: (factor * whole.microseconds) / sliced.microseconds,
    memory: (factor * allocatedBytes(whole)) / allocatedBytes(sliced),
  };
}

function measure(direction, lists, context) {
  const growthsOf = (contender) =>
    new Map(lists.map((list) => [list, measureGrowth(direction, contender, list, context)]));
  const growths = new Map(contenders.map((contender) => [contender, growthsOf(contender)]));

  return ["time", "memory"].map((cost) => {
    const title = `${direction.name} ${cost}`;
    const ratioOf = (contender, list) => growths.get(contender).get(list)[cost];
    return {
      table: table(title, `× for ${factor}× the input`, contenders, lists, ratioOf),
      targets: lists.map((list) =>
        atMost(`${title}, ${list.name}: growth`, ratioOf(classlike, list), ratioLimit),
      ),
    };
  });
}

export function run({ payloads, effort }) {
  const lists = payloads.map(listsOf);
  const largeLists = lists.map(({ large }) => large);
  const context = { effort, moduleOf: loadModules("scaling", contenders, largeLists) };
  const parts = [fromJSON, toJSON].flatMap((direction) => measure(direction, lists, context));

  return {
    notes: [
      `A list of copies of each document, ${(smallListBytes * factor) / 1e6} MB or more, against the mean of its ${factor} slices.`,
      "Memory is all that a call allocates, garbage included.",
    ],
    tables: parts.map((part) => part.table),
    targets: parts.flatMap((part) => part.targets),
  };
}
