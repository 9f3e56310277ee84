import type { ColumnLayout } from "./column-layout.js";
import type { FindableRows } from "./findable-rows.js";
import type { FocusKeeper } from "./focus.js";
import type { Footer } from "./footer.js";
import type { HeldTexts } from "./held-texts.js";
import type { Parking } from "./parking.js";
import type { RowRenderer } from "./row-renderer.js";
import type { Structure } from "./structure.js";
import type { Watcher } from "./watcher.js";

/** Takes off the server's markup what redraws have put on it, as far as a caller needs. */
export type Undrawing = ReturnType<typeof createUndrawing>;

export function createUndrawing(
  structure: Structure,
  renderer: RowRenderer,
  layout: ColumnLayout,
  texts: HeldTexts,
  footer: Footer,
  findable: FindableRows,
  parking: Parking,
  focus: FocusKeeper,
  watcher: Watcher,
) {
  return {
    /** Lets `change` work on the server's rows, unobserved and without what rendering has put on them. */
    edit(change: () => void): void {
      focus.note();
      watcher.unobserved(() => {
        for (const shown of renderer.onShow.values()) renderer.undo(shown);
        change();
      });
    },

    releaseRows(): void {
      watcher.unobserved(() => renderer.reset());
    },

    /** Gives every row its own cells back, and with `unpark` its own place. Call it unobserved. */
    all(unpark: boolean): void {
      focus.note();
      renderer.reset();
      layout.restore(structure.shape);
      texts.clear();
      footer.show([]);
      findable.close();
      if (unpark) parking.unpark();
    },
  };
}
