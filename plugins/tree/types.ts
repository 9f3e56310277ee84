import type { Row, Value } from "zero-table/core";
// For the column option `aggregate`.
import "zero-table/kit";

/** The options of the `tree` plugin. Its shorthand is `expanded`. */
export interface TreeOptions {
  /** The field that has the id of a row's parent, in place of `data-parent`. */
  parentField?: string;
  /** The key under which an object has the list of its children. */
  childrenField?: string;
  /** How many levels start open, or `true` for all. */
  expanded: number | boolean;
  /** Shows in each parent the total of its branch: in these columns, or in all that have an aggregate. */
  rollUp: boolean | readonly string[];
  /** Whether the parents hold the sums of their children, as in a budget. Detected when left out. */
  subtotals?: boolean;
  /** Gives the children of a row when it is first opened: objects, or `<tr>` elements. */
  loadChildren?(row: Row, signal: AbortSignal): Children | PromiseLike<Children>;
  /** Which rows `loadChildren` is for. By default, those with `data-has-children` or a true `hasChildren`. */
  hasChildren?(row: Row): unknown;
}

/** What `loadChildren` gives. */
export type Children = readonly object[];

/** `table.tree`. */
export interface TreeMethods {
  expand(id: string | number): void;
  collapse(id: string | number): void;
  /** Opens every row whose children are in the table. It fetches none. */
  expandAll(): void;
  collapseAll(): void;
  isExpanded(id: string | number): boolean;
  /** The figure that `rollUp` shows in a cell, or else the cell's own value. */
  getTotal(id: string | number, field: string): Value;
}

/** Which rows are open, as it is stored: `all` after `expandAll` or `collapseAll`, and the rows that differ. */
export interface TreeState {
  all?: boolean;
  expanded: string[];
  collapsed: string[];
}

declare module "zero-table/core" {
  interface Features {
    tree?: boolean | number | Partial<TreeOptions>;
  }
  interface TableMethods {
    tree: TreeMethods;
  }
  interface ViewState {
    tree?: TreeState;
  }
  interface EventMap {
    /** Rows were opened or closed. Without `rowIds`, it was all of them. */
    treeChange: { rowIds?: string[]; isExpanded: boolean };
    /** The fetched children of a row have become records. */
    treeLoad: { row: Row; children: Row[] };
  }
}
