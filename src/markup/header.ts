import type { ColumnOptions } from "../api/columns.js";
import { textIn } from "../values/content.js";
import { readColumnOptions } from "./data-attributes.js";
import type { Grid } from "./grid.js";
import { readCell } from "./read-cell.js";
import type { VisibilityProbe } from "./visibility.js";

type TableRow = HTMLTableRowElement;

/** A column as the markup describes it. */
export interface MarkupColumn extends ColumnOptions {
  header: string;
  element: HTMLTableCellElement | null;
}

const ROWS_TO_COMPARE = 10;

/** How many rows at the top of a table without `<thead>` are titles and headers. */
export function countHeaderRows(rows: readonly TableRow[], grid: Grid): number {
  let count = 0;
  for (const [index, row] of rows.entries()) {
    if (grid.isFullWidth(row) && !count) continue;
    if (grid.isFullWidth(row) || !(isRowOfHeaders(row) || (!count && looksLikeHeader(rows, index, grid))))
      break;
    count = index + 1;
  }
  // Where every row is made of <th>, only the first is a header.
  return count > 1 && count === rows.length && !grid.spanned.size ? 1 : count;
}

function isRowOfHeaders(row: TableRow): boolean {
  const cells = [...row.cells];
  const isHeader = (cell: Element) => cell.localName === "th";
  // An empty corner is part of a header; empty cells after a row header are not.
  const firstHeader = cells.findIndex(isHeader);
  return (
    firstHeader >= 0 &&
    cells.every(
      (cell, x) =>
        isHeader(cell) ||
        (!cell.textContent.trim() && (x < firstHeader || cells.filter(isHeader).length > 1)),
    )
  );
}

/** A row of `<td>` is a header if it alone is bold or called one, or has only words above a column of figures. */
function looksLikeHeader(rows: readonly TableRow[], index: number, grid: Grid): boolean {
  const row = rows[index];
  const below = rows
    .slice(index + 1, index + 1 + ROWS_TO_COMPARE)
    .filter((other) => !grid.isFullWidth(other));
  const isMarked = (other: TableRow) =>
    /head|title/i.test(other.className) ||
    [...other.cells].every(
      (cell) => cell.querySelector("b,strong")?.textContent.trim() === cell.textContent.trim(),
    );
  const hasFigure = (cell?: Element) => /\p{Nd}/u.test(cell?.textContent ?? "");
  const cells = grid.cells(row);
  if (!below.length || !cells.length) return false;
  if (isMarked(row) && !isMarked(below[0])) return true;
  return (
    cells.every(
      (cell) =>
        !hasFigure(cell) && /\p{L}{2}|[^\P{L}a-z]|#/u.test(cell?.textContent.replace(/n\/a/i, "") ?? ""),
    ) && cells.some((_, x) => below.every((other) => hasFigure(grid.cell(other, x))))
  );
}

/** Describes each column from the header cells above it. */
export function readColumns(
  headerRows: readonly TableRow[],
  grid: Grid,
  probe: VisibilityProbe,
): MarkupColumn[] {
  const rows = headerRows.filter((row) => !grid.isFullWidth(row)).reverse();
  const columns: MarkupColumn[] = [];
  for (let x = 0; x < grid.width; x++) {
    const above = rows.flatMap((row) => {
      const element = grid.cell(row, x);
      return element ? { element, header: textIn(readCell(element, probe, true)) } : [];
    });
    // The lowest cell that names the column; a row of filter boxes or of units may lie below it.
    const named = above.filter(({ header }) => header);
    const { element = null, header = "" } =
      named.find((cell) => cell.element.localName === "th") ?? named[0] ?? above[0] ?? {};
    columns.push({ ...(element && readColumnOptions(element)), element, header } as MarkupColumn);
  }
  return withFields(columns);
}

/** Gives each column a field of its own. Those that the markup names are served first. */
function withFields(columns: MarkupColumn[]): MarkupColumn[] {
  const named = new Set(columns.map((column) => column.field));
  const taken = new Set<string>();
  return columns.map((column, x) => {
    const base = column.field ?? (camelCase(column.header) || `column${x + 1}`);
    let field = base;
    for (let n = 2; taken.has(field) || (field !== column.field && named.has(field)); n++) field = base + n;
    taken.add(field);
    return { ...column, field };
  });
}

function camelCase(header: string): string {
  if (/^_\w+$/.test(header)) return header;
  const words =
    header
      .normalize()
      .replace(/['’\u00ad]/g, "")
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const cased = words.map((word, index) => {
    const rest = word === word.toUpperCase() ? word.slice(1).toLowerCase() : word.slice(1);
    return (index ? word[0].toUpperCase() : word[0].toLowerCase()) + rest;
  });
  return cased.join("");
}
