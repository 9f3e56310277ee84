import type { Column, TableEvent } from "zero-table/core";
import type { Virtual } from "./types.js";

/** Up to this many columns, all are drawn and take the width of their content. */
const MANY_COLUMNS = 30;

type Sized = Column & { width?: number };

/** Draws only the columns in view of a wide `data` table. Each run of the others becomes one empty column. */
export class ColumnWindow {
  readonly #plugin: Virtual;
  /** All columns, while some are left out. */
  all?: readonly Column[];
  #widths = new Map<Column, number>();
  #stopMarking?: () => void;

  constructor(plugin: Virtual) {
    this.#plugin = plugin;
    plugin.store.extend("virtual.across", { start: 0, end: 2000 });
    plugin.store.computed("virtual.widths", () => {
      const { table } = plugin;
      const widthOf = ({ field, width }: Sized) =>
        table.query("getColumnWidth", field)[0] ?? width ?? plugin.getOption("colWidth");
      return new Map(table.columns.all().map((column) => [column, widthOf(column)]));
    });
    plugin.onRemove(() => this.#stopMarking?.());
  }

  /** Asks for other columns when the box has moved by one, and says whether it did. */
  follow(): boolean {
    const { table, store } = this.#plugin;
    if (!this.all) return false;
    const { scrollLeft, clientWidth } = table.element!;
    const step = this.#plugin.getOption("colWidth");
    const start = Math.floor(Math.abs(scrollLeft) / step) * step;
    const end = start + clientWidth + step;
    const before = store.get("virtual.across");
    const hasMoved = clientWidth > 0 && (start !== before.start || end !== before.end);
    if (hasMoved) store.set("virtual.across", { start, end });
    return hasMoved;
  }

  /** Narrows the columns of a redraw down to those in view, those at the edges, the pinned and the `needed`. */
  narrow(event: TableEvent<"beforeLayout">, isPrinting: boolean, needed: (string | undefined)[]): void {
    const { table, store } = this.#plugin;
    const { columns } = event;
    const isTaken = isPrinting || table.query("sizesColumns").length;
    this.all = columns.length > MANY_COLUMNS && table.getOption("data") && !isTaken ? columns : undefined;
    if (!this.all) return;
    // Only now, since a listener to this event makes each redraw dearer.
    this.#stopMarking ??= table.on("afterLayout", ({ cells }) => this.all && this.#mark(cells));

    // Asked once for each column, and again only when a width has changed.
    this.#widths = store.get("virtual.widths");
    const { start, end } = store.get("virtual.across");
    const overscan = this.#plugin.getOption("overscanCols");
    let edge = 0;
    const ends = columns.map((column) => (edge += this.#widthOf(column)));
    const from = ends.findLastIndex((at) => at <= start) + 1 - overscan;
    const to = ends.findLastIndex((at) => at < end) + 1 + overscan;
    const shown: Sized[] = [];
    let gap: Sized | undefined;
    columns.forEach((column, x) => {
      if ((x >= from && x <= to) || !x || !columns[x + 1] || column.band || needed.includes(column.field)) {
        shown.push(column);
        gap = undefined;
      } else {
        if (!gap) shown.push((gap = { field: `zt-gap-${x}`, width: 0, render: () => "" }));
        gap.width! += this.#widthOf(column);
        column.element = null;
      }
    });
    event.columns = shown;
    event.holdWidths = false;
  }

  #widthOf(column: Sized): number {
    return this.#widths.get(column) ?? column.width ?? this.#plugin.getOption("colWidth");
  }

  #mark(cells: TableEvent<"afterLayout">["cells"]): void {
    const plugin = this.#plugin;
    for (const { element, columns, isHeader } of cells) {
      const index = this.all!.indexOf(columns[0]) + 1;
      const width = `${this.#widthOf(columns[0])}px`;
      if (index) plugin.setAttribute(element, "aria-colindex", `${index}`);
      else plugin.setAttribute(element, "aria-hidden", "true");
      if (isHeader && !columns[1]) plugin.setStyle(element, { width, minWidth: width });
    }
  }
}
