// A page with every plugin.
import {
  enhance,
  type Breakpoint,
  type CellRange,
  type Condition,
  type DataReply,
  type DataRequest,
  type DataSource,
  type Edit,
  type Editor,
  type ExportSettings,
  type FilterPanelRenderer,
  type Formatter,
  type Overflow,
  type PasteResult,
  type ServerStatus,
  type Snapshot,
  type StateStore,
  type VirtualDimensions,
  type VirtualStats,
} from "zero-table/all";

const editor: Editor = {
  attach({ cell, data, done, typed }) {
    const input = cell.appendChild(document.createElement("input"));
    input.value = typed ?? String(data);
    input.onchange = () => done(input.value);
    return () => input.value;
  },
  clear: (e) => e.done(null),
};
const panel: FilterPanelRenderer = (container, params) => {
  container.onclick = () => params.applySetFilter(new Set(params.uniqueValues.slice(1)));
  container.onblur = () => params.applyTextFilter("between", 1, 2);
};
const source: DataSource = async ({ startRow, endRow, query, signal }: DataRequest): Promise<DataReply> => {
  const filters: Condition[] = query.filters;
  const body = JSON.stringify([startRow, endRow, query.search.trim(), query.sort[0].direction, filters]);
  return { data: await (await fetch("/rows", { body, signal })).json(), totalRows: null };
};
const store: StateStore = {
  load: (key) => localStorage.getItem(key),
  save: async (snapshot, key) => localStorage.setItem(key, JSON.stringify(snapshot)),
};
const money: Formatter = { type: "currency", currency: "EUR" };
const wrap: Overflow = { mode: "wrap", maxLines: 2 };
const phone: Breakpoint = {
  maxWidth: 400,
  cardLayout: true,
  hiddenColumns: [0, { field: "note", showValue: true }],
};
const either: Condition = { any: [{ field: "city", operator: "in", value: ["Oslo"] }, { all: [] }] };

const table = enhance("#orders", {
  editable: true,
  stateKey: "orders",
  initialFilters: [either],
  typeDefaults: { number: { filterPanelRenderer: panel } },
  columns: [
    {
      field: "price",
      formatter: money,
      editor,
      validate: (value) => (value ? undefined : "Needed"),
      minWidth: 60,
    },
    {
      field: "city",
      filterType: "select",
      filterOptions: ["Oslo"],
      pinned: "start",
      priority: 1,
      width: 120,
    },
    {
      field: "note",
      overflow: wrap,
      hidden: true,
      exportable: false,
      formatter: (value, row) => row.id + value,
    },
    { field: "paid", checkbox: true, hideable: false, resizable: false, reorderable: false },
  ],
  features: {
    checkbox: true,
    clipboard: true,
    editing: { save: async ({ rowId, field, value, prevValue }: Edit) => [rowId, field, value, prevValue] },
    export: { formats: ["csv", "xlsx"], filename: "orders" },
    filter: {
      mode: "row",
      operators: { near: (cell, value: number) => Math.abs(Number(cell) - value) < 1 },
      filterHandler: async (filters, rows, { signal }) => (signal.aborted ? [] : rows.slice(filters.length)),
      valuesHandler: (field, column) => [field, column.header],
    },
    format: { currency: "EUR" },
    history: 20,
    overflow: "ellipsis",
    reorder: true,
    resize: { maxWidth: 400 },
    responsive: { breakpoints: [phone], cardRenderer: (row, index) => `${index} ${row.text("city")}` },
    selection: "range",
    server: { onDataRequest: source, protocol: "html", names: { q: "search" } },
    state: { store, history: "replace" },
    sticky: 48,
    virtual: { height: "50vh", rowHeight: (row, index) => row.id.length + index },
    visibility: { controls: false },
  },
});

export function filter(): [Condition[], number] {
  table.filter.set("price", "gte", 5, { silent: true });
  table.filter.addFilter({ field: 0, operator: "between", value: 1, valueTo: 2 });
  table.filter.registerOperator("odd", (cell) => Number(cell) % 2 === 1);
  table.filter.removeFilter("price");
  return [table.filter.getFilters(), table.filter.getFilteredCount()];
}

export function arrange(): [string[], number | undefined, Breakpoint | null] {
  table.columns.hide("note");
  table.columns.move("city", 0);
  table.columns.pin("city", null);
  table.columns.setWidth(0, 100);
  table.columns.setOverflow("note", "clip");
  table.columns.autoFitAll();
  table.responsive.setResponsive(null);
  return [table.columns.getHidden(), table.columns.get("city").width, table.responsive.getActiveBreakpoint()];
}

export function edit(): CellRange[] {
  table.selection.select(["a", 2]);
  table.selection.selectRange({ row: "a", field: 0 }, { row: 2, field: "price" });
  if (table.editing.start("a", "price") && !table.editing.commit()) table.editing.cancel();
  table.editing.withoutSaving(() => table.history.canUndo() && table.history.undo());
  return table.selection.getRanges();
}

export async function save(settings: Partial<ExportSettings>): Promise<[string, Blob, boolean]> {
  const workbook = new Blob([table.export.xlsx({ rows: "selected", columns: ["city", 0] })]);
  return [table.export.csv(settings), workbook, await table.export.download("tsv")];
}

export function scroll(): [VirtualDimensions, VirtualStats, ServerStatus] {
  table.loading.show();
  table.server.loadMore();
  table.scroll.toCell(100, "price");
  return [table.getDimensions(), table.getStats(), table.server.getStatus()];
}

export function restore(snapshot: Snapshot = table.state.getSnapshot()): boolean {
  table.state.reset();
  return (
    table.state.apply({ ...snapshot, hiddenColumns: [], pagination: { page: 2 } }) || table.state.apply("{}")
  );
}

table.on("beforeRequest", ({ params, headers }) => params.set("year", (headers.Accept = "*/*")));
table.on("beforeFilter", (e) => (e.filters = [...e.filters, either]));
table.on("beforeExport", (e) => (e.rows = Promise.resolve(e.table.data.allRows())));
table.on("beforeColumnResize", (e) => (e.width = null));
table.on("editableCheck", (e) => (e.canEdit &&= e.row.get("paid") !== true));
table.on("afterPaste", ({ written, refused }: PasteResult) => written + refused[0].reason);
table.on("selectionChange", ({ rowIds, active }) => rowIds.join(active?.field));
table.on("stateChange", ({ snapshot }) => snapshot.sort?.map(({ field }) => field));
