// A plugin that merges into every open interface, and sees only the kernel.
import {
  createPlugin,
  declarePlugin,
  enhance,
  hasPlugin,
  loadPlugin,
  Phase,
  type Command,
  type Field,
  type InstanceOf,
  type Manifest,
  type Plugin,
  type Row,
  type UrlFormat,
  type ViewState,
} from "zero-table/core";

interface OverdueOptions {
  days: number;
}

declare module "zero-table/core" {
  interface Features {
    "acme.overdue"?: boolean | number | Partial<OverdueOptions>;
  }
  interface TableOptions {
    overdueDays?: number;
  }
  interface ColumnOptions {
    due?: boolean;
  }
  interface StoreKeys {
    "overdue.only": boolean;
    "overdue.count": number;
  }
  interface TableMethods {
    overdue: { count(): number; only(on: boolean): void };
  }
  interface TableColumns {
    isDue(field: Field): boolean;
  }
  interface EventMap {
    overdueChange: { only: boolean };
  }
  interface Queries {
    isExcused(row: Row): boolean;
  }
  interface ViewState {
    overdue?: boolean;
  }
  interface Plugins {
    "acme.overdue": InstanceOf<typeof overdue>;
  }
}

const manifest: Manifest<OverdueOptions> = {
  ownedProperties: ["due", { property: "overdueDays", level: "table" }],
  configRules: [{ severity: "error", message: "days must be positive.", check: ({ days }) => days <= 0 }],
  incompatibleWith: [{ name: "acme.paid", reason: "Both mark rows.", severity: "warn" }],
  events: ["overdueChange"],
  leavesRowsIntact: true,
};
const format: UrlFormat = {
  key: "overdue",
  write: (on) => ({ late: on ? "1" : "" }),
  read: ({ late }) => late === "1",
};
const log: Command = { execute: (text: string) => console.log(text), shortcut: ["mod+l", "f2"] };

function createButton(plugin: Plugin<OverdueOptions>): HTMLButtonElement {
  const label = plugin.message("overdue.label", { days: plugin.getOption("days") });
  const attributes = { type: "button", onfocus: (event: FocusEvent) => plugin.announce(() => event.type) };
  return plugin.bind(
    plugin.createElement("button", attributes, plugin.icon("clock"), label),
    "overdue.only",
    true,
  );
}

export const overdue = createPlugin({
  name: "acme.overdue",
  phase: Phase.filter + 1,
  defaultOptions: { days: 30 },
  optionOverrides: { days: "overdueDays" },
  shorthand: (days) => (days === true ? {} : { days: Number(days) }),
  dependencies: ["sort", { name: "filter", required: false }],
  styles: ".late { color: red }",
  messages: { "overdue.label": "Over {days} days" },
  icons: { clock: "⏰" },
  manifest,
  init() {
    this.setOption("days", 14);
  },
  pluginPrototype: {
    isOverdue(row: Row): boolean {
      return (
        Number(row.get("age")) > this.getOption("days") && !this.table.query("isExcused", row).includes(true)
      );
    },
  },
  listen: {
    attach() {
      this.store.extend("overdue.only", false);
      this.store.computed("overdue.count", () => this.table.overdue.count());
      this.onRemove(
        this.store.effect(() => this.emit("overdue", { count: this.store.get("overdue.count") })),
      );
      this.mount("top", () => createButton(this));
      this.waitFor(fetch("/holidays", { signal: this.signal }).then(() => this.requestRender()));
    },
    processRows(e) {
      if (this.store.get("overdue.only")) e.rows = e.rows.filter((row) => this.isOverdue(row));
    },
    processColumns(e) {
      e.columns = [...e.columns, { field: "late", header: "Late", value: (row) => this.isOverdue(row) }];
    },
    readCell(e) {
      if (e.column.due) e.value = e.text.length;
    },
    renderRow({ element, row }) {
      this.setAttribute(element, "data-late", this.isOverdue(row) ? "" : undefined);
    },
    afterLayout({ cells }) {
      for (const { element, isHeader } of cells)
        if (isHeader && this.animate) this.setStyle(element, { color: "red" });
    },
    keyDown(e) {
      if (e.key === "o" && e.row) e.stopPropagation();
    },
    applyState({ state }) {
      this.store.set("overdue.only", state.overdue === true);
    },
  },
  queries: {
    getState() {
      return { overdue: this.store.get("overdue.only") };
    },
    getUrlFormat: () => format,
    getRange: () => ({ start: 0, end: 10 }),
    pickRows: ({ rows, start, count }) => rows.slice(start, count),
    isExcused: (row) => row.text("note") === "excused",
  },
  commands: {
    "overdue.log": log,
    "overdue.only": {
      execute(on: boolean) {
        this.table.overdue.only(on);
      },
      canExecute() {
        return this.table.data.count() > 0;
      },
    },
  },
  tableKey: {
    overdue: {
      count() {
        return this.table.data.rows().filter((row) => this.isOverdue(row)).length;
      },
      only(on) {
        if (typeof on !== "boolean") throw this.error("invalid-argument", "Give true or false.");
        this.store.set("overdue.only", on);
        this.table.fire("rewind");
        this.table.fire("overdueChange", { only: on });
      },
    },
    columns: {
      isDue(field) {
        return !!this.table.columns.get(field).due;
      },
    },
  },
});

if (!hasPlugin("acme.paid")) declarePlugin("acme.paid", ["paid"]);
const table = enhance("#invoices", {
  features: { "acme.overdue": 45 },
  overdueDays: 60,
  columns: [{ field: "age", due: true }],
  plugins: ["sort", loadPlugin("acme.overdue", { days: 7 })],
});
const state: ViewState = Object.assign({}, ...table.query("getState"));
table.fire("applyState", { state });
table.fire("revealRow", { row: table.data.records()[0] });
table.on("overdueChange", ({ only }) => only && table.unuse("acme.overdue"));
// @ts-expect-error -- the key holds a boolean
table.store.set("overdue.only", 1);

export const answers: (boolean | undefined)[] = [
  table.columns.isDue("age"),
  table.use("acme.overdue").isOverdue(table.data.records()[0]),
  table.getPlugin("acme.overdue")?.definition.manifest?.leavesRowsIntact,
];
