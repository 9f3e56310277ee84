import type { Row } from "zero-table/core";
import type { Grid, ShownPlace } from "./types.js";

/** The field of the tick boxes' column. */
export const TICK = "zt-select";

/** The last answer for some rows, and the selection that it was for. A redraw must not go through a large group. */
const states = new WeakMap<object, [cells: object, state: boolean | null]>();

/** Whether all of these rows are selected (`true`), none (`false`), or some (`null`). */
export function stateOf(grid: Grid, rows: readonly Row[]): boolean | null {
  const cells = grid.store.get("selection.cells");
  const isSelected = ({ id }: Row) => cells.get(id) === true;
  if (states.get(rows)?.[0] !== cells)
    states.set(rows, [cells, cells.size > 0 && rows.some(isSelected) && (rows.every(isSelected) || null)]);
  return states.get(rows)![1];
}

/** The field by which a row is spoken of: the first that holds data, and so no boxes, buttons or icons. */
function namingField(grid: Grid): string {
  const fields = grid.fields();
  return fields.find((field) => (grid.table.columns.get(field).holds ?? "data") === "data") ?? fields[0];
}

/** Draws the box of a row, of the header, or of a heading, which also has one among the page's own boxes. */
export function drawTickBox(grid: Grid, { row, heading, field, cell }: ShownPlace): void {
  const { columns, selection } = grid.table;
  const isForBoxes =
    field === TICK || (grid.boxes && columns.has(field) && columns.get(field).holds === "boxes");
  if (heading && !(isForBoxes && heading.rows)) return cell.querySelector(".zt-tick")?.remove();
  // The page's form must not take a tick for a change of its own fields.
  const contain = (event: Event) => event.stopPropagation();
  const attributes = { type: "checkbox", class: "zt-tick", oninput: contain, onchange: contain };
  if (!cell.querySelector(".zt-tick")) grid.mount(cell, grid.createElement("input", attributes));
  const box = cell.querySelector<HTMLInputElement>(".zt-tick")!;
  const state = heading
    ? stateOf(grid, heading.rows!)
    : row
      ? selection.isSelected(row.id)
      : grid.store.get("selection.all");
  const name = heading ? cell.nextElementSibling?.textContent : row?.text(namingField(grid));
  box.setAttribute(
    "aria-label",
    name === undefined ? grid.message("selection.all") : grid.message("selection.row", { row: name }),
  );
  box.checked = !!state;
  box.indeterminate = state === null;
}
