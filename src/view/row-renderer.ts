import type { Column } from "../api/columns.js";
import type { EventName, TableEvent } from "../api/events.js";
import type { Row } from "../api/rows.js";
import type { Columns } from "../data/columns.js";
import type { Pipeline } from "../data/pipeline.js";
import type { TableRow } from "../data/row.js";
import { ADDED } from "../markup/marks.js";
import type { Events } from "../runtime/events.js";
import type { Faults } from "../runtime/faults.js";
import { keepContent } from "./kept-content.js";
import { createController } from "./roots.js";
import { TypedText } from "./typed-text.js";

type Cell = HTMLTableCellElement;
type CellEventName = Extract<EventName, `${string}Cell` | `cell${string}` | "keyDown">;

/** A row on show, and what rendering did to it. */
export interface ShownRow {
  row: TableRow;
  rowIndex: number;
  element: HTMLTableRowElement;
  /** The columns that it was rendered with. */
  columns: readonly Column[];
  cells: [Cell, Column][];
  /** Steps that undo the take-over of the row or of a cell, and those that take listeners' classes off again. */
  undoRender: Map<Element, (() => void)[]>;
  undoAfterRender: (() => void)[];
  /** The signals that were asked for while a cell was rendered, and after that. */
  signals: [rendered: Map<Element, AbortController>, after: Map<Element, AbortController>];
}

const ROW_EVENTS = ["renderRow", "renderCell", "afterRenderCell", "afterRenderRow"] as const;

/** Fires the events of each row on show. Every render starts from the server's content and classes. */
export type RowRenderer = ReturnType<typeof createRowRenderer>;

