import type { Row, SortKey } from "zero-table/core";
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
      sorted = sortByKey(sorted, keyOf, direction === "desc" ? -1 : 1, table.locale);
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

/** As a column sorts: figures first, then text, then blanks, whatever the direction. */
function sortByKey(rows: Row[], keyOf: (row: Row) => SortKey, sign: number, locale: string): Row[] {
  const { compare } = new Intl.Collator(locale, { numeric: true });
  const kindOf = (key: SortKey) => (key === null ? 2 : +(typeof key === "string"));
  const ascending = (a: SortKey, b: SortKey) =>
    typeof a === "string" || typeof b === "string" ? compare(`${a}`, `${b}`) : +(a! > b!) - +(a! < b!);
  return rows
    .map((row) => ({ row, key: keyOf(row) }))
    .sort((a, b) => kindOf(a.key) - kindOf(b.key) || sign * ascending(a.key, b.key))
    .map(({ row }) => row);
}
