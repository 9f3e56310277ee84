import type { Line, Plugin, Row } from "zero-table/core";
import type { Total } from "zero-table/kit";
import type { TreeOptions } from "./types.js";

/** Which record is whose parent, whatever the sort and the filters. */
export interface Forest {
  /** The records, in the server's order. */
  rows: readonly Row[];
  /** The index of each one's parent, or -1. It leads round no circle. */
  parents: readonly number[];
  /** The index of a record, or -1. */
  indexOf(line: Line): number;
  /** One of a record's children, if it has any. */
  childOf(row: Row): Row | undefined;
}

/** Nested objects in one list, with the index of the one that holds each, or -1. */
export interface Nesting {
  items: readonly unknown[];
  parents: readonly number[];
}

/** Leads from a row to its parent where no id does. Each is known by its object, or else by its `<tr>`. */
export interface Holders {
  get(key: object): object | undefined;
  set(key: object, holder: object): void;
  note(nesting: Nesting, replacesAll: boolean): void;
  /** The parents of these rows, if they are just the objects of the latest nesting. */
  parentsOf(rows: readonly Row[]): readonly number[] | undefined;
}

/** A row's place in an outline. A line that is no record is a root. */
export interface Place {
  row: Row;
  parent: Place | undefined;
  children: Place[] | undefined;
  /** Its index in the outline, and the index after its last descendant. */
  index: number;
  end: number;
  /** A root has level 0. */
  level: number;
  /** Its position among its siblings, from 1. */
  rank: number;
}

/** Some rows as a tree. */
export interface Outline {
  /** Depth first, so that each branch is one run of them. */
  places: Place[];
  rows: Row[];
  roots: Place[];
  placeOf(line: Line): Place | undefined;
  /** The ancestors that do not match, and are only here for a row that does. */
  context: ReadonlySet<Row>;
}

/** Which rows are open: as they start or else `all` or none, but for those in `rows`. */
export interface Opening {
  all?: boolean;
  rows: ReadonlyMap<string, boolean>;
}

/** Gives a parent's figure in one column. */
export type Figures = (row: Row) => Total | undefined;

/** Knows how far the children of each row have come. */
export interface Loader {
  /** Whether a row has, or had, children to fetch. */
  canLoad(row: Row): boolean;
  /** Whether they are still to come. */
  isDue(row: Row): boolean;
  hasFailed(row: Row): boolean;
  /** Starts to fetch them, if that is due. After a failure it does so only to `retry`. */
  load(row: Row, retry?: boolean): void;
}

/** The plugin, as its parts see it. */
export interface Tree extends Plugin<TreeOptions> {
  holders: Holders;
  loader: Loader;
  /** The matching rows as a tree, as of the last `processRows`. */
  found?: Outline;
  /** The same for what `arrangeRows` was given. */
  arranged?: Outline;
  /** The field of the column that has the toggles. */
  field?: string;
  outline(): Outline | undefined;
  setOpen(places: readonly Place[], isOpen: boolean): void;
}

declare module "zero-table/core" {
  interface StoreKeys {
    /** @internal */
    "tree.forest": Forest | undefined;
    /** @internal */
    "tree.opening": Opening;
    /** @internal It stands in for `tree.opening` during a search or a filter. */
    "tree.searchOpening": Opening;
    /** @internal The search and the filters as text, which is empty where there are none. */
    "tree.criteria": string;
    /** @internal Counts the starts and ends of loads. */
    "tree.loads": number;
    /** @internal */
    "tree.subtotals": boolean;
    /** @internal The parents' figures, by field. */
    "tree.figures": Map<string, Figures | undefined> | undefined;
  }
}
