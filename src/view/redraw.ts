import type { Columns } from "../data/columns.js";
import type { Lines } from "../data/lines.js";
import type { Pipeline } from "../data/pipeline.js";
import type { Events } from "../runtime/events.js";
import type { FocusKeeper } from "./focus.js";
import type { Frame } from "./frame.js";
import type { RowRenderer } from "./row-renderer.js";
import type { TableDrawer } from "./table-drawer.js";
import type { Watcher } from "./watcher.js";

/** One redraw from its first event to its last, with the focus kept and the watcher told. */
export type Redraw = ReturnType<typeof createRedraw>;

export function createRedraw(
  lines: Lines,
  pipeline: Pipeline,
  allColumns: Columns,
  drawer: TableDrawer,
  renderer: RowRenderer,
  frame: Frame,
  focus: FocusKeeper,
  watcher: Watcher,
  events: Events,
  signal: AbortSignal,
) {
  const redraw = {
    /** Whether the rows of all pages are to be drawn. */
    isPrint: false,

    /** Says whether it came to its end: a listener may prevent it, or destroy the table. */
    run(afterOnly: boolean): boolean {
      const columns = allColumns.shown();
      const showing = lines.showing(redraw.isPrint);
      const { rows } = showing;
      focus.note();
      frame.showBodies();
      if (afterOnly) {
        for (const shown of renderer.onShow.values()) renderer.afterRender(shown);
      } else {
        if (events.fire("beforeRender", { rows, columns }).defaultPrevented || signal.aborted) return false;
        watcher.unobserved(() => {
          frame.claim();
          drawer.draw(showing, pipeline.matching(), columns, redraw.isPrint);
        });
      }
      events.fire("afterRender", { rows, columns, lines: showing.lines });
      if (signal.aborted) return false;
      watcher.afterRender();
      focus.restore();
      return true;
    },
  };
  return redraw;
}
