import type { ShownCell } from "zero-table/core";
import { cellForTotal, formatted, replaceFigure } from "zero-table/kit";
import { columnOf } from "./conditions.js";
import type { ServerPlugin } from "./plugin.js";

/** Gives the `afterLayout` listener that writes the server's totals into the footer, each below its column. */
export function createTotalsWriter(plugin: ServerPlugin): (e: { cells: ShownCell[] }) => void {
  const { store, table } = plugin;
  /** What stands in the cells that had no figure. */
  const added: Element[] = [];

  return ({ cells }) => {
    for (const element of added.splice(0)) element.remove();
    const inFooter = cells.filter(
      ({ element: { parentElement: row } }) =>
        row!.parentNode === table.element!.tFoot && !row!.matches("[data-zt-ui]"),
    );
    for (const [field, total] of Object.entries(store.get("server.totals"))) {
      const below = inFooter.flatMap(({ element, columns }) =>
        columns.length === 1 && columns[0].field === field ? element : [],
      );
      const figure = formatted(table, field, total) ?? table.data.format(field, total);
      const cell = cellForTotal(below);
      if (!cell || replaceFigure(plugin, cell, figure, columnOf(plugin, field).type)) continue;
      added.push(plugin.createElement("span", {}, figure));
      plugin.mount(cell, added.at(-1)!);
    }
  };
}
