// Draws the chart of docs/benchmarks.md from the file that `npm run bench -- --out FILE` writes.
import { readFileSync, writeFileSync } from "node:fs";
import { figure } from "./harness/report.mjs";

const PANELS = [
  {
    heading: "Parsed JSON to instances",
    suite: "mapping",
    table: "fromJSON",
    rows: ["classlike", "hand-written", "zod, compiled", "sury", "TypedJSON", "class-transformer"],
  },
  {
    heading: "Text to instances",
    suite: "text",
    table: "Reading text",
    rows: ["classlike parse", "JSON.parse alone"],
  },
  {
    heading: "Instances to UTF-8",
    suite: "text",
    table: "Writing text",
    rows: [
      "classlike toBytes",
      "Buffer.from(JSON.stringify(plain))",
      "sury",
      "fast-json-stringify",
    ],
  },
];

const [MARGIN, LABELS, COLUMN, LONGEST_BAR, LINE] = [16, 220, 200, 145, 20];
const [OURS, THEIRS] = ["#d9480f", "#868e96"];

const text = (x, y, content, attributes = "") =>
  `<text x="${x}" y="${y}"${attributes}>${content}</text>`;
const heading = (x, y, content) => text(x, y, content, ' font-weight="bold"');
const columnStart = (column) => MARGIN + LABELS + column * COLUMN;

/** Each column has a scale of its own, from zero. */
function drawPanel(panel, { columns, rows }, top) {
  const shown = panel.rows.map((name) => rows.find((row) => row.name === name));
  const drawRow = ({ name, values }, index) => {
    const y = top + (index + 1) * LINE;
    const colour = name.startsWith("classlike") ? OURS : THEIRS;
    const bars = values.flatMap((value, column) => {
      const slowest = Math.max(...shown.map((row) => row.values[column]));
      const [x, width] = [columnStart(column), Math.ceil((LONGEST_BAR * value) / slowest)];
      return [
        `<rect x="${x}" y="${y - 11}" width="${width}" height="14" fill="${colour}"/>`,
        text(x + width + 5, y, figure(value)),
      ];
    });
    return [text(MARGIN, y, name), ...bars];
  };
  return [
    heading(MARGIN, top, panel.heading),
    ...columns.map((name, column) => heading(columnStart(column), top, name)),
    ...shown.flatMap(drawRow),
  ];
}

function draw({ node, cpu, suites }) {
  const parts = [text(MARGIN, LINE, `µs a document; shorter is faster. Node ${node}, ${cpu}.`)];
  let [top, width] = [2.5 * LINE, 0];
  for (const panel of PANELS) {
    const table = suites[panel.suite].tables.find(({ title }) => title === panel.table);
    parts.push(...drawPanel(panel, table, top));
    top += (panel.rows.length + 2) * LINE;
    width = columnStart(table.columns.length);
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${top - LINE}" font-family="sans-serif" font-size="12">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...parts,
    "</svg>\n",
  ].join("\n");
}

const [file] = process.argv.slice(2);
if (!file) {
  console.error("Usage: node spec/bench/chart.mjs FILE, with the results of mapping and text");
  process.exit(2);
}
const chart = draw(JSON.parse(readFileSync(file, "utf8")));
writeFileSync(new URL("../../docs/benchmarks.svg", import.meta.url), chart);
