import type { Column, Line } from "zero-table/core";
import type { Virtual } from "./types.js";

const styleOf = (element: Element) => element.ownerDocument.defaultView!.getComputedStyle(element);

/** Tells screen readers where the rows on show are among all, and gives each the height that was asked for. */
export function markRows(plugin: Virtual, rows: readonly Line[], count: number): void {
  const { table } = plugin;
  const box = table.element!;
  const header = table.columns.all()[0]?.element?.parentNode as HTMLTableRowElement | undefined;
  const head = box.tHead ? [...box.tHead.rows] : header ? [header] : [];
  const foot = [...(box.tFoot?.rows ?? [])];
  const heights = plugin.getOption("rowHeight");
  const number = (row: Element, index: number) => plugin.setAttribute(row, "aria-rowindex", `${index + 1}`);
  // A server may not know how many rows it has.
  const [isOpen] = table.query("isCountOpen");
  plugin.setAttribute(box, "aria-rowcount", `${isOpen ? -1 : head.length + count + foot.length}`);
  head.forEach(number);
  foot.forEach((row, y) => number(row, head.length + count + y));
  for (const row of rows) {
    const index = table.data.indexOfLine(row);
    if (index < 0) continue;
    number(row.element!, head.length + index);
    if (!("id" in row)) continue;
    const y = table.data.indexOf(row);
    const height = typeof heights === "function" ? heights(row, y) : (heights as number[])?.[y];
    if (height && !box.hasAttribute("data-responsive"))
      plugin.setStyle(row.element!, { height: `${height}px` });
  }
  // Some browsers take a table that is displayed as a block for no table at all.
  if (!box.hasAttribute("role")) plugin.setAttribute(box, "role", "table");
  // A grid has a tab stop among its cells. Any other box needs one, to be scrolled by keyboard.
  plugin.setAttribute(box, "tabindex", box.matches("[role$=grid]") ? "-1" : "0");
}

/** The rows of a table that scrolls are only as wide as their content, so the columns share out what is left. */
export function fillWidth(plugin: Virtual, columns: readonly Column[]): void {
  const box = plugin.table.element!;
  const used = (box.tHead ?? box.tBodies[0])?.offsetWidth;
  const spare = box.clientWidth - used;
  if (!used || spare < 2 || box.hasAttribute("data-zt-sized")) return;
  const cells = columns.flatMap(({ element }) => element ?? []);
  const widths = cells.map((cell) => parseFloat(styleOf(cell).width) + (spare * cell.offsetWidth) / used);
  cells.forEach((cell, x) => plugin.setStyle(cell, { width: `${widths[x]}px` }));
}

/** The first opaque background from an element upwards, for a header that has none to cover the rows with. */
export function colorBehind(element: Element | null): string {
  if (!element) return "Canvas";
  const color = styleOf(element).backgroundColor;
  return /^rgba|\/|^$/.test(color) ? colorBehind(element.parentElement) : color;
}
