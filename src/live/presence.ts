import type { Scheduler } from "../runtime/scheduler.js";
import type { Frame } from "../view/frame.js";
import type { Roots } from "../view/roots.js";
import { watchRoot } from "../view/watch-root.js";

/** Follows where a table is. One that moves takes its bars along, and `onLeave` is told when it leaves the document. */
export function followPresence(
  table: HTMLTableElement,
  frame: Frame,
  roots: Roots,
  scheduler: Scheduler,
  signal: AbortSignal,
  onLeave: () => void,
): void {
  const check = () => {
    if (table.isConnected) {
      if (frame.needsRedraw || !roots.wasConnected) scheduler.request();
    } else if (roots.wasConnected) onLeave();
  };
  roots.each((root) => watchRoot(root, table.ownerDocument.defaultView!, check, signal));
}
