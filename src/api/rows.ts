import type { SortKey, Value } from "./values.js";

/** The values of a row by field, where `enhance<Data>()` names no type. */
export type RowData = Record<string, Value>;

/** A column's field, or its index in `table.columns.all()`. */
export type Field = string | number;

/** One record of a table. */
export interface Row<Data = RowData> {
  /** From `idField`, else the row's `data-id` or `id`, else generated. */
  readonly id: string;
  /** The server's `<tr>`. A row that was made from data has one only while it is on show. */
  readonly element: HTMLTableRowElement | null;
  /** The very object that the row was made from, if any. Write to it through `data.setData`. */
  readonly record?: Readonly<Record<string, unknown>>;
  /** The same for rows of one part of the markup, such as a `<tbody>`. No order takes a row out of its part. */
  readonly section?: object;
  /** A copy of the typed values, by field. */
  readonly data: Data;
  /** The typed value. */
  get<Name extends keyof Data & string>(field: Name): Data[Name];
  get(index: number): Value;
  get(field: (keyof Data & string) | number): Value;
  /** What a reader sees. */
  text(field: (keyof Data & string) | number): string;
  /** What a search looks at: the cell's `data-search`, else its text. */
  searchText(field: (keyof Data & string) | number): string;
  /**
   * The text of all its markup, run together: far quicker than reading each cell, and so a first sieve for a search.
   * It is `undefined` where a cell's search text might have a word that this lacks.
   */
  readonly roughText: string | undefined;
  /** What a search looks at in the rows that travel with it. */
  readonly childText: string;
  /** The texts of a cell's badges, tags or list items. It is empty unless the cell has several. */
  parts(field: (keyof Data & string) | number): string[];
  /** The cell that shows a field, while the row is on show and has one of its own. */
  cell(field: (keyof Data & string) | number): HTMLTableCellElement | undefined;
  /** What the value is ordered by. */
  sortKey(field: (keyof Data & string) | number): SortKey;
}

/** A row to add: its values by field or in the order of `fields`, or a `<tr>` for a table of the server's rows. */
export type NewRow<Data = RowData> = Partial<Data> | readonly unknown[] | HTMLTableRowElement;

/** One change to the data, as `dataChange` lists them. */
export interface Update {
  changeType: "fieldChange" | "rowAdded" | "rowRemoved" | "global";
  rowId?: string;
  field?: string;
  /** The row that was added or removed. */
  row?: Row;
  /** The value, or the row's values. For `"global"`, the list of rows. */
  prevData?: unknown;
  data?: unknown;
  /** Set where rows came from a server, which is nobody's edit. */
  isLoad?: boolean;
}

/** What `loadRows` gives. */
export interface LoadResult {
  /** The changed records that the new rows do not list. They are kept, after all others. */
  aside: Row[];
  /** Brings back the records and the markup from before this load. */
  undo(): void;
}
