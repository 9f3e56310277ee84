import type { ExtraLine, Line, Row } from "zero-table/core";
import { drawTickBox, TICK } from "./tick-box.js";
import type { Grid, ShownPlace } from "./types.js";

/** What takes the focus, and the clicks, inside a cell. */
export const CONTROLS = "a[href],button,input,select,textarea,summary,[tabindex],[contenteditable]";

/** Whether an element takes up room. A column may be folded away, or left out of a card. */
export const isSeen = (element: Element) => element.checkVisibility?.() !== false;

/** The places that can be seen in a line, or in the header. */
export function lineOf(grid: Grid, line?: Line): ShownPlace[] {
  return grid.lines.get(line)?.filter(({ cell }) => isSeen(cell)) ?? [];
}

/** The place that holds an event's target. */
export function placeOf(grid: Grid, { target }: Event): ShownPlace | undefined {
  const cell = (target as Element).closest("td,th");
  const element = (target as Element).closest("tr");
  const line = [...grid.lines].find(([row]) => row && row.element === element)?.[1];
  // The row stands in for a cell that shows no column, such as a custom card.
  return (line ?? grid.lines.get(undefined))?.find((place) => place.cell === cell) ?? line?.at(-1);
}

/** The places of a row, or of the header. */
function placesOf(grid: Grid, isCustom: boolean, row?: Row): ShownPlace[] {
  const places = grid.table.columns
    .all()
    .map(({ field, element }) => ({ row, field, cell: (row ? row.cell(field) : element)! }))
    .filter(({ cell }, x, line) => cell && cell !== line[x - 1]?.cell);
  const isCard = row && (!places[0] || (isCustom && !places.some(({ cell }) => isSeen(cell))));
  return isCard ? [{ row, field: grid.fields()[0], cell: row.element! }] : places;
}

function placesIn(grid: Grid, heading: ExtraLine): ShownPlace[] {
  return grid
    .layout!.cells.filter(({ element }) => element.parentNode === heading.element)
    .map(({ element, columns }) => ({ heading, field: columns[0].field, cell: element }));
}

/** Gives the table and the rows on show their roles, their states and the one tab stop. */
export function drawGrid(grid: Grid, rows: readonly Row[]): void {
  const { element: table, selection } = grid.table;
  const { active, mode } = grid;
  const focused = (table!.getRootNode() as Document).activeElement;
  grid.setAttribute(table!, "role", grid.table.query("isTree").length ? "treegrid" : "grid");
  grid.setAttribute(table!, "aria-multiselectable", `${mode !== "cell"}`);
  const lines = (grid.layout?.lines ?? rows).filter(
    (line) => "id" in line || (line.render && (line.kind === "heading" || line.kind === "total")),
  );
  const isCustom = grid.table.query("getRowLayout")[0] === "custom";
  grid.lines = new Map(
    [undefined, ...lines].map((line) => [
      line,
      line && !("id" in line) ? placesIn(grid, line) : placesOf(grid, isCustom, line),
    ]),
  );
  const activeRow = lines.find((line) =>
    "id" in line ? line.id === active?.rowId : line.element === grid.activeHeading,
  );
  const isAtHeader = active && !active.rowId && !grid.activeHeading;
  const stopRow = isAtHeader ? undefined : (activeRow ?? lines[0]);
  const line = lineOf(grid, stopRow);
  // In a closed tab no cell can be seen, and one must be the stop when it opens.
  const stop = (grid.stop =
    line.find(({ field }) => field === active?.field) ?? line[0] ?? grid.lines.get(stopRow)![0]);

  for (const place of [...grid.lines.values()].flat()) {
    const { row, field, cell } = place;
    if (field === TICK || place.heading) drawTickBox(grid, place);
    grid.setAttribute(cell, "tabindex", place === stop ? "0" : "-1");
    // A card's own controls stay tab stops.
    if (cell === row?.element) continue;
    // Inside a cell, Tab goes through its controls. Until then they are reached with Enter.
    const isEntered = cell !== focused && cell.contains(focused);
    for (const control of cell.querySelectorAll(CONTROLS))
      if (control.closest("table") === table)
        grid.setAttribute(control, "tabindex", isEntered ? undefined : "-1");
    if (!row) continue;
    if (cell.localName === "td") grid.setAttribute(cell, "role", "gridcell");
    grid.setAttribute(cell, "aria-selected", `${selection.isSelected(row.id, field)}`);
  }
  for (const row of rows) {
    grid.setAttribute(row.element!, "aria-selected", `${selection.isSelected(row.id)}`);
    if (grid.lines.get(row)?.[0].cell !== row.element) grid.setAttribute(row.element!, "tabindex", undefined);
  }
  // A swap took the focused cell away, and its successor is here.
  if (focused === table && table!.tabIndex < 0 && activeRow) stop?.cell.focus({ preventScroll: true });
}

/** Takes the marks off a row or a cell that leaves the view. */
export function release(this: Grid, { element }: { element: Element }): void {
  for (const name of ["aria-selected", "tabindex"]) this.setAttribute(element, name, undefined);
}
