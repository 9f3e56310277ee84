import { type Column, createPlugin, type Field, Phase, type Row } from "zero-table/core";
import { columnToSort, isSortable, labelOf, updateHeaders } from "./header-buttons.js";
import { ColumnSorter } from "./sort-rows.js";
import styles from "./sort.css";
import type { SortInput, SortOptions, SortRule } from "./types.js";

export type * from "./types.js";

/** Sorts by a click on a header. */
export default createPlugin({
  name: "sort",
  phase: Phase.sort,
  styles,
  defaultOptions: { initial: [], sortable: true } as SortOptions,
  optionOverrides: { initial: "initialSort", sortable: "sortable" },
  manifest: { events: ["beforeSort", "sortChange"] },
  messages: {
    "sort.by": "Sort by {column}",
    "sort.column": "column {number}",
    "sort.asc": "{column}, ascending",
    "sort.desc": "{column}, descending",
    "sort.then": ", then ",
    "sort.sorted": "Sorted by {columns}",
    "sort.cleared": "Not sorted",
  },

  pluginPrototype: {
    sorters: new Map<string, ColumnSorter>(),

    /** The rules whose columns exist; a morph may have taken one away. */
    get(): SortRule[] {
      const rules = this.store.get("sort.state").filter(({ field }) => this.table.columns.has(field));
      return rules.map((rule) => ({ ...rule }));
    },

    set(given: readonly SortInput[]): void {
      const event = this.table.fire("beforeSort", { sort: this.checked(given) });
      if (event.defaultPrevented) return;
      const before = JSON.stringify(this.get());
      // Stored even when it is the same, so that the rows are sorted by what has been typed since.
      this.store.set("sort.state", this.checked(event.sort));
      if (JSON.stringify(this.get()) === before) return;
      this.table.fire("rewind");
      this.announce(() => this.describe());
      this.table.fire("sortChange", { sort: this.get() });
    },

    toggle(given: Field, { add = false } = {}): void {
      const { field } = this.table.columns.get(given);
      const rules = this.get();
      const index = rules.findIndex((rule) => rule.field === field);
      const next: SortRule[] =
        index < 0
          ? [{ field, direction: "asc" }]
          : rules[index].direction === "asc"
            ? [{ field, direction: "desc" }]
            : [];
      rules.splice(index < 0 ? rules.length : index, 1, ...next);
      this.set(add ? rules : next);
    },

    checked(given: readonly SortInput[]): SortRule[] {
      const isRule = (rule?: SortInput) =>
        rule?.field !== undefined && ["asc", "desc", undefined].includes(rule.direction);
      if (!Array.isArray(given) || !given.every(isRule)) {
        throw this.error("invalid-argument", 'a sort is a list of { field, direction: "asc" or "desc" }.');
      }
      const rules = given.map(({ field, direction = "asc" }) => ({
        field: this.table.columns.get(field).field,
        direction,
      }));
      return rules.filter((rule, index) => rules.findIndex(({ field }) => field === rule.field) === index);
    },

    describe(): string {
      const columns = this.get().map(({ field, direction }) =>
        this.message(`sort.${direction}`, { column: labelOf(this, this.table.columns.get(field)) }),
      );
      return this.message(columns.length ? "sort.sorted" : "sort.cleared", {
        columns: columns.join(this.message("sort.then")),
      });
    },

    sorted(rows: Row[], rules: readonly SortRule[]): Row[] {
      // Each pass is stable, so sorting by the last column first leaves the first one in charge.
      for (const { field, direction } of rules.toReversed())
        rows = this.sorterOf(this.table.columns.get(field)).sort(rows, direction === "desc");
      return rows;
    },

    sorterOf(column: Column): ColumnSorter {
      const fresh = new ColumnSorter(column, this.table);
      const known = this.sorters.get(column.field);
      if (!known?.signature.every((part, index) => part === fresh.signature[index]))
        this.sorters.set(column.field, fresh);
      return this.sorters.get(column.field)!;
    },
  },

  listen: {
    attach() {
      this.sorters = new Map();
      this.store.extend("sort.state", []);
      this.store.set("sort.state", this.checked(this.getOption("initial")));
      // Not `headerClick`: this comes after all of its listeners, so that any of them can prevent the sort.
      const onClick = (event: MouseEvent) => {
        const column = columnToSort(this, event);
        if (column) this.toggle(column.field, { add: event.shiftKey });
      };
      this.table.element?.addEventListener("click", onClick, { signal: this.signal });
    },
    processRows(e) {
      e.rows = this.sorted(e.rows, this.get());
    },
    afterRender(e) {
      updateHeaders(this, e.columns, this.get());
    },
    applyState({ state }) {
      const rules = Array.isArray(state.sort) ? state.sort : [];
      this.set(
        rules.filter(
          (rule) =>
            typeof rule?.field === "string" &&
            this.table.columns.has(rule.field) &&
            ["asc", "desc"].includes(rule.direction),
        ),
      );
    },
  },

  queries: {
    getState() {
      return { sort: this.get() };
    },
    getCriteria() {
      return { sort: this.store.get("sort.state") };
    },
    sortRows({ rows, order }) {
      return this.sorted(rows, order);
    },
    getSorter() {
      return {
        order: this.get(),
        canSort: (field) => this.table.commands.canExecute("sort.toggle", field),
        set: (order) => this.set(order),
      };
    },
  },

  commands: {
    "sort.toggle": {
      execute(field: Field) {
        this.toggle(field);
      },
      canExecute(field: Field) {
        return this.table.columns.has(field) && isSortable(this, this.table.columns.get(field));
      },
    },
    "sort.clear": {
      execute() {
        this.set([]);
      },
      canExecute() {
        return this.get().length > 0;
      },
    },
  },

  tableKey: {
    sort: {
      set(sort) {
        this.set(sort);
      },
      toggle(field, options) {
        this.toggle(field, options);
      },
      get() {
        return this.get();
      },
      clear() {
        this.set([]);
      },
    },
  },
});
