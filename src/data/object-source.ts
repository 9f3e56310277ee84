import type { Row } from "../api/rows.js";
import type { Faults } from "../runtime/faults.js";
import { own } from "../runtime/options.js";
import { contentOf, type Written } from "../values/content.js";
import type { Columns } from "./columns.js";
import type { Records } from "./records.js";
import { type CellSource, type RowLookup, TableRow } from "./row.js";

/** An object's own value. A plain one inherits no number or text, which spares those the slow question. */
function valueIn(record: Record<string, unknown>, field: string): unknown {
  const value = Object.getPrototypeOf(record) === Object.prototype ? record[field] : undefined;
  return typeof value === "number" || typeof value === "string" ? value : own(record, field);
}

const OBJECT_CELLS: Omit<CellSource, "lookup"> = {
  isQuick: true,
  idOf: ({ record }, idField = "id") => String(valueIn(record!, idField) ?? ""),
  namedValues: ({ record }) => record!,
  read: ({ record }, _, field) => contentOf(valueIn(record!, field)),
  canWrite: ({ record }, _, { field, value }) => !value || Object.hasOwn(record!, field),
  write({ record }, _, field, written, undoEarlier) {
    undoEarlier?.();
    return written && assign(record!, field, written);
  },
};

/** Changes an object from script, and gives the way back. Where it holds formatted text, it keeps to that. */
function assign(
  record: Record<string, unknown>,
  field: string,
  { value, text, isReadFrom }: Written,
): () => void {
  const before = Object.getOwnPropertyDescriptor(record, field);
  // Defined, not assigned: a field may be called `__proto__`.
  Object.defineProperty(record, field, {
    value: typeof before?.value === "string" && text && isReadFrom(text) ? text : value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
  return () => (before ? Object.defineProperty(record, field, before) : delete record[field]);
}

/** Whether something is a `<tr>`, of this document or another. */
export function isRowElement(given: unknown): given is NonNullable<Row["element"]> {
  const element = given as Row["element"];
  return element?.localName === "tr" && !!element.nodeType;
}

/** The row source for plain objects, as the `data` option gives them. */
export type ObjectSource = ReturnType<typeof createObjectSource>;

export function createObjectSource(records: Records, columns: Columns, lookup: RowLookup, faults: Faults) {
  const cells = { ...OBJECT_CELLS, lookup };

  /** A row of this very object. */
  function wrap(record: object): TableRow {
    return new TableRow(cells, null, record);
  }

  /** The object that a row from script stands for: itself, or its values under `fields`. A number names it in `data`. */
  function toRecord(given: unknown, name: string | number): Record<string, unknown> {
    const isRow = isRowElement(given);
    const isList = Array.isArray(given);
    if (given && typeof given === "object" && !isList && !isRow) return given as Record<string, unknown>;
    const fields = columns.fieldsOfArrays();
    if (isList && fields) return Object.fromEntries(fields.map((field, x) => [field, given[x]]));
    const [code, what] =
      typeof name === "number" ? ["invalid-option", `data[${name}]`] : ["invalid-argument", name];
    const problem = isRow
      ? "is a <tr> of this table, or this table takes objects"
      : 'must be an object, or an array with "fields" set';
    throw faults.error(code, `${what} ${problem}.`);
  }

  return {
    wrap,

    create(given: unknown, name: string): TableRow {
      return wrap(toRecord(given, name));
    },

    toRecord,

    /** Makes the `data` option the records. */
    readData(data: readonly unknown[], hasIds: boolean): void {
      const rows = data.map((each, index) => wrap(toRecord(each, index)));
      if (hasIds) records.checkUnique(rows);
      records.keep(rows);
      records.isAsGiven = true;
    },

    load(rows: TableRow[]): () => void {
      const before = [...records.rows];
      records.keep([...rows]);
      return () => records.keep([...before]);
    },

    commit(): void {
      records.changed();
    },
  };
}
