import type { Row, SortKey } from "zero-table/core";
import { compareKeys } from "zero-table/kit";
import type { Forest, Outline, Tree } from "./model.js";
import { outlineOf } from "./outline.js";
import { figuresOf, rollUpOf } from "./roll-up.js";

/** Adds their ancestors to the matching rows, and sorts each row among its siblings. */
export function orderRows(tree: Tree, forest: Forest, matching: Row[]): Outline {
  const { table } = tree;
  const [rows, context] = withAncestors(forest, matching);
  const order = table.query("getSorter")[0]?.order ?? [];
  const isRolledUp = order.some(({ field }) => rollUpOf(tree, field));
  if (!order.length || !(context.size || isRolledUp)) return outlineOf(forest, rows, context);

  const unsorted = outlineOf(forest, rows, context);
  // From the server's order, which decides between equal rows.
  let sorted = forest.rows.filter(unsorted.placeOf).concat(rows.filter((row) => !unsorted.placeOf(row)));
  for (const rule of order.toReversed()) {
    const { field, direction } = rule;
    const figureOf = figuresOf(tree, unsorted, field);
    if (figureOf) {
      const keyOf = (row: Row) => {
        const figure = figureOf(row);
        return figure ? table.data.sortKey(field, figure.value) : row.sortKey(field);
      };
      sorted = sortByKey(sorted, keyOf, direction, table.locale);
    } else sorted = table.query("sortRows", { rows: sorted, order: [rule] })[0] ?? sorted;
  }
  return outlineOf(forest, sorted, context);
}

function withAncestors({ rows, parents, indexOf }: Forest, matching: Row[]): [all: Row[], added: Set<Row>] {
  const added = new Set<Row>();
  if (matching.length === rows.length) return [matching, added];
  const indexes = matching.map(indexOf);
  const isIn = new Uint8Array(rows.length);
  for (const at of indexes) isIn[at] = 1;
  const all: Row[] = [];
  matching.forEach((row, y) => {
    for (let at = parents[indexes[y]]; at >= 0 && !isIn[at]; at = parents[at]) {
      isIn[at] = 1;
      added.add(rows[at]);
      all.push(rows[at]);
    }
    all.push(row);
  });
  // In an order of the page's own, an ancestor takes the place of its first match.
  const isUnsorted = indexes.every((at, y) => at > (indexes[y - 1] ?? -1));
  return [isUnsorted ? rows.filter((_, at) => isIn[at]) : all, added];
}

function sortByKey(rows: Row[], keyOf: (row: Row) => SortKey, direction: string, locale: string): Row[] {
  const collator = new Intl.Collator(locale, { numeric: true });
  return rows
    .map((row) => ({ row, key: keyOf(row) }))
    .sort((a, b) => compareKeys(a.key, b.key, collator, direction))
    .map(({ row }) => row);
}