export function createRowRenderer(allColumns: Columns, pipeline: Pipeline, events: Events, faults: Faults) {
  const onShow = new Map<Node | null, ShownRow>();
  events.first("afterUpdate", ({ row, field }) => letGo(row, field));

  /** The cell that shows a field of a row on show. */
  function cell(row: Row, field: string): Cell | undefined {
    return onShow.get(row.element)?.cells.find(([, column]) => column.field === field)?.[0];
  }

  function letGo(row: Row, field: string): void {
    if (renderer.pressed === cell(row, field)) renderer.pressed = undefined;
  }

  function undo(shown: ShownRow): void {
    runAll(shown.undoAfterRender);
    abort(shown.signals[0], onShow.has(shown.element) ? renderer.pressed : undefined);
    abort(shown.signals[1]);
    for (const [element, steps] of [...shown.undoRender].reverse()) {
      if (element === renderer.pressed && onShow.has(shown.element)) continue;
      runAll(steps);
      shown.undoRender.delete(element);
    }
  }

  function release(shown: ShownRow): void {
    const { row, rowIndex, element } = shown;
    onShow.delete(element);
    renderer.typed.release(row);
    if (events.has("releaseCell"))
      for (const [cell, column] of shown.cells) fireCell("releaseCell", shown, cell, column);
    if (events.has("releaseRow")) events.fire("releaseRow", { row, rowIndex, element });
    undo(shown);
    if (row.record) row.element = null;
  }

  /** Says whether the cell's content is now a plugin's. */
  function renderCell(shown: ShownRow, cell: Cell, column: Column, isFilled: boolean): boolean {
    const event = fireCell("renderCell", shown, cell, column);
    if (event.defaultPrevented) return true;
    const rendered =
      column.render && faults.attempt(column.render, `render of ${column.field}`, undefined, event);
    const content = rendered !== undefined ? rendered : isFilled ? shown.row.text(column.field) : undefined;
    if (content === undefined) return false;
    cell.replaceChildren(typeof content === "object" && content ? content : String(content ?? ""));
    if (rendered === undefined && /\n/.test(content as string)) cell.classList.add("zt-breaks");
    if (typeof content === "object") renderer.typed.carryInto(cell, shown.row, column.field);
    return true;
  }

  function afterRender(shown: ShownRow): void {
    const { row, rowIndex, element, cells, undoAfterRender } = shown;
    if (!events.has("afterRenderCell") && !events.has("afterRenderRow")) return;
    runAll(undoAfterRender);
    abort(shown.signals[1]);
    const watched = [element, ...cells.map(([cell]) => cell)].map(watchClasses);
    if (events.has("afterRenderCell"))
      for (const [cell, column] of cells) fireCell("afterRenderCell", shown, cell, column);
    events.fire("afterRenderRow", { row, rowIndex, element });
    undoAfterRender.push(...watched.map((finish) => finish()));
  }

  /** Lets `render` take an element over. The server's nodes that it throws out are kept, to come back later. */
  function offer(element: HTMLElement, shown: ShownRow, render: () => boolean): boolean {
    const before = [...element.childNodes];
    const finishClasses = watchClasses(element);
    const isTaken = render();
    const steps = [finishClasses()];
    shown.undoRender.set(element, steps);
    if (isTaken) steps.push(keepContent(element, before));
    return isTaken;
  }

  /** `value` is a getter, since asking for it reads the whole column to settle its type. */
  function fireCell<Name extends CellEventName>(
    name: Name,
    { row, rowIndex, signals }: ShownRow,
    element: Cell,
    column: Column,
    extra?: object,
  ): TableEvent<Name> {
    const { field } = column;
    const event = events.create(name, { row, rowIndex, element, column, field, ...extra } as never);
    Object.defineProperty(event, "value", { get: () => row.get(field), enumerable: true });
    const controllers = signals[+(name === "afterRenderCell")];
    const signalOf = () =>
      (controllers.get(element) ?? controllers.set(element, createController(element)).get(element)!).signal;
    Object.defineProperty(event, "signal", { get: signalOf });
    events.send(event);
    return event;
  }

  const renderer = {
    onShow,
    /** The cell that a pointer is down on. It is not rendered again meanwhile, since new nodes would get no click. */
    pressed: undefined as Element | undefined,
    typed: new TypedText(),
    cell,
    /** Lets a cell be rendered again though it is pressed, since its value changes. */
    letGo,

    /** Takes rendering back off every row, and lets go of those that are not in `staying`. */
    reset(staying?: ReadonlySet<TableRow>): void {
      for (const shown of onShow.values()) {
        if (staying?.has(shown.row)) undo(shown);
        else release(shown);
      }
    },

    /** Lets go of the rows that are not in `staying`, and gives the elements of those made from data, for reuse. */
    recycle(staying: ReadonlySet<TableRow>): HTMLTableRowElement[] {
      const spare: HTMLTableRowElement[] = [];
      for (const shown of onShow.values()) {
        if (staying.has(shown.row)) continue;
        release(shown);
        if (!shown.row.record) continue;
        // Out of the way, or every row that stays would be moved past it.
        shown.element.remove();
        for (const element of [shown.element, ...shown.cells.map(([cell]) => cell)])
          for (const name of element.getAttributeNames()) if (name !== ADDED) element.removeAttribute(name);
        spare.push(shown.element);
      }
      return spare;
    },

    undo,

    /** Renders one row. `cellAt` gives the cell that shows a column, if the row has one. */
    render(row: TableRow, columns: readonly Column[], cellAt: (x: number) => Cell | undefined): void {
      const element = row.element!;
      const rowIndex = pipeline.indexOf(row);
      const shown: ShownRow = {
        row,
        rowIndex,
        element,
        columns,
        cells: [],
        undoRender: onShow.get(element)?.undoRender ?? new Map(),
        undoAfterRender: [],
        signals: onShow.get(element)?.signals ?? [new Map(), new Map()],
      };
      onShow.set(element, shown);
      columns.forEach((column, x) => {
        const cell = cellAt(x);
        if (cell?.parentNode === element && cell !== shown.cells.at(-1)?.[0])
          shown.cells.push([cell, column]);
      });
      // Read before a listener can decorate them, so that no decoration is taken for content.
      if (!row.record && ROW_EVENTS.some((name) => events.has(name))) {
        for (const cells of allColumns.source.values()) if (cells.index >= 0) cells.text(row);
      }
      const rendersRow = () => events.fire("renderRow", { row, rowIndex, element }).defaultPrevented;
      if (events.has("renderRow") && offer(element, shown, rendersRow)) shown.cells = [];
      for (const [cell, column] of shown.cells) {
        if (shown.undoRender.has(cell)) continue;
        const isFilled =
          cell.hasAttribute(ADDED) && (row.record || (allColumns.find(column.field)?.index ?? -1) < 0);
        if (!events.has("renderCell") && !column.render && !isFilled) continue;
        offer(cell, shown, () => renderCell(shown, cell, column, !!isFilled));
      }
      afterRender(shown);
    },

    afterRender,
    fireCell,
  };
  return renderer;
}

function abort(controllers: Map<Element, AbortController>, spared?: Element): void {
  for (const [cell, controller] of controllers)
    if (cell !== spared && controllers.delete(cell)) controller.abort();
}

function runAll(steps: (() => void)[]): void {
  while (steps.length) steps.pop()!();
}

/** Call the result after listeners ran; it gives a step that takes off the classes that they added. */
function watchClasses(element: Element): () => () => void {
  const before = element.getAttribute("class");
  const known = [...element.classList];
  return () => {
    const after = element.getAttribute("class");
    const added = [...element.classList].filter((name) => !known.includes(name));
    return () => {
      if (after === before) return;
      if (element.getAttribute("class") !== after) element.classList.remove(...added);
      else if (before === null) element.removeAttribute("class");
      else element.setAttribute("class", before);
    };
  };
}
