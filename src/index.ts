// All that a plugin may import.

export { csrfHeaders } from "./markup/csrf.js";
export { readOption } from "./markup/data-attributes.js";
export { recordsAmong } from "./markup/records-among.js";
export { enhance, get } from "./page/enhance.js";
export { autoStart } from "./page/auto-start.js";
export { bridgeJQuery } from "./page/jquery.js";
export { isData, nameOf } from "./plugin/column-names.js";
export { registerType } from "./plugin/register-type.js";
export { createPlugin, declarePlugin, hasPlugin, loadPlugin } from "./plugin/registry.js";
export { takeClicks } from "./plugin/take-clicks.js";
export { ZeroTableError } from "./runtime/errors.js";
export { registerMessages } from "./runtime/messages.js";
export { defaults } from "./runtime/options.js";
export { Phase } from "./runtime/phase.js";
export { TableInstance } from "./table-instance.js";
export { fold } from "./values/fold.js";
export { keepInView } from "./view/keep-in-view.js";
export { boxOf, scaleOf } from "./view/measure.js";
export { watchOverlays } from "./view/overlays.js";

export type { Column, ColumnOptions, ShownCell, TableColumns } from "./api/columns.js";
export type { Command, TableCommands } from "./api/commands.js";
export type { CellDetail, EventMap, EventName, RowDetail, TableEvent, UpdateDetail } from "./api/events.js";
export type { Arrangement, ExtraLine, Line } from "./api/lines.js";
export type { Message, MessageValues } from "./api/messages.js";
export type { Features, TableOptions, Target } from "./api/options.js";
export type { Attributes, InstanceOf, Plugin, Plugins, Slot } from "./api/plugin.js";
export type { Dependency, Icon, Manifest, OwnedProperty, PluginDefinition } from "./api/plugin-definition.js";
export type { Aggregate, ColumnFacts, Criteria, OutlineEntry, Queries, Sorter } from "./api/queries.js";
export type { Field, LoadResult, NewRow, Row, RowData, Update } from "./api/rows.js";
export type { PluginStore, StoreKeys, TableStore } from "./api/store.js";
export type { TableMethods } from "./api/table.js";
export type { TableData } from "./api/table-data.js";
export type { SortKey, Value, ValueType } from "./api/values.js";
export type { UrlFormat, ViewState } from "./api/view-state.js";
