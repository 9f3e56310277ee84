import { boxOf, type Column, isData, nameOf, type Row, type Value } from "zero-table/core";
import { isMadeUp } from "zero-table/kit";
import { attachBuiltIn } from "./built-in-editor.js";
import type { Editing } from "./types.js";

const CONTROLS = "input,select,textarea,button";

/** Whether a row's id is made up. Such an id goes with the `<tr>`, which a morph may fill with another record. */
export const hasNoId = (row: Row) => isMadeUp(row.id);

/** Names a cell by its column and by its row's first column. `before` is what a cell that was just written held. */
export function labelOf(plugin: Editing, row: Row, field: string, before?: Value): string {
  const { columns, data } = plugin.table;
  const name = columns.all().find((other) => "type" in other && isData(other) && other.holds !== "icons");
  const first = name?.field ?? field;
  return plugin.message("editing.label", {
    column: nameOf(columns.get(field)) || field,
    row:
      (first === field && before ? data.format(field, before) : row.text(first)) ||
      (hasNoId(row) ? "" : row.id),
  });
}

/**
 * An edit in progress. Its element lives in the bar below the table and is only laid over the cell, so nothing
 * that happens to the rows touches it. Where the cell is not on show, it stays in the bar.
 */
export class OpenEditor {
  /** Changes when a swap replaces the whole table. */
  plugin: Editing;
  isOpen = true;
  readonly #id: string;
  readonly #field: string;
  readonly #isCustom: boolean;
  readonly #element: HTMLElement;
  readonly #box: HTMLElement;
  readonly #problem: HTMLElement;
  /** The row's values, by which one without an id is known again. */
  #values?: string;
  #read?: (() => Value | undefined) | void;

