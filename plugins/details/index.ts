import { createPlugin, isData, type Row } from "zero-table/core";
import { toggleStyles } from "zero-table/kit";
import { ID } from "./address.js";
import styles from "./details.css";
import { handOver } from "./hand-over.js";
import { OpenRows } from "./open-rows.js";
import { RowKeys } from "./row-keys.js";
import type { DetailsOptions } from "./types.js";
import { URL_FORMAT } from "./url-format.js";
import { View } from "./view.js";

export type { DetailsContent, DetailsMethods, DetailsOptions } from "./types.js";

const isFunction = (option: unknown) => option === undefined || typeof option === "function";

/** Gives each record a toggle for what opens under it: a child row, a fetched fragment or rendered content. */
export default createPlugin({
  name: "details",
  // Before the plugins that hide columns or lay them out.
  phase: 590,
  styles: toggleStyles + styles,
  defaultOptions: { timeoutMs: 30_000 } as DetailsOptions,
  shorthand: (url) => (url === true ? {} : { url: url as string }),
  manifest: {
    yields: true,
    events: ["detailsChange", "detailsLoad"],
    configRules: [
      {
        severity: "error",
        message:
          'render and has must be functions, url a function or an address such as "/orders/{id}", and timeoutMs above 0.',
        check: ({ render, has, url, timeoutMs }) =>
          ![render, has].every(isFunction) ||
          !(isFunction(url) || (typeof url === "string" && url.search(ID) >= 0)) ||
          !(timeoutMs > 0),
      },
    ],
  },
  messages: {
    "details.label": "Details",
    "details.toggle": "Details: {row}",
    "details.loading": "Loading…",
    "details.empty": "There are no details.",
    "details.error": "The details could not be loaded.",
    "details.unreachable": "The server could not be reached.",
    "details.timeout": "The server took too long.",
    "details.login": "You may have to sign in again.",
    "details.retry": "Retry",
  },

  pluginPrototype: {
    keys: undefined as unknown as RowKeys,
    open: undefined as unknown as OpenRows,
    view: undefined as View | undefined,

    /** The record with an id, once the table knows what is under it. */
    rowOf(id: string | number): Row {
      const { data } = this.table;
      const row = data.getRow(id);
      if (!row) throw this.error("unknown-row", `there is no row with the id "${id}". Take ids from row.id.`);
      data.countLines();
      this.open.followSearch();
      return row;
    },

    isOpen(row: Row): boolean {
      return this.view ? this.view.isOpen(row) && this.view.hasDetails(row) : this.open.wasOpened(row);
    },

    set(row: Row, isOpen: boolean): void {
      const wasOpen = this.isOpen(row);
      if (isOpen && this.view?.hasDetails(row) === false) return;
      if (isOpen !== wasOpen) this.view?.willToggle(row);
      this.open.set(row, isOpen);
      if (isOpen !== wasOpen) this.table.fire("detailsChange", { row, isOpen });
    },
  },

  listen: {
    attach() {
      const { element } = this.table;
      this.keys = new RowKeys(this.table);
      this.open = new OpenRows(this, this.keys);
      this.view = element ? new View(this, this.open, this.keys, this.set.bind(this)) : undefined;
      if (element) handOver(this, element, this.open);
    },
    processColumns({ columns }) {
      const fields = columns.filter((column) => "type" in column && isData(column) && !column.value);
      this.keys.fields = fields.map(({ field }) => field);
    },
    arrangeRows(e) {
      this.view?.arrange(e);
    },
    beforeLayout(e) {
      this.view!.prepare(e);
    },
    afterLayout(e) {
      this.view!.draw(e);
    },
    afterRender() {
      this.view?.finish();
    },
    releaseRow({ row }) {
      this.view!.release(row);
    },
    revealRow({ row, target }) {
      if (target && this.view?.holds(row, target)) this.set(row, true);
    },
    beforeUpdate({ row }) {
      this.open.wasOpened(row);
    },
    afterUpdate({ row }) {
      this.open.followEdit(row);
    },
    applyState({ state: { details } }) {
      this.open.replace(Array.isArray(details) ? details.filter((key) => typeof key === "string") : []);
    },
  },

  queries: {
    getState() {
      return { details: this.open.list() };
    },
    getUrlFormat: () => URL_FORMAT,
    getExpander() {
      return { isOpen: (row) => !!this.view?.isOpen(row), open: (row) => this.set(row, true) };
    },
    getRowOfHidden(node) {
      return this.view?.panels.rowOfHidden(node);
    },
  },

  tableKey: {
    details: {
      open(id) {
        this.set(this.rowOf(id), true);
      },
      close(id) {
        this.set(this.rowOf(id), false);
      },
      isOpen(id) {
        return this.isOpen(this.rowOf(id));
      },
    },
  },
});
