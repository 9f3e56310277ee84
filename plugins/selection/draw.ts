import type { Row } from "zero-table/core";
import type { Grid, ShownPlace } from "./types.js";

/** The field of the tick boxes' column. */
export const TICK = "zt-select";

/** What takes the focus, and the clicks, inside a cell. */
export const CONTROLS = "a[href],button,input,select,textarea,summary,[tabindex],[contenteditable]";

/** Whether an element takes up room. A column may be folded away, or left out of a card. */
export const isSeen = (element: Element) => element.checkVisibility?.() !== false;

/** The places that can be seen in a row, or in the header. */
export function lineOf(grid: Grid, row?: Row): ShownPlace[] {
  return grid.lines.get(row)?.filter(({ cell }) => isSeen(cell)) ?? [];
}

/** The place that holds an event's target. */
export function placeOf(grid: Grid, { target }: Event): ShownPlace | undefined {
  const cell = (target as Element).closest("td,th");
  const line = [...grid.lines].find(([row]) => row && row.element === cell?.parentNode)?.[1];
  // The row stands in for a cell that shows no column, such as a custom card.
  return (line ?? grid.lines.get(undefined))?.find((place) => place.cell === cell) ?? line?.at(-1);
}

/** Gives the table and the rows on show their roles, their states and the one tab stop. */
export function drawGrid(grid: Grid, rows: readonly Row[]): void {
  const { element: table, columns, selection } = grid.table;
  const { active, mode } = grid;
  const focused = (table!.getRootNode() as Document).activeElement;
  grid.setAttribute(table!, "role", grid.table.query("isTree").length ? "treegrid" : "grid");
  grid.setAttribute(table!, "aria-multiselectable", `${mode !== "cell"}`);
  grid.lines = new Map(
    [undefined, ...rows].map((row) => [
      row,
      columns
        .all()
        .map(({ field, element }) => ({ row, field, cell: (row ? row.cell(field) : element)! }))
        .filter(({ cell }, x, line) => cell && cell !== line[x - 1]?.cell),
    ]),
  );
  const activeRow = rows.find(({ id }) => id === active?.rowId);
  const stopRow = active && !active.rowId ? undefined : (activeRow ?? rows[0]);
  const line = lineOf(grid, stopRow);
  // In a closed tab no cell can be seen, and one must be the stop when it opens.
  const stop = (grid.stop =
    line.find(({ field }) => field === active?.field) ?? line[0] ?? grid.lines.get(stopRow)![0]);

  for (const place of [...grid.lines.values()].flat()) {
    const { row, field, cell } = place;
    if (field === TICK) drawTickBox(grid, place);
    grid.setAttribute(cell, "tabindex", place === stop ? "0" : "-1");
    // Inside a cell, Tab goes through its controls. Until then they are reached with Enter.
    const isEntered = cell !== focused && cell.contains(focused);
    for (const control of cell.querySelectorAll(CONTROLS))
      if (control.closest("table") === table)
        grid.setAttribute(control, "tabindex", isEntered ? undefined : "-1");
    if (!row) continue;
    if (cell.localName === "td") grid.setAttribute(cell, "role", "gridcell");
    grid.setAttribute(cell, "aria-selected", `${selection.isSelected(row.id, field)}`);
  }
  for (const row of rows) grid.setAttribute(row.element!, "aria-selected", `${selection.isSelected(row.id)}`);
  // A swap took the focused cell away, and its successor is here.
  if (focused === table && table!.tabIndex < 0 && activeRow) stop?.cell.focus({ preventScroll: true });
}

/** Takes the marks off a row or a cell that leaves the view. */
export function release(this: Grid, { element }: { element: Element }): void {
  for (const name of ["aria-selected", "tabindex"]) this.setAttribute(element, name, undefined);
}

/** The field by which a row is spoken of: the first that holds data, and so no boxes, buttons or icons. */
function namingField(grid: Grid): string {
  const fields = grid.fields();
  return fields.find((field) => (grid.table.columns.get(field).holds ?? "data") === "data") ?? fields[0];
}

function drawTickBox(grid: Grid, { row, cell }: ShownPlace): void {
  // The page's form must not take a tick for a change of its own fields.
  const contain = (event: Event) => event.stopPropagation();
  const attributes = { type: "checkbox", class: "zt-tick", oninput: contain, onchange: contain };
  if (!cell.querySelector(".zt-tick")) grid.mount(cell, grid.createElement("input", attributes));
  const box = cell.querySelector<HTMLInputElement>(".zt-tick")!;
  const state = row ? grid.table.selection.isSelected(row.id) : grid.store.get("selection.all");
  box.setAttribute(
    "aria-label",
    row ? grid.message("selection.row", { row: row.text(namingField(grid)) }) : grid.message("selection.all"),
  );
  box.checked = !!state;
  box.indeterminate = state === null;
}
