import { createPlugin, Phase } from "zero-table/core";
import { checkFilters } from "./check-filters.js";
import { mountControls } from "./controls.js";
import { fetchAll } from "./export-rows.js";
import { createFacts, type Facts } from "./facts.js";
import { report } from "./failure.js";
import { startLoader } from "./loader.js";
import { createRowMaker } from "./make-row.js";
import { changePart, isCountOpen, partOf } from "./part.js";
import { type Parts, protocolOf } from "./plugin.js";
import printStyles from "./printout.css";
import { notePrintout } from "./printout.js";
import { createRecordReader, keyInRows } from "./read-record.js";
import styles from "./server.css";
import { createValueReader } from "./typed-values.js";
import type { ServerOptions } from "./types.js";
import { createUrlSource } from "./url-source.js";

export type * from "./types.js";

/** Leaves sorting, searching, filtering and paging to a server, and holds only the rows that are needed. */
export default createPlugin<ServerOptions, Parts & { facts: Facts; repeat(): void }>({
  name: "server",
  // Ahead of all that would filter or sort the rows again.
  phase: Phase.filter - 10,
  // What these start with is the query of the rendered page.
  dependencies: ["filter", "search", "sort", "pagination"].map((name) => ({ name, required: false })),
  styles: styles + printStyles,
  defaultOptions: { protocol: "json", method: "GET", timeoutMs: 30_000, cacheBlocks: 10, exportSize: 1000 },
  optionOverrides: { onDataRequest: "onDataRequest" },
  shorthand: (url) => (url === true ? {} : { url: url as string }),
  manifest: {
    events: ["beforeRequest", "serverChange"],
    ownedProperties: [{ property: "onDataRequest", level: "table", switchesOn: true }],
    configRules: [
      {
        severity: "error",
        message:
          'it needs onDataRequest or a url, the protocol "json", "html", "datatables", "django" or "spring", and sizes from 1 up.',
        check: (
          { url, protocol, onDataRequest, blockSize = 1, cacheBlocks, exportSize, timeoutMs },
          { element },
        ) =>
          !(onDataRequest || (element && (url || protocol === "html"))) ||
          !/^(json|html|datatables|django|spring)$/.test(protocol) ||
          ![blockSize, cacheBlocks, exportSize, timeoutMs].every(
            (size) => Number.isInteger(size) && size > 0,
          ),
      },
    ],
  },
  messages: {
    "server.unreachable": "The server could not be reached.",
    "server.timeout": "The server took too long.",
    "server.login": "You may have to sign in again.",
    "server.error": "The server could not load the rows.",
    "server.reply": "The server's reply could not be read.",
    "server.search": "The server can only search all columns for text.",
    "server.filter": "The server cannot filter in this way.",
    "server.retry": "Retry",
    "server.more": "Load more",
    "server.loading": "Loading…",
    "server.printed": "This printout has only rows {from}–{to} of {count}.",
    "server.printedOpen": "This printout has only rows {from}–{to}. There may be more.",
    "server.count": { one: "{count} matching row", other: "{count} matching rows" },
  },

  listen: {
    attach() {
      const { store, table } = this;
      store.extend("server.status", { status: "idle" });
      store.extend("server.loading", false);
      this.columns = [];
      this.timedFields = new Set();
      this.snakeFields = new Set();
      this.askUrl = createUrlSource(this);
      Object.assign(
        this,
        createValueReader(table, () => protocolOf(this) === "django"),
      );
      this.readRecord = createRecordReader(this);
      this.facts = createFacts(this);
      this.makeRow = createRowMaker(this, this.facts);
      this.repeat = startLoader(this, this.facts);
      // Not in `listen`: this comes after the filter, which also has a say in `aria-busy`.
      if (table.element) this.onRemove(table.on("afterRender", mountControls(this, table.element)));
    },
    processColumns(e) {
      this.columns = [...e.columns];
    },
    processRows(e) {
      const { start, total, records, aside } = partOf(this);
      e.part = { start, count: Math.max(0, total + e.rows.length - records) };
      e.rows = e.rows.filter((row) => !aside.includes(row));
    },
    beforeLayout(e) {
      notePrintout(this, e.isPrint);
    },
    beforeSearch(e) {
      if (typeof e.query === "string" && !e.fields) return;
      e.preventDefault();
      report(this, "search", e.query);
    },
    beforePage() {
      // The pager shows the page that is here, so its next one may be the very one that failed.
      if (this.store.get("server.status").error) this.repeat();
    },
    beforeExport(e) {
      if (e.settings.rows !== "selected") e.rows = fetchAll(this, this.facts, e);
    },
  },

  queries: {
    hasRowsElsewhere: () => true,
    isCountOpen() {
      return isCountOpen(this);
    },
    getStrandedRows() {
      const { start, end, total, isOpen } = partOf(this);
      return this.store.get("server.status").error && { start, end: Math.min(end, total), isOpen };
    },
    getRemoteTotals() {
      return this.store.get("server.totals");
    },
    getColumnFacts(field) {
      return this.facts.of(field);
    },
    getServerName(field) {
      return keyInRows(this, field);
    },
    refuseFilters(filters) {
      try {
        checkFilters(this, filters);
      } catch (error) {
        return error as Error;
      }
    },
  },

  tableKey: {
    server: {
      getStatus() {
        return { ...this.store.get("server.status") };
      },
      getTotals() {
        return { ...this.store.get("server.totals") };
      },
      refresh() {
        changePart(this, { isStale: true });
        this.repeat();
      },
      retry() {
        this.repeat();
      },
      loadMore() {
        changePart(this, { wantsMore: true });
      },
    },
    loading: {
      show() {
        this.store.set("server.loading", true);
      },
      hide() {
        this.store.set("server.loading", false);
      },
    },
  },
});
