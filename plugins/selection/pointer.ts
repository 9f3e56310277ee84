import { takeClicks } from "zero-table/core";
import { CONTROLS, placeOf } from "./draw.js";
import { stateOf, TICK } from "./tick-box.js";
import type { Grid, ShownPlace } from "./types.js";

/** Selects by click and by drag. Mouse events are used, since a finger that scrolls fires none. */
export function listenToPointer(grid: Grid, table: HTMLElement): void {
  const { signal } = grid;
  const on = (type: string, listener: (event: MouseEvent, place: ShownPlace) => void) =>
    table.addEventListener(
      type,
      (event) => {
        const place = placeOf(grid, event);
        if (place && !event.defaultPrevented) listener(event as MouseEvent, place);
      },
      { signal },
    );
  /** The cell that a drag is in, and whether it has left its first. */
  let dragged: Element | undefined;
  let hasLeft = false;
  /** A pick that waits for the click, on which the page may tick the row's box by itself. */
  let waiting: (() => void) | undefined;

  const press = (event: MouseEvent, place: ShownPlace) => {
    const toggle = event.ctrlKey || event.metaKey;
    const isInControl = !(event.target as Element).closest(`td,th,label,${CONTROLS}`)!.matches("td,th");
    if (event.button || !place.row || isInControl) return;
    // With a modifier the browser would select text, or in Firefox cells of its own.
    if (event.shiftKey || toggle) event.preventDefault();
    place.cell.focus({ preventScroll: true });
    const needsTwo = grid.getOption("triggerOn") === "dblclick" && grid.mode !== "range";
    // A click from a screen reader has no count.
    if (place.field === TICK || (needsTwo && event.detail % 2)) return;
    if (needsTwo) event.preventDefault();
    const box = grid.boxes?.of(place.row);
    const wasTicked = box?.checked;
    const pick = () => {
      if (box?.checked === wasTicked)
        grid.pick(place, event.shiftKey, toggle || place.cell.contains(box ?? null));
    };
    if (box && event.type === "mousedown") waiting = pick;
    else pick();
    dragged = place.cell;
    hasLeft = false;
  };

  on("mousedown", press);
  on("mousemove", (event, place) => {
    if (!dragged || event.buttons !== 1 || grid.mode === "cell") return;
    if (dragged !== place.cell && (grid.mode === "range" || dragged.parentNode !== place.cell.parentNode)) {
      dragged = place.cell;
      hasLeft = true;
      waiting = void waiting?.();
      place.cell.focus({ preventScroll: true });
      grid.pick(place, true);
    }
    // Until then, the drag selects text.
    if (hasLeft) table.ownerDocument.getSelection()!.removeAllRanges();
  });
  const letGo = () => {
    const pick = waiting;
    if (pick)
      grid.waitFor(new Promise((resolve) => setTimeout(resolve)).then(() => signal.aborted || pick()));
    dragged = waiting = undefined;
  };
  table.ownerDocument.addEventListener("mouseup", letGo, { signal, capture: true });
  // A click from script or from a screen reader may come without a mousedown.
  on("click", (event, place) => event.detail || press(event, place));
  takeClicks(grid, ".zt-tick,:has(>.zt-tick)", (event) => {
    const place = placeOf(grid, event);
    if (!place || event.defaultPrevented) return;
    const rows = place.heading?.rows;
    if (place.row) grid.pick(place, event.shiftKey, true);
    else if (rows) grid.add({ rowIds: rows.map(({ id }) => id) }, !stateOf(grid, rows));
    else grid.add(grid.matching(), !grid.store.get("selection.all"));
    // The browser has ticked the box, whatever came of it.
    grid.requestAfterRender();
  });
  on("focusin", (_, { row, heading, field }) => {
    grid.active = { rowId: row?.id, field };
    grid.activeHeading = heading?.element;
  });
  // Also when the table itself gets the focus, as it does after a swap.
  table.addEventListener("focusin", () => grid.requestAfterRender(), { signal });
}
