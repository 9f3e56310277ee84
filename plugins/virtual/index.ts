import { createPlugin, type Line, Phase } from "zero-table/core";
import { freeOverlays } from "./overlays.js";
import { clamp } from "./track.js";
import type { VirtualOptions } from "./types.js";
import { Viewport } from "./viewport.js";
import styles from "./virtual.css";

export type { ScrollMethods, VirtualDimensions, VirtualOptions, VirtualStats } from "./types.js";

const isSize = (size: unknown) => Number.isFinite(size) && (size as number) > 0;

/** Scrolls through any number of rows, and draws only those in view. */
export default createPlugin({
  name: "virtual",
  phase: Phase.page,
  styles,
  defaultOptions: { height: 600, overscanRows: 10, overscanCols: 3, colWidth: 140 } as VirtualOptions,
  shorthand: (height) => (height === true ? {} : { height }),
  manifest: {
    replaces: ["pagination"],
    configRules: [
      {
        severity: "error",
        message:
          "height, rowHeight and colWidth must be sizes above 0, and overscans whole numbers from 0 up.",
        check: ({ height, rowHeight = 1, colWidth, overscanRows, overscanCols }) =>
          !(isSize(height) || /^[\d.]+[a-z%]|\(/.test(`${height}`)) ||
          ![colWidth, typeof rowHeight === "function" ? 1 : rowHeight].flat().every(isSize) ||
          ![overscanRows, overscanCols].every((count) => Number.isInteger(count) && count >= 0),
      },
    ],
  },

  pluginPrototype: {
    viewport: undefined as unknown as Viewport,

    reveal(line: Line): void {
      const index = this.table.data.indexOfLine(line);
      if (index >= 0) this.viewport.scroller.reveal(index);
    },

    toRow(index: number): void {
      if (typeof index !== "number" || isNaN(index))
        throw this.error("invalid-argument", `a row index is a number, not ${index}.`);
      const { data } = this.table;
      // Headings take places too, and a row that is folded away goes by the last one before it that is not.
      let y = clamp(Math.floor(index), 0, data.count() - 1);
      while (y > 0 && data.getRowAt(y) && data.indexOfLine(data.getRowAt(y)!) < 0) y--;
      const row = data.getRowAt(y);
      this.viewport.scroller.goTo(clamp(row ? data.indexOfLine(row) : y, 0, data.countLines() - 1));
    },
  },

  listen: {
    attach() {
      this.store.extend("virtual.range", { start: 0, end: 0 });
      this.viewport = new Viewport(this);
      freeOverlays(this);
      this.viewport.scroller.goTo(0);
    },
    planRedraw(e) {
      e.isScroll = this.viewport.isScroll;
    },
    beforeLayout(e) {
      this.viewport.prepare(e);
    },
    afterRender(e) {
      this.viewport.lines = e.lines ?? e.rows;
      this.viewport.finish();
    },
    releaseRow({ element }) {
      this.setAttribute(element, "aria-rowindex", undefined);
    },
    rewind() {
      this.viewport.scroller.goTo(0);
    },
    revealRow({ row }) {
      this.reveal(row);
    },
    revealLine({ line }) {
      this.reveal(line);
    },
  },

  queries: {
    getRange() {
      return this.viewport.rangeOf(this.table.data.countLines());
    },
    leavesColumnsOut() {
      return this.viewport.isNarrowed || undefined;
    },
    pickRows(matching) {
      return this.viewport.pick(matching);
    },
  },

  tableKey: {
    scroll: {
      toRow(index) {
        this.toRow(index);
      },
      toCell(index, field) {
        const column = this.table.columns.get(field);
        this.toRow(index);
        this.viewport.wantedField = column.field;
      },
    },
    getDimensions() {
      const { clientWidth: width = 0, clientHeight: height = 0 } = this.table.element ?? {};
      const { rowHeight } = this.viewport.scroller.track;
      return { width, height, rowHeight, totalHeight: rowHeight * this.table.data.countLines() };
    },
    getStats() {
      const { rows, columns, scroller } = this.viewport;
      const { start, end } = scroller.inView;
      const totalRows = this.table.data.countLines();
      return {
        totalRows,
        renderedRows: rows.length,
        renderedColumns: columns.filter(({ field }) => this.table.columns.has(field)).length,
        firstVisibleRow: clamp(Math.floor(start + 0.01), 0, totalRows - 1),
        lastVisibleRow: Math.min(Math.ceil(end - 0.01), totalRows) - 1,
      };
    },
  },
});
