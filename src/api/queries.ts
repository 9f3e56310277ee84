import type { Row } from "./rows.js";
import type { Value } from "./values.js";
import type { UrlFormat, ViewState } from "./view-state.js";

/** Questions that plugins answer, as `name(argument): answer`. Add yours by declaration merging. */
export interface Queries {
  /** The plugin's part of the view state, always under the same keys. Read it from the store, which is tracked. */
  getState(): ViewState;
  /** Short, readable address parameters for that part. */
  getUrlFormat(): UrlFormat;
  /** The indexes of the rows that a pager or a scroller wants to show, `end` not included. Read them from the store. */
  getRange(): { start: number; end: number };
  /** Whether more rows may match than `data.count()` says, as while a server has not counted them. */
  isCountOpen(): boolean;
  /**
   * The rows that the listeners from `Phase.page` on start with, in a new array. It spares a scroller the copy
   * of all matching rows that they get otherwise. `rows` begins at index `start` of `count`. An empty row
   * stands for a line of another kind that takes a place.
   */
  pickRows(matching: { rows: readonly Row[]; start: number; count: number }): Row[];
  /** How many lines a page holds. Read it from the store. */
  getPageSize(): number;
  /** The plugin's share of which rows the user asks for, and in which order, for whoever fetches them. */
  getCriteria(): Criteria;
  /** Answered where the records in the browser are only some of those that exist. */
  hasRowsElsewhere(): true;
  /** Answered after rows failed to come, with those that stayed on show. `isOpen` says that they are not counted. */
  getStrandedRows(): { start: number; end: number; isOpen: boolean } | undefined;
  /** What is known of a column's values in the rows that are elsewhere. A fetch that fails gives nothing. */
  getColumnFacts(field: string): ColumnFacts | Promise<ColumnFacts | undefined>;
  /** The name under which a back end has a field. */
  getServerName(field: string): string | undefined;
  /** Answered, with the error to throw, by whoever would have to pass these conditions on and cannot. */
  refuseFilters(conditions: readonly unknown[]): Error | undefined;
  /** Lets a control that stands in for the header sort the table. */
  getSorter(): Sorter;
  /** These rows in this order, for a plugin that adds rows after the sort. Ties keep their places. */
  sortRows(asked: { rows: Row[]; order: readonly Order[] }): Row[];
  /** Answered where the header has controls besides the sort, so that a layout that hides it offers a way there. */
  hasHeaderControls(): true;
  /** Answered by a plugin that decides which columns get room or how much, and so needs all of them drawn. */
  sizesColumns(): true;
  /** The width that the user or the page has given a column. Read it from the store. */
  getColumnWidth(field: string): number | undefined;
  /** Answered while only the columns in view are drawn, by the plugin that then gives them their widths. */
  leavesColumnsOut(): true | undefined;
  /** How a row's cells are laid out: side by side, one below the other, or replaced by a card of the page's own. */
  getRowLayout(): "table" | "cards" | "custom";
  /** Answered by a plugin that makes the table an ARIA grid, and gives its cells their tab stop. */
  isGrid(): true;
  /** Answered where rows hold other rows, which makes a grid a treegrid. */
  isTree(): true | undefined;
  /** Answered while rows are folded away, with the test for one. Ranges and pastes step over those. */
  getFoldTest(): ((row: Row) => boolean) | undefined;
  /** The record for which a plugin keeps this node out of sight, so that links, Find and validation can reveal it. */
  getRowOfHidden(node: Node): Row | undefined;
  /** Answered while a search covers child rows, with the test for a `childText` that has something searched for. */
  getChildTextTest(): ((text: string) => boolean) | undefined;
  /** Answered by a plugin that gives each record one toggle for all that opens under it. */
  getExpander(): { isOpen(row: Row): boolean; open(row: Row): void };
  /** Answered while each record has cells that show only when it is open. */
  hasFoldedCells(): true | undefined;
  /** How a column is summed up, where its options do not say. */
  getAggregate(field: string): Aggregate | undefined;
  /** Those of these rows that count in a total, where not all do. */
  getCountedRows(rows: readonly Row[]): readonly Row[] | undefined;
  /** The totals of all matching rows by field, where they were worked out elsewhere. Read them from the store. */
  getRemoteTotals(): Record<string, Value>;
  /** These rows, each once, with their levels and headings, for a file that has an outline. */
  getOutline(rows: readonly Row[]): OutlineEntry[] | undefined;
  /** Answered where the user can enter text into cells. */
  takesText(): true;
  /** The rows that a plugin's own tick boxes stand for, so that the user is told of those that are filtered away. */
  getTickedRows(): { rows: Row[]; untick(rows: Row[]): void } | undefined;
}

/** How a column is summed up: by name, or by a function of the rows. */
export type Aggregate =
  "sum" | "avg" | "min" | "max" | "median" | "count" | "distinct" | ((rows: readonly Row[]) => Value);

/** A record or a heading in an outline. The outermost have level 0, and each holds the deeper ones that follow it. */
export type OutlineEntry =
  | { level: number; row: Row }
  | {
      level: number;
      label: string;
      totals: Record<string, { aggregate: Aggregate; value: Value; text: string }>;
    };

/** What the user asks of the rows, with a key for each kind. Add yours by declaration merging. */
export interface Criteria {
  search?: string;
  sort?: Order[];
}

/** The values that a column has in all rows, where only some are here. */
export interface ColumnFacts {
  choices?: { value: Value; label?: string }[];
  range?: [least: Value, greatest: Value];
}

/** One column of a sort. */
export interface Order {
  field: string;
  direction: "asc" | "desc";
}

/** The sort, as another plugin may use it. */
export interface Sorter {
  order: Order[];
  canSort(field: string): boolean;
  set(order: Order[]): void;
}
