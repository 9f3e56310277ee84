import type { Column, ShownCell } from "zero-table/core";
import { cellForTotal, FIELD, isEmptyCell } from "zero-table/kit";
import type { TotalRow } from "./total-rows.js";

/** A cell on show in one of the server's total rows. */
export interface TotalCell extends ShownCell {
  row: TotalRow;
}

/** The cell of the server's in which a column's total stands. One that `fits` has that very figure. */
export interface Home {
  cell: TotalCell;
  fits?: boolean;
}

/** The row of the VAT is no place for a total, and nor is that of the averages for a sum, or a row of filter fields. */
function suits(
  { element, row: { label, wording } }: TotalCell,
  { aggregate }: Column,
  ownText?: string,
): boolean {
  if (!label || (label === ownText && !wording)) return !element.parentElement!.querySelector(FIELD);
  return wording === "sum" || wording === aggregate || label.toLowerCase().startsWith(`${aggregate}`);
}

/** Finds where the server has made room for the total of a column that has an `aggregate`. */
export function findHome(column: Column, cells: readonly TotalCell[]): Home | undefined {
  const { field, aggregate } = column;
  const entryOf = ({ row }: TotalCell) => row.entries.get(field);
  const verdictsOf = (cell: TotalCell) =>
    entryOf(cell)?.figures.flatMap(({ verdict }) => verdict ?? []) ?? [];
  const under = cells.filter(
    ({ element, columns, row }) =>
      !row.isInSection && columns.some((each) => each.field === field) && !element.querySelector(FIELD),
  );
  const fitting = under.find((cell) =>
    verdictsOf(cell).some((verdict) => verdict.aggregate === aggregate && !verdict.isSubtotal),
  );
  if (fitting) return { cell: fitting, fits: true };

  const own = under.filter(({ columns }) => !columns[1]);
  const filled = own.filter((cell) => /\d/.test(entryOf(cell)?.text ?? ""));
  // Among a subtotal, a tax and a grand total, none is to be overwritten.
  const spare = filled.filter((cell) => !filled[1] && !verdictsOf(cell)[0]);
  const empty = own.filter(({ element }) => isEmptyCell(element));
  const cell = [...spare, ...empty].find((each) => suits(each, column, entryOf(each)?.text));
  return cell && { cell };
}

/** The cell that is filled with a total which was worked out elsewhere, by the plugin that fetched it. */
export function findRemoteHome({ field }: Column, cells: readonly TotalCell[]): TotalCell | undefined {
  const below = cells.filter(
    ({ element, columns }) =>
      element.matches("tfoot > * > *") && columns.every((each) => each.field === field),
  );
  const element = cellForTotal(below.map((cell) => cell.element));
  return below.find((cell) => cell.element === element);
}
