// A bundle of its own, from the kernel and each plugin's path.
import { enhance, type InstanceOf } from "zero-table/core";
import checkbox from "zero-table/plugins/checkbox";
import clipboard, { type PasteResult } from "zero-table/plugins/clipboard";
import editing, { type EditingMethods } from "zero-table/plugins/editing";
import exporter, { type ExportFormat } from "zero-table/plugins/export";
import filter, { type FilterOperator } from "zero-table/plugins/filter";
import format, { type BuiltInFormatter } from "zero-table/plugins/format";
import history, { type HistoryMethods } from "zero-table/plugins/history";
import overflow, { type OverflowMode } from "zero-table/plugins/overflow";
import pagination, { type PageInfo } from "zero-table/plugins/pagination";
import reorder from "zero-table/plugins/reorder";
import resize, { type ResizeOptions } from "zero-table/plugins/resize";
import responsive, { type HiddenColumn } from "zero-table/plugins/responsive";
import search, { type SearchState } from "zero-table/plugins/search";
import selection, { type SelectionState } from "zero-table/plugins/selection";
import server, { type ServerQuery } from "zero-table/plugins/server";
import sort, { type SortInput } from "zero-table/plugins/sort";
import state, { type StateOptions } from "zero-table/plugins/state";
import sticky, { type PinSide } from "zero-table/plugins/sticky";
import virtual, { type ScrollMethods } from "zero-table/plugins/virtual";
import visibility, { type VisibilityOptions } from "zero-table/plugins/visibility";

const definitions = [
  checkbox,
  clipboard,
  editing,
  exporter,
  filter,
  format,
  history,
  overflow,
  pagination,
  reorder,
  resize,
  responsive,
  search,
  selection,
  server,
  sort,
  state,
  sticky,
  virtual,
  visibility,
];
const table = enhance("#orders", { plugins: definitions.map(({ name }) => name) });
table.setOptions({
  features: {
    checkbox: true,
    clipboard: true,
    editing: true,
    export: true,
    filter: true,
    format: true,
    history: true,
    overflow: true,
    pagination: true,
    reorder: true,
    resize: true,
    responsive: true,
    search: true,
    selection: true,
    server: true,
    sort: true,
    state: true,
    sticky: true,
    virtual: true,
    visibility: true,
  },
});

export const methods: [EditingMethods, HistoryMethods, ScrollMethods] = [
  table.editing,
  table.history,
  table.scroll,
];
export const answers: [PageInfo, SearchState, SelectionState[]] = [
  table.pagination.get(),
  table.store.get("search.state"),
  table.query("getSelection"),
];
export const pageSizeOf = (plugin: InstanceOf<typeof pagination>): number => plugin.getOption("pageSize");
export const limits: ResizeOptions = { minWidth: 20, maxWidth: 200 };
export const chooser: VisibilityOptions = { controls: false };
export const kept: StateOptions = { debounceMs: 0, history: "push", store: "session" };
export const link: BuiltInFormatter = { type: "link", href: "/orders/{id}" };
export const hidden: HiddenColumn[] = ["note", { field: 1 }];
export const query: ServerQuery = { search: "", sort: [], filters: [{ field: "city", operator: "blank" }] };

export function use(
  as: ExportFormat,
  operator: FilterOperator,
  mode: OverflowMode,
  side: PinSide,
  by: SortInput,
) {
  table.filter.set(by.field, operator);
  table.columns.setOverflow(by.field, mode);
  table.columns.pin(by.field, side);
  table.sort.set([by]);
  table.on("afterPaste", (result: PasteResult) => result.written);
  return table.export.download(as);
}
