import { signal } from "@preact/signals-core";
import type { Value } from "../api/values.js";
import type { Faults } from "../runtime/faults.js";
import type { Options } from "../runtime/options.js";
import type { Scheduler } from "../runtime/scheduler.js";
import type { TableRow } from "./row.js";
import type { RowSource } from "./row-source.js";

const GENERATED = "zt-";

/** Something that keeps what was read from the records, by their slots. */
export interface RowCache {
  forget(row: TableRow): void;
  /** Follows a change of the records, and says whether every one of them now reads otherwise. */
  reconsider(): boolean;
}

/** All rows of a table, in the server's order, by position, id and element. */
export type Records = ReturnType<typeof createRecords>;

export function createRecords(options: Options, faults: Faults, scheduler: Scheduler) {
  const version = signal(0);
  const freeSlots: number[] = [];
  let revisions = 0;
  let generatedIds = 0;
  // Both are built when first needed: most tables never look a row up.
  let byId: Map<string, TableRow> | undefined;
  let byElement: Map<unknown, TableRow> | undefined;

  function admit(row: TableRow): TableRow {
    row.slot = freeSlots.pop() ?? records.slots++;
    row.revision = ++revisions;
    return row;
  }

  function release(row: TableRow): void {
    touch(row);
    freeSlots.push(row.slot);
    row.slot = -1;
    row.revision = undefined;
  }

  /** Forgets what was read from one row. Follow it with `changed`. */
  function touch(row: TableRow): void {
    for (const cache of records.caches) cache.forget(row);
    row.revision = ++revisions;
  }

  function givenId(row: TableRow): string | undefined {
    return row.cellSource.idOf(row, options.get("idField"));
  }

  function ids(): Map<string, TableRow> {
    return (byId ??= new Map(records.rows.map((row) => [row.id, row])));
  }

  function find(id: string | number): TableRow | undefined {
    return ids().get(String(id));
  }

  /** Refuses an id that a record has, or one of `taken`. */
  function checkFree(id: string, taken: { has(id: string): boolean } = ids()): void {
    if (taken.has(id))
      throw faults.error("duplicate-id", `two rows would have the id "${id}". Give each its own.`);
  }

  const records = {
    rows: [] as TableRow[],
    /** Where they live. It is set before the first comes, and again when the `data` option does. */
    rowSource: undefined as unknown as RowSource,
    caches: [] as RowCache[],
    /** How long a cache by slot has to be. */
    slots: 0,
    /** Whether the records are still those of the `data` option. */
    isAsGiven: false,

    /** The rows, as a read that is tracked. */
    all(): TableRow[] {
      void version.value;
      return records.rows;
    },

    /** Makes a row the record at `index`. */
    add(row: TableRow, index: number): TableRow {
      records.rows.splice(index, 0, admit(row));
      if (row.element) byElement?.set(row.element, row);
      byId?.set(row.id, row);
      records.isAsGiven = false;
      return row;
    },

    remove(row: TableRow): void {
      records.rows.splice(records.rows.lastIndexOf(row), 1);
      byElement?.delete(row.element);
      if (byId?.get(row.id) === row) byId.delete(row.id);
      release(row);
      records.isAsGiven = false;
    },

    /** Makes these rows the records, and lets go of all others. */
    keep(rows: TableRow[]): void {
      const staying = new Set(records.rows.length ? rows : []);
      for (const row of records.rows) if (!staying.has(row)) release(row);
      for (const row of rows) if (row.slot < 0) admit(row);
      records.rows = rows;
      byElement = byId = undefined;
      records.isAsGiven = false;
    },

    touch,

    /** Forgets the id of a row whose `<tr>` may now stand for another record. */
    forgetId(row: TableRow): void {
      // A generated id stays for as long as the row has no other.
      if (!row.knownId) return;
      const given = givenId(row);
      if (given ? given !== row.knownId : !row.knownId.startsWith(GENERATED)) row.knownId = byId = undefined;
    },

    /** Lets the pipeline and the view know that rows came, went or were touched. */
    changed(everyRow = false): void {
      for (const cache of records.caches) everyRow = cache.reconsider() || everyRow;
      if (everyRow) for (const row of records.rows) row.revision = ++revisions;
      scheduler.request();
      version.value = version.peek() + 1;
    },

    idOf(row: TableRow): string {
      return givenId(row) || GENERATED + ++generatedIds;
    },

    find,

    byId(id: string | number): TableRow {
      const row = find(id);
      if (row) return row;
      throw faults.error("unknown-row", `there is no row with the id "${id}". Take ids from row.id.`);
    },

    checkFree,

    /** Refuses a value that would give a row the id of another. */
    checkNewValue(row: TableRow, field: string, value: Value): void {
      if (field === options.get("idField") && String(value) !== row.id) checkFree(String(value));
    },

    checkUnique(rows: readonly TableRow[]): void {
      const ids = new Set<string>();
      for (const { id } of rows) {
        checkFree(id, ids);
        ids.add(id);
      }
    },

    byElement(element: unknown): TableRow | undefined {
      return (byElement ??= new Map(records.rows.map((row) => [row.element, row]))).get(element);
    },
  };
  return records;
}
