// Run as a process of its own, so that its peak memory is one task's: `node THIS TASK FILE COUNT`.
// Writes or reads a file of COUNT orders, and prints what that took.
import assert from "node:assert/strict";
import { createReadStream, createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";

const [task, file, countText] = process.argv.slice(2);
const count = Number(countText);

const NAMES = ["Ada Lovelace", "Kurt Gödel", "Grace Hopper", "伊藤 清", "Alan Turing"];

const orderAt = (id) => ({
  id,
  reference: `order-${id}-${(id * 7919).toString(36)}`,
  paid: id % 3 > 0,
  note: id % 4 === 0 ? 'Leave it at the "back" door.\nThank you!' : null,
  customer: { name: NAMES[id % NAMES.length], email: `customer${id}@example.com` },
  tags: ["online", id % 2 ? "gift" : "express"],
  lines: Array.from({ length: 1 + (id % 5) }, (_, line) => ({
    sku: `SKU-${(id + line) % 9973}`,
    quantity: 1 + line,
    price: ((id + line) % 10_000) / 100,
  })),
});

function* orders() {
  for (let id = 0; id < count; id++) yield orderAt(id);
}

async function classlike() {
  const { Prop, t, compilingMapper } = (await import("../contenders/library.cjs")).default;
  const mapped = (fields) => {
    const type = class {};
    for (const [key, field] of Object.entries(fields)) Prop(key, field)(type.prototype, key);
    return type;
  };
  const Order = mapped({
    id: t.int(),
    reference: String,
    paid: Boolean,
    note: t.nullable(String),
    customer: mapped({ name: String, email: String }),
    tags: [String],
    lines: [mapped({ sku: String, quantity: t.int(), price: Number })],
  });
  return { mapper: compilingMapper, Order };
}

/** Checks that every order came, in order, and the last one in full. */
function tally() {
  let [seen, last] = [0, undefined];
  return {
    add(order) {
      if (order.id !== seen++) assert.fail(`order ${seen - 1} is missing`);
      last = order;
    },
    check: () => assert.equal(JSON.stringify(last), JSON.stringify(orderAt(count - 1))),
  };
}

const writing = (options) => async () => {
  const { mapper, Order } = await classlike();
  return () => pipeline(mapper.stringifyStream(orders(), Order, options), createWriteStream(file));
};

const reading = (options) => async () => {
  const { mapper, Order } = await classlike();
  return async () => {
    const { add, check } = tally();
    for await (const order of mapper.parseStream(Order, createReadStream(file), options))
      add(order);
    check();
  };
};

/** Each loads its library, and returns what is to be timed. */
const tasks = {
  "write array": writing({}),
  "write lines": writing({ format: "lines" }),
  "read array": reading({}),
  "read lines": reading({ format: "lines" }),
  async "stream-json streams"() {
    const { streamArray } = await import("stream-json/streamers/stream-array.js");
    return async () => {
      const { add, check } = tally();
      const items = streamArray.withParserAsStream({ streamValues: false });
      items.on("data", ({ value }) => add(value));
      await pipeline(createReadStream(file), items);
      check();
    };
  },
  async "stream-json parseFile"() {
    const { parseFile } = await import("stream-json/file/parser.js");
    const { streamArray } = await import("stream-json/streamers/stream-array.js");
    const { pipe } = await import("stream-json/utils/pipe.js");
    return async () => {
      const { add, check } = tally();
      const items = pipe(parseFile({ streamValues: false }), streamArray());
      for await (const { value } of items(file)) add(value);
      check();
    };
  },
};

const run = await tasks[task]();
const [start, cpuAtStart] = [performance.now(), process.cpuUsage()];
await run();
const { user, system } = process.cpuUsage(cpuAtStart);
console.log(
  JSON.stringify({
    seconds: (performance.now() - start) / 1e3,
    cpuSeconds: (user + system) / 1e6,
    peakBytes: process.resourceUsage().maxRSS * 1024,
  }),
);