  /** `problem` is why the server refused the cell's value. */
  constructor(plugin: Editing, row: Row, column: Column, typed?: string, problem?: string) {
    const { field, editor } = column;
    const label = labelOf(plugin, row, field);
    this.plugin = plugin;
    this.#id = row.id;
    this.#field = field;
    this.#isCustom = !!editor?.attach;
    this.noteValues(row);
    this.#element = plugin.createElement(
      "div",
      {
        class: "zt-editor",
        role: "group",
        "aria-label": label,
        tabindex: -1,
        onkeydown: (event: KeyboardEvent) => this.#press(event),
        onfocusout: (event: FocusEvent) => queueMicrotask(() => this.#leave(event)),
        oninput: () => this.#say(""),
      },
      (this.#box = plugin.createElement("div")),
      (this.#problem = plugin.createElement("span", { role: "alert" })),
    );
    this.mount();
    const done = (value?: Value) => void this.#done(value);
    const event = { cell: this.#box, data: row.get(field), dataRow: row.data, row, column, typed, done };
    try {
      this.#read = editor?.attach ? editor.attach(event) : attachBuiltIn(plugin, event);
    } catch (error) {
      this.close();
      throw error;
    }
    for (const control of this.#box.querySelectorAll<HTMLInputElement>(CONTROLS)) {
      control.setAttribute("form", "");
      if (!control.matches("button,[aria-label]") && !control.labels?.length)
        control.setAttribute("aria-label", label);
    }
    // An editor that cannot be read stays open for as long as it shows a problem.
    if (problem && this.#read) this.#say(problem);
    this.focus();
  }

  isAt(rowId: string, field: string): boolean {
    return rowId === this.#id && field === this.#field;
  }

  scrollIntoView(): void {
    this.#element.scrollIntoView?.({ block: "center" });
  }

  /** The record that is being edited, unless it has gone. */
  get #row(): Row | undefined {
    const { data, columns } = this.plugin.table;
    const row = data.getRow(this.#id);
    const isSame = row && (!hasNoId(row) || JSON.stringify(row.data) === this.#values);
    return isSame && columns.has(this.#field) ? row : undefined;
  }

  get #cell(): HTMLElement | undefined {
    return this.#row?.cell(this.#field);
  }

  /** Takes a row's values as they are now, as after a write. */
  noteValues(row: Row): void {
    if (row.id === this.#id) this.#values = JSON.stringify(row.data);
  }

  mount(): void {
    this.plugin.mount("bottom", this.#element);
    this.place();
  }

  focus(): void {
    if (!this.#box.matches(":focus-within"))
      (this.#box.querySelector<HTMLElement>(CONTROLS) ?? this.#element).focus({ preventScroll: true });
  }

  /** Lays the editor over its cell. */
  place(): void {
    const element = this.#element;
    const box = this.#cell && boxOf(this.#cell);
    const table = boxOf(this.plugin.table.element!);
    // A table that scrolls within itself has rows beyond its edges.
    const cell = box && box.bottom > table.top && box.top < table.bottom ? box : undefined;
    element.classList.toggle("zt-over", !!cell?.width);
    element.style.cssText = cell?.width ? "position:fixed;width:1000px;height:1000px;max-width:none" : "";
    if (!cell?.width) return;
    // The scale is taken from a known size, since any error grows with the way from the bar to the cell.
    const probe = boxOf(element);
    const [across, down] = [probe.width / 1000, probe.height / 1000];
    element.style.cssText = `width:${cell.width / across}px;height:${cell.height / down}px`;
    const own = boxOf(element);
    // It may be wider than its cell, and must not make the page scroll sideways.
    const edge = Math.max(cell.right, element.ownerDocument.documentElement.clientWidth);
    const x = Math.min(cell.x, edge - own.width);
    element.style.translate = `${(x - own.x) / across}px ${(cell.y - own.y) / down}px`;
  }

  /** Writes what the editor holds, and says whether it has closed. */
  commit(): boolean {
    if (typeof this.#read === "function") return this.#done(this.#read());
    // An editor that cannot be read gets a blur, on which it may call `done`.
    if (this.#box.matches(":focus-within")) this.#element.focus();
    return !this.#problem.textContent && this.#done();
  }

  close(): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    if (this.#element.matches(":focus-within")) (this.#cell ?? this.plugin.table.element!).focus();
    this.#element.remove();
  }

  #done(value?: Value): boolean {
    const { plugin } = this;
    if (this.isOpen && value !== undefined) {
      const row = this.#row;
      this.#say(
        (row
          ? plugin.write(row, plugin.table.columns.get(this.#field), value, this.#isCustom)
          : plugin.message("editing.gone")) ?? "",
      );
      if (this.#problem.textContent) return false;
    }
    this.close();
    return true;
  }

  #say(problem: string): void {
    this.#problem.textContent = problem;
    this.#box.querySelector(CONTROLS)?.setAttribute("aria-invalid", `${!!problem}`);
  }

  #press(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    const { table } = this.plugin;
    const row = this.#row;
    // Whatever it ends here, it must not close a modal around the table as well.
    if (key === "Escape") event.stopPropagation();
    // Safari ends a composition before its last keydown, which then has only this code to show for it.
    if (event.isComposing || event.keyCode === 229 || event.defaultPrevented) return;
    // These keys hand the focus to a cell, which may have been scrolled away.
    if (/^(Escape|Tab|Enter)$/.test(key) && row && !this.#cell && table.data.indexOf(row) >= 0)
      table.reveal(row);
    const cell = this.#cell;
    if (key === "Escape") this.close();
    else if (key === "Tab") {
      if (this.commit()) this.plugin.advance(cell, shiftKey ? -1 : 1);
    } else if (key === "Enter" && !(event.target as Element).matches(shiftKey ? "button,textarea" : "button"))
      this.commit();
    else return;
    event.preventDefault();
  }

  /** Commits when the user has gone elsewhere in the page: not when the window lost the focus, or a swap took it. */
  #leave({ target, relatedTarget }: FocusEvent): void {
    const element = this.#element;
    const isInside = [relatedTarget, (element.getRootNode() as Document).activeElement].some((node) =>
      element.contains(node as Node),
    );
    if (this.isOpen && !isInside && (target as Node).isConnected) this.commit();
  }
}
