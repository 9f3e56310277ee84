import type { Row, TableInstance } from "zero-table/core";
import { isMadeUp } from "zero-table/kit";

/** Whether a row's id is made up, and so is another after a swap or a reload. */
export const hasNoId = (row: Row) => isMadeUp(row.id);

/** Short enough for an address. Its 64 bits keep the rows of any table apart. */
function digest(text: string): string {
  let [a, b] = [1, 2];
  for (let at = 0; at < text.length; at++) {
    a = Math.imul(a ^ text.charCodeAt(at), 0x2c1b3c6d) ^ (b >>> 15);
    b = Math.imul(b ^ a, 0x297a2d39) ^ (a >>> 13);
  }
  return `~${(a >>> 0).toString(36)}${(b >>> 0).toString(36)}`;
}

/** Knows a record again: by its id, or else by its values. */
export class RowKeys {
  /** The fields with data, whether or not they are on show. */
  fields: string[] = [];
  readonly #table: TableInstance;

  constructor(table: TableInstance) {
    this.#table = table;
  }

  keyOf(row: Row): string {
    return hasNoId(row) ? this.digestOf(row) : row.id;
  }

  digestOf(row: Row): string {
    return digest(JSON.stringify(this.#readers(row).map((read) => read(row))));
  }

  /** Whether another record has the same values. Most are told apart by their first, and no more of them is read. */
  hasTwin(row: Row): boolean {
    const readers = this.#readers(row);
    const own = readers.map((read) => read(row));
    return this.#table.data
      .records()
      .some((other) => other !== row && readers.every((read, x) => read(other) === own[x]));
  }

  #readers({ record }: Row): ((row: Row) => string | undefined)[] {
    // Brings `fields` up to date.
    this.#table.columns.all();
    if (!record)
      return [
        ...this.fields.map((field) => (row: Row) => row.text(field)),
        (row) => row.element?.dataset.detailsUrl,
      ];
    const plain = Object.keys(record).filter((name) => record[name] !== Object(record[name]));
    return plain.map((name) => (row) => String(row.record?.[name]));
  }
}
