// A suite returns { notes, tables, targets }, which is both printed and saved as it is.

/** A table of `valueAt(row, column)`. Rows and columns are anything with a `name`. */
export const table = (title, unit, rows, columns, valueAt) => ({
  title,
  unit,
  columns: columns.map(({ name }) => name),
  rows: rows.map((row) => ({
    name: row.name,
    values: columns.map((column) => valueAt(row, column)),
  })),
});

export const atLeast = (name, value, limit, unit = "×") => ({
  name,
  value,
  unit,
  bound: "at least",
  limit,
  holds: value >= limit,
});

export const atMost = (name, value, limit, unit = "×") => ({
  name,
  value,
  unit,
  bound: "at most",
  limit,
  holds: value <= limit,
});

export const figure = (value) =>
  value >= 100 || value === 0 ? Math.round(value).toLocaleString("en-US") : value.toPrecision(3);

export const cell = (value) => (typeof value === "number" ? figure(value) : (value ?? ""));

function printColumns(rows, isLeftAligned) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (text, column) =>
    isLeftAligned(column) ? text.padEnd(widths[column]) : text.padStart(widths[column]);
  console.log();
  for (const row of rows) console.log(row.map(pad).join("   ").trimEnd());
}

export function printTables({ notes, tables }) {
  for (const note of notes) console.log(note);
  for (const { title, unit, columns, rows } of tables) {
    const body = rows.map(({ name, values }) => [`  ${name}`, ...values.map(cell)]);
    printColumns([[`${title} (${unit})`, ...columns], ...body], (column) => column === 0);
  }
}

/** One line for each target of a suite, with its figure and verdict in each of the `runs`. */
export function printTargets(runs) {
  const verdictsIn = ({ targets }, name) => {
    const target = targets.find((each) => each.name === name);
    return target ? [figure(target.value) + target.unit, target.holds ? "hit" : "MISS"] : ["", ""];
  };
  const body = runs[0].targets.map(({ name, bound, limit, unit }) => [
    `  ${name}`,
    `${bound} ${limit}${unit}`,
    ...runs.flatMap((run) => verdictsIn(run, name)),
  ]);
  const head = [runs[0].suite, "target", ...runs.flatMap(({ node }) => [`Node ${node}`, ""])];
  if (body.length > 0) printColumns([head, ...body], (column) => column === 0 || column % 2 === 1);
}
