import type { TableOptions } from "./api/options.js";
import type { Attributes } from "./api/plugin.js";
import { enhance } from "./page/enhance.js";
import { ZeroTableError } from "./runtime/errors.js";
import type { TableInstance } from "./table-instance.js";
import { createElement } from "./view/create-element.js";

/** A cell's text, or its text with attributes. */
export type CellDescription = string | number | boolean | null | ({ text?: string } & Attributes);

/** A table to mount: its markup, and any table options. */
export interface TableDescription extends Omit<TableOptions, "table"> {
  head: CellDescription[];
  rows: CellDescription[][];
  /** Where there is no global one: `new JSDOM().window.document`. */
  document?: Document;
}

/** A mounted table, and ways to look at it and use it. Each action waits for the redraw. */
export interface MountedTable {
  table: TableInstance;
  /** Holds the table and its controls. */
  container: HTMLElement;
  /** What the table reported so far. */
  errors: ZeroTableError[];
  /** The body rows on show. */
  rows(): HTMLTableRowElement[];
  /** The text of each cell on show. */
  texts(): string[][];
  /** Clicks an element, or the first in `container` that matches a selector. */
  click(target: Element | string): Promise<void>;
  /** Presses keys, written as a shortcut is: `"ctrl+right"`. */
  press(keys: string, target?: Element): Promise<void>;
  destroy(): void;
}

/** Renders a table as a server would, puts it in the document and enhances it. */
export function mountTable({
  head,
  rows,
  document = globalThis.document,
  ...options
}: TableDescription): MountedTable {
  if (!document)
    throw new ZeroTableError("no-view", "there is no document. Pass document: new JSDOM().window.document.");
  const window = document.defaultView!;
  const createRow = (tag: "th" | "td", cells: CellDescription[]) => {
    const children = cells.map((cell) => {
      const { text, ...attributes } = typeof cell === "object" && cell ? cell : { text: String(cell ?? "") };
      return createElement(document, tag, attributes, [text ?? ""]);
    });
    return createElement(document, "tr", {}, children);
  };
  const element = createElement(document, "table", {}, [
    createElement(document, "thead", {}, [createRow("th", head)]),
    createElement(
      document,
      "tbody",
      {},
      rows.map((cells) => createRow("td", cells)),
    ),
  ]);
  const errors: ZeroTableError[] = [];
  const container = document.body.appendChild(createElement(document, "div", {}, [element]));
  container.addEventListener("zerotable:error", (event) => errors.push((event as CustomEvent).detail.error));
  let table: TableInstance;
  try {
    table = enhance(element, options);
  } catch (error) {
    container.remove();
    throw error;
  }
  const shownRows = () =>
    [...element.tBodies].filter((body) => !body.hidden).flatMap((body) => [...body.rows]);

  return {
    table,
    container,
    errors,
    rows: shownRows,
    texts: () =>
      shownRows().map((row) => [...row.cells].filter((cell) => !cell.hidden).map((cell) => cell.textContent)),
    async click(target) {
      const clicked = typeof target === "string" ? container.querySelector(target) : target;
      if (!clicked)
        throw new ZeroTableError("invalid-argument", `"${target}" matches nothing in the container.`);
      (clicked as HTMLElement).click();
      await table.settled();
    },
    async press(keys, target = element) {
      const parts = keys
        .toLowerCase()
        .replace("mod+", "ctrl+")
        .split(/\+(?!$)/);
      const name = parts.pop()!.replace(/^(left|right|up|down)$/, "arrow$1");
      const capitalised = name.replace(/^.|(?<=^arrow|^page)./g, (letter) => letter.toUpperCase());
      const key = name === "space" ? " " : name.length > 1 || parts.includes("shift") ? capitalised : name;
      const held = Object.fromEntries(parts.map((modifier) => [`${modifier}Key`, true]));
      target.dispatchEvent(
        new window.KeyboardEvent("keydown", { key, ...held, bubbles: true, cancelable: true }),
      );
      await table.settled();
    },
    destroy() {
      table.destroy();
      container.remove();
    },
  };
}
