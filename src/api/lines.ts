import type { Column } from "./columns.js";
import type { Row, RowData } from "./rows.js";

/** Anything that is drawn as a `<tr>`. `"id" in line` tells a row from the others. */
export type Line<Data = RowData> = Row<Data> | ExtraLine;

/** A heading, a total or a detail. It is never counted, searched, selected, edited or exported. */
export interface ExtraLine {
  /** Gives the content of its cell under a column on show. With `undefined`, the cell before reaches across. */
  render?(column: Column, index: number): Node | string | undefined;
  /** A line takes over the `<tr>`, and so the focus, of an earlier one with its key. */
  key?: string;
  className?: string;
  /** What it is, for other plugins. The server's lines say so too; a static row of no such kind has none. */
  kind?: "heading" | "total" | "detail";
  /** The records that a heading stands for. */
  readonly rows?: readonly Row[];
  /** Its `<tr>`, while it is on show. A line of the server's always has one, and no `render`. */
  readonly element?: HTMLTableRowElement | null;
}

/** How the matching rows become lines. */
export interface Arrangement<Data = RowData> {
  /** What pages count and scrollers scroll through: the matching rows at first. Leave a row out to fold it away. */
  lines: Line<Data>[];
  /** Shown on every page, before and after all others. */
  top: Line<Data>[];
  bottom: Line<Data>[];
  /** Shown on every page, at the end of the `<tfoot>`. A table that has none gets one. */
  foot: ExtraLine[];
  /**
   * The lines that go with a line, and take no place of their own on a page. Asked only for what is on show. One that
   * is given for several lines is drawn once, at the first, and so a heading repeats on each page that it has rows on.
   */
  above(line: Line<Data>): readonly Line<Data>[];
  below(line: Line<Data>): readonly Line<Data>[];
}
