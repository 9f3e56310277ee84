// A page with the default plugins and typed rows.
import ZeroTable, {
  autoStart,
  bridgeJQuery,
  defaults,
  enhance,
  get,
  registerMessages,
  registerType,
  TableInstance,
  ZeroTableError,
  type CellDetail,
  type Column,
  type ColumnOptions,
  type LoadResult,
  type NewRow,
  type PageInfo,
  type PaginationOptions,
  type Row,
  type SearchQuery,
  type SortKey,
  type SortRule,
  type TableData,
  type TableEvent,
  type TableOptions,
  type Update,
  type Value,
  type ValueType,
} from "zero-table";
import "zero-table/locales/ar";
import "zero-table/locales/de";
import "zero-table/locales/es";
import "zero-table/locales/fr";
import "zero-table/locales/ja";
import "zero-table/locales/pt";
import "zero-table/locales/zh";

interface Invoice {
  number: string;
  total: number;
  paid: boolean;
}

const stars: ValueType = {
  detect: (text) => /^★+$/.test(text),
  parse: (text, { locale }) => (locale ? text.length : undefined),
  sortKey: (value) => Number(value),
};
registerType("stars", stars);
registerMessages("nl", {
  "search.label": "Zoeken",
  "search.count": { one: "1 rij", other: "{count} rijen" },
});
defaults.features.search = { debounceMs: 0 };
defaults.pageSize = 50;
autoStart();
bridgeJQuery({ fn: {} });

const pagination: PaginationOptions = { controls: true, pageSize: 10, pageSizes: [10, 20] };
const columns: ColumnOptions[] = [
  { field: "number", header: "No.", sortable: false, searchable: true, renderHeader: ({ field }) => field },
  { field: "total", type: "number", compare: (a, b) => Number(a) - Number(b) },
  {
    field: "tax",
    value: (row) => Number(row.get("total")) / 5,
    render: ({ value }: CellDetail) => String(value),
  },
];
const options: TableOptions<Invoice> = {
  columns,
  data: [{ number: "A1", total: 5, paid: false }],
  idField: "number",
  locale: "de",
  initialSort: [{ field: "total", direction: "desc" }, { field: 0 }],
  features: { pagination, sort: { sortable: true }, search: true },
  icons: { sort: () => document.createElement("i") },
};
const table = enhance<Invoice>("#invoices", options);
const data: TableData<Invoice> = table.data;

export const viewless = new TableInstance<Invoice>({ fields: ["number", "total"], data: [["A1", 5]] });
export const found: TableInstance<Invoice> | undefined = get<Invoice>(document.body);
export const byDefault: TableInstance = ZeroTable.enhance(document.querySelectorAll("table"));

export function read(row: Row<Invoice>): [number, string, Value, SortKey, Invoice, HTMLElement | undefined] {
  // @ts-expect-error -- an invoice has no such field
  row.get("totl");
  return [
    row.get("total"),
    row.text("number") + row.id,
    row.get(0),
    row.sortKey("paid"),
    row.data,
    row.cell("paid"),
  ];
}

export function write(fresh: NewRow<Invoice>): number {
  const id: string = data.addRow(fresh);
  data.insertRow(0, ["A2", 7, true]);
  const isWritten: boolean = data.setData(id, "total", 6) && data.setDataAt(0, 1, new Date());
  const loaded: LoadResult = data.loadRows([{ number: "A3" }, data.createRow({ total: 1 })]);
  if (!isWritten) loaded.undo();
  data.acceptChanges(data.changedRows());
  data.removeRow(id);
  const totalOf = data.memo((row) => row.get("total"));
  return data.batch(() => data.rows().reduce((sum, row) => sum + totalOf(row), data.getRowData(7).total));
}

export async function browse(
  query: SearchQuery,
): Promise<[SortRule[], PageInfo, Column[], number | undefined]> {
  table.search.set([query, /^A/], { fields: ["number", 1] });
  table.sort.toggle("total", { add: true });
  table.pagination.setSize(20);
  table.pagination.goTo(table.store.get("pagination.page") + 1);
  if (table.commands.canExecute("pagination.next")) table.commands.execute("pagination.goTo", 2);
  table.setOptions({ features: { pagination: 5, search: false } });
  table.reveal(data.records()[0]);
  table.refresh(["A1", 2]);
  await table.settled();
  // @ts-expect-error -- this plugin is not imported
  void table.filter;
  return [table.sort.get(), table.pagination.get(), table.columns.all(), table.getOption("pageSize")];
}

const onClick = (e: TableEvent<"cellClick", Invoice>) =>
  e.originalEvent.shiftKey && e.row.data.total.toFixed();
const stop: () => void = table.on("cellClick", onClick);
table.off("cellClick", onClick);
table.on("beforeSort", (e) => (e.sort = [...e.sort, { field: "number", direction: "asc" }]));
table.on("beforePage", (e) => e.page > 9 && e.preventDefault());
table.on("dataChange", ({ updates }) =>
  updates.map(({ changeType, prevData }: Update) => [changeType, prevData]),
);
table.on("error", ({ error }) => error instanceof ZeroTableError && error.code.startsWith("unknown"));
stop();
table.destroy();
