import {
  boxOf,
  type Column,
  type Line,
  type Queries,
  type Row,
  scaleOf,
  type TableEvent,
} from "zero-table/core";
import { ColumnWindow } from "./column-window.js";
import { colorBehind, fillWidth, markRows } from "./dress-table.js";
import { Scroller } from "./scroller.js";
import { clamp } from "./track.js";
import type { Range, Virtual } from "./types.js";

const MODIFIER = /^(Shift|Control|Alt|Meta)/;
const SCROLL_KEY = /^(Page|Arrow|Home|End| )/;

/** Chooses the rows of each redraw, and keeps them in step with the table's box. */
export class Viewport {
  readonly #plugin: Virtual;
  readonly scroller: Scroller;
  readonly #across: ColumnWindow;
  readonly #print?: MediaQueryList;
  /** What the last redraw showed. */
  rows: readonly Row[] = [];
  lines: readonly Line[] = [];
  columns: readonly Column[] = [];
  /** Whether scrolling alone has asked for the next redraw. */
  isScroll = false;
  /** The column that the next redraw brings to the middle. */
  wantedField?: string;
  #isPrint = false;
  #matching: readonly Row[] = [];
  #range: Range = { start: 0, end: 0 };
  /** The rows of the range that are in the browser, and the index of the first. */
  #picked: Row[] = [];
  #first = 0;
  /** A row outside the range that stays on show, since it has the focus. */
  #away?: Row;
  #color?: string;

