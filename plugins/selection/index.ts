import { createPlugin } from "zero-table/core";
import { foldTestOf } from "zero-table/kit";
import { drawGrid, release } from "./draw.js";
import { createFormFields } from "./form-fields.js";
import { pressKey } from "./keys.js";
import { followPageBoxes } from "./page-boxes.js";
import { listenToPointer } from "./pointer.js";
import { between, indexCells, subtract } from "./ranges.js";
import styles from "./selection.css";
import { stateOf, TICK } from "./tick-box.js";
import type { CellRange, Grid, Place, SelectionState, SelectionOptions } from "./types.js";

export type { CellAddress, CellRange, SelectionState, SelectionMethods, SelectionOptions } from "./types.js";

/** Selects rows, cells or ranges, and makes the table an ARIA grid. */
export default createPlugin({
  name: "selection",
  // After the plugins that arrange columns, which leave the tick boxes alone, and after those that take keys.
  phase: 680,
  styles,
  defaultOptions: {
    mode: "row",
    checkboxes: false,
    name: undefined,
    triggerOn: "click",
    tabToCells: false,
  } as SelectionOptions,
  shorthand: (mode) => (mode === true ? {} : { mode: mode as "row" }),
  manifest: {
    events: ["beforeSelection", "selectionChange"],
    configRules: [
      {
        severity: "error",
        message: 'mode must be "row", "cell" or "range".',
        check: ({ mode }) => !/^(row|cell|range)$/.test(mode),
      },
      {
        severity: "warn",
        message: 'triggerOn has no effect. It must be "click", or "dblclick" in the modes "row" and "cell".',
        check: ({ mode, triggerOn }) =>
          triggerOn !== "click" && (triggerOn !== "dblclick" || mode === "range"),
      },
    ],
  },
  messages: { "selection.row": "Select {row}", "selection.all": "Select all" },

  pluginPrototype: {
    lines: new Map() as Grid["lines"],
    /** Not in the store: a full redraw would replace a rendered button while it is being clicked. */
    active: undefined as SelectionState["active"],
    /** Where Shift extends from, what was selected before, and whether it selects or deselects. */
    anchor: undefined as [id: string, field: string, base: CellRange[], isOn: boolean] | undefined,
    /** How many rows `selectionChange` last told of. */
    told: 0,
    /** @internal */
    layout: undefined as Grid["layout"],
    boxes: undefined as Grid["boxes"],
    updateFields: undefined as (() => void) | undefined,

    get mode(): SelectionOptions["mode"] {
      return this.getOption("mode");
    },
    get hasColumn(): boolean {
      const checkboxes = this.getOption("checkboxes");
      return !!checkboxes && checkboxes !== "page";
    },
    get ranges(): CellRange[] {
      this.boxes?.read();
      return this.store.get("selection.ranges");
    },

    fields(): string[] {
      return this.table.columns
        .all()
        .map(({ field }) => field)
        .filter((field) => field !== TICK);
    },

    matching(fields?: string[]): CellRange {
      return { rowIds: this.table.data.rows().map(({ id }) => id), ...(fields && { fields }) };
    },

    cells() {
      // Lets the store know of the writes in an open batch.
      this.table.data.records();
      this.boxes?.read();
      return this.store.get("selection.cells");
    },

    get(): SelectionState {
      const cells = this.cells();
      const ranges = this.ranges
        .map((range) => ({ ...range, rowIds: range.rowIds.filter((id) => cells.has(id)) }))
        .filter(({ rowIds }) => rowIds.length);
      return { rowIds: [...cells.keys()], ranges, active: this.active };
    },

    set(given: CellRange[]): void {
      const ranges = given.filter(({ rowIds }) => rowIds.length);
      this.anchor = undefined;
      if (JSON.stringify(ranges) === JSON.stringify(this.ranges)) return;
      const event = this.table.fire("beforeSelection", { ranges });
      if (event.defaultPrevented) return;
      this.store.set("selection.ranges", event.ranges);
      this.boxes?.write();
      this.tell(true);
    },

    /** Fires `selectionChange`, also when selected rows have gone or come back. */
    tell(isChanged?: boolean): void {
      const { size } = this.cells();
      this.updateFields?.();
      if (!isChanged && size === this.told) return;
      this.told = size;
      this.table.fire("selectionChange", this.get());
    },

    /** Adds a range to `base`, or takes it out. */
    add(range: CellRange, isOn: boolean, base?: CellRange[]): void {
      this.set([...subtract(base ?? this.ranges, range, this.fields()), ...(isOn ? [range] : [])]);
    },

    /** The range between two corners, in the present order of rows and columns, less what is folded away. */
    span(top: number, bottom: number, first: string, last: string): CellRange {
      const all = this.fields();
      const { data } = this.table;
      const isFolded = foldTestOf(this.table);
      const rowIds = between(top, bottom)
        .filter((y) => y === top || y === bottom || !isFolded(data.getRowAt(y)!))
        .map((y) => data.getRowId(y));
      if (this.mode === "row" || first === TICK) return { rowIds };
      return { rowIds, fields: between(all.indexOf(first), all.indexOf(last)).flatMap((x) => all[x] ?? []) };
    },

    /** The index of the row with an id, or -1. */
    indexOf(id: string): number {
      const row = this.table.data.getRow(id);
      return row ? this.table.data.indexOf(row) : -1;
    },

    /** Selects a place, with Shift to `extend` and Ctrl or ⌘ to `toggle`. */
    pick({ row, field }: Place, extend?: boolean, toggle?: boolean): void {
      if (!row || this.indexOf(row.id) < 0) return;
      const isMultiple = this.mode !== "cell";
      const anchor: typeof this.anchor =
        extend && isMultiple && this.anchor && this.indexOf(this.anchor[0]) >= 0
          ? this.anchor
          : [
              row.id,
              field,
              toggle && isMultiple ? this.ranges : [],
              !toggle || !this.table.selection.isSelected(row.id, field),
            ];
      const [id, first, base, isOn] = anchor;
      this.add(this.span(this.indexOf(id), this.indexOf(row.id), first, field), isOn, base);
      this.anchor = anchor;
    },

    /** The keyboard has moved. A selection of cells goes with it; one of rows stays. */
    follow(place: Place): void {
      if (this.mode !== "row" && place.field !== TICK) this.pick(place);
      else if (place.row) this.anchor = [place.row.id, TICK, this.ranges, true];
    },
  },

  listen: {
    attach() {
      const { store, table } = this;
      store.extend("selection.ranges", []);
      store.computed("selection.cells", () => {
        table.data.records();
        // A server's rows on other pages are not in the browser, and still exist.
        const isRemote = table.query("hasRowsElsewhere").length;
        return indexCells(store.get("selection.ranges"), (id) => isRemote || table.data.getRow(id));
      });
      store.computed("selection.all", () =>
        stateOf(this, store.get("selection.cells").size ? table.data.rows() : []),
      );
      if (!table.element) return;
      listenToPointer(this, table.element);
      this.updateFields = createFormFields(this, table.element);
    },
    detach() {
      this.boxes?.stop();
      this.boxes = undefined;
    },
    processColumns({ columns }) {
      const column = { field: TICK, header: "", reorderable: false, resizable: false };
      if (this.hasColumn) columns.unshift(column);
    },
    renderCell(e) {
      // Keeps the box that is there, with its focus.
      if (e.field === TICK) e.preventDefault();
    },
    afterLayout(e) {
      this.layout = e;
    },
    afterRender({ rows }) {
      if (this.getOption("checkboxes") === "page") this.boxes ??= followPageBoxes(this, this.table.element!);
      else this.boxes = void this.boxes?.stop();
      drawGrid(this, rows);
      this.tell();
      this.boxes?.check();
    },
    releaseRow: release,
    releaseCell: release,
    dataChange() {
      this.tell();
    },
    keyDown(e) {
      if (!e.defaultPrevented && !e.command && pressKey(this, e.originalEvent)) e.preventDefault();
    },
    editStart(place) {
      this.follow(place);
    },
  },

  queries: {
    isGrid: () => true,
    getSelection() {
      return this.get();
    },
    getTickedRows() {
      if (!this.hasColumn) return;
      return {
        rows: [...this.cells()].flatMap(
          ([id, fields]) => (fields === true && this.table.data.getRow(id)) || [],
        ),
        untick: (rows) => this.add({ rowIds: rows.map(({ id }) => id) }, false),
      };
    },
  },

  commands: {
    "selection.all": {
      shortcut: "mod+a",
      execute() {
        this.set([this.matching()]);
      },
      canExecute() {
        return this.mode !== "cell";
      },
    },
  },

  tableKey: {
    selection: {
      select(ids) {
        const { data } = this.table;
        // `getData` refuses an unknown id.
        for (const id of [ids].flat()) if (!data.getRow(id)) data.getData(id, 0);
        this.set([{ rowIds: [...new Set([ids].flat().map(String))] }]);
      },
      selectRange(from, to) {
        const [top, bottom] = [from, to].map(({ row }) => {
          const index = typeof row === "number" ? row : this.indexOf(row);
          if (this.table.data.getRowAt(index)) return index;
          throw this.error("unknown-row", `no matching row has the id or index "${row}".`);
        });
        const [first, last] = [from, to].map(({ field }) => this.table.columns.get(field).field);
        this.set([this.span(top, bottom, first, last)]);
      },
      getRowIds() {
        return [...this.cells().keys()];
      },
      getRanges() {
        return this.get().ranges;
      },
      isSelected(id, field) {
        const fields = this.cells().get(String(id));
        const { columns } = this.table;
        // Drawing asks for every cell, so a name is looked up only in a row that is partly selected.
        const isLookedUp = typeof field === "number" || (Array.isArray(fields) && columns.has(field!));
        const name = isLookedUp ? columns.get(field!).field : field;
        return fields === true || !!fields?.includes(name!);
      },
      clear() {
        this.set([]);
      },
    },
  },
});
