// A file far larger than the memory used, written and read item by item, against stream-json.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { atLeast, atMost, table } from "../harness/report.mjs";

const processPath = fileURLToPath(new URL("../harness/stream-process.mjs", import.meta.url));

const MB = 1e6;
const ORDERS_IN_A_GIGABYTE = 3_100_000;
const PEER_SHARE = 1 / 5;

const columns = [
  { name: "file, MB", of: ({ bytes }) => bytes / MB },
  { name: "MB/s", of: ({ bytes, seconds }) => bytes / MB / seconds },
  { name: "MB/s of CPU", of: ({ bytes, cpuSeconds }) => bytes / MB / cpuSeconds },
  { name: "peak RSS, MB", of: ({ peakBytes }) => peakBytes / MB },
];
const [, speed, , memory] = columns;

function measureAll(file, count) {
  const measure = (name, task, orders = count) => {
    const output = execFileSync(process.execPath, [processPath, task, file, String(orders)]);
    return { name, ...JSON.parse(output), bytes: statSync(file).size };
  };
  const [writeLines, readLines, writeArray, readArray] = [
    measure("stringifyStream, JSON Lines", "write lines"),
    measure("parseStream, JSON Lines", "read lines"),
    measure("stringifyStream, array", "write array"),
    measure("parseStream, array", "read array"),
  ];
  const fewer = count * PEER_SHARE;
  measure("the peer's file", "write array", fewer);
  const peers = [
    measure("stream-json, array, Node streams", "stream-json streams", fewer),
    measure("stream-json, array, parseFile", "stream-json parseFile", fewer),
  ];
  return { ours: [readArray, readLines, writeArray, writeLines], peers };
}

export function run({ effort }) {
  const count = ORDERS_IN_A_GIGABYTE / (effort.isQuick ? 50 : 1);
  const directory = mkdtempSync(join(tmpdir(), "classlike-streams-"));
  try {
    const { ours, peers } = measureAll(join(directory, "orders.json"), count);
    const [readArray] = ours;
    return {
      notes: [
        `One run of each, in a process of its own, on a temporary file of ${count.toLocaleString("en-US")} orders.`,
        "stream-json reads a fifth as many, and makes plain objects with no checks. The target takes its faster way.",
        "The time of writing includes making up the orders.",
      ],
      tables: [
        table("Streams", "1 MB is 10⁶ bytes", [...ours, ...peers], columns, (row, { of }) =>
          of(row),
        ),
      ],
      targets: [
        atLeast(
          `${readArray.name} against stream-json`,
          speed.of(readArray) / Math.max(...peers.map(speed.of)),
          3,
        ),
        ...ours.map((each) => atMost(`${each.name}: peak RSS`, memory.of(each), 150, " MB")),
      ],
    };
  } finally {
    rmSync(directory, { recursive: true, force: true });
  }
}
