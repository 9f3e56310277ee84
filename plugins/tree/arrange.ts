import type { Arrangement, Line, Row } from "zero-table/core";
import type { Forest, Outline, Tree } from "./model.js";
import { createOpenTest, openRows } from "./opening.js";
import { outlineOf } from "./outline.js";
import { statusLineOf } from "./status-line.js";

/** Whether a page holds whole roots. Under a scroller, each open row takes a place of its own. */
export const isPaged = (tree: Tree): boolean => tree.table.query("getPageSize").length > 0;

/** Folds the closed branches away, and gives the outline of the lines. */
export function arrange(tree: Tree, forest: Forest, found: Outline, e: Arrangement): Outline {
  const { lines, below } = e;
  // A later listener, or `insertRow`, may have changed the rows.
  const isAsFound = lines.length === found.rows.length && lines.every((line, at) => line === found.rows[at]);
  const outline = isAsFound ? byPosition(tree, found) : outlineOf(forest, lines as Row[], found.context);
  const hasPages = isPaged(tree);
  e.lines = hasPages ? outline.roots.map(({ row }) => row) : openRows(outline, createOpenTest(tree));

  // With pages, only this reads which rows are open, and so a toggle costs a page.
  e.below = (line) => {
    const own = below(line);
    const place = outline.placeOf(line);
    if (!place || (!place.children && !tree.loader.isDue(place.row))) return own;
    const isOpen = createOpenTest(tree);
    if (!isOpen(place))
      return place.children ? [...own, ...below(outline.rows[place.end - 1]).filter(isStatic)] : own;
    const inner = hasPages && !place.parent ? openRows(outline, isOpen, place.index + 1, place.end) : [];
    return own.concat(statusLineOf(tree, place) ?? [], inner);
  };
  return outline;
}

/** Finds places by the table's own positions, which spares the first page an index of all rows. */
function byPosition({ table }: Tree, outline: Outline): Outline {
  const placeOf = (line: Line) => {
    if (!("id" in line)) return;
    const place = outline.places[table.data.indexOf(line)];
    return place?.row === line ? place : outline.placeOf(line);
  };
  return { ...outline, placeOf };
}

/** Whether a line is a subtotal or the like of the server's. It follows the last row of a section, and does not fold with it. */
function isStatic(line: Line): boolean {
  return !("id" in line) && !line.render && line.kind !== "detail";
}
