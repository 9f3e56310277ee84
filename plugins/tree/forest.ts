import type { Line, Row } from "zero-table/core";
import { keyOf, NO_PARENT, parentIdOf } from "./marks.js";
import type { Forest, Tree } from "./model.js";

/** Gives the function that reads the forest. Where no row has a parent or children to fetch, there is none. */
export function createForestReader(tree: Tree): () => Forest | undefined {
  /** The ids of the last reading, since the children of a row that has been removed are nobody's mistake. */
  let earlier = new Map<unknown, number>();
  const excused = new Set<string>();

  return () => {
    const rows = tree.table.data.records().slice();
    const field = tree.getOption("parentField");
    const idAbove = (row: Row) => parentIdOf(row, field, () => false) ?? "";
    const isLinked = (row: Row) =>
      !NO_PARENT.test(idAbove(row)) || tree.holders.has(keyOf(row)) || tree.loader.canLoad(row);
    // A parent may have an id that reads as none, such as 0.
    if (!rows.some(isLinked) && !rows.some((row) => idAbove(row) && tree.table.data.getRow(idAbove(row))))
      return;
    if (tree.table.query("hasRowsElsewhere").length)
      throw tree.error(
        "incompatible-plugins",
        'a tree needs all its roots in the browser, and here they are paged by a server. Switch that off, and fetch children with "data-children-url".',
      );

    // By id, and by the row itself where an earlier one has its id.
    const indexes = new Map<unknown, number>();
    rows.forEach((row, at) => indexes.set(indexes.has(row.id) ? row : row.id, at));
    const isKnown = (id: string) => indexes.has(id);
    let byKey: Map<object, number> | undefined;
    const complaints = new Set<string>();
    const complain = (at: number, problem: string, remedy: string) => {
      if (!complaints.has(remedy))
        tree.warn(`row "${rows[at].id}" is shown as a root, since ${problem}. ${remedy}.`);
      complaints.add(remedy);
    };

    const parents = new Int32Array(rows.length).fill(-1);
    rows.forEach((row, at) => {
      const id = parentIdOf(row, field, isKnown);
      const holder = id === undefined && tree.holders.get(keyOf(row));
      const parent = holder ? (byKey ??= indexByKey(rows)).get(holder) : indexes.get(id);
      if (parent === undefined) {
        if (!id || NO_PARENT.test(id) || excused.has(id)) return;
        excused.add(id);
        if (!earlier.has(id)) complain(at, `no row has its parent's id "${id}"`, "Give the parent that id");
      } else if (rows[parent].section === row.section) parents[at] = parent;
      else
        complain(
          at,
          "its parent is in another part of the table",
          "Keep a branch in one <tbody>, with no heading or subtotal in it",
        );
    });
    breakCircles(parents, (at) => complain(at, "it is its own ancestor", "Give it another parent"));
    earlier = indexes;

    const indexOf = (line: Line) => {
      const at = indexes.get((line as Row).id) ?? -1;
      return rows[at] === line ? at : (indexes.get(line) ?? -1);
    };
    let children: Map<number, Row> | undefined;
    const childOf = (row: Row) =>
      (children ??= new Map(rows.map((each, at) => [parents[at], each]))).get(indexOf(row));
    return { rows, parents, indexOf, childOf };
  };
}

function indexByKey(rows: readonly Row[]): Map<object, number> {
  const indexes = new Map<object, number>();
  rows.forEach((row, at) => indexes.set(keyOf(row), at));
  return indexes;
}

/** Makes a root of one row of each circle. */
function breakCircles(parents: Int32Array, tell: (at: number) => void): void {
  const walks = new Int32Array(parents.length);
  for (let walk = 1; walk <= parents.length; walk++) {
    let at = walk - 1;
    for (; at >= 0 && !walks[at]; at = parents[at]) walks[at] = walk;
    if (at < 0 || walks[at] !== walk) continue;
    parents[at] = -1;
    tell(at);
  }
}
