import type { Line } from "./lines.js";
import type { Field, LoadResult, NewRow, Row, RowData, Update } from "./rows.js";
import type { SortKey, Value } from "./values.js";

/** `table.data`. An index is a position in `rows()`; an id stays with its row. */
export interface TableData<Data = RowData> {
  /** The rows after filtering and sorting, over all pages. */
  rows(): Row<Data>[];
  /** Every record, in the server's order. */
  allRows(): Row<Data>[];
  /** The same without the cost of a copy. It is the table's own list, so read it and do not keep it. */
  records(): readonly Row<Data>[];
  count(): number;
  total(): number;
  /**
   * A column's values, in the order of `allRows()`. It is the same array for as long as they and their type
   * stay the same, so what is derived from it can be kept in a `WeakMap`.
   */
  values(field: Field): readonly Value[];
  /**
   * The values of some records, without blanks, where a long column holds nothing but a program's numbers. It is several
   * times quicker than `row.get`. For any other column it gives `undefined`.
   */
  numbers(field: Field, rows: readonly Row<Data>[]): number[] | undefined;
  /**
   * The value that a cell of this column would have with this text. Text that is not of its type stays text.
   * `typed` text is a person's: it may have the other decimal mark, and is what the cells show, not their `data-order`.
   */
  parse(field: Field, text: string, options?: { typed?: boolean }): Value;
  /** Whether a value is of a column's type, and no stray text. */
  fits(field: Field, value: Value): boolean;
  /**
   * The field under which a column can be read as a person sees it. That is its own, or `"<field>:seen"` where cells
   * show something other than their value, or have line breaks. It reads the whole column.
   */
  seenField(field: Field): string;
  /** The text that a value would have in this column. */
  format(field: Field, value: Value): string;
  /** What a value would be ordered by in this column. */
  sortKey(field: Field, value: Value): SortKey;
  /** The server's cell for a field of a row, on show or not. The rows of a row span share one. */
  cellOf(row: Row<Data>, field: Field): HTMLTableCellElement | undefined;
  /** The position of a row in `rows()`, or -1. */
  indexOf(row: Row<Data>): number;
  /** How many lines take a place on the pages. It is `count()`, unless a plugin folds rows away. */
  countLines(): number;
  /** The position of a line among those, or -1. */
  indexOfLine(line: Line<Data>): number;
  /** The line at such a position, if there is one and it is in the browser. */
  getLineAt(index: number): Line<Data> | undefined;
  getRowId(index: number): string;
  getData(id: string | number, field: Field): Value;
  getDataAt(index: number, field: Field): Value;
  getRowData(id: string | number): Data;
  getRowDataAt(index: number): Data;
  /** The row at an index, if there is one and it is in the browser. */
  getRowAt(index: number): Row<Data> | undefined;
  /** The record with an id, if there is one. */
  getRow(id: string | number): Row<Data> | undefined;
  /**
   * Writes a value, unless `beforeUpdate` vetoes it, and says whether it did. `typed` text is a person's, in which a
   * space does not stand for a `<br>` of the cell.
   */
  setData(id: string | number, field: Field, value: Value | Date, options?: { typed?: boolean }): boolean;
  setDataAt(index: number, field: Field, value: Value | Date): boolean;
  /**
   * Adds a record after all others in the server's order, or `before` one, and gives its id. One that `isLoad` has come
   * from a server, and is nobody's edit.
   */
  addRow(row: NewRow<Data>, options?: { before?: Row<Data>; isLoad?: boolean }): string;
  /** Adds a record at an index, where it stays until the sort or a filter changes. Gives its id. */
  insertRow(index: number, row: NewRow<Data>): string;
  removeRow(id: string | number): void;
  removeRowAt(index: number): void;
  removeAllRows(): void;
  /** Replaces all records. */
  setRows(rows: readonly NewRow<Data>[]): void;
  /** Replaces the records with rows from a server. Records among them stay as they are, and no change is lost. */
  loadRows(rows: readonly (NewRow<Data> | Row<Data>)[]): LoadResult;
  /** Puts removed rows back where they were, with their own elements, as an undo does. */
  restoreRows(rows: readonly Row<Data>[]): void;
  /**
   * Takes a `fieldChange` back, or makes it again, with the very text that the cell had. Says whether `beforeUpdate` let
   * it, and gives `undefined` where the cell no longer holds the update's other side.
   */
  restoreCell(update: Update, side: "prevData" | "data"): boolean | undefined;
  /** The records that were added, or that hold another value than at the start. */
  changedRows(): Row<Data>[];
  /** Takes the rows as they are now for the start, as after saving them. */
  acceptChanges(rows?: readonly Row<Data>[]): void;
  /** Reports all the writes of `run` in one `dataChange`. */
  batch<Result>(run: () => Result): Result;
  /** Holds `dataChange` back until as many calls of `unfreeze` have followed. */
  freeze(): void;
  unfreeze(): void;
  /**
   * Makes a row that is no record, for `processRows` to add. One `toLoad` is for `loadRows`: in a table of the server's
   * rows it has its `<tr>` already, which may be changed until then.
   */
  createRow(given: NewRow<Data>, options?: { toLoad?: boolean }): Row<Data>;
  /** Wraps `compute` so that it runs once for each row, and again only when that row has changed. */
  memo<Result>(compute: (row: Row<Data>) => Result): (row: Row<Data>) => Result;
}
