// Run as a process of its own, with a capped heap: measures one shape or one huge document.
import library from "../contenders/library.cjs";
import { allocatedBytes } from "../harness/memory.mjs";
import { quickEffort, race } from "../harness/timing.mjs";
import { HUGE, SHAPES } from "./shapes.mjs";

const { compilingMapper: mapper } = library;
const { kind, index, factor } = JSON.parse(process.argv[2]);
// CPU time, with the collector on this thread, so that a call is charged for its own garbage.
const effort = { ...quickEffort, batchMs: 4, rounds: 8 };

function tasksOf({ name, type, text: textOf }, size) {
  const [good, bad] = ["2.5", "true"].map((last) => textOf(size, last));
  const parse = (text) => mapper.tryParse(type, text);
  const fromJSON = (json) => mapper.tryFromJSON(type, json);
  return [
    { form: "good text", run: parse, input: good },
    { form: "bad text", run: parse, input: bad },
    { form: "cut text", run: parse, input: good.slice(0, -2) },
    { form: "good JSON", run: fromJSON, input: JSON.parse(good) },
    { form: "bad JSON", run: fromJSON, input: JSON.parse(bad) },
  ].map((task) => {
    const { ok, error } = task.run(task.input);
    if (ok !== task.form.startsWith("good"))
      throw new Error(`${name}: ${task.form} gave ok: ${ok}`);
    const errorSize = ok ? undefined : error.message.length + JSON.stringify(error.issues).length;
    return { ...task, errorSize };
  });
}

function measureShape(shape) {
  const large = tasksOf(shape, shape.size * factor);
  // One small document read over and over would sit in the cache, and its result would die young.
  const copies = Array.from({ length: factor }, () => tasksOf(shape, shape.size));
  const small = copies[0].map((task, at) => ({
    ...task,
    run: () => copies.map((tasks) => tasks[at].run(tasks[at].input)),
  }));
  const timed = race([...large, ...small], effort);
  return large.map(({ form }, at) => {
    const [whole, tenths] = [timed[at], timed[large.length + at]];
    return {
      form,
      microseconds: whole.microseconds,
      time: (factor * whole.microseconds) / tenths.microseconds,
      memory: (factor * allocatedBytes(whole, 1)) / allocatedBytes(tenths, 1),
      error: whole.errorSize && whole.errorSize / tenths.errorSize,
    };
  });
}

function measureHuge({ type, text: textOf }) {
  const text = textOf();
  const start = effort.clock();
  const { error } = mapper.tryParse(type, text);
  return { outcome: error?.issues[0].code ?? "read", milliseconds: effort.clock() - start };
}

console.log(
  JSON.stringify(kind === "huge" ? measureHuge(HUGE[index]) : measureShape(SHAPES[index])),
);
