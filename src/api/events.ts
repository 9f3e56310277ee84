import type { Column, ShownCell } from "./columns.js";
import type { TableError } from "./errors.js";
import type { Arrangement, Line } from "./lines.js";
import type { Row, RowData, Update } from "./rows.js";
import type { TableInstance } from "./table.js";
import type { Value } from "./values.js";
import type { ViewState } from "./view-state.js";

/** Plugins' own events, by name. Add yours by declaration merging. */
export interface EventMap {
  /** Asks each plugin to take its part of a view state. It may come from a URL, so check what you take. */
  applyState: { state: ViewState };
  /** Says that the user has a new order or choice of rows, which is to be read from its start. */
  rewind: object;
  /** Says how long the pages are that the rows come in, for a pager whose size nobody has chosen. */
  suggestPageSize: { size: number };
  /**
   * Set `isScroll` where only the choice of rows has changed. The rows that stay then get just the after-render
   * events, and the elements of those that leave are reused.
   */
  planRedraw: { isScroll: boolean };
  /** Decides how a redraw lays the columns out. Nothing here changes `columns.all()` or the data. */
  beforeLayout: {
    readonly rows: readonly Row[];
    /** Whether this redraw is for the printer, and so has the rows of all pages. */
    readonly isPrint?: boolean;
    /** The columns that get room. Any new array gives each of them a `<col>`, where the server sent any. */
    columns: readonly Column[];
    /** Rows that keep all their columns and share no cell with another row, as a card needs. */
    standAlone: readonly Row[];
    /** Whether the columns keep the widths that they have now. It is `true` once a page has been turned. */
    holdWidths: boolean;
  };
  /** Follows the rows' events in each redraw. It is the place to mark cells and to call `setStyle`. */
  afterLayout: {
    rows: readonly Row[];
    columns: readonly Column[];
    cells: ShownCell[];
    /** All the lines on show, in order. */
    readonly lines?: readonly Line[];
  };
  /** Asks a pager or a scroller to show a line that takes a place. Unlike `revealRow`, it unfolds nothing. */
  revealLine: { line: Line };
  /**
   * Lets a plugin choose which objects of the `data` option, or of `setRows`, become records. Give a new array. Those
   * that it adds to the row of `addRow` come along with that.
   */
  readData: { data: readonly unknown[] };
  /** Lets a plugin claim a `<tr>` as a record, however much it looks like a heading or a total. */
  readRows: { isRecord(element: HTMLTableRowElement): boolean };
}

/** What every row event carries. `rowIndex` is the position in `table.data.rows()`. */
export interface RowDetail<Data = RowData> {
  row: Row<Data>;
  rowIndex: number;
  element: HTMLTableRowElement;
}

/** What every cell event carries. */
export interface CellDetail<Data = RowData> extends Omit<RowDetail<Data>, "element"> {
  element: HTMLTableCellElement;
  column: Column;
  field: string;
  readonly value: Value;
  /** Aborts before this event comes again for the cell in a redraw, and when the cell leaves. */
  readonly signal: AbortSignal;
}

/** What `beforeUpdate` and `afterUpdate` carry. */
export interface UpdateDetail<Data = RowData> {
  row: Row<Data>;
  rowId: string;
  field: string;
  value: Value;
  prevValue: Value;
}

interface Input<Native> {
  /** The browser's event. Preventing ZeroTable's event prevents this one too. */
  originalEvent: Native;
}

interface KernelEvents<Data> {
  attach: object;
  detach: object;
  ready: object;
  destroy: object;
  error: { error: TableError; plugin?: string; event?: string };
  readCell: {
    row: Row<Data>;
    column: Column;
    field: string;
    /** `null` where the row has no such cell in the markup. */
    element: HTMLTableCellElement | null;
    text: string;
    value: Value;
  };
  processColumns: { columns: Column[] };
  processRows: {
    rows: Row<Data>[];
    /**
     * Set where `rows` is only a part of the matching rows, already filtered and sorted elsewhere: the index of its
     * first row, and how many match in all. The listeners before `Phase.page` that follow are then skipped.
     */
    part?: { start: number; count: number };
  };
  arrangeRows: Arrangement<Data>;
  beforeRender: { rows: readonly Row<Data>[]; columns: readonly Column[] };
  /** `lines` are those in the bodies, in order. */
  afterRender: {
    rows: readonly Row<Data>[];
    columns: readonly Column[];
    readonly lines?: readonly Line<Data>[];
  };
  renderRow: RowDetail<Data>;
  renderCell: CellDetail<Data>;
  afterRenderCell: CellDetail<Data>;
  afterRenderRow: RowDetail<Data>;
  releaseRow: RowDetail<Data>;
  releaseCell: CellDetail<Data>;
  /** `target` is what a link, a form or the browser's Find is after. It may be in a line that goes with the row. */
  revealRow: { row: Row<Data>; target?: Node };
  beforeUpdate: UpdateDetail<Data>;
  afterUpdate: UpdateDetail<Data>;
  dataChange: { updates: Update[] };
  cellClick: CellDetail<Data> & Input<MouseEvent>;
  cellDoubleClick: CellDetail<Data> & Input<MouseEvent>;
  cellPointerDown: CellDetail<Data> & Input<PointerEvent>;
  cellPointerMove: CellDetail<Data> & Input<PointerEvent>;
  cellPointerUp: CellDetail<Data> & Input<PointerEvent>;
  /** Follows `cellClick`, and also comes from a custom card. */
  rowClick: RowDetail<Data> & Input<MouseEvent>;
  headerClick: { column: Column; field: string; element: HTMLTableCellElement } & Input<MouseEvent>;
  /** `command` is the one that this key will run, unless a listener prevents that. */
  keyDown: { key: string; command?: string } & Partial<CellDetail<Data>> & Input<KeyboardEvent>;
  scroll: { element: Element; scrollTop: number; scrollLeft: number } & Input<Event>;
}

/** The name of any event. */
export type EventName = keyof KernelEvents<RowData> | keyof EventMap;

/** The arguments of the event called `Name`. */
export type EventDetail<Name extends EventName, Data = RowData> = (KernelEvents<Data> & EventMap)[Name];

/** What every event has besides its own arguments. */
export interface BaseEvent<Data = RowData> {
  readonly type: string;
  readonly table: TableInstance<Data>;
  readonly defaultPrevented: boolean;
  /** Vetoes what was about to happen, or says "I handled it". */
  preventDefault(): void;
  /** Keeps the event from the listeners that follow. */
  stopPropagation(): void;
}

/** The one mutable object that passes through the listeners of the event called `Name`. */
export type TableEvent<Name extends EventName, Data = RowData> = BaseEvent<Data> & EventDetail<Name, Data>;
