import type { Column } from "../data/types.js";
import { ADDED, POSITION } from "../markup/marks.js";
import type { TableShape } from "../markup/read-table.js";
import type { Faults } from "../runtime/faults.js";
import { setAttribute } from "./attributes.js";
import { createElement } from "./create-element.js";
import { HeldStyles } from "./held-styles.js";
import { orderCells, ownCells, restoreCells } from "./restore.js";

type Cell = HTMLTableCellElement;
type TableRow = HTMLTableRowElement;

/** A column on show, and its place in the markup or -1. */
export interface ShownColumn {
  column: Column;
  index: number;
}

/** Gives the columns that a row shows. */
export type ColumnsOf = (row?: TableRow) => readonly ShownColumn[];

/** A cell as it is shown: which of the server's it stands for, and how many columns and rows it covers. */
interface Box {
  origin?: Cell;
  element: Cell;
  columns: number;
  rows: number;
}

/**
 * Fits rows to the columns on show, and row spans to the rows on show. Headers, records and footers go through
 * the same steps. Where a spanning cell is needed in a second place, a copy without ids and fields stands in.
 */
export class ColumnLayout {
  readonly #faults: Faults;
  /** For each changed row, its cell in each column, and the cells that were made for it. */
  readonly #changed = new Map<TableRow, { cells: Cell[]; made: Map<string, Cell> }>();
  readonly #styles = new HeldStyles();
  readonly #tripwires: Text[] = [];
  /** What the last redraw showed, and whether it held the widths. */
  last?: { matching: object; columns: object; first?: object; held: boolean };

  constructor(faults: Faults) {
    this.#faults = faults;
  }

  /** Styles an element until the next redraw. */
  setStyle(element: Element, styles: Keyframe): void {
    this.#styles.set(element, styles);
  }

  /** A morph strips a row's marks unnoticed, but it also removes this empty text, and that has the row read again. */
  guard(row: TableRow): void {
    this.#tripwires.push(row.appendChild(row.ownerDocument.createTextNode("")));
  }

  /** The cell that shows a column in a row. */
  cell(shape: TableShape, row: TableRow, x: number): Cell | undefined {
    return this.#changed.get(row)?.cells[x] ?? shape.grid.cell(row, x);
  }

