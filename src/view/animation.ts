import type { Row } from "../api/rows.js";
import type { Events } from "../runtime/events.js";
import type { Options } from "../runtime/options.js";

const USUAL_MS = 200;

/** Whether neither the table's options nor the user's settings ask for stillness. */
export function mayAnimate(options: Options, table: Element | null): boolean {
  return (
    options.get("animate") !== false &&
    !!table &&
    !table.ownerDocument.defaultView?.matchMedia?.("(prefers-reduced-motion: reduce)").matches
  );
}

/** How many milliseconds an animation takes, or 0 where there is to be none. */
export function durationOf(options: Options, table: Element | null): number {
  const given = options.get("animationDuration");
  return !mayAnimate(options, table) ? 0 : Number.isFinite(given) && given! >= 0 ? given! : USUAL_MS;
}

/** Fades in the rows that were added from script, if the next redraw shows them. */
export function animateNewRows(table: Element, options: Options, events: Events): void {
  const fresh = new Set<Row | undefined>();
  events.first("dataChange", ({ updates }) => {
    for (const { changeType, row, isLoad } of updates)
      if (changeType === "rowAdded" && !isLoad) fresh.add(row);
  });
  events.first("afterRender", ({ rows }) => {
    const duration = fresh.size && durationOf(options, table);
    for (const row of duration ? rows : [])
      if (fresh.has(row)) row.element!.animate?.({ opacity: [0.1, 1] }, duration);
    fresh.clear();
  });
}
