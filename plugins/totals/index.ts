import { type Aggregate, type Column, createPlugin, type Field, Phase, type Value } from "zero-table/core";
import { aggregateOf } from "zero-table/kit";
import { createFooter, type Footer } from "./footer.js";
import { createSums, type Sums } from "./sums.js";
import styles from "./totals.css";
import type { TotalScope, TotalsOptions } from "./types.js";

export type { TotalScope, TotalsMethods, TotalsOptions } from "./types.js";

const SCOPES: unknown[] = ["matching", "page", "selected", "all"];
const LISTED = '"matching", "page", "selected" or "all"';

/** Keeps the server's totals true under filters and edits, and adds those that columns ask for. */
export default createPlugin({
  name: "totals",
  // Early, to meet the columns and the lines as the server sent them.
  phase: Phase.filter,
  styles,
  defaultOptions: { scopes: ["matching"] } as TotalsOptions,
  shorthand: (value) => (value === true ? {} : { scopes: `${value}`.split(/[+,]/) as TotalScope[] }),
  manifest: {
    yields: true,
    takesList: true,
    configRules: [
      {
        severity: "error",
        message: `"scopes" must be a list of ${LISTED}.`,
        check: ({ scopes }) => !Array.isArray(scopes) || !scopes.every((scope) => SCOPES.includes(scope)),
      },
    ],
  },
  messages: {
    "totals.matching": "Total",
    "totals.page": "This page",
    "totals.loaded": "Loaded rows",
    "totals.selected": "Selected ({count})",
    "totals.all": "All rows",
    "totals.avg": "Average",
    "totals.min": "Minimum",
    "totals.max": "Maximum",
    "totals.median": "Median",
    "totals.count": "Count",
    "totals.distinct": "Distinct",
  },

  pluginPrototype: {
    columns: [] as readonly Column[],
    /** The event itself, since later listeners have their say in it. */
    layout: undefined as unknown as { columns: readonly Column[] },
    sums: undefined as unknown as Sums,
    /** A table with no view has none. */
    footer: undefined as Footer | undefined,

    get(given: Field, scope: TotalScope): Value {
      const { table, sums } = this;
      const { field } = table.columns.get(given);
      if (!SCOPES.includes(scope))
        throw this.error("invalid-argument", `a scope is ${LISTED}, not "${scope}".`);
      // Has the lines arranged, and with that the server's figures read.
      table.data.countLines();
      const remote = sums.remote(field, scope) ?? null;
      if (remote !== null || sums.isPartial(scope)) return remote;
      const aggregate = aggregateOf(table, field);
      if (aggregate) return sums.total(field, aggregate, sums.counted(sums.rowsOf(scope))).value;
      this.warn(`"${field}" has no total. Give its column an aggregate, such as data-aggregate="sum".`);
      return null;
    },
  },

  listen: {
    attach() {
      this.sums = createSums(this);
      if (this.table.element) this.footer = createFooter(this, this.sums, () => this.layout.columns);
    },
    processColumns(e) {
      this.columns = [...e.columns];
    },
    arrangeRows(e) {
      this.footer?.arrange(e);
    },
    beforeLayout(e) {
      this.layout = e;
    },
    afterLayout(e) {
      this.footer!.draw(e);
    },
  },

  queries: {
    getAggregate(field): Aggregate | undefined {
      return this.footer?.aggregateOf(field);
    },
  },

  tableKey: {
    totals: {
      get(field, options) {
        return this.get(field, typeof options === "string" ? options : (options?.scope ?? "matching"));
      },
    },
  },
});
