import { watchOverlays } from "zero-table/core";
import { TAG } from "./panel.js";
import type { Details } from "./types.js";

/** The box in which a table scrolls sideways. */
function scrollerOf(table: Element): Element {
  const { documentElement, body, defaultView } = table.ownerDocument;
  for (let box: Element | null = table; box && box !== body; box = box.parentElement)
    if (box.scrollWidth > box.clientWidth && /auto|scroll/.test(defaultView!.getComputedStyle(box).overflowX))
      return box;
  return documentElement;
}

/** Gives a function that keeps what is in these rows within the part of a wide table that can be seen. */
export function createSightKeeper(plugin: Details): (rows: readonly HTMLElement[]) => void {
  const table = plugin.table.element!;
  const window = table.ownerDocument.defaultView;
  let rows: readonly HTMLElement[] = [];
  let isWatching = false;

  const fit = () => {
    const room = rows[0] ? scrollerOf(table).clientWidth : 0;
    // All is measured before anything is changed.
    const plans = rows.flatMap((row) => {
      const cell = [...row.children].findLast((each) => each.matches("[colspan]:not([hidden])"));
      if (!cell || !room) return [];
      const { paddingLeft, paddingRight } = window!.getComputedStyle(cell);
      const inset = Math.max(parseFloat(paddingLeft), parseFloat(paddingRight)) + 1;
      return { cell, inset, isWide: cell.clientWidth > room };
    });
    for (const { cell, inset, isWide } of plans) {
      let frame = cell.querySelector<HTMLElement>(":scope>.zt-details-frame");
      // The server's cell is left as it is for as long as it fits.
      if (!frame && isWide)
        plugin.wrap(cell, (frame = plugin.createElement(TAG, { class: "zt-details-frame" })));
      frame?.classList.toggle("zt-details-stays", isWide);
      frame?.style.setProperty("--zt-details-inset", `${inset}px`);
      frame?.style.setProperty("--zt-details-room", `${room - 2 * inset}px`);
      if (isWide && !isWatching) watchOverlays(plugin);
      isWatching ||= isWide;
    }
  };
  // Later, since it changes the size of what is observed.
  const observer =
    window?.ResizeObserver &&
    new window.ResizeObserver(() => setTimeout(() => plugin.signal.aborted || fit()));
  plugin.onRemove(() => observer?.disconnect());

  return (now) => {
    if (!now[0]) observer?.disconnect();
    else if (!rows[0])
      for (let box: Element | null = table; box; box = box.parentElement) observer?.observe(box);
    rows = now;
    fit();
  };
}
