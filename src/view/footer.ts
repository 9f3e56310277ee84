import { ADDED } from "../markup/marks.js";
import { createElement } from "./create-element.js";

/** Keeps the lines that plugins put into the `<tfoot>`, and the `<tfoot>` itself where the server sent none. */
export type Footer = ReturnType<typeof createFooter>;

export function createFooter(table: HTMLTableElement) {
  let shown: readonly Element[] = [];
  let own: Element | undefined;

  return {
    show(rows: readonly Element[]): void {
      for (const row of shown) if (!rows.includes(row)) row.remove();
      shown = rows;
      if (!rows[0]) return own?.remove();
      const foot =
        table.tFoot ??
        table.appendChild((own = createElement(table.ownerDocument, "tfoot", { [ADDED]: true })));
      // Moving a line would take the focus from it.
      if (
        [...foot.children].slice(-rows.length).some((row, y) => row !== rows[y]) ||
        !foot.contains(rows.at(-1)!)
      )
        foot.append(...rows);
    },
  };
}
