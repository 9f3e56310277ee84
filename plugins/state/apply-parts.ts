import type { EventName, TableInstance } from "zero-table/core";
import type { Snapshot } from "./types.js";

/**
 * The event by which each part can be kept from changing. The page is not here: it has to be applied again, since a
 * new filter or order turns back to the first.
 */
const VETOES = {
  search: "beforeSearch",
  sort: "beforeSort",
  filter: "beforeFilter",
  columnOrder: "beforeColumnOrder",
  columnOverflow: "beforeColumnOverflow",
  hiddenColumns: "beforeColumnVisibility",
  pinnedColumns: "beforeColumnPin",
};

/**
 * Applies `parts`, and leaves the rest of the state, which is `now`, as it is.
 *
 * Every listener hears `applyState`, and resets when its key is missing, so each is given its present part. But a part
 * need not hold all of a plugin's state, as with a search by pattern. So the change that follows from it is vetoed.
 */
export function applyParts(table: TableInstance, now: Snapshot, parts: object): void {
  const state = { ...now, ...parts };
  /** The part that was just read. Any other change is somebody's answer to the new parts, and goes through. */
  let restated: string | undefined;
  const stops = Object.entries(VETOES)
    .filter(([part]) => part in now && !(part in parts))
    .map(([part, event]) => {
      Object.defineProperty(state, part, {
        get() {
          restated = part;
          return now[part as keyof Snapshot];
        },
        // A listener may rewrite the state for those after it.
        set: (value) => Object.defineProperty(state, part, { value, writable: true }),
      });
      return table.on(event as EventName, (e) => {
        if (restated === part) e.preventDefault();
        restated = undefined;
      });
    });
  try {
    table.data.batch(() => table.fire("applyState", { state }));
  } finally {
    for (const stop of stops) stop();
  }
}
