// The tables of docs/benchmarks.md, each as rows of text under a heading row.
import { cell, figure } from "../harness/report.mjs";
import { DOCUMENTS, REALISTIC } from "../payloads/payloads.mjs";
import {
  HEADLINE,
  labelOf,
  rangeText,
  ratio,
  runsOf,
  speedIn,
  speedRange,
  tableIn,
  valueIn,
} from "./speeds.mjs";

const INFERRED = DOCUMENTS.filter((name) => !REALISTIC.includes(name));
const MAIN_CALLS = ["fromJSON", "toJSON", "parse", "parse-bytes", "stringify", "toBytes"];

const code = (text) => `\`${text}\``;
const withCode = (name) =>
  /^(JSON\.stringify|Buffer)/.test(name) ? code(name) : name.replace(/JSON\.parse|fromJSON/g, code);

function callCell(call) {
  const [method, ...words] = labelOf(call);
  return [code(method), ...words].join(", ");
}

/** One cell for all the runs, such as "1.20 / 1.31". */
function perNode(runs, valueOf, format) {
  const values = runs.map(valueOf);
  return values.includes(undefined) ? "" : values.map(format).join(" / ");
}

const summary = (runs) => [
  ["Call", "Against", "Realistic models", "All documents"],
  ...HEADLINE.map((each) => [
    callCell(each[0]),
    withCode(each[1]),
    ...[REALISTIC, DOCUMENTS].map((documents) => rangeText(speedRange(runs, each, documents))),
  ]),
];

const speeds = (documents) => (runs) => [
  ["Call", "Against", ...documents],
  ...runs[0].tables
    .filter(({ title }) => title !== "Engines")
    .flatMap(({ title, rows }) => rows.slice(1).map(({ name }) => [title, name]))
    .map((each) => [
      callCell(each[0]),
      withCode(each[1]),
      ...documents.map((name) => perNode(runs, (run) => speedIn(run, each, name), ratio)),
    ])
    .filter((row) => row.slice(2).some(Boolean)),
];

const times = (runs) => [
  ["µs a document", ...MAIN_CALLS.map(callCell)],
  ...DOCUMENTS.map((document) => [
    document,
    ...MAIN_CALLS.map((call) =>
      perNode(runs, (run) => valueIn(tableIn(run, call), "classlike", document), figure),
    ),
  ]),
];

function missesOfSuite(runs) {
  const targetIn = (run, name) => run.targets.find((each) => each.name === name);
  return runs[0].targets
    .filter(({ name }) => runs.some((run) => !targetIn(run, name).holds))
    .map(({ name, bound, limit, unit }) => [
      runs[0].suite,
      name,
      `${bound} ${limit}${unit}`,
      perNode(runs, (run) => targetIn(run, name).value, figure),
    ]);
}

const misses = (_, allRuns) => [
  ["Suite", "Missed", "Target", "Measured"],
  ...[...new Set(allRuns.map(({ suite }) => suite))].flatMap((suite) =>
    missesOfSuite(runsOf(allRuns, suite)),
  ),
];

const dropIn = ([run]) => [
  ["Call", "Options", ...run.tables[0].columns],
  ...run.tables.flatMap((table) =>
    Object.entries({ none: ", no options", "`excludeExtraneousValues`": "" }).map(
      ([options, suffix]) => [
        code(table.title),
        options,
        ...table.columns.map((document) => {
          const timeOf = (name) => valueIn(table, name + suffix, document);
          return ratio(timeOf("class-transformer") / timeOf("drop-in"));
        }),
      ],
    ),
  ),
];

/** The suite's own tables, one beneath the other. */
const asReported =
  (corner, nameOf) =>
  ([{ tables }]) => [
    [corner, ...tables[0].columns],
    ...tables.flatMap(({ title, rows }) =>
      rows.map(({ name, values }) => [nameOf(name, title), ...values.map(cell)]),
    ),
  ];

/** One of the suite's own tables. */
const oneTable =
  (index, corner) =>
  ([run]) =>
    asReported(corner, (name) => name)([{ tables: [run.tables[index]] }]);

const TABLES = {
  summary: ["documents", summary],
  misses: ["documents", misses],
  realistic: ["documents", speeds(REALISTIC)],
  plain: ["documents", speeds(INFERRED)],
  times: ["documents", times],
  "first-use": ["first-use", asReported("ms", (name, title) => `${title}: ${name}`)],
  "drop-in": ["class-transformer", dropIn],
  "bad-input": ["bad-input", oneTable(0, "Shape")],
  "huge-input": ["bad-input", oneTable(1, "Text")],
  streams: ["streams", asReported("", (name) => name)],
  nestjs: ["nestjs", asReported("Requests a second", (name, title) => `${title}: ${name}`)],
};

const markdown = ([head, ...body]) =>
  [head, head.map(() => "---"), ...body].map((cells) => `| ${cells.join(" | ")} |\n`).join("");

/** Each table's name and Markdown, for the suites that the runs include. */
export const tablesOf = (runs) =>
  Object.entries(TABLES)
    .filter(([, [suite]]) => runsOf(runs, suite).length > 0)
    .map(([name, [suite, rowsOf]]) => [name, markdown(rowsOf(runsOf(runs, suite), runs))]);
