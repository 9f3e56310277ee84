import type { Row } from "zero-table/core";
import type { Forest, Outline, Place, Tree } from "./model.js";
import { outlineOf } from "./outline.js";

/** How far a parent may be off its children's sum, as a share of it, since each of them may be rounded. */
const ROUNDING = 0.002;

/** Gives the function that tells whether the parents hold the sums of their children, as in a budget. */
export function createSubtotalTest(tree: Tree): () => boolean {
  /** A parent that showed it. An edit spoils the sums, and must not make each amount count twice. */
  let proof: Row | undefined;
  return () => {
    const said = tree.getOption("subtotals");
    const forest = said === undefined && tree.store.get("tree.forest");
    if (!forest) return !!said;
    if (proof && forest.indexOf(proof) >= 0) return true;
    const { places } = outlineOf(forest, forest.rows);
    const columns = tree.table.columns.all().filter((column) => "type" in column);
    const named = columns.filter(({ aggregate }) => aggregate === "sum");
    return (named[0] ? named : columns).some(({ field }) => (proof = findProof(places, field)));
  };
}

/** A parent that is the sum of several children, if no parent is anything but its children's sum or blank. */
function findProof(places: readonly Place[], field: string): Row | undefined {
  const sums = new Float64Array(places.length);
  const parent = places.find(({ row, children }) => children && row.text(field));
  if (!parent || !/\d/.test(parent.row.text(field))) return;
  let proof: Row | undefined;
  for (const { row, index, children } of places.toReversed()) {
    const own = row.get(field);
    const parts = children?.map((child) => sums[child.index]).filter(Boolean) ?? [];
    const sum = parts.reduce((a, b) => a + b, 0);
    sums[index] = typeof own === "number" ? own : sum;
    if (!children || typeof own !== "number") continue;
    if (Math.abs(own - sum) > Math.abs(sum) * ROUNDING + 1e-9) return;
    if (parts[1]) proof = row;
  }
  return proof;
}

/** A parent that shows the figure of its branch stands for all of that, as when it is selected alone. */
function withBranches(outline: Outline, rows: readonly Row[]): Row[] {
  const all = new Set(rows);
  const done = new Set<Row>();
  for (const row of rows) {
    const { index = 0, end = 0 } = (!done.has(row) && outline.placeOf(row)) || {};
    for (const inner of outline.rows.slice(index, end)) {
      all.add(inner);
      done.add(inner);
    }
  }
  return [...all];
}

/** Those of these rows that count in a total: each amount once, and no ancestor that is only there for a match. */
export function countedRows(tree: Tree, forest: Forest, rows: readonly Row[]): readonly Row[] {
  // A total of all records takes no notice of a search.
  const found = rows === tree.table.data.records() ? undefined : tree.outline();
  const showsBranches = tree.store.get("tree.subtotals") || tree.getOption("rollUp");
  const all = found && showsBranches && rows.length < found.rows.length ? withBranches(found, rows) : rows;
  const isSearched = found?.context.size && all.every(found.placeOf);
  const counted = isSearched ? all.filter((row) => !found.context.has(row)) : all;
  if (!tree.store.get("tree.subtotals")) return counted;
  const { parents, indexOf } = forest;
  const isSum = new Uint8Array(parents.length);
  for (const row of counted)
    for (let at = parents[indexOf(row)]; at >= 0 && !isSum[at]; at = parents[at]) isSum[at] = 1;
  return counted.filter((row) => !isSum[indexOf(row)]);
}
