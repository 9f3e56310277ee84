// The first release is compared with doctored copies of itself, so that these cases hold however the build changes.
import { compile } from "./support/compile.js";
import { doctor, exportsOf, RELEASES } from "./support/releases.js";
import { typeBreaks } from "./support/type-breaks.js";

const [{ path, read, json }] = RELEASES;

/** The breaks after each `[passage, replacement]` is made in the released types. */
function breaksAfter(edits) {
  const [was, now] = [path("table.d.ts"), path("doctored.d.ts")];
  const text = edits.reduce((result, [from, to]) => doctor(result, from, to), read("table.d.ts"));
  const entry = "zero-table/all";
  const names = exportsOf(read("api-report.txt"))[entry].filter((name) => name !== "default");
  const values = Object.keys(json("run-time.json").modules[entry]);
  return typeBreaks(compile([was, now], { [now]: text }), [{ path: entry, was, now, names, values }]);
}

const added = (head, member) => [`${head} {\n`, `${head} {\n${member}\n`];

/** A passage, its replacement, and how the break is told. */
const BREAKS = {
  "a removed export": [
    "export function hasPlugin(",
    "export function has(",
    "zero-table/all: hasPlugin is gone",
  ],
  "a renamed type": ["type InstanceOf<", "type Instance<", "zero-table/all: InstanceOf is gone"],
  "a removed method": ["    unfreeze(): void;\n", "", "TableData.unfreeze is gone"],
  "a removed option": ["    findLimit?: number;\n", "", "TableOptions.findLimit is gone"],
  "a removed option of a plugin": ["    trimInput: boolean;\n", "", "FilterOptions.trimInput is gone"],
  "a removed event": ["    filterClear: object;\n", "", "filterClear is gone"],
  "a removed field of an event": ["        isScroll: boolean;\n", "", "planRedraw.isScroll is gone"],
  "a removed overload": [
    "    use<Instance extends Plugin>(plugin: Instance): Instance;\n",
    "",
    "TableInstance.use",
  ],
  "a removed parameter": ["goTo(page: number)", "goTo()", "PaginationMethods.goTo(page) is gone"],
  "a narrowed parameter": [
    "removeRow(id: string | number)",
    "removeRow(id: string)",
    "TableData.removeRow(id) was",
  ],
  "a list that must be mutable": [
    "set(sort: readonly SortInput[])",
    "set(sort: SortInput[])",
    "SortMethods.set(sort)",
  ],
  "a narrowed option": ["height: number | string;", "height: number;", "VirtualOptions.height was"],
  "a narrowed union": ['"top" | "bottom"', '"top"', "Slot was"],
  "a newly required argument": [
    "reveal(row: Row<Data>)",
    "reveal(row: Row<Data>, how: string)",
    "reveal requires more",
  ],
  "a changed result": ["getWidth(): number", "getWidth(): string", "ResponsiveMethods.getWidth() was"],
  "a widened result": ["total(): number", "total(): number | undefined", "TableData.total() was"],
  "a result that is any": ["canUndo(): boolean", "canUndo(): any", "HistoryMethods.canUndo() was"],
  "a changed promise": ["): Promise<boolean>", "): Promise<string>", "ExportMethods.download() was"],
  "a changed generic result": ["(key: Key): StoreKeys[Key];", "(key: Key): unknown;", ".get() was"],
  "a field that may be missing": ["pages: number", "pages?: number", "pages has become optional"],
  "a field that is readonly": [
    "holdWidths: boolean",
    "readonly holdWidths: boolean",
    "holdWidths has become readonly",
  ],
  "an event field that takes less": ["standAlone: readonly Row[]", "standAlone: Row[]", "standAlone was"],
  "a callback that is given less": [
    "(value: Value, row: Row): string |",
    "(value: Value): string |",
    "validate(row) is gone",
  ],
  "a callback that may return less": ["Column): Node | string;", "Column): Node;", "renderHeader() was"],
  "an option that is required": [
    "headerRows?:",
    "headerRows:",
    "TableOptions.headerRows has become required",
  ],
  "a new required option": [
    ...added("interface SortOptions", "locked: boolean;"),
    "SortOptions.locked is new",
  ],
  "a new required hook": [...added("interface Editor", "focus(): void;"), "Editor.focus is new and required"],
  "a new required field of a reply": [
    ...added("interface DataReply", "page: number;"),
    "DataReply.page is new",
  ],
  "a changed constant": ["readonly sort: 200", "readonly sort: 300", "Phase.sort was 200, and is 300"],
};

