import type { Row, TableInstance } from "zero-table/core";

/** Gives the test for a matching row that some plugin has folded away. */
export function foldTestOf(table: TableInstance): (row: Row) => boolean {
  const tests = table.query("getFoldTest");
  return (row) => tests.some((test) => test(row));
}
