import type { Row, TableInstance, Value } from "zero-table/core";
import { readerOf } from "./levels.js";
import { orderGroups } from "./order-groups.js";
import type { Group, Grouping } from "./types.js";

/** Well within what a call takes. */
const MAX_ARGUMENTS = 10_000;

/** Sorts rows into groups, under one root for each part of the markup. Within a group they keep their order. */
export function findGroups(plugin: Grouping, rows: readonly Row[], isWhole = true): Group[] {
  const isOnePart =
    plugin.table.getOption("data") || rows.every(({ section }) => section === rows[0].section);
  const parts = isOnePart ? [rows as Row[]] : [...bucket(rows, (row) => row.section).values()];
  const roots = parts.map((rows): Group => ({ value: null, rows, children: [] }));
  let parents = roots;
  for (const level of plugin.levels()) {
    const read = readerOf(plugin, level);
    const order = isWhole && orderGroups(plugin, level);
    for (const parent of parents) {
      const groups = [...bucket<Value>(parent.rows, read)].map(([value, rows]): Group => ({
        value,
        level,
        parent,
        rows,
        children: [],
      }));
      // A part of a server's rows keeps its order, and has headings only where that order has made groups.
      parent.children = order ? order(groups) : isInOrder(groups, parent.rows) ? groups : [];
    }
    parents = parents.flatMap(({ children }) => children);
  }
  return roots;
}

function bucket<Key>(rows: readonly Row[], keyOf: (row: Row) => Key): Map<Key, Row[]> {
  const buckets = new Map<Key, Row[]>();
  for (const row of rows) {
    const key = keyOf(row);
    if (!buckets.get(key)?.push(row)) buckets.set(key, [row]);
  }
  return buckets;
}

/** The innermost groups, from the top down. */
export function leavesOf(groups: readonly Group[]): Group[] {
  return groups.flatMap((group) => (group.children[0] ? leavesOf(group.children) : group));
}

/** The rows of these groups, from the top down. */
export function rowsOf(groups: readonly Group[]): Row[] {
  return join(leavesOf(groups).map(({ rows }) => rows));
}

/** Many lists as one. `concat` copies them whole, where `flat` goes through each item. */
export function join<Item>(lists: readonly Item[][]): Item[] {
  if (lists.length <= MAX_ARGUMENTS) return ([] as Item[]).concat(...lists);
  return join([join(lists.slice(0, lists.length >> 1)), join(lists.slice(lists.length >> 1))]);
}

/** Gives the function that finds the innermost group of a matching row. */
export function createLeafFinder(
  { data }: TableInstance,
  roots: readonly Group[],
): (row: Row) => Group | undefined {
  const leaves = leavesOf(roots);
  const rows = rowsOf(roots);
  const byPlace = new Array<Group>(rows.length);
  leaves.reduce(
    (start, leaf) => (byPlace.fill(leaf, start, start + leaf.rows.length), start + leaf.rows.length),
    0,
  );
  const first = rows[0] ? data.indexOf(rows[0]) : 0;
  let places: Map<Row, number> | undefined;
  return (row) => {
    // Rows stand in the order of their groups, unless one is held elsewhere.
    const at = data.indexOf(row) - first;
    return byPlace[
      rows[at] === row ? at : ((places ??= new Map(rows.map((each, y) => [each, y]))).get(row) ?? -1)
    ];
  };
}

/** Whether the groups, one after the other, are exactly these rows. */
export function isInOrder(groups: readonly Group[], rows: readonly Row[]): boolean {
  const own = rowsOf(groups);
  return own.length === rows.length && own.every((row, y) => row === rows[y]);
}

/** A group's parents from the outermost on, and then the group itself. */
export function lineageOf(group?: Group): Group[] {
  return group?.level ? [...lineageOf(group.parent), group] : [];
}
