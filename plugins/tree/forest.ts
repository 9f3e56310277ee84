import type { Line, Row } from "zero-table/core";
import { keyOf, NO_PARENT, parentIdOf } from "./marks.js";
import type { Forest, Tree } from "./model.js";

/** The index of each row by its id, and by the row itself where an earlier one has its id. */
type Indexes = Map<unknown, number>;

/** Gives the function that reads the forest. Where no row has a parent or children to fetch, there is none. */
export function createForestReader(tree: Tree): () => Forest | undefined {
  const { table, holders } = tree;
  /** The ids of the last reading, since the children of a row that has been removed are nobody's mistake. */
  let earlier: Indexes | undefined;
  const excused = new Set<string>();

  function hasLinks(rows: readonly Row[], field?: string): boolean {
    const idAbove = (row: Row) => parentIdOf(row, field, () => false) ?? "";
    const isLinked = (row: Row) =>
      !NO_PARENT.test(idAbove(row)) || holders.get(keyOf(row)) || tree.loader.canLoad(row);
    // A parent may have an id that reads as none, such as 0.
    return rows.some(isLinked) || rows.some((row) => idAbove(row) && table.data.getRow(idAbove(row)));
  }

  function findParents(rows: readonly Row[], field: string | undefined, indexes: Indexes): number[] {
    const isKnown = (id: string) => indexes.has(id);
    let byKey: Map<object, number> | undefined;
    const remedies = new Set<string>();
    const complain = (at: number, problem: string, remedy: string) => {
      if (!remedies.has(remedy))
        tree.warn(`row "${rows[at].id}" is shown as a root, since ${problem}. ${remedy}.`);
      remedies.add(remedy);
    };

    const parents = rows.map((row, at) => {
      const id = parentIdOf(row, field, isKnown);
      const holder = id === undefined && holders.get(keyOf(row));
      const parent = holder
        ? (byKey ??= new Map(rows.map((each, y) => [keyOf(each), y]))).get(holder)
        : indexes.get(id);
      if (parent !== undefined) {
        if (rows[parent].section === row.section) return parent;
        complain(
          at,
          "its parent is in another part of the table",
          "Keep a branch in one <tbody>, with no heading or subtotal in it",
        );
      } else if (id && !NO_PARENT.test(id) && !excused.has(id)) {
        excused.add(id);
        if (!earlier?.has(id)) complain(at, `no row has its parent's id "${id}"`, "Give the parent that id");
      }
      return -1;
    });
    breakCircles(parents, (at) => complain(at, "it is its own ancestor", "Give it another parent"));
    earlier = indexes;
    return parents;
  }

  return () => {
    const rows = table.data.records().slice();
    const field = tree.getOption("parentField");
    const nested = field ? undefined : holders.parentsOf(rows);
    if (!nested?.some((parent) => parent >= 0) && !hasLinks(rows, field)) return;
    if (table.query("hasRowsElsewhere").length)
      throw tree.error(
        "incompatible-plugins",
        'a tree needs all its roots in the browser, and here they are paged by a server. Switch that off, and fetch children with "data-children-url".',
      );

    let indexes: Indexes | undefined;
    let children: Map<number, Row> | undefined;
    const parents = nested ?? findParents(rows, field, (indexes = indexById(rows)));
    const indexOf = (line: Line) => {
      const at = (indexes ??= indexById(rows)).get((line as Row).id) ?? -1;
      return rows[at] === line ? at : (indexes.get(line) ?? -1);
    };
    const childOf = (row: Row) =>
      (children ??= new Map(rows.map((each, at) => [parents[at], each]))).get(indexOf(row));
    return { rows, parents, indexOf, childOf };
  };
}

function indexById(rows: readonly Row[]): Indexes {
  const indexes: Indexes = new Map();
  rows.forEach((row, at) => indexes.set(indexes.has(row.id) ? row : row.id, at));
  return indexes;
}

/** Makes a root of one row of each circle. */
function breakCircles(parents: number[], tell: (at: number) => void): void {
  const walks = new Int32Array(parents.length);
  for (let walk = 1; walk <= parents.length; walk++) {
    let at = walk - 1;
    for (; at >= 0 && !walks[at]; at = parents[at]) walks[at] = walk;
    if (at < 0 || walks[at] !== walk) continue;
    parents[at] = -1;
    tell(at);
  }
}
