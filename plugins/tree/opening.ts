import type { Row } from "zero-table/core";
import { markOf } from "./marks.js";
import type { Opening, Outline, Place, Tree } from "./model.js";

/** Every row is as it starts. */
export const UNTOUCHED: Opening = { rows: new Map() };

/** The search and the filters as text, which is empty where there are none. */
export function describeCriteria(tree: Tree): string {
  const entries = tree.table.query("getCriteria").flatMap(Object.entries);
  const active = entries.filter(([key, value]) => key !== "sort" && (value?.trim?.() ?? value)?.length);
  return active.length ? JSON.stringify(active) : "";
}

/** The store key of the opening that is in force. A search has its own, so that the earlier one returns after it. */
export function openingKey(tree: Tree): "tree.opening" | "tree.searchOpening" {
  return tree.store.get("tree.criteria") || tree.found?.context.size ? "tree.searchOpening" : "tree.opening";
}

/** Gives the test for an open row, or with `byDefault` for one that would be open had nobody opened or closed it. */
export function createOpenTest(tree: Tree, byDefault?: boolean): (place: Place) => boolean {
  const key = openingKey(tree);
  const { all, rows } = tree.store.get(key);
  const isSearching = key !== "tree.opening";
  const expanded = tree.getOption("expanded");
  const levels = (all ?? (isSearching || expanded)) === true ? Infinity : +(all ?? expanded);
  const heedsMarkup = all === undefined && !isSearching;
  return ({ row, children, level }) => {
    if (!children && !tree.loader.isDue(row)) return false;
    const chosen = byDefault || !rows.size ? undefined : rows.get(row.id);
    const marked = heedsMarkup && !row.record ? markOf(row, "expanded") : undefined;
    // Only a row that was opened by itself has its children fetched, or opening all might never end.
    return chosen ?? (marked === undefined ? !!children && level < levels : !!marked);
  };
}

/** The rows from `start` to `end` that are not folded away, given that the first is not. */
export function openRows(
  { places }: Outline,
  isOpen: (place: Place) => boolean,
  start = 0,
  end = places.length,
): Row[] {
  const rows: Row[] = [];
  for (let at = start; at < end;) {
    const place = places[at];
    rows.push(place.row);
    at = place.children && !isOpen(place) ? place.end : at + 1;
  }
  return rows;
}

/** Gives the test for a row with a closed ancestor. It asks of each ancestor once. */
export function createFoldTest(outline: Outline, isOpen: (place: Place) => boolean): (row: Row) => boolean {
  const hidesChildren = new Map<Place, boolean>();
  return (row) => {
    const unknown: Place[] = [];
    let parent = outline.placeOf(row)?.parent;
    for (; parent && !hidesChildren.has(parent); parent = parent.parent) unknown.push(parent);
    let isFolded = !!parent && hidesChildren.get(parent)!;
    for (const place of unknown.reverse()) hidesChildren.set(place, (isFolded ||= !isOpen(place)));
    return isFolded;
  };
}
