import { type Column, createPlugin, type Field, type Row, watchOverlays } from "zero-table/core";
import {
  applyWidths,
  type Cells,
  measure,
  measureContent,
  releaseWidths,
  watchContainer,
} from "./column-widths.js";
import { updateHandles } from "./handle.js";
import styles from "./resize.css";
import type { ResizeOptions } from "./types.js";

export type * from "./types.js";

const isWidth = (width: unknown): width is number => Number.isFinite(width) && (width as number) >= 0;

const isSameList = (a: readonly unknown[], b: readonly unknown[]) =>
  a.length === b.length && a.every((item, index) => item === b[index]);

/** Lets the user and the page set the widths of columns. */
export default createPlugin({
  name: "resize",
  // After `responsive` has measured the table, and before `sticky` and `overflow` measure it.
  phase: 605,
  styles,
  defaultOptions: { minWidth: 40, maxWidth: 2000 } as ResizeOptions,
  manifest: {
    events: ["beforeColumnResize", "columnResize"],
    configRules: [
      {
        severity: "error",
        message: "width, minWidth and maxWidth must be numbers from 0 up, and minWidth at most maxWidth.",
        check: (options, table) =>
          table.columns
            .all()
            .some(
              ({ width = 0, minWidth = options.minWidth, maxWidth = options.maxWidth }) =>
                ![width, minWidth, maxWidth, maxWidth - minWidth].every(isWidth),
            ),
      },
    ],
  },
  messages: { "resize.label": "Width of {column}" },

  pluginPrototype: {
    rows: [] as readonly Row[],
    columns: [] as readonly Column[],
    cells: [] as Cells,
    /** The widths that the browser gave the columns, which they keep while others are resized. */
    natural: new Map<string, number>(),
    /** How far the table and its container were scrolled before the widths were taken off for a redraw. */
    scrolled: [] as [box: Element, left: number][],

    limitsOf(field: string): [number, number] {
      const { minWidth, maxWidth } = this.table.columns.get(field);
      return [minWidth ?? this.getOption("minWidth"), maxWidth ?? this.getOption("maxWidth")];
    },

    measure(field: string): number {
      return Math.round(measure(this.cells, field));
    },

    clamp(field: string, width: number): number {
      const [min, max] = this.limitsOf(field);
      return Math.max(min, Math.min(Math.round(width), max), 1);
    },

    widthOf({ field, width }: Column): number | undefined {
      const given = [this.store.get("resize.widths")[field], width].find(isWidth);
      return given === undefined ? given : this.clamp(field, given);
    },

    keep(widths: object): void {
      const known = Object.entries(widths).filter(
        ([field, width]) => isWidth(width) && this.table.columns.has(field),
      );
      this.store.set(
        "resize.widths",
        Object.fromEntries(
          known.map(([field, width]) => [this.table.columns.get(field).field, this.clamp(field, width)]),
        ),
      );
    },

    preview(field: string, width: number | null): void {
      this.keep({ ...this.store.get("resize.widths"), [field]: width && Math.max(width, 0) });
    },

    set(given: Field, width: number | null): void {
      const { field } = this.table.columns.get(given);
      if (width !== null && !isWidth(width))
        throw this.error("invalid-argument", `a width is a number from 0 up, not ${width}.`);
      const event = this.table.fire("beforeColumnResize", { field, width });
      if (event.defaultPrevented) return;
      this.preview(field, event.width);
      const detail = { field, width: this.store.get("resize.widths")[field] ?? null };
      this.table.fire("columnResize", detail);
      this.emit("columnResize", detail);
    },

    /** Notes the widths on screen, which another plugin may have stretched, before the first one is set. */
    noteNatural(rows: readonly Row[], columns: readonly Column[]): void {
      const isResized = Object.keys(this.store.get("resize.widths")).length;
      if (!isResized || !isSameList(rows, this.rows) || !isSameList(columns, this.columns)) return;
      for (const { field } of columns) this.natural.set(field, measure(this.cells, field));
    },

    fit(columns: Column[]): void {
      const fields = columns.map(({ field }) => field);
      if (!this.cells.length) return;
      measureContent(this, this.cells, fields).forEach((width, x) => width && this.set(fields[x], width));
    },
  },

  listen: {
    attach() {
      this.natural = new Map();
      this.store.extend("resize.widths", {});
      watchOverlays(this);
      watchContainer(this, () => {
        const widths = this.store.get("resize.widths");
        // Until the user sets a width, the columns that have none share what the container leaves.
        if (!Object.keys(widths).length) this.natural.clear();
        this.keep(widths);
      });
    },
    beforeLayout(e) {
      if (e.columns.some((column) => this.widthOf(column))) e.columns = [...e.columns];
      if (!this.table.element!.hasAttribute("data-zt-sized")) return this.noteNatural(e.rows, e.columns);
      e.holdWidths = false;
      this.scrolled = [this.table.element, this.table.element!.parentElement].flatMap((box) =>
        box?.scrollLeft ? [[box, box.scrollLeft]] : [],
      );
      releaseWidths(this);
    },
    afterLayout({ rows, columns, cells }) {
      const isCards = this.table.element!.hasAttribute("data-responsive");
      this.rows = rows;
      // Without those that stand for the columns that are left out.
      this.columns = isCards ? [] : columns.filter(({ field }) => this.table.columns.has(field));
      this.cells = isCards ? [] : cells;
    },
    afterRender() {
      const { columns, cells, natural } = this;
      const isOwn = !this.table.query("leavesColumnsOut").length;
      if (isOwn && columns.some((column) => this.widthOf(column)) && this.table.element!.offsetWidth) {
        for (const { element, width } of columns)
          if (element && width) this.setStyle(element, { width: `${width}px`, boxSizing: "border-box" });
        for (const { field } of columns) if (!natural.get(field)) natural.set(field, measure(cells, field));
        applyWidths(this, columns, cells, (column) => this.widthOf(column) ?? natural.get(column.field)!);
        for (const [box, left] of this.scrolled.splice(0)) box.scrollLeft = left;
      } else {
        natural.clear();
      }
      updateHandles(this, columns);
    },
    applyState({ state }) {
      this.keep(Object(state.columnWidths));
    },
  },

  queries: {
    getColumnWidth(field) {
      return this.widthOf(this.table.columns.get(field));
    },
    getState() {
      return { columnWidths: { ...this.store.get("resize.widths") } };
    },
  },

  tableKey: {
    columns: {
      setWidth(field, width) {
        this.set(field, width);
      },
      autoFit(field) {
        this.fit([this.table.columns.get(field)]);
      },
      autoFitAll() {
        this.fit(this.table.columns.all().filter((column) => column.resizable !== false));
      },
    },
  },
});
