import type { Column, Row } from "zero-table/core";
import { createToggle, leadingColumn } from "zero-table/kit";
import type { Details } from "./types.js";

/** Gives the rows on show their toggles, and those with nothing to open a gap as wide. */
export class Toggles {
  readonly #plugin: Details;
  /** A button or a gap. In a card, the button is in a cell of its own. */
  #byRow = new Map<Row, HTMLElement>();
  /** Once a row has had a toggle, the column keeps the room on every page. */
  #hasAny = false;

  constructor(plugin: Details) {
    this.#plugin = plugin;
  }

  rowOf(button: EventTarget | null): Row | undefined {
    return [...this.#byRow].find(([, element]) => element === button)?.[0];
  }

  focus(row: Row): void {
    this.#byRow.get(row)?.focus();
  }

  /** `states` says for each row whether it is open, or `undefined` where it has nothing to open. */
  draw(states: ReadonlyMap<Row, boolean | undefined>, columns: readonly Column[], isCard: boolean): void {
    const plugin = this.#plugin;
    const { table } = plugin;
    const isTree = table.query("isTree").length > 0;
    // A scroller draws only some columns, and the toggle must not wander from one to the next.
    const column = leadingColumn(table.query("sizesColumns").length ? columns : table.columns.all());
    const isDrawn = columns.some(({ field }) => field === column?.field);
    const before = this.#byRow;
    // The row that a swap brings takes over the button, and with it the focus.
    const left = new Map([...before].flatMap(([row, old]) => (states.has(row) ? [] : [[row.id, old]])));
    this.#byRow = new Map();
    this.#hasAny ||= [...states.values()].some((isOpen) => isOpen !== undefined);

    for (const [row, isOpen] of this.#hasAny && isDrawn ? states : []) {
      const isGap = isOpen === undefined;
      if (isGap && (isCard || isTree)) continue;
      let element = before.get(row) ?? left.get(row.id);
      left.delete(row.id);
      // A morph may have made one of the server's elements of it.
      if (!element?.matches(isGap ? ".zt-details-gap" : ".zt-details-toggle"))
        element = isGap
          ? plugin.createElement("zt-gap" as "span", { class: "zt-details-gap" })
          : createToggle(plugin, "zt-details-toggle");
      this.#byRow.set(row, element);
      const cell = isCard ? this.#ownCell(row, element) : (row.cell(column!.field) ?? firstCellOf(row));
      if (cell && element.parentNode !== cell) {
        takeOut(element);
        plugin.mount(cell, element);
        cell.prepend(element);
      }
      if (isGap) continue;
      const name = row.text(column!.field).slice(0, 80);
      const label = plugin.message("details.label");
      element.classList.toggle("zt-details-aside", isTree && !isCard);
      setIfNew(element, "aria-expanded", `${isOpen}`);
      setIfNew(element, "aria-label", name ? plugin.message("details.toggle", { row: name }) : label);
      if (isCard) setIfNew(element, "data-label", label);
    }
    const used = new Set(this.#byRow.values());
    for (const element of before.values()) if (!used.has(element)) takeOut(element);
  }

  #ownCell(row: Row, button: Element): Element {
    let cell = button.parentElement;
    if (cell?.parentNode === row.element && cell.matches(".zt-toggle-cell")) return cell;
    const role = this.#plugin.table.query("isGrid").length ? "gridcell" : "cell";
    this.#plugin.mount(
      row.element!,
      (cell = this.#plugin.createElement("td", { class: "zt-toggle-cell", role })),
    );
    return cell;
  }

  /** Puts each back at the start of its cell, or the end of its card, where other plugins have since added theirs. */
  reseat(): void {
    for (const element of this.#byRow.values()) {
      const cell = element.parentElement;
      if (cell?.matches(".zt-toggle-cell")) {
        if (cell.nextElementSibling) cell.parentElement!.append(cell);
      } else if (element.previousSibling && !element.matches(".zt-details-aside")) cell!.prepend(element);
    }
  }

  release(row: Row): void {
    takeOut(this.#byRow.get(row));
  }
}

/** For a row that shares its leading cell with the one above, or that a plugin has taken over. */
function firstCellOf({ element }: Row): Element | undefined {
  return [...element!.cells].find((cell) => !cell.hidden && !cell.matches(".zt-toggle-cell"));
}

function setIfNew(element: Element, name: string, value: string): void {
  if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

function takeOut(element?: Element): void {
  if (!element?.hasAttribute("data-zt-ui")) return;
  if (element.parentElement?.matches(".zt-toggle-cell")) element.parentElement.remove();
  element.remove();
}
