import type { Plugin, Row, Value } from "zero-table/core";
// For the column option `aggregate`.
import "zero-table/kit";

/** The part of a date that rows are grouped by. */
export type DateUnit = "year" | "month" | "day";

/** One level of groups, in full. It needs a `field` or a `value`. */
export interface GroupLevel {
  field?: string;
  unit?: DateUnit;
  /** Gives the value that a row is grouped by. With a `field` as well, a sort by that column turns the groups. */
  value?(row: Row): Value | undefined;
  /** Gives the text of a heading, for any value but a blank. */
  label?(value: NonNullable<Value>): string;
  /** What the control calls this level. */
  header?: string;
}

/** A level: a field, a field with a unit as in `"due:month"`, a function of the row, or all that in full. */
export type GroupBy = string | ((row: Row) => Value | undefined) | GroupLevel;

/** A group, as `list()` tells of it. */
export interface GroupInfo {
  value: Value;
  /** How many matching records it has. It is `null` where some of them may be on a server. */
  count: number | null;
  /** By field, for the columns that have an aggregate. */
  totals: Record<string, Value>;
  /** The groups of the next level. */
  children: GroupInfo[];
}

/** `table.group`. A path is the values of a group's parents, and then its own. */
export interface GroupMethods {
  /** An empty list ends the grouping. */
  set(by: GroupBy | readonly GroupBy[]): void;
  get(): GroupBy[];
  list(): GroupInfo[];
  collapse(path: readonly Value[]): void;
  expand(path: readonly Value[]): void;
  collapseAll(): void;
  expandAll(): void;
}

/** The options of the `group` plugin. Its shorthand is `by`, with a `+` between levels. */
export interface GroupOptions {
  by: GroupBy | readonly GroupBy[];
  /** Whether groups start collapsed. */
  collapsed: boolean;
  /** `false` leaves out the menus with which the user groups. */
  controls: boolean;
}

/** The plugin's part of the view state. */
export interface GroupState {
  /** Such as `"city"` and `"due:month"`. A function is `"fn:0"`, by the order in which the table got them. */
  by: string[];
  /** Whether groups are collapsed, but for those in `except`. */
  collapsed: boolean;
  /** Paths, with each value as text. */
  except: (string | null)[][];
}

/** Which groups are collapsed: all or none, but for those whose keys are listed. @internal */
export interface Folds {
  collapsed: boolean;
  except: ReadonlySet<string>;
}

/** Some rows that share a value. The outermost groups have a root for their parent, which has no level. @internal */
export interface Group {
  value: Value;
  level?: GroupLevel;
  parent?: Group;
  rows: Row[];
  children: Group[];
  /** Its path as JSON, once that has been asked for. */
  key?: string;
}

/** The plugin, as its parts see it. @internal */
export interface Grouping extends Plugin<GroupOptions> {
  /** The levels that cannot be written as text, in the order in which they came. */
  custom: GroupLevel[];
  /** The levels in force. */
  levels(): GroupLevel[];
  /** Whether the rows are a part of what a server has. */
  isRemote(): boolean;
  set(by: readonly GroupBy[]): void;
}

declare module "zero-table/core" {
  interface Features {
    group?: boolean | string | readonly GroupBy[] | Partial<GroupOptions>;
  }
  interface ColumnOptions {
    /** `false` keeps the column out of the menus with which the user groups. */
    groupable?: boolean;
  }
  interface TableMethods {
    group: GroupMethods;
  }
  interface StoreKeys {
    "group.levels": GroupLevel[];
    /** @internal */
    "group.folds": Folds;
    /** A root for each part of the markup, or nothing where a level's function has failed. @internal */
    "group.roots": Group[] | undefined;
    /** Gives the innermost group of a matching row. @internal */
    "group.leafOf": (row: Row) => Group | undefined;
  }
  interface ViewState {
    group?: GroupState;
  }
  interface EventMap {
    beforeGroup: { by: GroupBy[] };
    groupChange: { by: GroupBy[] };
    /** The path is empty where all groups are meant. */
    groupFoldChange: { path: Value[]; isCollapsed: boolean };
  }
}
