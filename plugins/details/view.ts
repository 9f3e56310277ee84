import { type ExtraLine, type Line, type Row, type TableEvent, takeClicks } from "zero-table/core";
import { ChildRows } from "./child-rows.js";
import { createSightKeeper } from "./keep-in-sight.js";
import type { OpenRows } from "./open-rows.js";
import { Panels } from "./panels.js";
import type { RowKeys } from "./row-keys.js";
import { Toggles } from "./toggles.js";
import type { Details } from "./types.js";

/** Within details, this key selects text, and not the records around them. */
function containSelectAll(event: KeyboardEvent): void {
  if ((event.ctrlKey || event.metaKey) && /^a$/i.test(event.key)) event.stopPropagation();
}

/** Shows the details of the open records, in a table that has an element. */
export class View {
  readonly #plugin: Details;
  readonly #open: OpenRows;
  readonly #children: ChildRows;
  readonly #toggles: Toggles;
  readonly #keepInSight: (rows: readonly HTMLElement[]) => void;
  readonly panels: Panels;
  /** For each row on show, whether it is open. It is `undefined` where there is nothing to open. */
  #states = new Map<Row, boolean | undefined>();
  /** The `<tr>` elements of each open record's details. */
  #shown = new Map<Row, HTMLElement[]>();
  #marked: HTMLElement[] = [];
  #isPrint?: boolean;
  #isToggled = false;
  #isChecking = false;

  constructor(plugin: Details, open: OpenRows, keys: RowKeys, set: (row: Row, isOpen: boolean) => void) {
    this.#plugin = plugin;
    this.#open = open;
    this.#children = new ChildRows(plugin);
    this.#toggles = new Toggles(plugin);
    this.#keepInSight = createSightKeeper(plugin);
    this.panels = new Panels(plugin, keys);
    takeClicks(plugin, ".zt-details-toggle,.zt-details-retry", ({ target }) => {
      const row = this.#toggles.rowOf(target);
      const panel = this.panels.holding(target as Node);
      if (row) set(row, !this.isOpen(row));
      if (!panel) return;
      this.#toggles.focus(panel.row);
      panel.load();
    });
    const followInput = ({ target }: Event) => {
      for (const row of this.#states.keys()) if (row.element?.contains(target as Node)) open.followEdit(row);
    };
    plugin.table.element!.addEventListener("input", followInput, { capture: true, signal: plugin.signal });
  }

  isOpen(row: Row, children = this.#children.of(row)): boolean {
    return this.#open.wasOpened(row) || (children.length > 0 && this.#open.isFound(row));
  }

  /** Whether a record has anything to open. */
  hasDetails(row: Row): boolean {
    const { table } = this.#plugin;
    return !!this.#children.of(row)[0] || this.panels.offers(row) || table.query("hasFoldedCells").length > 0;
  }

  /** Whether a node is in a record's details. */
  holds(row: Row, node: Node): boolean {
    return [...this.#children.of(row), this.panels.get(row)?.element].some((each) => each?.contains(node));
  }

  /** Precedes the redraw that opens or closes a record. */
  willToggle(row: Row): void {
    this.#isToggled = this.#states.has(row);
    if (this.#shown.get(row)?.some((element) => element.matches(":focus-within"))) this.#toggles.focus(row);
  }

  /** Leaves closed child rows out, and adds the panels of open records. */
  arrange(event: TableEvent<"arrangeRows">): void {
    const { below } = event;
    this.#children.follow(below);
    event.below = (line): readonly Line[] => {
      const lines = below(line);
      if (!("id" in line)) return lines;
      const children = this.#children.of(line, lines);
      if (children[0]) this.#open.followSearch();
      if (!this.isOpen(line, children)) return lines.filter(({ element }) => !children.includes(element!));
      if (!this.panels.offers(line)) return lines;
      // Before a spacer, a subtotal or the record's descendants.
      const at = lines.findLastIndex(({ element }) => children.includes(element!)) + 1;
      return [...lines.slice(0, at), this.panels.of(line).line, ...lines.slice(at)];
    };
  }

  prepare(event: TableEvent<"beforeLayout">): void {
    const { rows, isPrint } = event;
    const { panels } = this;
    const open = new Set(rows.filter((row) => this.isOpen(row)));
    this.#children.prepare(rows);
    panels.fill(rows, open, isPrint);
    for (const row of this.#shown.keys()) if (!open.has(row)) panels.stow(panels.get(row));
    this.#states = new Map(rows.map((row) => [row, open.has(row)]));
    this.#isPrint = isPrint;
    // What opens under a record must not make the columns jump.
    event.holdWidths ||= this.#isToggled;
    this.#isToggled = false;
  }

  draw({ rows, columns, lines = [] }: TableEvent<"afterLayout">): void {
    const { table } = this.#plugin;
    const [layout = "table"] = table.query("getRowLayout");
    const drawn = new Set(lines.map((line) => (line as ExtraLine).element));
    this.panels.place(rows);
    this.#checkLines(lines);
    this.#shown = new Map();
    for (const [row, isOpen] of this.#states) {
      const elements = isOpen ? [...this.#children.of(row), this.panels.get(row)?.line.element] : [];
      if (isOpen)
        this.#shown.set(row, elements.filter((each) => each && drawn.has(each as never)) as HTMLElement[]);
      if (!this.#isPrint && !this.hasDetails(row)) this.#states.set(row, undefined);
    }
    this.#mark(layout !== "table");
    if (!this.#isPrint) this.#toggles.draw(this.#states, columns, layout !== "table");
  }

  /** Has the lines chosen again where `render` has since said that it has nothing, or an address has come or gone. */
  #checkLines(lines: readonly Line[]): void {
    const due = [...this.#states].filter(([row, isOpen]) => isOpen && this.panels.offers(row));
    const given = lines.filter((line) => (line as ExtraLine).className === "zt-details");
    // Only once, since another plugin may leave lines out.
    this.#isChecking = !this.#isChecking && due.length !== given.length;
    if (this.#isChecking) this.#open.touch();
  }

  /** Marks the rows of open details for the style sheet, which joins them to their record. */
  #mark(isCard: boolean): void {
    const plugin = this.#plugin;
    const before = this.#marked;
    this.#marked = [];
    for (const [row, elements] of this.#shown) {
      for (const [y, element] of (elements[0] ? [row.element!, ...elements] : []).entries()) {
        const words = [y ? "content" : "record", y < elements.length && "joined", isCard && "card"];
        plugin.setAttribute(element, "data-zt-details", words.filter(Boolean).join(" "));
        this.#marked.push(element);
        if (!y) continue;
        // Or a click on its text would give the focus, and the keys that follow, to the records.
        if (!element.hasAttribute("tabindex")) plugin.setAttribute(element, "tabindex", "-1");
        element.addEventListener("keydown", containSelectAll, { signal: plugin.signal });
      }
    }
    const marked = new Set(this.#marked);
    for (const element of before)
      if (!marked.has(element)) plugin.setAttribute(element, "data-zt-details", undefined);
  }

  finish(): void {
    this.#toggles.reseat();
    this.#keepInSight(this.#isPrint ? [] : [...this.#shown.values()].flat());
    this.panels.tell();
  }

  release(row: Row): void {
    const panel = this.panels.get(row);
    this.#toggles.release(row);
    // Rows are also let go of when the markup is read again, and then come straight back.
    if (panel?.frame.contains(panel.element) && !panel.element.matches(":focus-within"))
      this.panels.stow(panel);
  }
}
