import type { Column, ShownCell } from "zero-table/core";
import { cellTextOf, FIELD, figuresIn, isEmptyCell, replaceFigure } from "zero-table/kit";
import { findHome, findRemoteHome, type TotalCell } from "./homes.js";
import { createFigure, labelOf } from "./lines.js";
import { isResult } from "./placed-figures.js";
import type { Sums } from "./sums.js";
import type { Entry, TotalRows } from "./total-rows.js";
import type { Totals } from "./types.js";
import { NO_FIGURE, writeFigure } from "./write-figure.js";

/**
 * Gives the function that brings the server's total rows up to date in a redraw. It tells for each column with a
 * total whether that has a cell there.
 */
export function createFollower(plugin: Totals, sums: Sums, totalRows: TotalRows) {
  const { table } = plugin;
  const added: Element[] = [];

  function add(cell: Element, element: Element): void {
    added.push(element);
    plugin.mount(cell, element);
  }

  /** Rewrites the figures of a cell that were recognised, and says whether it has any. */
  function rewrite({ element, row }: TotalCell, entry: Entry): boolean {
    // A cell that spans columns may hold the total of one that is hidden.
    const others = element.hasAttribute("colspan") ? [...row.entries.values()] : [];
    const entries = [entry, ...others.filter(({ text }) => text === entry.text)];
    const known = entries.flatMap(({ figures }) => figures.filter(({ verdict }) => verdict));
    if (!known[0]) return false;
    const cell = cellTextOf(element);
    const figures = figuresIn(
      cell.text,
      known.some(({ digits }) => /[:a-z]/i.test(digits)) ? "duration" : "",
    );
    figures.forEach((figure, index) => {
      const isAlike = ({ digits }: { digits: string }) => digits === figure.digits;
      const nth = figures.slice(0, index).filter(isAlike).length;
      const verdict = entries.map((each) => each.figures.filter(isAlike)[nth]?.verdict).find(Boolean);
      if (!verdict) return;
      const matching = sums.rowsOf("matching");
      const rows = verdict.isSubtotal ? sums.inSection(matching, row.section) : matching;
      const total = sums.total(
        verdict.field,
        verdict.aggregate,
        verdict.isOfEveryRow ? rows : sums.counted(rows),
      );
      writeFigure(table, cell, figure, verdict, total);
    });
    for (const [node, text] of cell.changes()) plugin.setText(node, text);
    return true;
  }

  /** Puts a column's total into a cell that is empty, or whose figure is another. */
  function fill({ element, row }: TotalCell, { field, aggregate, type }: Column): void {
    const { text, value } = sums.total(field, aggregate!, sums.counted(sums.rowsOf("matching")));
    const isCount = aggregate === "count" || aggregate === "distinct";
    if (replaceFigure(plugin, element, text || NO_FIGURE, isCount && value !== null ? "number" : type))
      return;
    add(element, createFigure(plugin, text, row.wording === aggregate ? undefined : aggregate));
  }

  return (shown: readonly ShownCell[], columns: readonly Column[]): Map<string, boolean> => {
    for (const element of added.splice(0)) element.remove();
    const cells = shown.flatMap((cell) => {
      const row = totalRows.get(cell.element.parentElement!);
      return row ? { ...cell, row } : [];
    });
    const [isRemote] = table.query("hasRowsElsewhere");
    const hasHome = new Map<string, boolean>();
    /** The cells that get a column's total, from here or from a server. */
    const toFill = new Map<TotalCell | undefined, Column | "remote">();
    for (const column of columns) {
      const remote = sums.remote(column.field);
      if (remote !== undefined) {
        const cell = findRemoteHome(column, cells);
        toFill.set(cell, "remote");
        hasHome.set(column.field, !!cell && remote !== null);
      } else if (column.aggregate) {
        const home = findHome(column, cells);
        // A server's figure may be of rows that are not here.
        if (home && !home.fits && (!isRemote || isEmptyCell(home.cell.element)))
          toFill.set(home.cell, column);
        hasHome.set(column.field, !!home);
      }
    }

    const isFiltered = sums.isFiltered();
    const isPartial = sums.isPartial();
    for (const cell of cells) {
      const { element, row } = cell;
      const column = cell.columns.find(({ field }) => row.entries.get(field)?.text) ?? cell.columns[0];
      const entry = row.entries.get(column.field) ?? { text: "", figures: [] };
      const wanted = toFill.get(cell);
      const hasResult = entry.figures.some((figure) => isResult(figure, column));
      const isLabel = entry.text === row.label && !hasResult;
      const role = wanted ? "figure" : isEmptyCell(element) ? "blank" : isLabel ? "label" : "figure";
      plugin.setAttribute(element, "data-zt-total", role);
      if (wanted === "remote" || element.querySelector(FIELD)) continue;
      if (wanted) fill(cell, wanted);
      const follows = !!wanted || rewrite(cell, entry);
      const isOfAll = isFiltered && hasResult && (!isRemote || entry.isOfAllRows);
      if (follows ? !isPartial : !isOfAll) continue;
      const note = labelOf(plugin, follows ? "page" : "all");
      add(element, plugin.createElement("small", { class: "zt-total-note" }, " ", note));
    }
    return hasHome;
  };
}
