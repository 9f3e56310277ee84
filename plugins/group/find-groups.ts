import type { Row, Value } from "zero-table/core";
import { readerOf } from "./levels.js";
import { orderGroups } from "./order-groups.js";
import type { Group, Grouping } from "./types.js";

/** Sorts rows into groups, under one root for each part of the markup. Within a group they keep their order. */
export function findGroups(plugin: Grouping, rows: readonly Row[], isWhole = true): Group[] {
  const isOnePart = rows.every(({ section }) => section === rows[0].section);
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
  const rows: Row[] = [];
  for (const leaf of leavesOf(groups)) for (const row of leaf.rows) rows.push(row);
  return rows;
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
