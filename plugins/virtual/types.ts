import type { Column, Field, Plugin, Row } from "zero-table/core";

/** The options of the `virtual` plugin. Its shorthand is `height`. */
export interface VirtualOptions {
  /** The most that the table is high: pixels, or a CSS length. */
  height: number | string;
  /** In pixels: for all rows, by index, or by a function. Left out, each row is as high as its content. */
  rowHeight?: number | number[] | ((row: Row, index: number) => number);
  /** How many rows are drawn beyond each edge. */
  overscanRows: number;
  /** How many columns are drawn beyond each edge of a wide `data` table. */
  overscanCols: number;
  /** The width of each column of a wide `data` table that sets no `width`. */
  colWidth: number;
}

/** The plugin, as its parts see it. */
export type Virtual = Plugin<VirtualOptions>;

/** Row indexes; `end` is not included. */
export interface Range {
  start: number;
  end: number;
}

/** The table's box, in pixels. */
export interface VirtualDimensions {
  width: number;
  height: number;
  /** The height that a row is taken to have until it is drawn. */
  rowHeight: number;
  /** The height of all rows by that measure, which may be more than a browser can scroll. */
  totalHeight: number;
}

/** How much of the table is drawn. */
export interface VirtualStats {
  totalRows: number;
  renderedRows: number;
  renderedColumns: number;
  /** The indexes of the first and the last row that can be seen, at least in part. */
  firstVisibleRow: number;
  lastVisibleRow: number;
}

/** `table.scroll`. */
export interface ScrollMethods {
  /** Brings the row at an index, or the nearest that exists, to the top. */
  toRow(index: number): void;
  /** The same, and brings a column to the middle. */
  toCell(index: number, field: Field): void;
}

declare module "zero-table/core" {
  interface Features {
    virtual?: boolean | number | string | Partial<VirtualOptions>;
  }
  interface TableMethods {
    scroll: ScrollMethods;
    getDimensions(): VirtualDimensions;
    getStats(): VirtualStats;
  }
  interface StoreKeys {
    /** The rows that were asked for; those on show are moved up to where rows exist. @internal */
    "virtual.range": Range;
    /** The stretch of a wide table that is in view, in pixels from its start. @internal */
    "virtual.across": Range;
    /** @internal */
    "virtual.widths": Map<Column, number>;
  }
}