const ADDITIONS = [
  ["export function autoStart", "export function stop(): void;\nexport function autoStart"],
  added("interface TableOptions<Data = RowData>", "dense?: boolean;"),
  added("interface SortOptions", "locked?: boolean;"),
  added("interface ColumnOptions extends Partial<ResizeOptions>", "group?: string;"),
  added("interface Features", "group?: boolean;"),
  added("interface TableMethods", "group: { by(field: Field): void };"),
  added("interface SortMethods", "reverse(): void;"),
  added("interface Row<Data = RowData>", "readonly depth: number;"),
  added("class TableData<Data = RowData>", "#secret; first(): Row<Data>;"),
  added("class Plugin<Options extends object = object>", "#secret; log(): void;"),
  added("interface EventMap", "groupChange: { fields: string[] };"),
  added("interface KernelEvents<Data>", "idle: object;"),
  added("interface BaseEvent<Data = RowData>", "readonly time: number;"),
  added("interface RowDetail<Data = RowData>", "depth: number;"),
  added("interface PageInfo", "isLast: boolean;"),
  added("interface Update", "time: number;"),
  added("    sortChange:", "before: SortRule[];"),
  added("interface StoreKeys", '"group.fields": string[];'),
  added("interface Queries", "getGroups(): string[];"),
  added("interface ViewState", "group?: string[];"),
  added("interface DataRequest", "attempt: number;"),
  ["goTo(page: number)", 'goTo(page: number | "last", options?: { silent?: boolean })'],
  ["previous(): void", "previous(): boolean"],
  ["refresh(ids?: readonly (string | number)[])", "refresh(ids?: Iterable<string | number>)"],
  ["    unuse(name: string): void;", "    unuse(plugin: Plugin): void;\n    unuse(name: string): void;"],
  ["pageSize?: number;", 'pageSize?: number | "all";'],
  ['"top" | "bottom"', '"top" | "bottom" | "side"'],
  ["(value: Value, row: Row): string |", "(value: Value, row: Row, column: Column): string |"],
  // A type that is not exported may be renamed, and one that is may be put together in another way.
  ["interface ErrorOrigin", "interface Origin"],
  ["origin?: ErrorOrigin", "origin?: Origin"],
  ["interface HandlerContext {", "interface HandlerContext extends Abortable {}\ninterface Abortable {"],
  ["interface HistoryOptions {", "type HistoryOptions = {"],
];

QUnit.module("the comparison of types", (hooks) => {
  let breaks;
  // All at once, since each comparison has the compiler start anew.
  hooks.before(() => (breaks = breaksAfter(Object.values(BREAKS))));

  QUnit.test("lets additions, wider parameters and rearranged types pass", (assert) => {
    assert.deepEqual(breaksAfter(ADDITIONS), []);
  });

  QUnit.test.each("tells of", BREAKS, (assert, [, , told]) => {
    assert.true(
      breaks.some((each) => each.includes(told)),
      told,
    );
  });

  QUnit.test("tells of an import path that is gone", (assert) => {
    const modules = [{ path: "zero-table/core", was: path("table.d.ts"), names: [], values: [] }];
    assert.deepEqual(typeBreaks(compile([path("table.d.ts")]), modules), ["zero-table/core is gone"]);
  });
});
