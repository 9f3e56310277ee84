import type { Plugin } from "zero-table/core";
import { cellTextOf, FIELD, figuresIn, textAround } from "./figures.js";

/** A label up to its colon, and what follows it. */
const AFTER_COLON = /^(\D*:\s*|\s*)(.*?)\s*$/s;

/** Whether the server has put no text or picture into a cell, and nothing to fill in or press. */
export function isEmptyCell(cell: Element): boolean {
  return !cellTextOf(cell).text.trim() && !cell.querySelector(`${FIELD},img,svg`);
}

/** Which of the footer's cells below a column takes its total: the first with a figure, else the first empty one. */
export function cellForTotal<Cell extends Element>(cells: readonly Cell[]): Cell | undefined {
  return (
    cells.find((cell) => /\d/.test(cellTextOf(cell).text) && !cell.querySelector(FIELD)) ??
    cells.find(isEmptyCell)
  );
}

/**
 * Shows `text` in place of the last figure in one of the server's cells, and says whether it had one. The words around
 * it stay. `type` is that of the figure. Call it in `afterLayout`.
 */
export function replaceFigure(plugin: Plugin, element: Element, text: string, type?: string): boolean {
  const cell = cellTextOf(element);
  const figure = figuresIn(cell.text).at(-1);
  if (!figure) return false;
  if (type === "number") {
    // A unit that stands beside the figure already is not written again.
    const around = textAround(cell.text, figure).join(" ");
    const bare = text.replace(/\s?[\p{L}\p{Sc}%]+\s?/gu, (word) =>
      around.includes(word.trim()) ? "" : word,
    );
    cell.put(figure, bare);
  } else {
    const [, label, digits] = AFTER_COLON.exec(cell.text)!;
    cell.put({ at: label.length, before: "", digits, after: "" }, text);
  }
  for (const [node, now] of cell.changes()) plugin.setText(node, now);
  return true;
}
