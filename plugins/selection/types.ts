import type { ExtraLine, Field, Line, Plugin, Row, TableEvent } from "zero-table/core";

/** A block of selected cells. It names them, so it stays the same cells under any sort, filter or page. */
export interface CellRange {
  rowIds: string[];
  /** Left out where whole rows are selected. */
  fields?: string[];
}

/** A cell, by its row's id (a string) or index (a number). */
export interface CellAddress {
  row: string | number;
  field: Field;
}

/** What the `getSelection` query answers. */
export interface SelectionState {
  /** The rows that are selected, or that hold a selected cell. */
  rowIds: string[];
  /** They never overlap. */
  ranges: CellRange[];
  /** The cell that the keyboard is at. A header has no `rowId`. */
  active?: { rowId?: string; field: string };
}

/** `table.selection`. */
export interface SelectionMethods {
  /** Selects these rows, and no others. */
  select(ids: readonly (string | number)[]): void;
  /** Selects the cells between two corners, as they are now ordered. */
  selectRange(from: CellAddress, to: CellAddress): void;
  getRowIds(): string[];
  getRanges(): CellRange[];
  /** Whether a cell is selected, or without `field` the whole row. */
  isSelected(id: string | number, field?: Field): boolean;
  clear(): void;
}

/** The options of the `selection` plugin. Its shorthand is `mode`. */
export interface SelectionOptions {
  mode: "row" | "cell" | "range";
  /** Adds a column of tick boxes. With `"page"`, the page's own column of them is the selection. */
  checkboxes: boolean | "page";
  /** The form around the table sends the id of each selected row under this name. */
  name?: string;
  /** With `"dblclick"`, one click only moves the focus, and it takes two to select a row or a cell. */
  triggerOn?: "click" | "dblclick";
  /** Whether Tab goes from cell to cell, and leaves the table only after the last one on show. */
  tabToCells?: boolean;
}

/** A cell of the grid. One with neither a `row` nor a `heading` is a column's header. */
export interface Place {
  row?: Row;
  /** A heading or a total that a plugin has added. */
  heading?: ExtraLine;
  field: string;
}

/** A place on show. Where a row shows none of its cells, as in a custom card, the row is its one place. */
export interface ShownPlace extends Place {
  cell: HTMLElement;
}

/** The page's own column of tick boxes. */
export interface PageBoxes {
  of(row: Row): HTMLInputElement | undefined;
  /** Takes into the selection what has happened to the boxes. */
  read(): void;
  /** Sets the boxes to the selection. */
  write(): void;
  /** Throws if the table has rows and no such column. */
  check(): void;
  stop(): void;
}

/** The plugin, as its parts see it. */
export interface Grid extends Plugin<SelectionOptions> {
  /** The places of the header, and of each row and heading on show. */
  lines: Map<Line | undefined, ShownPlace[]>;
  /** What the last redraw laid out. */
  layout?: TableEvent<"afterLayout">;
  /** The heading that the keyboard is at. Its `<tr>` outlasts the line. */
  activeHeading?: Element | null;
  /** The place that Tab leads to. */
  stop?: ShownPlace;
  active?: SelectionState["active"];
  anchor?: unknown;
  boxes?: PageBoxes;
  readonly mode: SelectionOptions["mode"];
  /** The fields that can be selected: all but that of the tick boxes. */
  fields(): string[];
  /** Whole rows, or one column, over all pages. */
  matching(fields?: string[]): CellRange;
  set(ranges: CellRange[]): void;
  add(range: CellRange, isOn: boolean): void;
  pick(place: Place, extend?: boolean, toggle?: boolean): void;
  follow(place: Place): void;
}

declare module "zero-table/core" {
  interface Features {
    selection?: boolean | SelectionOptions["mode"] | Partial<SelectionOptions>;
  }
  interface TableMethods {
    selection: SelectionMethods;
  }
  interface StoreKeys {
    /** As they were selected, so with the ids of rows that have gone since. */
    "selection.ranges": CellRange[];
    /** For each selected record, its selected fields, or `true` for all. @internal */
    "selection.cells": Map<string, string[] | true>;
    /** Whether every matching row is selected (`true`), none (`false`), or some (`null`). */
    "selection.all": boolean | null;
  }
  interface Queries {
    getSelection(): SelectionState;
  }
  interface EventMap {
    beforeSelection: { ranges: CellRange[] };
    selectionChange: SelectionState;
  }
}