  constructor(plugin: Virtual) {
    const { table, signal } = plugin;
    const box = table.element;
    const window = box?.ownerDocument.defaultView;
    const Observer = window?.ResizeObserver;
    this.#plugin = plugin;
    this.#print = window?.matchMedia?.("print");
    this.scroller = new Scroller(plugin);
    this.#across = new ColumnWindow(plugin);
    box?.addEventListener("scroll", (event) => this.#onScroll(event), { signal });
    box?.addEventListener("keydown", (event) => this.#onKey(event), { signal, capture: true });
    // With no `relatedTarget`, it is the window that has got the focus back.
    box?.addEventListener("focusin", (event) => event.relatedTarget && this.#bringBack(), { signal });
    if (!Observer) return;
    // Later, since a redraw from within an observer would resize what it observes.
    const observer = new Observer(() => setTimeout(() => signal.aborted || this.#place()));
    observer.observe(box!);
    plugin.onRemove(() => observer.disconnect());
  }

  get isNarrowed(): boolean {
    return !!this.#across.all;
  }

  /** The kernel prints all matching rows, whatever was picked. The print styles may apply before it has. */
  get #isPrinting(): boolean {
    return this.#isPrint || !!this.#print?.matches;
  }

  /** The range that was asked for, moved up to where rows exist. It starts even, so that stripes stay put. */
  rangeOf(count: number): Range {
    const { start, end } = this.#plugin.store.get("virtual.range");
    const first = clamp(start, 0, count - (end - start));
    return { start: first - (first % 2), end: first + end - start };
  }

  pick({ rows, start, count }: Parameters<Queries["pickRows"]>[0]): Row[] {
    const range = (this.#range = this.rangeOf(count));
    const focused = this.#isPrinting ? undefined : this.#focusedRow();
    const index = focused ? this.#plugin.table.data.indexOfLine(focused) : -1;
    // One row more above, for the stripes.
    const isAbove = index >= 0 && index < range.start - 1;
    const from = clamp(range.start - start - Number(index >= 0 && index < range.start), 0, rows.length);
    this.#picked = rows.slice(from, Math.max(0, range.end - start));
    this.#first = this.#picked[0] ? start + from : range.start;
    this.#away = isAbove || index >= range.end ? focused : undefined;
    this.#matching = rows;
    this.scroller.track.count = count;
    const away = this.#away ?? [];
    return isAbove ? [away, this.#picked].flat() : this.#picked.concat(away);
  }

  /** The row that has the focus, in its own cells or in the details under it. */
  #focusedRow(): Row | undefined {
    const line = this.lines.find(({ element }) => this.#hasFocus(element));
    return line && this.rows.find((row) => this.#withDetails(row).includes(line));
  }

  #withDetails(row: Row): Line[] {
    const onward = this.lines.slice(this.lines.indexOf(row));
    const end = onward.findIndex((line, y) => y && ("id" in line || line.kind !== "detail"));
    return end < 0 ? onward : onward.slice(0, end);
  }

  #hasFocus(element?: Element | null): boolean {
    return !!element?.contains((element.getRootNode() as Document).activeElement);
  }

  prepare(event: TableEvent<"beforeLayout">): void {
    const focused = this.rows.find((row) => this.#hasFocus(row.element));
    const column = this.#across.all?.find(({ field, element }) =>
      this.#hasFocus(focused ? focused.cell(field) : element),
    );
    if (!this.#isPrinting) this.scroller.read();
    this.rows = event.rows;
    this.#isPrint = !!event.isPrint;
    this.#across.narrow(event, this.#isPrinting, [column?.field, this.wantedField]);
    this.columns = event.columns;
    // Each block from a server is a new list of rows, yet the same table to the reader.
    if (this.#range.start && this.#matching.length < this.scroller.track.count && !this.#across.all)
      event.holdWidths ||= !event.standAlone.length;
  }

  finish(): void {
    const plugin = this.#plugin;
    const box = plugin.table.element!;
    const { count } = this.scroller.track;
    const { all } = this.#across;
    const isLoading = this.#picked.length < Math.min(this.#range.end, count) - this.#range.start;
    plugin.setAttribute(box, "data-zt-virtual", `${all ? "wide" : ""} ${isLoading ? "loading" : ""}`.trim());
    plugin.setAttribute(box, "aria-colcount", all && `${all.length}`);
    markRows(plugin, this.lines, count);
    if (!this.isScroll) this.#color = colorBehind(box);
    this.isScroll = false;
    this.#place();
  }

  #place(): void {
    const plugin = this.#plugin;
    const box = plugin.table.element!;
    if (this.#isPrinting) return;
    plugin.setStyle(box, { "--zt-behind": this.#color! });
    for (const { element } of this.#away?.element ? this.#withDetails(this.#away) : [])
      plugin.setStyle(element!, { position: "absolute", opacity: "0", pointerEvents: "none" });
    fillWidth(plugin, this.columns);
    this.scroller.read();
    this.scroller.place(
      // With the rows that stand for other lines, which have no index among the matching ones.
      this.#picked.filter(
        (row) => row.element && (this.rows.includes(row) || plugin.table.data.indexOf(row) < 0),
      ),
      this.#first,
    );
    const cell = this.columns.find(({ field }) => field === this.wantedField)?.element;
    if (cell) box.scrollLeft += (middleOf(cell) - middleOf(box)) / scaleOf(box);
    this.wantedField = undefined;
    this.#follow();
  }

  #follow(): boolean {
    return [this.scroller.follow(this.#range), this.#across.follow()].includes(true);
  }

  #onScroll({ isTrusted }: Event): void {
    if (this.#isPrinting) return;
    this.scroller.read();
    // An event from the browser comes when no other change waits for a redraw.
    this.isScroll = this.#follow() && isTrusted;
  }

  /** A key is meant for the row with the focus, unless it scrolls. */
  #onKey({ key, target }: KeyboardEvent): void {
    const isForRow = !SCROLL_KEY.test(key) || (target as Element).matches(":read-write,[role$=grid] *");
    if (isForRow && !MODIFIER.test(key)) this.#bringBack();
  }

  #bringBack(): void {
    if (!this.#away || this.#focusedRow() !== this.#away) return;
    this.isScroll = true;
    this.#plugin.table.reveal(this.#away!);
  }
}

function middleOf(element: Element): number {
  const { x, width } = boxOf(element);
  return x + width / 2;
}
