import { boxOf, type Row, scaleOf } from "zero-table/core";
import { clamp, Track } from "./track.js";
import type { Range, Virtual } from "./types.js";

/** A longer step is taken for a drag of the scroll bar. Shorter ones move the rows pixel for pixel. */
const JUMP = 4000;

/**
 * Holds one position of the table at the top of its box, through scrolling and redraws. Differences between
 * estimated and real heights go into the space above the rows, since setting `scrollTop` would stop a fling.
 */
export class Scroller {
  readonly #plugin: Virtual;
  readonly track = new Track();
  /** The height that the rows have, between the header and a footer that sticks. */
  room = 600;
  /** The position that is `#inset` pixels below the header. */
  #position = 0;
  #inset = 0;
  #scrollTop = 0;
  #above = 0;
  /** Whether the box has yet to be scrolled to the position. */
  #isPending = true;
  /** What `track.rowHeight` was measured with. */
  #measuredWith = "";
  /** Not `setStyle`, which each redraw takes off: the box would collapse and lose its position. */
  #styles?: Animation;

  constructor(plugin: Virtual) {
    this.#plugin = plugin;
    plugin.onRemove(() => this.#styles?.cancel());
  }

  /** The positions at the top and the bottom of the box. */
  get inView(): Range {
    const { track } = this;
    const top = track.offsetOf(this.#position) - this.#inset;
    return { start: track.positionAt(top), end: track.positionAt(top + this.room) };
  }

  /** Puts a position `inset` pixels below the header, in the next redraw. */
  goTo(position: number, inset = 0): void {
    this.#position = position;
    this.#inset = inset;
    this.#isPending = true;
    this.#ask(true);
  }

  /** Scrolls no further than it takes to show a whole row. */
  reveal(index: number): void {
    this.read();
    const { start, end } = this.inView;
    if (index < start) this.goTo(index);
    else if (index + 1 > end) this.goTo(index + 1, this.room);
  }

  /** Takes in how far the user has scrolled. */
  read(): void {
    const box = this.#plugin.table.element!;
    if (this.#isPending || !box.clientHeight || box.scrollTop === this.#scrollTop) return;
    const { track } = this;
    const top = box.scrollTop;
    const isJump = Math.abs(top - this.#scrollTop) > JUMP;
    this.#scrollTop = top;
    this.#position = isJump ? track.fromScroll(top) : track.positionAt(top - this.#above);
    if (top <= 0) this.#position = 0;
    else if (top + box.clientHeight >= box.scrollHeight - 1) this.#position = track.count;
  }

  /** Asks for other rows once half of the overscan is used up, and says whether it did. */
  follow(drawn: Range): boolean {
    const margin = this.#plugin.getOption("overscanRows") / 2;
    const { start, end } = this.inView;
    const isOff =
      // The box has shrunk, or the rows are higher than they were taken to be.
      drawn.end - drawn.start > 2 * (end - start) + 4 * margin + 4 ||
      drawn.start > Math.max(0, start - margin) + 0.01 ||
      drawn.end < Math.min(this.track.count, end + margin) - 0.01;
    return isOff && this.#ask();
  }

  #ask(isForced = false): boolean {
    const { store } = this.#plugin;
    const overscan = this.#plugin.getOption("overscanRows");
    const { start, end } = this.inView;
    const range = { start: Math.max(0, Math.floor(start) - overscan), end: Math.ceil(end) + overscan };
    const before = store.get("virtual.range");
    const isNew = isForced || range.start !== before.start || range.end !== before.end;
    if (isNew) store.set("virtual.range", range);
    return isNew;
  }

  /** Measures the rows on show, which start at index `first`, and sizes the space around them. */
  place(rows: readonly Row[], first: number): void {
    const { track } = this;
    const box = this.#plugin.table.element!;
    if (!this.#styles) this.#style(0, 0);
    // A box that is not displayed forgets how far it was scrolled.
    if (!box.clientHeight) return void (this.#isPending = true);
    const header = box.tHead?.offsetHeight ?? 0;
    const { tFoot, ownerDocument } = box;
    const isStuck = tFoot && ownerDocument.defaultView!.getComputedStyle(tFoot).position === "sticky";
    const footer = isStuck ? tFoot.offsetHeight : 0;
    this.#measure(rows, first, header);

    const above = track.toScroll(first);
    const below = track.toScroll(track.count) - track.toScroll(first + rows.length);
    const offset = track.offsetOf(clamp(this.#position, 0, track.count)) - this.#inset;
    let drift = this.#scrollTop - offset - above;
    // Towards either end there is less and less space to hide the difference in.
    if (this.#isPending || Math.abs(drift) > Math.min(above, below) / 2) drift = 0;
    this.#style((this.#above = above + drift), below - drift, header, footer);
    const top = this.#position < track.count ? this.#above + offset : box.scrollHeight;
    if (Math.abs(box.scrollTop - top) >= 1) box.scrollTop = top;

    this.room = box.clientHeight - header - footer;
    this.#scrollTop = box.scrollTop;
    // The browser rounds `scrollTop`, which must not turn the start of a row into the end of the one before.
    if (this.#inset || Math.abs(this.#scrollTop - top) >= 1)
      this.#position = track.positionAt(this.#scrollTop - this.#above);
    this.#inset = 0;
    this.#isPending = false;
  }

  #measure(rows: readonly Row[], first: number, header: number): void {
    const { track } = this;
    const box = this.#plugin.table.element!;
    const scale = scaleOf(box, "height");
    const origin = boxOf(box).top / scale + box.clientTop + header + this.#above - box.scrollTop;
    const boxes = rows.map((row) => boxOf(row.element!));
    const edges = [...boxes.map(({ top }) => top), boxes.at(-1)?.bottom ?? origin * scale];
    const tops = edges.map((edge) => edge / scale - origin);
    // The estimate stays while the layout does, or the scroll bar would move under the pointer.
    const layout = `${box.offsetWidth} ${box.hasAttribute("data-responsive")} ${this.#plugin.getOption("rowHeight")}`;
    if (rows[2] && layout !== this.#measuredWith) {
      // Without the first row, which often lacks a border.
      track.rowHeight = (tops.at(-2)! - tops[1]) / (rows.length - 2) || track.rowHeight;
      this.#measuredWith = layout;
      this.#isPending = true;
    }
    // A caption or a heading belongs to the first row.
    if (!first) tops[0] = 0;
    track.first = first;
    track.tops = tops;
  }

  #style(above: number, below: number, header = 0, footer = 0): void {
    const plugin = this.#plugin;
    const [height, rowHeight] = [plugin.getOption("height"), plugin.getOption("rowHeight")];
    const styles = {
      "--zt-height": typeof height === "number" ? `${height}px` : height,
      "--zt-row-height": typeof rowHeight === "number" ? `${rowHeight}px` : "auto",
      "--zt-above": `${above}px`,
      "--zt-below": `${below}px`,
      "--zt-header-height": `${header}px`,
      "--zt-footer-height": `${footer}px`,
    };
    this.#styles?.cancel();
    // WebKit leaves out a custom property that has no value to start from, and may put the start after the next frame.
    this.#styles = plugin.table.element!.animate?.([styles, styles], { fill: "both" });
  }
}
