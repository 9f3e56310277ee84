import type { Aggregate, Column, Field, Plugin, Row, Value } from "zero-table/core";

/** Which rows a total is of: those that pass the filters, those of the page, the selected ones, or all. */
export type TotalScope = "matching" | "page" | "selected" | "all";

/** The options of `totals`. */
export interface TotalsOptions {
  /** The footer has a line for each of these, in this order. */
  scopes: TotalScope[];
}

/** `table.totals`. */
export interface TotalsMethods {
  /** A column's figure as a typed value. It is `null` where there is none, as in mixed currencies. */
  get(field: Field, options?: { scope?: TotalScope }): Value;
}

/** The plugin, as its parts see it. */
export interface Totals extends Plugin<TotalsOptions> {
  /** All columns in the server's order, hidden ones too. */
  columns: readonly Column[];
}

/** What one of the server's figures has turned out to be. */
export interface Verdict {
  /** The field that is summed up, which may be the column as a person sees it. */
  field: string;
  aggregate: Aggregate;
  /** Whether it is of its own section alone. */
  isSubtotal?: boolean;
  /** Whether it counts the rows that other totals leave out, such as a tree's parents. */
  isOfEveryRow?: boolean;
  /** The value that the server's own text stands for. */
  value: Value;
  /** The figure's decimal mark, and what its unit multiplies it by. */
  decimalMark: string;
  factor: number;
  isRounded: boolean;
}

declare module "zero-table/core" {
  interface Features {
    totals?: boolean | string | TotalScope[] | Partial<TotalsOptions>;
  }
  interface TableMethods {
    totals: TotalsMethods;
  }
  interface StoreKeys {
    /** A new object whenever the matching rows or their values have changed. @internal */
    "totals.matching": { rows: readonly Row[]; counted: readonly Row[] };
    /** A new object whenever the records have changed. @internal */
    "totals.records": object;
    /** Changes when the server's total rows have turned out otherwise than the lines were arranged for. @internal */
    "totals.findings": number;
  }
}
