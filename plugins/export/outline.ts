import type { Column, OutlineEntry, Row, Value } from "zero-table/core";

/** The numbers by which `SUBTOTAL` knows its functions. It leaves out the other subtotals in its range. */
const SUBTOTALS: Record<string, number> = { avg: 1, max: 4, min: 5, sum: 9 };

/** A line's place in a workbook's outline. */
export interface OutlineLine {
  level: number;
  /** For a heading: how many lines it holds, and for each column the function that gives its figure, if one does. */
  size?: number;
  functions?: (number | undefined)[];
}

/** The values of records and headings, and their outline. With `isText`, figures are as the table shows them. */
export function readOutline(
  entries: readonly OutlineEntry[],
  columns: readonly Column[],
  read: (row: Row) => Value[],
  isText: boolean,
): { lines: Value[][]; outline: OutlineLine[] } {
  const lines = entries.map((entry) => ("row" in entry ? read(entry.row) : []));
  // A formula must come to the figure that the table shows, so the cells have to hold the very values.
  const isPlain = columns.map(({ field }, x) =>
    entries.every((entry, y) => !("row" in entry) || entry.row.get(field) === lines[y][x]),
  );
  const outline = entries.map((entry, y): OutlineLine => {
    const { level } = entry;
    if ("row" in entry) return { level };
    const totals = columns.map(({ field }) =>
      Object.hasOwn(entry.totals, field) ? entry.totals[field] : undefined,
    );
    const at = Math.max(0, totals.indexOf(undefined));
    // Several currencies have a text, and no value.
    lines[y] = totals.map((total, x) =>
      x === at ? entry.label : ((isText ? null : total?.value) ?? (total?.text || null)),
    );
    let size = 0;
    while (entries[y + size + 1]?.level > level) size++;
    const functions = totals.map((total, x) =>
      isPlain[x] && typeof lines[y][x] === "number" ? SUBTOTALS[`${total!.aggregate}`] : undefined,
    );
    return { level, size, functions };
  });
  return { lines, outline };
}
