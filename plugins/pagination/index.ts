import { createPlugin, type Line, Phase } from "zero-table/core";
import {
  type Control,
  createPager,
  createRange,
  createSizeChooser,
  describeRange,
  isCountOpen,
  strandedRows,
} from "./controls.js";
import styles from "./pagination.css";
import type { PageInfo, PaginationOptions } from "./types.js";

export type * from "./types.js";

const PAGE_SIZE = 25;

/** The most rows that stored state, which may come from anyone's link, can have drawn or fetched at once. */
const MAX_STORED_SIZE = 10_000;

const isSize = (size: unknown): size is number => Number.isSafeInteger(size) && (size as number) > 0;

/** Shows the rows a page at a time. */
export default createPlugin({
  name: "pagination",
  phase: Phase.page,
  styles,
  defaultOptions: { pageSize: PAGE_SIZE, pageSizes: [10, 25, 50, 100], controls: true } as PaginationOptions,
  optionOverrides: { pageSize: "pageSize", pageSizes: "pageSizes" },
  shorthand: (value) => (value === true ? {} : { pageSize: value as number }),
  manifest: {
    events: ["beforePage", "pageChange"],
    configRules: [
      {
        severity: "error",
        message: "pageSize must be a whole number from 1 up, and pageSizes a list of such.",
        check: ({ pageSize, pageSizes }) =>
          !Array.isArray(pageSizes) || ![pageSize, ...pageSizes].every(isSize),
      },
    ],
  },
  messages: {
    "pagination.range": "{from}–{to} of {count}",
    "pagination.openRange": "{from}–{to}",
    "pagination.number": "{number}",
    "pagination.page": "Page {number}",
    "pagination.previous": "Previous page",
    "pagination.next": "Next page",
    "pagination.label": "Pages",
    "pagination.size": "Rows per page",
  },

  pluginPrototype: {
    controls: [] as Control[],
    /** The last page and size that `pageChange` told of. */
    told: "",

    /** The page on show, which after a failure to fetch it is not the one that was asked for. */
    get(): PageInfo {
      const info = this.asked();
      const stranded = strandedRows(this, info);
      if (!stranded) return info;
      const { size, count } = info;
      return { ...info, page: Math.floor(stranded.start / size) + 1, pages: Math.ceil(count / size) || 1 };
    },

    asked(count?: number): PageInfo {
      count ??= this.table.data.countLines();
      const size = this.store.get("pagination.size");
      const page = this.store.get("pagination.page");
      const pages = this.countPages(count, size, page);
      return { page: Math.min(page, pages), size, pages, count };
    },

    /** Until the rows are counted, the page that is asked for is taken to exist. */
    countPages(count: number, size: number, asked: number): number {
      return Math.max(isSize(asked) && isCountOpen(this) ? asked : 1, Math.ceil(count / size));
    },

    turn(page: number, size?: number): void {
      const now = this.get();
      const wanted = this.clamped({ page, size: size ?? now.size });
      if (wanted.page === now.page && wanted.size === now.size)
        return this.store.set("pagination.page", now.page);
      const event = this.table.fire("beforePage", wanted);
      if (event.defaultPrevented) return;
      const granted = this.clamped(event);
      this.store.set("pagination.size", granted.size);
      this.store.set("pagination.page", granted.page);
      if (this.tell()) this.announce(() => describeRange(this, this.get()));
    },

    turnTo(line: Line): void {
      const index = this.table.data.indexOfLine(line);
      if (index >= 0) this.turn(Math.floor(index / this.get().size) + 1);
    },

    clamped({ page, size }: { page: number; size: number }) {
      if (typeof page !== "number" || isNaN(page) || !isSize(size)) {
        throw this.error(
          "invalid-argument",
          `a page is a number and a size a whole number from 1 up, not ${isSize(size) ? page : size}.`,
        );
      }
      const pages = this.countPages(this.table.data.countLines(), size, page);
      return { page: Math.max(1, Math.min(Math.trunc(page), pages)), size };
    },

    /** Fires `pageChange` if the page or the size is another than last time, for whatever reason. */
    tell(): boolean {
      const info = this.get();
      const before = this.told;
      this.told = `${info.page} ${info.size}`;
      if (this.told !== before) this.table.fire("pageChange", info);
      return this.told !== before;
    },
  },

  listen: {
    attach() {
      this.store.extend("pagination.page", 1);
      this.store.extend("pagination.size", this.getOption("pageSize"));
      this.told = `1 ${this.getOption("pageSize")}`;
      let configured = this.getOption("pageSize");
      this.store.effect(() => {
        const size = this.getOption("pageSize");
        if (size !== configured && isSize(size)) this.store.set("pagination.size", (configured = size));
      });
      this.controls =
        this.table.element && this.getOption("controls")
          ? [createPager, createRange, createSizeChooser].map((create) => create(this))
          : [];
      for (const [element] of this.controls) this.mount("bottom", element);
    },
    processRows(e) {
      const { page, size } = this.asked(e.part?.count ?? e.rows.length);
      const first = (page - 1) * size - (e.part?.start ?? 0);
      // While a page is on its way from a server, the rows that are here stay.
      const start = first >= 0 && first < e.rows.length ? first : 0;
      e.rows = e.rows.slice(start, start + size);
    },
    afterRender() {
      this.tell();
      for (const [, update] of this.controls) update(this.get());
    },
    suggestPageSize({ size }) {
      if (this.store.get("pagination.size") === PAGE_SIZE) this.setOption("pageSize", size);
    },
    rewind() {
      this.store.set("pagination.page", 1);
    },
    revealRow({ row }) {
      this.turnTo(row);
    },
    revealLine({ line }) {
      this.turnTo(line);
    },
    applyState({ state: { pagination } }) {
      const { page, size } = pagination ?? {};
      const usual = this.getOption("pageSize");
      const asked = isSize(size) ? size : usual;
      // Rows that are on a server, or still to come, may be any number.
      const total = (!this.table.query("hasRowsElsewhere").length && this.table.data.total()) || asked;
      const isRefused =
        Math.min(asked, total) >
        Math.max(MAX_STORED_SIZE, usual, this.get().size, ...this.getOption("pageSizes"));
      const granted = isRefused ? usual : asked;
      // Past the safe integers, a page's rows cannot be numbered.
      this.turn(isSize(page) && isSize(page * granted) ? page : 1, granted);
      if (isRefused) throw this.error("state-too-large", `the page size is more than ${MAX_STORED_SIZE}.`);
    },
  },

  queries: {
    getState() {
      const { page, size } = this.asked();
      return { pagination: { page, size } };
    },
    getPageSize() {
      return this.store.get("pagination.size");
    },
    getRange() {
      const { page, size } = this.asked();
      return { start: (page - 1) * size, end: page * size };
    },
  },

  commands: {
    "pagination.next": {
      shortcut: "alt+pagedown",
      execute() {
        this.table.pagination.next();
      },
      canExecute() {
        return this.get().page < this.get().pages;
      },
    },
    "pagination.previous": {
      shortcut: "alt+pageup",
      execute() {
        this.table.pagination.previous();
      },
      canExecute() {
        return this.get().page > 1;
      },
    },
    "pagination.goTo": {
      execute(page: number) {
        this.turn(page);
      },
      canExecute(page: number) {
        return page >= 1 && page <= this.get().pages && page !== this.get().page;
      },
    },
  },

  tableKey: {
    pagination: {
      goTo(page) {
        this.turn(page);
      },
      next() {
        this.turn(this.get().page + 1);
      },
      previous() {
        this.turn(this.get().page - 1);
      },
      setSize(size) {
        const now = this.get();
        this.turn(Math.floor(((now.page - 1) * now.size) / size) + 1, size ?? NaN);
      },
      get() {
        return this.get();
      },
    },
  },
});
