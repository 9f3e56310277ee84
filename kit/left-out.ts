import type { Column, TableInstance } from "zero-table/core";

/** The columns that a narrow layout has given no room. A line has no toggle for them, so its label has their figures. */
export function foldedColumns(table: TableInstance, laidOut: readonly Column[]): Column[] {
  if (table.query("leavesColumnsOut").length) return [];
  return table.columns.all().filter(({ field }) => !laidOut.some((column) => column.field === field));
}
