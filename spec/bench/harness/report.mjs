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
  value >= 100 ? Math.round(value).toLocaleString("en-US") : value.toPrecision(3);

function printColumns(rows, isLeftAligned) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell, column) =>
    isLeftAligned(column) ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  console.log();
  for (const row of rows) console.log(row.map(pad).join("   ").trimEnd());
}

export function printReport({ notes, tables, targets }) {
  for (const note of notes) console.log(note);
  for (const { title, unit, columns, rows } of tables) {
    const body = rows.map(({ name, values }) => [`  ${name}`, ...values.map(figure)]);
    printColumns([[`${title} (${unit})`, ...columns], ...body], (column) => column === 0);
  }
  if (targets.length === 0) return;
  const verdicts = targets.map(({ name, value, unit, bound, limit, holds }) => [
    holds ? "holds" : "MISSES",
    name,
    figure(value) + unit,
    `${bound} ${limit}${unit}`,
  ]);
  printColumns(verdicts, (column) => column !== 2);
}
