import { createPlugin, type Row, type Value } from "zero-table/core";
import { toggleStyles } from "zero-table/kit";
import { arrange, isPaged } from "./arrange.js";
import { countedRows, createSubtotalTest } from "./counting.js";
import { createDrawer, type Drawer } from "./draw.js";
import { createForestReader } from "./forest.js";
import { createHolders } from "./holders.js";
import { createKeys, type Keys } from "./keys.js";
import { createLoader } from "./loader.js";
import { claimRows, MARKS, watchMarks } from "./marks.js";
import type { Holders, Loader, Outline, Place } from "./model.js";
import { followNestedData } from "./nested.js";
import { createFoldTest, createOpenTest, describeCriteria, openingKey, UNTOUCHED } from "./opening.js";
import { orderRows } from "./order-rows.js";
import { ancestorsOf, outlineOf } from "./outline.js";
import { createFigures } from "./roll-up.js";
import { fromState, toState, URL_FORMAT } from "./stored-state.js";
import styles from "./tree.css";
import type { TreeOptions } from "./types.js";

export type { Children, TreeMethods, TreeOptions, TreeState } from "./types.js";

const isA = (type: string, value: unknown) => value === undefined || typeof value === type;

/** Shows rows under their parents, in branches that open and close. */
export default createPlugin({
  name: "tree",
  // After the filters and sorts of the page's own, and after editing has had its keys, but before a grid has.
  phase: 675,
  styles: toggleStyles + styles,
  defaultOptions: { expanded: 0, rollUp: false } as TreeOptions,
  shorthand: (value) => (value === true ? {} : +value >= 0 ? { expanded: +value } : undefined),
  manifest: {
    yields: true,
    leavesRowsIntact: true,
    events: ["treeChange", "treeLoad"],
    configRules: [
      {
        severity: "error",
        message: "parentField and childrenField must be names, and loadChildren and hasChildren functions.",
        check: ({ parentField, childrenField, loadChildren, hasChildren }) =>
          ![parentField, childrenField].every((name) => isA("string", name) && name !== "") ||
          ![loadChildren, hasChildren].every((given) => isA("function", given)),
      },
      {
        severity: "error",
        message:
          "expanded must be a number of levels or true, rollUp a list of fields or true, and subtotals true or false.",
        check: ({ expanded, rollUp, subtotals }) =>
          !(isA("boolean", expanded) || (isA("number", expanded) && +expanded >= 0)) ||
          !(isA("boolean", rollUp) || Array.isArray(rollUp)) ||
          !isA("boolean", subtotals),
      },
    ],
  },
  messages: {
    "tree.toggle": "Rows under {row}",
    "tree.loading": "Loading…",
    "tree.loaded": "Rows loaded: {count}",
    "tree.error": "The rows could not be loaded.",
    "tree.retry": "Try again",
  },

  pluginPrototype: {
    holders: undefined as unknown as Holders,
    loader: undefined as unknown as Loader,
    drawer: undefined as unknown as Drawer,
    keys: undefined as unknown as Keys,
    figureOf: undefined as unknown as ReturnType<typeof createFigures>,
    found: undefined as Outline | undefined,
    arranged: undefined as Outline | undefined,
    field: undefined as string | undefined,

    /** The matching rows as a tree, up to date. */
    outline(): Outline | undefined {
      this.table.data.count();
      return this.store.get("tree.forest") && this.found;
    },

    rowOf(id: string | number): Row {
      const row = this.table.data.getRow(id);
      if (row) return row;
      throw this.error("unknown-row", `there is no row with the id "${id}". Take ids from row.id.`);
    },

    /** The place of a row that matches. */
    placeOf(id: string | number): Place | undefined {
      const row = this.rowOf(id);
      return this.outline()?.placeOf(row);
    },

    setOpen(places: readonly (Place | undefined)[], isExpanded: boolean): void {
      const [isOpen, isOpenByDefault] = [createOpenTest(this), createOpenTest(this, true)];
      const parents = places.filter(
        (place): place is Place => !!place && (!!place.children || this.loader.isDue(place.row)),
      );
      const changing = parents.filter((place) => isOpen(place) !== isExpanded);
      if (isExpanded) for (const { row } of parents) this.loader.load(row, true);
      if (!changing.length) return;
      const key = openingKey(this);
      const { all, rows: before } = this.store.get(key);
      const rows = new Map(before);
      for (const place of changing) {
        if (isOpenByDefault(place) === isExpanded) rows.delete(place.row.id);
        else rows.set(place.row.id, isExpanded);
      }
      this.store.set(key, { all, rows });
      this.table.fire("treeChange", { rowIds: changing.map(({ row }) => row.id), isExpanded });
    },

    setAllOpen(isExpanded: boolean): void {
      this.outline();
      this.store.set(openingKey(this), { ...UNTOUCHED, all: isExpanded });
      this.table.fire("treeChange", { isExpanded });
    },

    /** Fetches the children of those of these rows that are open without them, as stored state leaves them. */
    loadOpen(rows: readonly Row[]): void {
      const due = this.outline() ? rows.filter(this.loader.isDue) : [];
      const isOpen = createOpenTest(this);
      for (const place of due.map((row) => this.found!.placeOf(row)))
        if (place && isOpen(place)) this.loader.load(place.row);
    },
  },

  listen: {
    attach() {
      const { store } = this;
      this.holders = createHolders();
      this.found = this.arranged = undefined;
      store.extend("tree.opening", UNTOUCHED);
      store.extend("tree.searchOpening", UNTOUCHED);
      store.computed("tree.forest", createForestReader(this));
      store.computed("tree.subtotals", createSubtotalTest(this));
      store.computed("tree.criteria", () => describeCriteria(this));
      // Each new search shows all its matches.
      store.effect(() => (store.get("tree.criteria"), store.set("tree.searchOpening", UNTOUCHED)));
      this.loader = createLoader(this);
      this.drawer = createDrawer(this);
      this.keys = createKeys(this);
      this.figureOf = createFigures(this);
      followNestedData(this);
      watchMarks(this);
    },
    readRows(e) {
      const [{ isRecord }, isClaimed] = [e, claimRows(this)];
      e.isRecord = (element) => isRecord(element) || isClaimed(element);
    },
    processColumns(e) {
      // Columns that were made of the objects' keys, since nobody has listed any.
      if (!this.table.getOption("data") || this.table.getOption("columns")) return;
      const unwanted = [this.getOption("childrenField"), ...MARKS];
      e.columns = e.columns.filter(({ field }) => !unwanted.includes(field));
    },
    processRows(e) {
      const forest = this.store.get("tree.forest");
      this.found = forest && orderRows(this, forest, e.rows);
      if (this.found) e.rows = this.found.rows.slice();
    },
    arrangeRows(e) {
      const forest = this.store.get("tree.forest");
      this.arranged = forest && this.found && arrange(this, forest, this.found, e);
    },
    beforeLayout(e) {
      this.drawer.chooseColumn(e);
    },
    renderCell(e) {
      const figure = this.figureOf(e.row, e.field);
      if (!figure) return;
      e.element.replaceChildren(figure.text);
      e.element.classList.add("zt-rolled-up");
      e.preventDefault();
    },
    afterLayout(e) {
      this.drawer.draw(e);
    },
    afterRender({ rows }) {
      this.keys.draw(rows);
      this.loadOpen(rows);
    },
    releaseRow({ row, element }) {
      this.drawer.release(row, element);
      this.keys.release(element);
    },
    keyDown(e) {
      this.keys.press(e);
    },
    revealRow({ row }) {
      const place = this.outline()?.placeOf(row);
      if (!place?.parent) return;
      const ancestors = ancestorsOf(place);
      this.setOpen(ancestors, true);
      this.table.fire("revealLine", { line: isPaged(this) ? ancestors.at(-1)!.row : row });
    },
    applyState({ state }) {
      this.store.set("tree.opening", fromState(state.tree));
      if (!this.table.element) this.loadOpen(this.table.data.records());
    },
    treeLoad({ children }) {
      if (!this.table.element) this.loadOpen(children);
    },
  },

  queries: {
    isTree() {
      return this.store.get("tree.forest") && true;
    },
    getFoldTest() {
      const outline = this.outline();
      return outline && createFoldTest(outline, createOpenTest(this));
    },
    getCountedRows(rows) {
      const forest = this.store.get("tree.forest");
      return forest && countedRows(this, forest, rows);
    },
    getOutline(rows) {
      const forest = this.store.get("tree.forest");
      return forest && outlineOf(forest, rows).places.map(({ level, row }) => ({ level, row }));
    },
    getState() {
      return { tree: toState(this.store.get("tree.opening")) };
    },
    getUrlFormat: () => URL_FORMAT,
  },

  tableKey: {
    tree: {
      expand(id) {
        this.setOpen([this.placeOf(id)], true);
      },
      collapse(id) {
        this.setOpen([this.placeOf(id)], false);
      },
      expandAll() {
        this.setAllOpen(true);
      },
      collapseAll() {
        this.setAllOpen(false);
      },
      isExpanded(id) {
        const place = this.placeOf(id);
        return !!place && createOpenTest(this)(place);
      },
      getTotal(id, field): Value {
        const row = this.rowOf(id);
        const figure = this.outline() && this.figureOf(row, this.table.columns.get(field).field);
        return figure ? figure.value : row.get(field);
      },
    },
  },
});
