import type { Scheduler } from "../runtime/scheduler.js";
import type { Redraw } from "../view/redraw.js";

/** Has the rows of all pages drawn for the printer, at once, and the page on show again after it. */
export function supportPrint(
  window: Window | null,
  redraw: Redraw,
  scheduler: Scheduler,
  signal: AbortSignal,
): void {
  const setPrinting = (isPrint: boolean) => {
    if (isPrint === redraw.isPrint) return;
    redraw.isPrint = isPrint;
    scheduler.drawNow();
  };
  window?.addEventListener("beforeprint", () => setPrinting(true), { signal });
  window?.addEventListener("afterprint", () => setPrinting(false), { signal });
  window?.matchMedia?.("print").addEventListener("change", ({ matches }) => setPrinting(matches), { signal });
}
