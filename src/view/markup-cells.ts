import type { ColumnOptions } from "../api/columns.js";
import type { Records } from "../data/records.js";
import type { CellSource, RowLookup, TableRow } from "../data/row.js";
import { readCell, roughTextOf } from "../markup/read-cell.js";
import type { Content, Written } from "../values/content.js";
import type { RowRenderer } from "./row-renderer.js";
import type { Structure } from "./structure.js";
import type { Undrawing } from "./undrawing.js";
import { writeCell } from "./write-cell.js";

/** Reads and writes the cells of the server's rows. */
export function createMarkupCells(
  structure: Structure,
  undrawing: Undrawing,
  renderer: RowRenderer,
  records: Records,
  lookup: RowLookup,
): CellSource {
  function cellOf(row: TableRow, index: number): HTMLTableCellElement | undefined {
    return index < 0 ? undefined : structure.shape.grid.cell(row.element!, index);
  }

  return {
    lookup,

    idOf(row: TableRow, idField?: string): string | undefined {
      return idField === undefined ? row.element!.dataset.id || row.element!.id : row.text(idField);
    },

    namedValues(): Record<string, unknown> {
      return {};
    },

    roughTextOf({ element }: TableRow): string | undefined {
      return structure.shape.grid.spanned.has(element!) ? undefined : roughTextOf(element!);
    },

    cellOf,

    read(row: TableRow, index: number): Content {
      const cell = cellOf(row, index);
      return cell ? readCell(cell, structure.probe) : "";
    },

    canWrite(row: TableRow, index: number, column: ColumnOptions): boolean {
      return !column.value && !!cellOf(row, index);
    },

    write(
      row: TableRow,
      index: number,
      field: string,
      written?: Written,
      undoEarlier?: () => void,
    ): (() => void) | undefined {
      const cell = cellOf(row, index)!;
      let undo: (() => void) | undefined;
      renderer.letGo(row, field);
      undrawing.edit(() => {
        undoEarlier?.();
        undo = written && writeCell(cell, written, structure.probe);
      });
      if (cell.rowSpan !== 1)
        for (const other of records.rows) if (cellOf(other, index) === cell) records.touch(other);
      return undo;
    },
  };
}
