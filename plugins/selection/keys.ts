import { CONTROLS, isSeen, lineOf, placeOf } from "./draw.js";
import { FAR, stepDown } from "./step-down.js";
import { TICK } from "./tick-box.js";
import type { Grid, ShownPlace } from "./types.js";

/** The controls that have no use for the arrow keys. */
const PRESSED = "a,button,summary,[type=checkbox],[type=submit]";

/** Acts on a key of the ARIA grid pattern, and says whether it did. */
export function pressKey(grid: Grid, event: KeyboardEvent): boolean {
  const { key, shiftKey, ctrlKey } = event;
  const target = event.target as HTMLElement;
  const isInControl = !target.matches("table,tr,td,th");
  const place = target === grid.table.element ? grid.stop : placeOf(grid, event);
  if (!place || event.altKey || event.defaultPrevented) return false;

  if (key === "Escape") {
    const isUsed = stepBack(grid, place.cell, isInControl);
    // Or a modal around the table would close as well.
    if (isUsed) event.stopPropagation();
    return isUsed;
  }
  const isCard = place.cell === place.row?.element;
  if (isInControl && (isCard || !target.matches(PRESSED) || /^(Enter|Tab| )$/.test(key))) return false;
  if ((/^(Enter|F2)$/.test(key) || (key === " " && !isCard)) && useControl(place.cell, event)) return true;
  if (key === "Tab") return !!grid.getOption("tabToCells") && !isCard && tab(grid, place, shiftKey);
  if (key === " ") {
    if (grid.mode !== "range" || shiftKey === ctrlKey || place.field === TICK) grid.pick(place, false, true);
    else if (ctrlKey) grid.set([grid.matching([place.field])]);
    else if (place.row) grid.set([{ rowIds: [place.row.id] }]);
    return true;
  }

  const next = move(grid, place, event);
  if (!next) return false;
  // After Tab into the grid, nothing has said yet where Shift extends from.
  if (shiftKey && !grid.anchor) grid.follow(place);
  target.ownerDocument.getSelection()!.removeAllRanges();
  next.cell.focus();
  if (shiftKey) grid.pick(next, true);
  else grid.follow(next);
  return true;
}

/** Goes to the next cell on show, or the one before, and says whether there is one. */
function tab(grid: Grid, from: ShownPlace, isBack: boolean): boolean {
  const places = [...grid.lines.keys()].flatMap((line) => lineOf(grid, line));
  const next = places[places.indexOf(from) + (isBack ? -1 : 1)];
  next?.cell.focus();
  if (next) grid.follow(next);
  return !!next;
}

/** Goes from a control to its cell, or else clears the selection. Says whether there was such a step to take. */
function stepBack(grid: Grid, cell: HTMLElement, isInControl: boolean): boolean {
  const isOpen = (element: Element) => isSeen(element) && !element.contains(cell);
  const popups = [
    ...cell.querySelectorAll("dialog,[aria-expanded=true]:not([data-zt-ui])"),
    ...(cell.getRootNode() as Document).querySelectorAll("[popover]:not([popover=manual])"),
  ];
  // What the page has opened closes first.
  if (popups.some(isOpen)) return false;
  if (isInControl) {
    cell.focus();
    return true;
  }
  const count = () => grid.table.selection.getRowIds().length;
  const before = count();
  grid.set([]);
  return count() < before;
}

/** Presses a cell's only button, link or tick box, or else puts the focus on its first control. */
function useControl(cell: HTMLElement, event: KeyboardEvent): boolean {
  const [first, second] = [...cell.querySelectorAll<HTMLElement>(CONTROLS)].filter(
    (control) => !control.matches(":disabled") && isSeen(control),
  );
  const isPressed = !second && first?.matches(PRESSED) && event.key !== "F2";
  if (!first || (event.key === " " && (!isPressed || first.matches("a") || event.shiftKey || event.ctrlKey)))
    return false;
  // The click takes its modifiers from the key, so that Shift adds to a sort and Ctrl opens a tab.
  if (isPressed) first.dispatchEvent(new cell.ownerDocument.defaultView!.MouseEvent("click", event));
  else first.focus();
  return true;
}

/** The place that a key leads to, brought on show. At an edge that is the same place. */
function move(
  grid: Grid,
  from: ShownPlace,
  { key, ctrlKey, metaKey }: KeyboardEvent,
): ShownPlace | undefined {
  const { table } = grid;
  const [layout] = table.query("getRowLayout");
  const [page = 10] = table.query("getPageSize");
  const right = table.element!.matches(":dir(rtl)") ? -1 : 1;
  const edge = ctrlKey || metaKey ? FAR : 0;
  const step = {
    ArrowLeft: [-right, 0],
    ArrowRight: [right, 0],
    ArrowUp: [0, -1],
    ArrowDown: [0, 1],
    PageUp: [0, -page],
    PageDown: [0, page],
    Home: [-FAR, -edge],
    End: [FAR, edge],
  }[key];
  if (!step || (layout === "custom" && from.cell !== from.row?.element)) return;

  // In a card the fields run downwards, and on into the next card.
  const isTurned = /cards|custom/.test(layout) && /Arrow/.test(key);
  let [across, down] = isTurned ? step.reverse() : step;
  const own = from.row ?? from.heading;
  const x = lineOf(grid, own).indexOf(from);
  if (isTurned && !lineOf(grid, own)[x + across]) [across, down] = [-across * FAR, across];
  const to = down ? stepDown(grid, own, down) : own;
  if (down && to === own) return from;
  const line = lineOf(grid, to);
  // A heading's label reaches across columns, and stands for each of them.
  const fields = table.columns.all().map(({ field }) => field);
  const below = !across && line.findLast(({ field }) => fields.indexOf(field) <= fields.indexOf(from.field));
  return below || (line[Math.max(0, Math.min(x + across, line.length - 1))] ?? from);
}
