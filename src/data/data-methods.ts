import type { Line } from "../api/lines.js";
import type { Field, LoadResult, NewRow, Row, RowData, Update } from "../api/rows.js";
import type { TableData } from "../api/table-data.js";
import type { SortKey, Value } from "../api/values.js";
import type { Faults } from "../runtime/faults.js";
import type { CellWrites } from "./cell-writes.js";
import type { Changes } from "./changes.js";
import type { Columns } from "./columns.js";
import type { Lines } from "./lines.js";
import type { Pipeline } from "./pipeline.js";
import type { Records } from "./records.js";
import type { TableRow } from "./row.js";
import type { RowWrites } from "./row-writes.js";

/**
 * `table.data`: each call goes to the part that it is about. Every write starts with `catchUp`, which takes in what
 * other code has just done to the rows.
 */
export function createDataMethods(
  records: Records,
  columns: Columns,
  pipeline: Pipeline,
  lines: Lines,
  changes: Changes,
  cellWrites: CellWrites,
  rowWrites: RowWrites,
  faults: Faults,
  catchUp: () => void,
  createRow: (given: unknown) => TableRow,
): TableData {
  function count(): number {
    changes.publish();
    return pipeline.count();
  }

  function setRows(rows: readonly NewRow[]): void {
    catchUp();
    rowWrites.set(rows);
  }

  function changedRows(): Row[] {
    const isChanged = (row: TableRow) => rowWrites.added.has(row) || cellWrites.originals.get(row)?.size;
    return all().filter(isChanged);
  }

  function at(index: number): TableRow {
    const rows = matching();
    const row = Number.isInteger(index) && rows[index - pipeline.start];
    if (row) return row;
    throw faults.error("unknown-row", `there is no row at index ${index}; ${rows.length} rows match.`);
  }

  function matching(): TableRow[] {
    changes.publish();
    return pipeline.matching();
  }

  function all(): TableRow[] {
    changes.publish();
    return records.all();
  }

  return {
    rows(): Row[] {
      return [...matching()];
    },

    allRows(): Row[] {
      return [...all()];
    },

    records: all,
    count,

    total(): number {
      return all().length;
    },

    values(field: Field): readonly Value[] {
      changes.publish();
      return columns.demand(field).list();
    },

    numbers(field: Field, rows: readonly Row[]): number[] | undefined {
      changes.publish();
      const bySlot = columns.demand(field).numbers;
      if (!bySlot) return;
      const numbers: number[] = [];
      for (let at = 0; at < rows.length; at++) {
        const number = bySlot[(rows[at] as TableRow).slot];
        if (number === undefined) return;
        if (!isNaN(number)) numbers.push(number);
      }
      return numbers;
    },

    parse(field: Field, text: string, options?: { typed?: boolean }): Value {
      const cells = columns.demand(field);
      if (!options?.typed) return cells.reader.read(text.trim());
      const seen = columns.seenOf(cells);
      return seen === cells ? seen.readSeen(text.trim()) : seen.toOwn(text.trim());
    },

    fits(field: Field, value: Value): boolean {
      return columns.demand(field).reader.fits(value);
    },

    seenField(field: Field): string {
      all();
      const cells = columns.demand(field);
      const seen = columns.seenOf(cells);
      return (seen.differs ? seen : cells).options.field;
    },

    format(field: Field, value: Value): string {
      return columns.demand(field).format(value);
    },

    sortKey(field: Field, value: Value): SortKey {
      return columns.demand(field).keyOf(value);
    },

    cellOf(row: Row, field: Field): ReturnType<Row["cell"]> {
      return (row as TableRow).cellSource.cellOf?.(row as TableRow, columns.demand(field).index);
    },

    indexOf(row: Row): number {
      changes.publish();
      return pipeline.indexOf(row as TableRow);
    },

    countLines(): number {
      changes.publish();
      return lines.count();
    },

    indexOfLine(line: Line): number {
      changes.publish();
      return lines.indexOf(line);
    },

    getLineAt(index: number): Line | undefined {
      changes.publish();
      return lines.at(index);
    },

    getRowId(index: number): string {
      return at(index).id;
    },

    getData(id: string | number, field: Field): Value {
      return records.byId(id).get(field);
    },

    getDataAt(index: number, field: Field): Value {
      return at(index).get(field);
    },

    getRowData(id: string | number): RowData {
      return records.byId(id).data;
    },

    getRowDataAt(index: number): RowData {
      return at(index).data;
    },

    getRowAt(index: number): Row | undefined {
      return matching()[index - pipeline.start];
    },

    getRow(id: string | number): Row | undefined {
      return records.find(id);
    },

    setData(id: string | number, field: Field, value: Value | Date, options?: { typed?: boolean }): boolean {
      catchUp();
      return cellWrites.write(records.byId(id), field, value, undefined, options?.typed);
    },

    setDataAt(index: number, field: Field, value: Value | Date): boolean {
      catchUp();
      return cellWrites.write(at(index), field, value);
    },

    addRow(row: NewRow, options?: { before?: Row; isLoad?: boolean }): string {
      catchUp();
      const next = options?.before && records.byId(options.before.id);
      return rowWrites.add(row, next, options?.isLoad).id;
    },

    insertRow(index: number, row: NewRow): string {
      catchUp();
      const next = index === count() ? undefined : at(index);
      return changes.batch(() => pipeline.hold(rowWrites.add(row, next), index, next).id);
    },

    removeRow(id: string | number): void {
      catchUp();
      rowWrites.remove(records.byId(id));
    },

    removeRowAt(index: number): void {
      catchUp();
      rowWrites.remove(at(index));
    },

    removeAllRows(): void {
      setRows([]);
    },

    setRows,

    loadRows(rows: readonly (NewRow | Row)[]): LoadResult {
      catchUp();
      return rowWrites.load(rows, changedRows() as TableRow[]);
    },

    restoreRows(rows: readonly Row[]): void {
      catchUp();
      rowWrites.restore(rows as TableRow[]);
    },

    restoreCell(update: Update, side: "prevData" | "data"): boolean | undefined {
      catchUp();
      return cellWrites.restore(update, side);
    },

    changedRows,

    acceptChanges(rows: readonly Row[] = changedRows()): void {
      for (const row of rows as TableRow[]) {
        rowWrites.added.delete(row);
        cellWrites.originals.delete(row);
      }
    },

    batch: changes.batch,
    freeze: changes.freeze,
    unfreeze: changes.unfreeze,

    createRow(given: NewRow, options?: { toLoad?: boolean }): Row {
      return options?.toLoad ? records.rowSource.create(given, "the row", true) : createRow(given);
    },

    memo<Result>(compute: (row: Row) => Result): (row: Row) => Result {
      const { slots } = records;
      const results = new Array<Result>(slots);
      const revisions = new Array<number | undefined>(slots);
      return (given) => {
        const row = given as TableRow;
        if (row.slot < 0) return compute(given);
        if (!row.revision || revisions[row.slot] !== row.revision) {
          results[row.slot] = compute(given);
          revisions[row.slot] = row.revision;
        }
        return results[row.slot];
      };
    },
  };
}
