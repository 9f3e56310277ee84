import type { Aggregate, Plugin, Row, TableInstance, Value } from "zero-table/core";

declare module "zero-table/core" {
  interface ColumnOptions {
    /** How the column is summed up, in a footer, in a group's heading and in a tree's parents. */
    aggregate?: Aggregate;
  }
}

/** A column's figure for some rows. */
export interface Total {
  /** It is `null` where there is nothing to sum up, and where the rows are in several currencies. */
  value: Value;
  /** The figure in the column's own format. Each of several currencies has its own in it. */
  text: string;
}

/** How a column is summed up: as its options say, or else as a plugin has found out. */
export function aggregateOf(table: TableInstance, field: string): Aggregate | undefined {
  return table.columns.get(field).aggregate ?? table.query("getAggregate", field)[0];
}

/** Sums a column up over these rows, all of which count. */
export function totalOf(plugin: Plugin, field: string, aggregate: Aggregate, rows: readonly Row[]): Total {
  const { data } = plugin.table;
  const numbers = rows.map((row) => row.get(field)).filter((value) => typeof value === "number");
  const value = typeof aggregate === "function" ? aggregate(rows) : numbers.reduce((a, b) => a + b, 0);
  return { value, text: data.format(field, value) };
}
