import { ADDED, findOwn, KEPT, POSITION, SAID, WAS, WRAPPER } from "../markup/marks.js";
import { restoreAttributes } from "./attributes.js";
import { stopForwarding } from "./forwarding.js";
import { restoreTexts } from "./held-texts.js";

type Cell = HTMLTableCellElement;

/** Gives a row or cell that a plugin took over its own content back. */
export function restoreContent(element: Element): void {
  const holder = [...element.children].find((child) => child.hasAttribute(KEPT));
  if (!holder) return;
  while (holder.previousSibling) holder.previousSibling.remove();
  holder.replaceWith(...((holder as HTMLTemplateElement).content ?? holder).childNodes);
}

/** The server's cells of a row, in the order that they now have. */
export function ownCells(row: HTMLTableRowElement): Cell[] {
  return [...row.cells].filter((cell) => !cell.hasAttribute(ADDED));
}

/** Puts a row's own cells in the given order. The white space between them stays where it is. */
export function orderCells(row: HTMLTableRowElement, cells: readonly Cell[]): void {
  const current = ownCells(row);
  const moves = cells.flatMap((cell, index) => {
    if (cell === current[index]) return [];
    return [[row.insertBefore(row.ownerDocument.createTextNode(""), current[index]), cell]];
  });
  for (const [place, cell] of moves) place.replaceWith(cell);
}

/** Undoes what the column layout did to a row: added, moved, hidden and resized cells. */
export function restoreCells(row: HTMLTableRowElement): void {
  for (const cell of [...row.cells]) if (cell.getAttribute(ADDED) === "") cell.remove();
  const cells = ownCells(row);
  // One that outside code has added since goes before the cell that it was put before.
  const position = (cell?: Cell): number =>
    cell ? Number(cell.getAttribute(POSITION) ?? position(cells[cells.indexOf(cell) + 1]) - 0.001) : 1e9;
  orderCells(
    row,
    [...cells].sort((a, b) => position(a) - position(b)),
  );
  for (const cell of cells) {
    cell.removeAttribute(POSITION);
    restoreAttributes(cell, ["colspan", "rowspan", "hidden"]);
  }
}

/** Removes the elements that `owner` added within `root`, or those of anyone. */
export function removeAdditions(root: Element, owner?: string): void {
  const isOwned = (element: Element, mark: string) =>
    owner === undefined || element.getAttribute(mark) === owner;
  for (const element of findOwn(root, `[${ADDED}]`)) if (isOwned(element, ADDED)) element.remove();
  for (const wrapper of findOwn(root, `[${WRAPPER}]`)) {
    if (!isOwned(wrapper, WRAPPER)) continue;
    const cell = wrapper.parentElement!;
    wrapper.replaceWith(
      ...[...wrapper.childNodes].filter((node) => !(node as Element).hasAttribute?.(ADDED)),
    );
    if (!cell.querySelector(`[${WRAPPER}]`)) stopForwarding(cell);
  }
}

/** Undoes every change within a table but the parking of rows, going by the marks alone. */
export function restoreMarkup(table: HTMLTableElement): void {
  for (const holder of findOwn(table, `[${KEPT}]`))
    if (holder.parentElement) restoreContent(holder.parentElement);
  removeAdditions(table);
  findOwn(table, `[${SAID}]`).forEach(restoreTexts);
  for (const cell of findOwn(table, `[${POSITION}]`))
    if (cell.hasAttribute(POSITION)) restoreCells(cell.parentNode as HTMLTableRowElement);
  for (const element of [table, ...findOwn(table, `[${WAS}]`)]) restoreAttributes(element);
}
