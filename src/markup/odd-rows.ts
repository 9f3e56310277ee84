import { textIn } from "../values/content.js";
import type { Grid } from "./grid.js";
import { findSectionRows, isSubHeader, repeatsHeader } from "./headings.js";
import { isVouchedFor, type Memory } from "./memory.js";
import { readCell } from "./read-cell.js";
import { type Sketch, sketch } from "./sketch.js";
import { readWording } from "./total-words.js";
import { findTotals, type Glance, type Run } from "./totals.js";
import type { VisibilityProbe } from "./visibility.js";
import { labelOf, mayBeTotal } from "./weigh-total.js";

type TableRow = HTMLTableRowElement;

/** What a row is that has a record's cells, and is none. */
export type Kind = "heading" | "repeat" | "spacer" | "total" | "foot";

/** A longer table is glanced at only at its ends, and where its markup or these rows call for it. */
const FIRST_ROWS = 64;
const LAST_ROWS = 8;
const SPACER_CLASS = /spac|separator|divider|blank|empty|gap/i;
const SUSPECT_CLASS = /total|head/i;

/** Whether a row that has come or changed calls for the table to be read again. */
export function mayBeOdd(row: TableRow, grid: Grid, memory: Memory): boolean {
  const own = sketch(row, grid);
  const isSparse = own.filled.length < Math.min(2, grid.width);
  return (isSparse || mayBeTotal(own) || memory.totals.has(labelOf(own))) && !isVouchedFor(row);
}

/** Finds the headings, spacers and totals among the rows that could be records. `groups` are their unbroken runs. */
export function findOddRows(
  table: HTMLTableElement,
  groups: readonly TableRow[][],
  headerRows: readonly TableRow[],
  grid: Grid,
  probe: VisibilityProbe,
  memory: Memory,
): Map<TableRow, Kind> {
  const rows = groups[1] ? groups.flat() : (groups[0] ?? []);
  const headers = headerRows.map((row) => sketch(row, grid));
  const kinds = new Map<TableRow, Kind>();
  const sketches = new Map<TableRow, Sketch>();
  const sketchOf = (row: TableRow) => sketches.get(row) ?? sketches.set(row, sketch(row, grid)).get(row)!;
  const first = rows.slice(0, FIRST_ROWS).map(sketchOf);

  function findHeadings(some: readonly Sketch[], sectionRows: readonly Sketch[]): void {
    for (const own of some) {
      const { row, filled } = own;
      // With a cell for each column, a blank row may be a record that is yet to be filled in.
      const isBlank =
        !filled.length &&
        (row.cells.length < grid.width || SPACER_CLASS.test(row.className) || /\xa0/.test(row.textContent)) &&
        grid.cells(row).every((cell) => row.contains(cell!));
      if (isVouchedFor(row) || memory.isClaimed?.(row)) continue;
      if (isBlank && grid.width > 1 && first.some(({ filled }) => filled[0])) kinds.set(row, "spacer");
      else if (repeatsHeader(own, headers)) kinds.set(row, "repeat");
      else if (sectionRows.includes(own) || isSubHeader(own, first, headers)) kinds.set(row, "heading");
    }
  }

  findHeadings(first, findSectionRows(first, first, grid.width));
  if (rows.length > FIRST_ROWS) {
    const isIrregular = first.some(
      (own, y) =>
        (kinds.has(own.row) && !own.row.querySelector("th+th")) || (y && readWording(labelOf(own))?.isAlone),
    );
    // A search by tag alone is several times quicker, and settles it for most tables.
    const hasMore =
      table.getElementsByTagName("th")[headerRows.flatMap((row) => [...row.querySelectorAll("th")]).length];
    const headerCells = hasMore ? [...table.querySelectorAll("th+th:last-child")] : [];
    const marked = new Set(headerCells.map((cell) => cell.parentNode));
    const end = rows.length - LAST_ROWS;
    const isSuspect = (row: TableRow, y: number) =>
      y >= FIRST_ROWS &&
      (y >= end ||
        marked.has(row) ||
        SUSPECT_CLASS.test(row.className) ||
        (isIrregular && isUnlikeRecords(row, headers)) ||
        grid.spanned.has(row));
    const rest = rows.filter(isSuspect).map(sketchOf);
    findHeadings(rest, findSectionRows(rest, first, grid.width));
  }

  const glance: Glance = {
    has: (row) => sketches.has(row),
    sketchOf,
    textAt(row, x) {
      const cell = grid.cell(row, x);
      return cell?.parentNode === row && cell !== grid.cell(row, x - 1) ? textIn(readCell(cell, probe)) : "";
    },
    peers: first.filter(({ row }) => !kinds.has(row)),
  };
  for (const [row, kind] of findTotals(splitAtHeadings(groups, kinds), glance, memory)) kinds.set(row, kind);
  return kinds;
}

/** A first sieve, by a row's first and last cell. */
function isUnlikeRecords(
  { firstElementChild, lastElementChild }: TableRow,
  headers: readonly Sketch[],
): boolean {
  const [first, last] = [firstElementChild, lastElementChild].map((cell) => cell?.textContent.trim() ?? "");
  const isNamed = headers.some(({ texts }) => texts.at(-1) === last);
  return !first || !last || isNamed || firstElementChild === lastElementChild || !!readWording(first);
}

/** Leaves out spacers and repeated headers, which do not end a run. */
function splitAtHeadings(groups: readonly TableRow[][], kinds: ReadonlyMap<TableRow, Kind>): Run[] {
  const runs: Run[] = [];
  for (const group of groups) {
    runs.push([undefined, kinds.size ? [] : group]);
    for (const row of kinds.size ? group : []) {
      if (kinds.get(row) === "heading") runs.push([row, []]);
      else if (!kinds.has(row)) runs.at(-1)![1].push(row);
    }
  }
  return runs.filter(([, rows]) => rows.length);
}
