// For each comparison, a dot for every document on a logarithmic scale of speed.
import { DOCUMENTS, REALISTIC } from "../payloads/payloads.mjs";
import { HEADLINE, labelOf, rangeText, speedIn, speedRange } from "./speeds.mjs";

const PANELS = [
  {
    heading: "Realistic models: dates, enums, bounds, patterns, maps, tuples and unions",
    documents: REALISTIC,
  },
  {
    heading: "Plain models: strings, numbers, arrays and classes",
    documents: DOCUMENTS.filter((name) => !REALISTIC.includes(name)),
  },
];

const COLOURS = ["#d55e00", "#e69f00", "#0072b2", "#009e73", "#cc79a7"];
const TICKS = [0.25, 0.5, 1, 2, 4, 8];
const [WIDTH, MARGIN, PEER_X, PLOT_X, PLOT_WIDTH, LINE] = [880, 16, 140, 390, 380, 24];

const escaped = (content) => content.replace(/&/g, "&amp;").replace(/</g, "&lt;");
const text = (x, y, content, attributes = "") =>
  `<text x="${x}" y="${y + 4}"${attributes}>${escaped(content)}</text>`;
const [BOLD, CENTRED, RIGHT] = [
  ' font-weight="bold"',
  ' text-anchor="middle"',
  ' text-anchor="end"',
];

const dot = (x, y, colour, isHollow) =>
  `<circle cx="${x}" cy="${y}" r="3.5" fill="${isHollow ? "#fff" : colour}" stroke="${colour}" stroke-width="1.5"/>`;

/** A speed beyond the scale is drawn at its end. */
function xOf(speed) {
  const share = Math.log(speed / TICKS[0]) / Math.log(TICKS.at(-1) / TICKS[0]);
  return Math.round(PLOT_X + PLOT_WIDTH * Math.min(1, Math.max(0, share)));
}

function drawRow(runs, comparison, documents, y) {
  const [call, peer] = comparison;
  const range = speedRange(runs, comparison, documents);
  if (!range) return [];
  const [left, right] = range.map(xOf);
  const dots = runs.flatMap((run, index) =>
    documents.flatMap((document, colour) => {
      const speed = speedIn(run, comparison, document);
      return speed ? dot(xOf(speed), y - 4 + 8 * index, COLOURS[colour], index > 0) : [];
    }),
  );
  const bar = `<rect x="${left - 6}" y="${y - 10}" width="${right - left + 12}" height="20" rx="6" fill="#000" opacity=".07"/>`;
  return [
    text(MARGIN, y, labelOf(call).join(", ")),
    text(PEER_X, y, peer),
    ...(range[0] > TICKS.at(-1) ? [text(right - 4, y, "off the scale →", RIGHT)] : [bar, ...dots]),
    text(WIDTH - MARGIN, y, rangeText(range), RIGHT + BOLD),
  ];
}

function drawPanel(runs, { heading, documents }, top) {
  const [axis, bottom] = [top + 2 * LINE, top + (HEADLINE.length + 2.5) * LINE];
  return [
    text(MARGIN, top, heading, BOLD),
    ...documents.flatMap((name, index) => [
      dot(MARGIN + 4 + 90 * index, top + LINE, COLOURS[index]),
      text(MARGIN + 14 + 90 * index, top + LINE, name),
    ]),
    text(MARGIN, axis, "Call", BOLD),
    text(PEER_X, axis, "Against", BOLD),
    text(WIDTH - MARGIN, axis, "Range", RIGHT + BOLD),
    ...TICKS.flatMap((tick) => [
      text(xOf(tick), axis, `${tick}×`, CENTRED),
      `<path d="M${xOf(tick)} ${axis + LINE / 2}V${bottom}" stroke="${tick === 1 ? "#495057" : "#dee2e6"}"/>`,
    ]),
    ...HEADLINE.flatMap((each, index) => drawRow(runs, each, documents, axis + (index + 1) * LINE)),
  ];
}

/** The SVG of the documents suite's runs. */
export function chart(runs) {
  const panelHeight = (HEADLINE.length + 4) * LINE;
  const height = LINE + PANELS.length * panelHeight + LINE;
  const nodes = runs.map(({ node }, index) => `${index > 0 ? "Hollow" : "Filled"}: Node ${node}.`);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" font-family="sans-serif" font-size="12">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(
      MARGIN,
      0.75 * LINE,
      `classlike's speed as a multiple of each peer's: right of 1×, it is the faster. ${nodes.join(" ")}`,
    ),
    ...PANELS.flatMap((panel, index) => drawPanel(runs, panel, 2 * LINE + index * panelHeight)),
    "</svg>\n",
  ].join("\n");
}
