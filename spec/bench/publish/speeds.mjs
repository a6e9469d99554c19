// classlike's speed as a multiple of a peer's, from the saved runs of the documents suite.
import { PARSE_ALONE, PLAIN_BYTES, PLAIN_TEXT, THEN_ZOD } from "../documents/calls.mjs";

/** The comparisons that the chart and the summary show, each as `[call, peer]`. */
export const HEADLINE = [
  ["fromJSON", "zod, compiled"],
  ["fromJSON", "sury"],
  ["fromJSON", "typia + constructors"],
  ["fromJSON", "hand-written"],
  ["fromJSON", "class-transformer"],
  ["parse", THEN_ZOD],
  ["parse", PARSE_ALONE],
  ["parse-bytes", PARSE_ALONE],
  ["stringify", "sury"],
  ["stringify", PLAIN_TEXT],
  ["toBytes", PLAIN_BYTES],
];

export const runsOf = (runs, suite) =>
  runs.filter((run) => run.suite === suite).sort((a, b) => parseInt(a.node) - parseInt(b.node));

export const tableIn = ({ tables }, title) => tables.find((each) => each.title === title);

/** The figure in a saved table, or undefined if it was not measured. */
export const valueIn = (table, row, column) =>
  table?.rows.find(({ name }) => name === row)?.values[table.columns.indexOf(column)] ?? undefined;

export function speedIn(run, [call, peer, ours], document) {
  const table = tableIn(run, call);
  const timeOf = (row) => valueIn(table, row, document);
  return timeOf(peer) / timeOf(ours ?? table?.rows[0].name) || undefined;
}

export function ratio(value) {
  if (value >= 10) return Math.round(value).toLocaleString("en-US");
  return value.toFixed(value >= 3 ? 1 : 2);
}

/** The least and the greatest speed, over these documents and every Node. */
export function speedRange(runs, comparison, documents) {
  const speeds = runs.flatMap((run) =>
    documents.flatMap((each) => speedIn(run, comparison, each) ?? []),
  );
  return speeds.length > 0 ? [Math.min(...speeds), Math.max(...speeds)] : undefined;
}

export const rangeText = (range) => (range ? `${range.map(ratio).join("–")}×` : "");

const CALL_LABELS = {
  "parse-bytes": ["parse", "from bytes"],
  "parse-pretty": ["parse", "pretty-printed"],
  "parse-shuffled": ["parse", "shuffled keys"],
  "parse-non-ascii": ["parse", "non-ASCII"],
  "parse-3-keys": ["parse", "3 keys wanted"],
  "stringify-non-ascii": ["stringify", "non-ASCII"],
  "bad-field": ["tryFromJSON", "one bad field"],
  lite: ["fromJSON", "classlike/lite"],
};

/** The method that a call times, and then any words that tell it from others. */
export const labelOf = (call) => CALL_LABELS[call] ?? [call];
