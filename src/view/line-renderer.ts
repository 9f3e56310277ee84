import type { Column } from "../api/columns.js";
import type { ExtraLine } from "../api/lines.js";
import { ADDED, LINE } from "../markup/marks.js";
import type { Faults } from "../runtime/faults.js";
import { createElement } from "./create-element.js";

/** A line that a plugin added, while it is on show. */
interface ShownLine {
  line: ExtraLine;
  element: HTMLTableRowElement;
  /** Its cell in each column, once it has been rendered. */
  cells?: HTMLTableCellElement[];
}

/** Draws the headings, totals and details that plugins add. */
export type LineRenderer = ReturnType<typeof createLineRenderer>;

export function createLineRenderer(document: Document, faults: Faults) {
  /** By key, or by the line itself. */
  let byKey = new Map<unknown, ShownLine>();
  const shown = new Map<Element, ShownLine>();
  /** While a cell's content stays the same, so does what other plugins have put beside it. */
  const contents = new WeakMap<Element, unknown>();

  return {
    shown,

    /** Gives each of these lines a `<tr>`, and takes it from those that leave. */
    show(lines: readonly ExtraLine[]): void {
      const before = byKey;
      for (const { line } of before.values()) Object.assign(line, { element: null });
      byKey = new Map();
      shown.clear();
      for (const line of lines) {
        const key = line.key === undefined || byKey.has(line.key) ? line : line.key;
        // Without its mark, a morph has made one of the server's rows of it.
        const old = before.get(key)?.element.hasAttribute(LINE) ? before.get(key) : undefined;
        const element = old?.element ?? createElement(document, "tr", { [ADDED]: true, [LINE]: true });
        const entry = { line, element, cells: old?.line === line ? old.cells : undefined };
        byKey.set(key, entry);
        shown.set(element, entry);
        Object.assign(line, { element });
      }
    },

    /** Fills the lines, or with `onlyNew` those that have just come. The `pressed` cell stays, to get its click. */
    render(columns: readonly Column[], onlyNew: boolean, pressed?: Element): void {
      for (const entry of shown.values()) {
        if (onlyNew && entry.cells) continue;
        const { line, element } = entry;
        // Used again, so that the focus finds its way back into its cell.
        const spare = [...element.cells];
        const cells: HTMLTableCellElement[] = (entry.cells = []);
        columns.forEach((column, x) => {
          const content = faults.attempt(line.render!, "render of a line", line as never, column, x);
          if (x && content === undefined) return void (cells[x] = cells[x - 1]).colSpan++;
          const cell = (cells[x] = spare.shift() ?? element.insertCell());
          cell.removeAttribute("colspan");
          const isThere =
            contents.get(cell) === content && (typeof content === "string" || cell.contains(content!));
          if (cell === pressed || isThere) return;
          contents.set(cell, content);
          cell.replaceChildren(content ?? "");
        });
        for (const cell of spare) cell.remove();
        element.className = line.className ?? "";
      }
    },
  };
}
