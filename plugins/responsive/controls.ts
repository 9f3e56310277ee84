import { nameOf, takeClicks } from "zero-table/core";
import { createToggle, fillMenu } from "zero-table/kit";
import type { Responsive } from "./types.js";

/** Stands in for the hidden header: a menu of sorts, and a button that shows the header with its filters. */
export function mountCardControls(plugin: Responsive): (isHeaderHidden: boolean) => void {
  const { table } = plugin;
  let isOpen = false;
  const markHeader = () =>
    plugin.setAttribute(table.element!, "data-zt-headless", controls.hidden || isOpen ? undefined : "");
  const menu = plugin.createElement("select", {
    class: "zt-control",
    onchange() {
      const [direction, field] = menu.value.split(/ (.*)/) as ["asc", string];
      table.query("getSorter")[0].set(field ? [{ field, direction }] : []);
    },
  });
  const label = plugin.createElement("label", { class: "zt-label" }, "", menu);
  const button = plugin.createElement("button", {
    class: "zt-control",
    "aria-expanded": "false",
    onclick() {
      button.setAttribute("aria-expanded", String((isOpen = !isOpen)));
      markHeader();
    },
  });
  const controls = plugin.createElement("div", { class: "zt-label zt-line zt-card-controls" }, label, button);

  plugin.store.effect(() => {
    label.firstChild!.textContent = plugin.message("responsive.sort");
    button.textContent = plugin.message("responsive.filter");
  });
  plugin.mount("top", controls);
  return (isHeaderHidden: boolean) => {
    controls.hidden = !isHeaderHidden;
    markHeader();
    if (!isHeaderHidden) return;
    const [sorter] = table.query("getSorter");
    const rule = sorter?.order[0];
    const option = (value: string, key: string, column = "") =>
      plugin.createElement("option", { value }, plugin.message(key, { column }));
    const options = table.columns
      .all()
      .filter(({ field, header, holds }) => header && holds !== "icons" && sorter?.canSort(field))
      .flatMap((column) =>
        ["asc", "desc"].map((direction) =>
          option(`${direction} ${column.field}`, `responsive.${direction}`, nameOf(column)),
        ),
      );
    options.unshift(option("", "responsive.unsorted"));
    const value = rule ? `${rule.direction} ${rule.field}` : "";
    fillMenu(menu, options, value);
    label.hidden = options.length < 2;
    button.hidden = !table.query("hasHeaderControls").length;
  };
}

/** What each details button does. */
const toggles = new WeakMap<EventTarget, () => void>();

/** Makes the details buttons work. */
export function listenToToggles(plugin: Responsive): void {
  takeClicks(plugin, ".zt-more", ({ target }) => toggles.get(target!)?.());
}

/** Puts the button that opens and closes a row's details at the start of the row. */
export function addToggle(plugin: Responsive, row: Element, isOpen: boolean, toggle: () => void): Element {
  const button = createToggle(plugin, "zt-more");
  button.setAttribute("aria-expanded", String(isOpen));
  button.setAttribute("aria-label", plugin.message("responsive.details"));
  toggles.set(button, toggle);
  const cell = row.querySelector(":scope>:not([hidden])") ?? row;
  plugin.mount(cell, button);
  cell.prepend(button);
  return button;
}

/** Puts a custom card beside the server's cells, which stay in the row so that their fields submit. */
export function addCard(plugin: Responsive, row: Element, content: Node | string, index: number): Element {
  const card = plugin.createElement("td", { class: "zt-card", role: "cell", "data-index": index });
  // Mounted empty, so that the page's own buttons and fields keep their form.
  plugin.mount(row, card);
  card.append(content);
  return card;
}
