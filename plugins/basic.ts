import * as ZeroTable from "zero-table/core";
import "./pagination/index.js";
import "./search/index.js";
import "./sort/index.js";

// The plugins that this preset leaves out, so that using one of them is explained and not ignored.
const OTHERS =
  "clipboard details export group history overflow reorder resize responsive selection state sticky totals tree virtual visibility";
for (const name of OTHERS.split(" ")) ZeroTable.declarePlugin(name);
ZeroTable.declarePlugin("checkbox", ["checkbox"]);
ZeroTable.declarePlugin("editing", ["editable"]);
ZeroTable.declarePlugin("filter", ["filterable"]);
ZeroTable.declarePlugin("format", ["formatter"]);
ZeroTable.declarePlugin("server", [{ property: "onDataRequest", level: "table" }]);

ZeroTable.defaults.features = { sort: true, search: true, pagination: true, ...ZeroTable.defaults.features };
ZeroTable.autoStart();

export * from "zero-table/core";
export type * from "./pagination/index.js";
export type * from "./search/index.js";
export type * from "./sort/index.js";
export default ZeroTable;
