import type { Faults } from "./faults.js";

const MAX_REDRAWS_IN_A_ROW = 50;

/** Gathers the changes of one task into one redraw, and knows when a table has come to rest. */
export type Scheduler = ReturnType<typeof createScheduler>;

/** `prepare` takes in what has changed, which may ask for more of a redraw. */
export function createScheduler(faults: Faults, prepare: () => void, draw: (afterOnly: boolean) => void) {
  const pending = new Set<Promise<unknown>>();
  let wanted: "all" | "after" | undefined;
  let drawing = false;
  let redrawsInARow = 0;
  let running = false;
  const flush = (): void => {
    if (!wanted || drawing) return;
    drawing = true;
    try {
      prepare();
      const extent = wanted;
      wanted = undefined;
      if (++redrawsInARow > MAX_REDRAWS_IN_A_ROW) {
        faults.report(
          faults.error("render-loop", "every redraw asks for another. Change state only when it differs."),
        );
        wanted = undefined;
      } else {
        draw(extent === "after");
      }
    } finally {
      drawing = false;
      if (!wanted) redrawsInARow = 0;
    }
  };

  function request(extent: "all" | "after" = "all"): void {
    if (!running) return;
    if (!wanted) waitFor(Promise.resolve().then(() => faults.attempt(flush, "redraw")));
    if (wanted !== "all") wanted = extent;
  }

  /** For the moments when the browser will not wait: printing, validation and Find. */
  function drawNow(): void {
    request();
    flush();
  }

  function waitFor(work: PromiseLike<unknown>): void {
    const done: Promise<unknown> = Promise.allSettled([work]).then(() => pending.delete(done));
    pending.add(done);
  }

  return {
    /** Draws for the first time. Until then, and after `stop`, requests are ignored. */
    start(): void {
      running = true;
      drawNow();
    },

    stop(): void {
      running = false;
      wanted = undefined;
      pending.clear();
    },

    request,
    drawNow,
    waitFor,

    async settled(): Promise<void> {
      // The first pause lets outside changes to the markup arrive.
      do await Promise.all(pending);
      while (pending.size);
    },
  };
}
