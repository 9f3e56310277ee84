import type { LoadResult } from "../api/rows.js";
import type { Events } from "../runtime/events.js";
import type { Faults } from "../runtime/faults.js";
import type { Changes } from "./changes.js";
import type { Columns } from "./columns.js";
import { isRowElement } from "./object-source.js";
import type { Pipeline } from "./pipeline.js";
import type { Records } from "./records.js";
import { TableRow } from "./row.js";

/** Adds, removes and restores records, and has their source follow. */
export type RowWrites = ReturnType<typeof createRowWrites>;

export function createRowWrites(
  records: Records,
  columns: Columns,
  pipeline: Pipeline,
  changes: Changes,
  events: Events,
  faults: Faults,
) {
  /** Where each removed record stood in the server's order. */
  const homes = new WeakMap<TableRow, number>();
  const added = new WeakSet<TableRow>();

  /** Reports that `exchange` makes these rows the records. */
  function exchange<Result>(rows: TableRow[], exchange: () => Result): Result {
    return changes.batch(() => {
      pipeline.release();
      changes.add({ changeType: "global", prevData: records.rows, data: rows, isLoad: true });
      const result = exchange();
      findColumns();
      return result;
    });
  }

  function put(row: TableRow, index: number): void {
    const isRestored = homes.delete(row);
    records.rowSource.put?.(row, index, isRestored);
    records.add(row, index);
    findColumns();
  }

  function take(row: TableRow, index: number): void {
    // Known for good, since what gives it is about to leave.
    void row.id;
    homes.set(row, index);
    records.rowSource.take?.(row, index);
  }

  /** A table that started with no rows and no columns takes its columns from the first that come. */
  function findColumns(): void {
    if (!columns.source.size) columns.define();
  }

  function read(data: readonly unknown[]): readonly unknown[] {
    return events.fire("readData", { data }).data;
  }

  return {
    /** The records that the table did not start with. */
    added,

    /** Adds a record before `next`, or last. */
    add(given: unknown, next?: TableRow, isLoad?: boolean): TableRow {
      const all = [given, ...(isLoad ? [] : read([given])).filter((other) => other !== given)];
      const rows = all.map((each) => records.rowSource.create(each, "the row", isLoad));
      for (const row of rows) records.checkFree(row.id);
      records.checkUnique(rows);
      const index = next ? records.rows.indexOf(next) : records.rows.length;
      changes.batch(() => {
        const start = records.rowSource.openIndex?.(index) ?? index;
        rows.forEach((row, at) => {
          put(row, start + at);
          if (!isLoad) added.add(row);
          changes.add({
            changeType: "rowAdded",
            rowId: row.id,
            data: all[at],
            row,
            ...(isLoad && { isLoad }),
          });
        });
      });
      return rows[0];
    },

    remove(row: TableRow): void {
      const index = records.rows.lastIndexOf(row);
      records.rowSource.checkRemovable?.(index);
      changes.batch(() => {
        changes.add({ changeType: "rowRemoved", rowId: row.id, prevData: row.data, row });
        take(row, index);
        records.remove(row);
      });
    },

    /** Puts removed records back where they were, one after the other. */
    restore(rows: readonly TableRow[]): void {
      for (const row of rows) {
        if (!homes.has(row))
          throw faults.error("invalid-argument", "only a row that was removed can be restored.");
        records.checkFree(row.id);
      }
      changes.batch(() => {
        for (const row of rows) {
          put(row, Math.min(homes.get(row)!, records.rows.length));
          changes.add({ changeType: "rowAdded", rowId: row.id, data: row.data, row });
        }
      });
    },

    /** Replaces all records. */
    set(given: readonly unknown[]): void {
      if (!Array.isArray(given)) throw faults.error("invalid-argument", "setRows takes an array of rows.");
      const rows = read(given).map((each, index) => records.rowSource.create(each, `rows[${index}]`));
      const prevData = [...records.rows];
      records.checkUnique(rows);
      changes.batch(() => {
        changes.add({ changeType: "global", prevData, data: rows });
        // The new rows come first, so that they find their place after the old ones.
        for (const row of rows) put(row, records.rows.length);
        // Every other row, then every other that is left: for each removal, browsers walk to the nearest element.
        for (let step = 1; step <= prevData.length; step *= 2)
          for (let index = step - 1; index < prevData.length; index += 2 * step) take(prevData[index], index);
        records.keep(rows.slice());
      });
    },

    /** Replaces the records with rows from a server, but for the `changed` ones and those that are given again. */
    load(given: readonly unknown[], changed: TableRow[]): LoadResult {
      const { rowSource } = records;
      // Cells that are written from values say nothing new about their column, and one page of them may mislead.
      const isMarkup = given.some(isRowElement);
      for (const cells of columns.source.values())
        for (const each of [cells, columns.seenOf(cells)]) each.hold(!isMarkup);
      const made = given.map((each, index) =>
        each instanceof TableRow ? each : rowSource.create(each, `rows[${index}]`, true),
      );
      const known = new Map([...made.filter((row) => row.slot >= 0), ...changed].map((row) => [row.id, row]));
      const listed = new Set(made.map((row) => known.get(row.id) ?? row));
      const aside = changed.filter((row) => !listed.has(row));
      const rows = [...listed, ...aside];
      const before = [...records.rows];
      const undo = exchange(rows, () => rowSource.load(rows, given));
      return { aside, undo: () => exchange(before, undo) };
    },
  };
}
