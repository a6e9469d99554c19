// Every call of the mapper on every document, against the peers and the built-in functions.
import { createRequire } from "node:module";
import { CALLS } from "../documents/calls.mjs";
import { reportEngines } from "../documents/engines.mjs";
import { TARGETS } from "../documents/targets.mjs";
import { compilePairs } from "../harness/compile.mjs";
import { mapBackground } from "../harness/load.mjs";
import { atLeast, atMost, table } from "../harness/report.mjs";
import { race } from "../harness/timing.mjs";
import { verifyChecks } from "../harness/verify.mjs";
import { DOCUMENTS } from "../payloads/payloads.mjs";

const require = createRequire(import.meta.url);

export const documents = DOCUMENTS;

const unique = (items) => [...new Set(items)];
const contendersOf = (cases) => unique(cases.flatMap(({ contender }) => contender ?? []));
const isOn = ({ documents }, { name }) => documents?.includes(name) ?? true;

const hasTarget = (call, row, document) =>
  TARGETS.some(
    (each) =>
      each.call === call.name &&
      [each.peer, each.ours ?? call.rows[0].name].includes(row.name) &&
      document.name in each.leastByDocument,
  );

/** A case is one row of one call on one document. A quick run has only those that a target needs. */
function casesOf(call, document, { isQuick }) {
  if (!isOn(call, document)) return [];
  const payload = call.vary?.(document) ?? document;
  return call.rows
    .filter((row) => isOn(row, document))
    .filter((row, index) => !isQuick || index === 0 || hasTarget(call, row, document))
    .map((row) => ({ call, row, document, payload, contender: row.contender, share: row.share }));
}

function withModules(cases) {
  const compiled = cases.filter(({ contender }) => contender);
  const paths = compilePairs("documents", compiled);
  mapBackground(contendersOf(cases));
  return cases.map((each) => ({
    ...each,
    module: each.contender && require(paths[compiled.indexOf(each)]),
  }));
}

/** What a check throws, as a list of one message or none, so that it costs no other figure. */
function faultsOf(check) {
  try {
    check();
    return [];
  } catch (error) {
    return [`WRONG: ${error.message}`];
  }
}

function measure(cases, effort) {
  const tasks = cases.map((each) => ({ ...each, ...each.row.task(each.module, each.payload) }));
  return race(tasks, effort).map(({ call, row, document, payload, run, input, microseconds }) => ({
    call,
    row,
    document,
    microseconds,
    faults: faultsOf(() => row.verify(run(input), payload)),
  }));
}

function tableOf(call, results) {
  const own = results.filter((each) => each.call === call);
  const rows = call.rows.filter((row) => own.some((each) => each.row === row));
  const columns = unique(own.map(({ document }) => document));
  const timeOf = (row, document) =>
    own.find((each) => each.row === row && each.document === document)?.microseconds ?? null;
  return table(call.name, "µs a document", rows, columns, timeOf);
}

function targetsOf({ title, columns, rows }) {
  return TARGETS.filter(({ call }) => call === title).flatMap(({ peer, ours, leastByDocument }) =>
    columns.flatMap((document, column) => {
      if (!(document in leastByDocument)) return [];
      const timeOf = (name) => rows.find((row) => row.name === name).values[column];
      const name = `${title}, ${document}: ${ours ?? "speed"} against ${peer}`;
      return atLeast(name, timeOf(peer) / timeOf(ours ?? rows[0].name), leastByDocument[document]);
    }),
  );
}

export function run({ payloads, effort, callNames }) {
  const calls = CALLS.filter(({ name }) => callNames?.includes(name) ?? true);
  const cases = withModules(
    payloads.flatMap((document) => calls.flatMap((call) => casesOf(call, document, effort))),
  );
  const results = payloads.flatMap((document) =>
    measure(
      cases.filter((each) => each.document === document),
      effort,
    ),
  );

  // Last, since bad input and watched instances would change what V8 makes of the timed code.
  const checked = cases.filter(
    ({ call }) => !effort.isQuick && ["fromJSON", "lite"].includes(call.name),
  );
  const faults = [
    ...results.flatMap((each) => each.faults),
    ...checked.flatMap(({ contender, module, payload }) =>
      faultsOf(() => verifyChecks(contender, module, payload)),
    ),
  ];
  const engines = reportEngines(payloads);

  const tables = calls.map((call) => tableOf(call, results)).filter(({ rows }) => rows.length > 0);
  const sizes = payloads.map(({ name, bytes }) => `${name} ${(bytes / 1000).toFixed(1)} kB`);
  return {
    notes: [
      `Best of ${effort.rounds} interleaved rounds on: ${sizes.join(", ")}.`,
      ...(effort.isQuick ? [] : contendersOf(cases).map(({ name, work }) => `  ${name}: ${work}.`)),
      ...faults,
    ],
    tables: [...tables, engines.table],
    targets: [
      ...tables.flatMap(targetsOf),
      ...engines.targets,
      atMost("contenders that give a wrong result or accept bad data", faults.length, 0, ""),
    ],
  };
}
