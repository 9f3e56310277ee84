import { type Queries, type Row, type TableEvent, watchOverlays } from "zero-table/core";
import { cardRendererOf } from "./card-template.js";
import { addCard, addToggle } from "./controls.js";
import { markCells } from "./mark-cells.js";
import { stepsToFit } from "./measure.js";
import { fitOf, foldOrder, isAutomatic, planLayout, updateFit } from "./plan.js";
import type { Fit, Plan, Responsive } from "./types.js";

const elementsOf = (rows: Row[]) => new Set(rows.map((row) => row.element));

/** Carries the plan out in each redraw, and then checks whether the table fits. */
export class Layout {
  readonly #plugin: Responsive;
  #plan?: Plan;
  /** What the last redraw was decided from. */
  #fit?: Fit;
  /** The fields that the steps were measured with. */
  #fields = "";
  #open: Row[] = [];
  /** Another plugin's toggles, which then open the folded columns too. */
  #expander?: ReturnType<Queries["getExpander"]>;
  #rows: readonly Row[] = [];
  /** The rows that leave no cell out, since one has an invalid field. */
  readonly #whole = new Set<Row>();
  /** The custom cards and the details buttons on show. */
  readonly #added = new Map<Row, Element>();
  /** Whether the table has been laid out anew, and so has no widths but those of its content. */
  #isFresh = false;

  constructor(plugin: Responsive) {
    this.#plugin = plugin;
    watchOverlays(plugin);
  }

  /** Tells the kernel which columns get room, and which rows stand alone. */
  prepare(event: TableEvent<"beforeLayout">): void {
    const plugin = this.#plugin;
    const { rows, columns } = event;
    const fields = String(columns.map(({ field }) => field).sort());
    if (fields !== this.#fields && fitOf(plugin).needs.length) updateFit(plugin, { needs: [] });
    const fit = fitOf(plugin);
    const plan = planLayout(plugin);
    const staying = columns.filter(({ field }) => ![...plan.folded, ...plan.hidden].includes(field));
    const isSameTable = !plan.cards && !this.#plan?.cards && this.#fit?.needs === fit.needs;
    for (const row of this.#whole) if (!rows.includes(row)) this.#whole.delete(row);
    this.#rows = rows;
    [this.#expander] = plugin.table.query("getExpander");
    this.#open = rows.filter(
      (row) =>
        (plan.folded.length && (this.#expander?.isOpen(row) ?? fit.open.includes(row.id))) ||
        (!plan.cards && plan.hidden.length && this.#whole.has(row)),
    );

    if (!plan.cards && staying.length && staying.length < columns.length) event.columns = staying;
    event.standAlone = plan.cards ? rows : this.#open;
    // An open row no longer has a say in the widths, which would make the columns jump.
    event.holdWidths = isSameTable && (event.holdWidths || this.#fit?.open !== fit.open);
    this.#fields = fields;
    this.#fit = fit;
    this.#plan = plan;
  }

  /** Marks the cells, and gives the rows their details buttons or custom cards. */
  draw({ rows, cells }: TableEvent<"afterLayout">): void {
    const plugin = this.#plugin;
    const plan = this.#plan!;
    const render = plan.cards && cardRendererOf(plugin);
    const height = plugin.getOption("cardRowHeight");
    this.#isFresh = true;
    markCells(plugin, cells, plan, elementsOf(this.#open), elementsOf([...this.#whole]));
    for (const row of rows) {
      const element = row.element!;
      const index = plugin.table.data.indexOf(row);
      const content = render && !this.#whole.has(row) && render(row, index);
      if (plan.cards && height !== "auto")
        plugin.setStyle(element, { height: `${height}px`, minHeight: `${height}px`, overflow: "auto" });
      if (content) this.replaceAdded(row, addCard(plugin, element, content, index));
      else if (!plan.folded.length || this.#expander) this.replaceAdded(row);
      else
        this.replaceAdded(
          row,
          addToggle(plugin, element, this.#open.includes(row), () => this.#toggle(row)),
        );
    }
  }

  /** Takes the next steps if the table is too wide, and says whether this layout stays. */
  check({ columns }: TableEvent<"afterRender">): boolean {
    const plugin = this.#plugin;
    const fit = fitOf(plugin);
    if (!this.#isFresh) return false;
    this.#isFresh = false;
    for (const { element } of this.#open) {
      const widths = columns.map((column) => column.element?.offsetWidth).filter(Boolean);
      plugin.setStyle(element!, { gridTemplateColumns: `${widths.join("px ")}px` });
    }
    if (this.#plan!.cards || !isAutomatic(plugin)) return true;
    const needs = stepsToFit(plugin.table.element!, fit, foldOrder(columns));
    if (needs.length === fit.needs.length) return true;
    updateFit(plugin, { needs });
    return false;
  }

  /** An equal element stays in place of the new one, and so keeps its focus and what was typed into it. */
  replaceAdded(row: Row, element?: Element): void {
    const old = this.#added.get(row);
    if (element && old?.parentNode === element.parentNode && old.isEqualNode(element))
      return element.remove();
    old?.remove();
    if (element) this.#added.set(row, element);
    else this.#added.delete(row);
  }

  /** Shows the cell that holds a field, at once: the browser only reports a field that it can focus. */
  reveal(field: Element): void {
    const row = this.#rows.find(({ element }) => element?.contains(field));
    if (!row) return;
    const { folded, hidden } = this.#plan!;
    const card = this.#added.get(row)?.closest(".zt-card");
    const isLeftOut = field.closest("[hidden],[data-responsive-hidden]");
    if (card ? card.contains(field) : !isLeftOut) return;
    if (card || hidden.length) this.#whole.add(row);
    else if (!folded.length || this.#open.includes(row)) return;
    else if (this.#expander) this.#expander.open(row);
    else this.#toggle(row);
    this.#plugin.table.reveal(row);
  }

  #toggle({ id }: Row): void {
    const { open } = fitOf(this.#plugin);
    updateFit(this.#plugin, {
      open: open.includes(id) ? open.filter((other) => other !== id) : [...open, id],
    });
  }
}
