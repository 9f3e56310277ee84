import type { TableOptions } from "../api/options.js";
import type { Plugin } from "../api/plugin.js";
import { ENHANCED } from "../markup/marks.js";
import type { Options } from "../runtime/options.js";
import { setAttribute } from "./attributes.js";
import kernelStyles from "./kernel.css";
import { restoreMarkup } from "./restore.js";
import type { Roots } from "./roots.js";
import { Slots } from "./slots.js";
import type { StyleSet } from "./styles.js";
import themeStyles from "./theme.css";
import { unparkByMarks } from "./unpark.js";

/** While this is on a table its bodies are not displayed, so that asking for a style lays out no row. */
const STARTING = "data-zt-starting";

/** What makes a `<table>` an enhanced one: its marks, its styles and its bars. */
export type Frame = ReturnType<typeof createFrame>;

export function createFrame(
  table: HTMLTableElement,
  slots: Slots,
  styles: StyleSet,
  roots: Roots,
  options: Options,
) {
  /** Marks the table and puts its styles and bars in place: at the start, and after a morph or a move. */
  function claim(): void {
    const { script } = options;
    const plugins = (script.plugins as TableOptions["plugins"])?.map(
      (plugin) => (plugin as Plugin)?.name ?? plugin,
    );
    let saved = "";
    try {
      saved = JSON.stringify({ ...script, plugins, table: undefined, data: undefined, icons: undefined });
    } catch {
      // A copy of the table then starts with the options in its markup.
    }
    if (table.getAttribute(ENHANCED) !== saved) table.setAttribute(ENHANCED, saved);
    // So that a click on a cell puts the focus in the table, where its shortcuts work.
    if (!table.hasAttribute("tabindex")) setAttribute(table, "tabindex", "-1");
    styles.adoptInto(table.getRootNode());
    slots.seat();
    roots.update();
  }

  function showBodies(): void {
    table.removeAttribute(STARTING);
  }

  function restore(): void {
    unparkByMarks(table, true);
    restoreMarkup(table);
    table.removeAttribute(ENHANCED);
    showBodies();
  }

  return {
    start(): void {
      if (table.hasAttribute(ENHANCED)) {
        Slots.removeCopies(table);
        restore();
      }
      styles.add(kernelStyles + themeStyles);
      claim();
      table.setAttribute(STARTING, "");
    },

    claim,

    /** Whether the table has lost what `claim` gave it. */
    get needsRedraw(): boolean {
      return slots.isDisplaced || !table.hasAttribute(ENHANCED);
    },

    showBodies,

    remove(): void {
      restore();
      slots.remove();
      styles.clear();
    },
  };
}
