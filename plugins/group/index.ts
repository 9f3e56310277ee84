import { createPlugin, Phase, type PluginDefinition, type Row, type Value } from "zero-table/core";
import { toggleStyles } from "zero-table/kit";
import { arrangeGroups } from "./arrange.js";
import { mountControls } from "./controls.js";
import { listGroups, outlineOf } from "./describe.js";
import { createLeafFinder, findGroups, isInOrder, lineageOf, rowsOf } from "./find-groups.js";
import { fold, foldsOf, isCollapsed, pathOf } from "./folds.js";
import styles from "./group.css";
import { createHeadings, type Headings } from "./headings.js";
import { checkLevels, nameOfLevel, shortForm, writeLevel } from "./levels.js";
import { readState, URL_FORMAT, writeState } from "./stored.js";
import { forgetTotals } from "./totals.js";
import type { Folds, Group, GroupBy, GroupLevel, GroupOptions } from "./types.js";

export type {
  DateUnit,
  GroupBy,
  GroupInfo,
  GroupLevel,
  GroupMethods,
  GroupOptions,
  GroupState,
} from "./types.js";

/** Gathers the rows under headings that have their count and their totals, and that fold. */
export default createPlugin({
  name: "group",
  // After the sort, which then holds within each group.
  phase: Phase.sort + 100,
  styles: toggleStyles + styles,
  defaultOptions: { by: [], collapsed: false, controls: true } as GroupOptions,
  shorthand: (by) => (by === true ? {} : { by: Array.isArray(by) ? by : `${by}`.split("+") }),
  manifest: {
    yields: true,
    takesList: true,
    leavesRowsIntact: true,
    events: ["beforeGroup", "groupChange", "groupFoldChange"],
  },
  messages: {
    "group.by": "Group by",
    "group.then": "then by",
    "group.none": "None",
    "group.custom": "Custom",
    "group.unit": "Period for {column}",
    "group.year": "Year",
    "group.month": "Month",
    "group.day": "Day",
    "group.collapseAll": "Collapse all",
    "group.expandAll": "Expand all",
    "group.blank": "(Blank)",
    "group.named": "{column}: {value}",
    "group.count": { one: "{count} row", other: "{count} rows" },
    "group.continued": "(continued)",
    "group.grouped": "Grouped by {columns}",
    "group.cleared": "Not grouped",
  },

  pluginPrototype: {
    custom: [] as GroupLevel[],
    /** Every field, also those of hidden columns. */
    fields: [] as string[],
    /** What `processRows` found, which holds unless a later listener has changed the rows. */
    found: [] as Group[],
    headings: undefined as unknown as Headings,
    updateControls: undefined as (() => void) | undefined,

    /** Without those whose columns a morph has taken away. */
    levels(): GroupLevel[] {
      const levels = this.store
        .get("group.levels")
        .filter(({ field }) => !field || this.table.columns.has(field));
      return levels[0] && this.table.query("isTree").length ? [] : levels;
    },

    isRemote(): boolean {
      return this.table.query("hasRowsElsewhere").length > 0;
    },

    set(given: GroupBy | readonly GroupBy[]): void {
      const { table, store } = this;
      const event = table.fire("beforeGroup", { by: checkLevels(this, given).map(shortForm) });
      if (event.defaultPrevented) return;
      const levels = checkLevels(this, event.by);
      this.refuseTree(levels);
      const spell = (each: GroupLevel[]) => JSON.stringify(each.map((level) => writeLevel(this, level)));
      if (spell(levels) === spell(store.get("group.levels"))) return;
      table.data.batch(() => {
        store.set("group.levels", levels);
        store.set("group.folds", { collapsed: this.getOption("collapsed"), except: new Set() });
        table.fire("rewind");
      });
      const columns = levels.map((level) => nameOfLevel(this, level)).join(", ");
      this.announce(this.message(columns ? "group.grouped" : "group.cleared", { columns }));
      table.fire("groupChange", { by: levels.map(shortForm) });
    },

    refuseTree(levels: GroupLevel[]): void {
      if (levels[0] && this.table.query("isTree").length)
        throw this.error(
          "incompatible-plugins",
          "the rows of a tree cannot be grouped. Switch one of the two off.",
        );
    },

    fold(path: readonly Value[], isCollapsed: boolean): void {
      if (!Array.isArray(path) || !path.length || path.some((value) => value === Object(value)))
        throw this.error("invalid-argument", 'a path is a list of values, such as ["Oslo"].');
      fold(this, path, isCollapsed);
    },

    /** The collapsed groups that a row is in. */
    foldsOver(row: Row, folds: Folds): Group[] {
      return lineageOf(this.store.get("group.leafOf")(row)).filter((group) => isCollapsed(folds, group));
    },
  },

  listen: {
    attach() {
      const { store, table, signal } = this;
      this.custom = [];
      store.extend("group.levels", []);
      store.extend("group.folds", { collapsed: this.getOption("collapsed"), except: new Set() });
      store.computed("group.roots", () => {
        if (!this.levels().length) return [];
        const rows = table.data.rows();
        if (this.isRemote()) return findGroups(this, rows, false);
        return isInOrder(this.found, rows) ? this.found : findGroups(this, rows);
      });
      store.computed("group.leafOf", () => createLeafFinder(table, store.get("group.roots") ?? []));
      this.headings = createHeadings(this);
      if (table.element && this.getOption("controls")) this.updateControls = mountControls(this);
      // What is typed into the page's own fields changes no record, and yet the totals.
      const forget = () => forgetTotals(store.get("group.roots") ?? []);
      table.element?.addEventListener("change", forget, { signal });
      table.element
        ?.getRootNode()
        .addEventListener("reset", () => setTimeout(() => signal.aborted || forget()), { signal });
      let configured = this.getOption("by");
      store.effect(() => {
        if (this.getOption("by") !== configured) this.set((configured = this.getOption("by")));
      });
      store.set("group.levels", checkLevels(this, configured));
    },
    ready() {
      this.store.effect(() => this.refuseTree(this.store.get("group.levels")));
    },
    processColumns(e) {
      this.fields = e.columns.map(({ field }) => field);
    },
    processRows(e) {
      this.found = [];
      if (this.levels().length) e.rows = rowsOf((this.found = findGroups(this, e.rows.slice())));
    },
    arrangeRows(e) {
      if (this.store.get("group.roots")?.[0]) arrangeGroups(this, this.headings, e);
    },
    beforeLayout(e) {
      this.headings.prepare(e);
    },
    afterLayout(e) {
      this.headings.finish(e);
    },
    afterRender() {
      this.updateControls?.();
    },
    revealRow({ row }) {
      for (const group of this.foldsOver(row, foldsOf(this))) fold(this, pathOf(group), false);
    },
    applyState({ state }) {
      const [levels, folds] = readState(this, state.group);
      this.set(levels);
      if (this.levels().length === levels.length) this.store.set("group.folds", folds);
    },
  },

  queries: {
    getState() {
      return { group: writeState(this) };
    },
    getUrlFormat: () => URL_FORMAT,
    getFoldTest() {
      const folds = foldsOf(this);
      if (folds.collapsed || folds.except.size) return (row) => this.foldsOver(row, folds).length > 0;
    },
    getOutline(rows) {
      this.table.columns.all();
      if (this.levels().length) return outlineOf(this, rows, this.fields);
    },
  },

  commands: {
    "group.collapseAll": {
      execute() {
        fold(this, [], true);
      },
    },
    "group.expandAll": {
      execute() {
        fold(this, [], false);
      },
    },
  },

  tableKey: {
    group: {
      set(by) {
        this.set(by);
      },
      get() {
        return this.levels().map(shortForm);
      },
      list() {
        // Brings `fields` up to date, which nothing else does in a table without a view.
        this.table.columns.all();
        return listGroups(this, this.fields);
      },
      collapse(path) {
        this.fold(path, true);
      },
      expand(path) {
        this.fold(path, false);
      },
      collapseAll() {
        fold(this, [], true);
      },
      expandAll() {
        fold(this, [], false);
      },
    },
  },
}) as PluginDefinition<GroupOptions>;
