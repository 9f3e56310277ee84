import type { Aggregate, Arrangement, Column, TableEvent } from "zero-table/core";
import { createFollower } from "./follow.js";
import { createLines } from "./lines.js";
import type { Sums } from "./sums.js";
import { createTotalRows } from "./total-rows.js";
import type { Totals } from "./types.js";

/** The totals on show: the server's own rows, and the lines for what has no place in those. */
export type Footer = ReturnType<typeof createFooter>;

export function createFooter(plugin: Totals, sums: Sums, laidOut: () => readonly Column[]) {
  const { table, store } = plugin;
  const totalRows = createTotalRows(plugin, sums);
  const follow = createFollower(plugin, sums, totalRows);
  const lines = createLines(plugin, sums, laidOut);
  /** Whether a column's total has a cell of the server's. Only a redraw shows that. */
  const hasHome = new Map<string, boolean>();
  let recognised: Map<string, Aggregate> | undefined;
  /** What the lines were arranged for. */
  let assumed = "";
  store.extend("totals.findings", 0);

  function needsLine({ field, aggregate }: Column): boolean {
    const isAsked = !!aggregate || sums.remote(field) !== undefined;
    return isAsked && (!totalRows.exist() || hasHome.get(field) === false);
  }

  function aggregateOf(field: string): Aggregate | undefined {
    store.get("totals.findings");
    return recognised?.get(field);
  }

  const describe = () => JSON.stringify([[...recognised!], table.columns.all().map(needsLine)]);

  return {
    aggregateOf,

    arrange(e: Arrangement): void {
      store.get("totals.findings");
      table.columns.all();
      totalRows.collect(e);
      // Later on the figures are not the server's, but for a moment in each redraw.
      if (!recognised) totalRows.read();
      recognised ??= totalRows.aggregates();
      assumed = describe();
      e.foot.push(...lines.arrange(({ field, aggregate }) => aggregate ?? aggregateOf(field), needsLine));
    },

    draw(e: TableEvent<"afterLayout">): void {
      totalRows.read(e.lines);
      recognised = totalRows.aggregates();
      for (const [field, isThere] of follow(e.cells, e.columns)) hasHome.set(field, isThere);
      lines.finish(e);
      if (describe() !== assumed) store.set("totals.findings", store.get("totals.findings") + 1);
    },
  };
}
