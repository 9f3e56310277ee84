/** A cell's typed value. Dates and times are ISO 8601 strings, and a blank is `null`. */
export type Value = number | string | boolean | null;

/** What a value is ordered by: numbers first, then strings by collation, then `null`. */
export type SortKey = number | bigint | string | null;

/** A type of your own, for `registerType`. */
export interface ValueType {
  /** Gives a cell's value, or `undefined` if its text is not of the type. Blank cells never come here. */
  parse(text: string, column: { locale: string; format?: string }): Value | undefined;
  /** Whether a cell looks like the type. Without it, the type applies only through `data-type`. */
  detect?(text: string): boolean;
  /** What a value is ordered by, if not by itself. It is also given the text of cells that `parse` refused. */
  sortKey?(value: NonNullable<Value>): SortKey | undefined;
}
