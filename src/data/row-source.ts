import type { TableRow } from "./row.js";

/**
 * Where a table's records live: in the server's markup, or in plain objects. Each row that it makes brings the
 * `CellSource` for its cells. A source that keeps no list of its own needs none of the optional methods.
 */
export interface RowSource {
  /** Makes a row that is no record yet. One that `isLoaded` may have fields that no column shows. */
  create(given: unknown, name: string, isLoaded?: boolean): TableRow;
  /** The first index from this one on where a record can come in. */
  openIndex?(index: number): number;
  /** Follows a row that is about to become the record at `index`. */
  put?(row: TableRow, index: number, isRestored: boolean): void;
  /** Throws if the record at `index` cannot go alone. */
  checkRemovable?(index: number): void;
  /** Follows the record at `index` that is about to go. */
  take?(row: TableRow, index: number): void;
  /** Makes these rows the records, from what a server has `given`. Gives the way back. */
  load(rows: TableRow[], given: readonly unknown[]): () => void;
  /** Ends a series of writes, and lets the pipeline know of them. */
  commit(): void;
  /** The matching rows in an order that the source can show. */
  confine?(rows: TableRow[]): TableRow[];
}
