import type { Column, Row, Value } from "zero-table/core";

/** Gives what a cell shows: text, a node, `null` for nothing, or `undefined` to leave the cell as it is. */
export type FormatFunction = (value: Value, row: Row) => Node | string | number | null | undefined;

/** A built-in formatter with its options. */
export type BuiltInFormatter =
  | ({ type: "number" | "currency" | "percent" } & Intl.NumberFormatOptions)
  | ({ type: "date" } & Intl.DateTimeFormatOptions)
  /** `min` and `max` are the values at the ends of the cell. */
  | { type: "bar"; min?: number; max?: number }
  | { type: "chip" }
  /** `href` is an address with `{field}` placeholders. Without it, the value is the address. */
  | { type: "link"; href?: string; target?: string };

/** What a column takes as `formatter`. */
export type Formatter = FormatFunction | BuiltInFormatter | BuiltInFormatter["type"];

/** The options of the `format` plugin. */
export interface FormatOptions {
  /** The ISO 4217 code for a `currency` formatter that names none. */
  currency: string;
}

declare module "zero-table/core" {
  interface Features {
    format?: boolean | Partial<FormatOptions>;
  }
  interface TableOptions {
    currency?: string;
  }
  interface ColumnOptions {
    /** How the column shows its values. Sorts, searches and exports still see the values themselves. */
    formatter?: Formatter;
  }
  interface Queries {
    /** What gives the text of a column's cells, also for rows that are not on show. */
    getFormatter(column: Column): ((row: Row) => string | undefined) | undefined;
  }
}