  /** Lays out one row group. With `merge`, neighbours with one list of columns show a shared cell once. */
  apply(shape: TableShape, rows: readonly TableRow[], columnsOf: ColumnsOf, merge: boolean): void {
    const boxes: Box[] = [];
    let above: Box[] = [];
    for (const [y, row] of rows.entries()) {
      const columns = columnsOf(row);
      const hasBands = shape.headerRows.includes(row) && !shape.grid.isFullWidth(row);
      const source = shape.grid.cells(row);
      const previous = this.#changed.get(row);
      if (!previous) shape.grid.pinned.set(row, source);
      const made = new Map<string, Cell>();
      const origins = columns.map((_, x) => originOf(shape, row, source, columns, x));
      const own: Cell[] = [];
      const line: Box[] = [];
      if (columns !== columnsOf(rows[y - 1])) above = [];
      for (let x = 0, end; x < columns.length; x = end) {
        const origin = origins[x];
        for (end = x + 1; origin && origins[end] === origin; end++)
          if (hasBands && columns[end].column.band !== columns[x].column.band) break;
        let box = above[x];
        if (merge && origin && box?.origin === origin && box !== above[x - 1] && box.columns === end - x) {
          box.rows++;
        } else {
          let element = origin!;
          if (origin?.parentNode !== row || own.includes(origin)) {
            const { column, index } = columns[x];
            const isHeader =
              !origin && row === (shape.columns[index]?.element?.parentNode ?? shape.headerRows.at(-1));
            element =
              (!origin && previous?.made.get(column.field)) ||
              (origin ? copyOf(origin) : newCell(row, isHeader));
            if (!origin) made.set(column.field, element);
            if (isHeader) label(element, column, this.#faults);
          }
          own.push(element);
          boxes.push((box = { origin, element, columns: end - x, rows: 1 }));
        }
        while (line.length < end) line.push(box);
      }
      arrange(row, own);
      this.#changed.set(row, { cells: line.map((box) => box.element), made });
      above = line;
    }
    for (const { element, columns, rows } of boxes) {
      setSpan(element, "colspan", columns);
      setSpan(element, "rowspan", rows);
    }
  }

  /** Takes off the styles, and gives rows their own cells back: all rows, or all but those in `keep`. */
  restore(shape: TableShape, keep?: ReadonlySet<Element>): void {
    this.#styles.clear();
    for (const tripwire of this.#tripwires.splice(0)) tripwire.remove();
    for (const row of this.#changed.keys()) if (!keep?.has(row)) this.restoreRow(shape, row);
  }

  restoreRow(shape: TableShape, row: TableRow): void {
    if (!this.#changed.delete(row)) return;
    restoreCells(row);
    shape.grid.pinned.delete(row);
  }
}

/** The server's cell for a column. An added column falls within a cell that spans both its neighbours. */
function originOf(
  shape: TableShape,
  row: TableRow,
  source: (Cell | undefined)[],
  columns: readonly ShownColumn[],
  x: number,
): Cell | undefined {
  const { index, column } = columns[x];
  if (shape.grid.isFullWidth(row)) return source[0];
  const inMarkup = shape.columns[index];
  // A header that a plugin or an option renames or renders gets a cell of its own.
  if (inMarkup)
    return source[index] === inMarkup.element && (column.header !== inMarkup.header || column.renderHeader)
      ? undefined
      : source[index];
  const before = columns.findLast((other, at) => at < x && other.index >= 0);
  const after = columns.find((other, at) => at > x && other.index >= 0);
  return before && after && source[before.index] === source[after.index] ? source[before.index] : undefined;
}

function newCell(row: TableRow, isHeader: boolean): Cell {
  return createElement(row.ownerDocument, isHeader ? "th" : "td", {
    [ADDED]: true,
    scope: isHeader && "col",
  });
}

/** Keeps what plugins put into a header for as long as what it is made from stays the same. */
const labels = new WeakMap<Cell, unknown>();

function label(cell: Cell, column: Column, faults: Faults): void {
  const { field, header = "", renderHeader } = column;
  if (labels.get(cell) === (renderHeader ?? header)) return;
  labels.set(cell, renderHeader ?? header);
  cell.replaceChildren(
    (renderHeader && faults.attempt(renderHeader, `renderHeader of ${field}`, undefined, column)) ?? header,
  );
}

function copyOf(origin: Cell): Cell {
  const copy = origin.cloneNode(true) as Cell;
  setAttribute(copy, "hidden", undefined);
  copy.setAttribute(ADDED, "");
  for (const element of [copy, ...copy.querySelectorAll("*")]) {
    element.removeAttribute("id");
    if (!element.matches("input,select,textarea,button")) continue;
    element.removeAttribute("name");
    element.setAttribute("disabled", "");
  }
  const menus = origin.querySelectorAll("select");
  copy.querySelectorAll("select").forEach((menu, index) => (menu.selectedIndex = menus[index].selectedIndex));
  return copy;
}

function setSpan(cell: Cell, name: string, span: number): void {
  setAttribute(cell, name, span > 1 || cell.hasAttribute(name) ? String(span) : undefined);
}

/** Makes `cells` the cells that a row shows. Its own that are left out stay in it, hidden, so that they submit. */
function arrange(row: TableRow, cells: readonly Cell[]): void {
  const wanted = new Set(cells);
  for (const cell of [...row.cells]) if (cell.getAttribute(ADDED) === "" && !wanted.has(cell)) cell.remove();
  const current = ownCells(row);
  const shown = cells.filter((cell) => !cell.hasAttribute(ADDED));
  const ordered = current.map((cell) => (wanted.has(cell) ? shown.shift()! : cell));
  current.forEach((cell, position) => {
    setAttribute(cell, "hidden", wanted.has(cell) ? undefined : "");
    if (!cell.hasAttribute(POSITION) && ordered.some((other, at) => other !== current[at]))
      cell.setAttribute(POSITION, String(position));
  });
  orderCells(row, ordered);
  cells.forEach((cell, x) => {
    if (
      !cell.hasAttribute(ADDED) ||
      (cell.parentNode === row && cell.previousElementSibling === (cells[x - 1] ?? null))
    )
      return;
    if (x) cells[x - 1].after(cell);
    else row.prepend(cell);
  });
}

/** Puts a `<colgroup>` for the columns on show in place of the server's; without `columns`, undoes that. */
export function layOutColumnGroups(table: HTMLTableElement, columns?: readonly ShownColumn[]): void {
  const groups = [...table.children].filter((child) => child.localName === "colgroup");
  const own = groups.filter((group) => !group.hasAttribute(ADDED));
  for (const group of groups) {
    if (own.includes(group)) setAttribute(group, "hidden", columns && "");
    else if (group.getAttribute(ADDED) === "") group.remove();
  }
  if (!columns || !own.length) return;
  const cols = own.flatMap((group) => (group.firstElementChild ? [...group.children] : [group]));
  const byIndex = cols.flatMap((col) => Array<Element>((col as HTMLTableColElement).span || 0).fill(col));
  const copies = columns.map(({ index }) => {
    const col = createElement(table.ownerDocument, "col", {
      class: byIndex[index]?.className,
      width: byIndex[index]?.getAttribute("width") ?? undefined,
    });
    col.style.cssText = (byIndex[index] as HTMLElement | undefined)?.style.cssText ?? "";
    return col;
  });
  own[0].before(createElement(table.ownerDocument, "colgroup", { [ADDED]: true }, copies));
}
