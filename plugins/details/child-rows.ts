import type { ExtraLine, Line, Row } from "zero-table/core";
import type { Details } from "./types.js";

/** How Bootstrap, Tailwind and Alpine fold a row away by themselves. */
const FOLDED = ".collapse,.collapsing,.d-none,.hidden,[x-show]";

function isFoldedByPage(child: HTMLElement, { element }: Row): boolean {
  const cell = child.lastElementChild;
  const isTarget = (control: Element) => control.getAttribute("aria-controls")!.split(" ").includes(child.id);
  return (
    child.matches(FOLDED) ||
    child.style.display === "none" ||
    (cell?.childElementCount === 1 &&
      cell.firstElementChild!.matches(FOLDED) &&
      cell.textContent.trim() === cell.firstElementChild!.textContent.trim()) ||
    [...(element?.querySelectorAll("[aria-controls]") ?? [])].some(isTarget)
  );
}

/** Tells the server's `data-zt-child` rows from all else that stands under a record. */
export class ChildRows {
  readonly #plugin: Details;
  /** Whether each is this plugin's to fold. It is decided once, since the page's own open and close. */
  readonly #isOwn = new WeakMap<Element, boolean>();
  /** The id and the child rows that each record had in the last redraw. */
  #drawn = new Map<Row, [id: string, children: HTMLElement[]]>();
  #below?: (line: Line) => readonly Line[];
  #isNew = false;

  constructor(plugin: Details) {
    this.#plugin = plugin;
  }

  /** Takes the lines that are under each record before this plugin leaves any out. */
  follow(below: (line: Line) => readonly Line[]): void {
    this.#below = below;
    this.#isNew = true;
  }

  of(row: Row, lines = this.#below?.(row) ?? []): HTMLElement[] {
    return (lines as ExtraLine[]).flatMap(({ kind, element }) =>
      kind === "detail" && element?.hasAttribute("data-zt-child") && this.#owns(element, row) ? element : [],
    );
  }

  #owns(child: HTMLElement, row: Row): boolean {
    if (!this.#isOwn.has(child)) {
      const [id, earlier] = this.#drawn.get(row) ?? [];
      // One that comes under a record on show, and in the place of no other, is the page's answer to a click.
      const isOpened = id === row.id && !child.hidden && earlier!.every((other) => other.isConnected);
      this.#isOwn.set(child, !isOpened && !isFoldedByPage(child, row));
    }
    return this.#isOwn.get(child)!;
  }

  /** Notes the rows of a redraw. Their child rows are parked while closed, and `hidden` would keep them from opening. */
  prepare(rows: readonly Row[]): void {
    const { table } = this.#plugin;
    // The browser's Find reaches the other pages of a table that is small enough.
    const isFindable = this.#isNew && table.data.total() <= (table.getOption("findLimit") ?? 1000);
    const drawn = new Map(rows.map((row) => [row, [row.id, this.of(row)] as [string, HTMLElement[]]]));
    for (const row of isFindable ? table.data.rows() : rows)
      for (const child of drawn.get(row)?.[1] ?? this.of(row))
        if (child.matches("[hidden]:not([data-zt-find])")) this.#plugin.setAttribute(child, "hidden", null);
    this.#drawn = drawn;
    this.#isNew = false;
  }
}
