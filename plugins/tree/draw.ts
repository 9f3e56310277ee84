import { type Row, takeClicks, type TableEvent } from "zero-table/core";
import { createToggle, leadingColumn } from "zero-table/kit";
import { createIndenter } from "./indent.js";
import type { Place, Tree } from "./model.js";
import { createOpenTest } from "./opening.js";
import type { StatusLine } from "./status-line.js";

const STATES = ["aria-level", "aria-posinset", "aria-setsize", "aria-expanded"];

/** Gives the rows on show their toggles, their indents and their place in the tree for screen readers. */
export type Drawer = ReturnType<typeof createDrawer>;

export function createDrawer(tree: Tree) {
  const { table, loader } = tree;
  /** A row keeps its button, which may have the focus or be in the middle of a click. */
  const toggles = new Map<Row, HTMLButtonElement>();
  const described = new WeakSet<Element>();
  const indenter = createIndenter(tree);
  let statusLines: StatusLine[] = [];

  takeClicks(tree, ".zt-tree-toggle,.zt-tree-retry", ({ target }) => {
    const failed = statusLines.find(({ element }) => element?.contains(target as Node))?.parent.row;
    const [row] = [...toggles].find(([, toggle]) => toggle === target) ?? [];
    const place = row && tree.arranged?.placeOf(row);
    if (place) tree.setOpen([place], !createOpenTest(tree)(place));
    if (!failed) return;
    // The button is about to go.
    toggles.get(failed)?.focus();
    loader.load(failed, true);
  });

  function describe(element: Element, values: unknown[]): void {
    if (values.length) described.add(element);
    else if (!described.delete(element)) return;
    STATES.forEach((name, at) => tree.setAttribute(element, name, values[at]?.toString()));
  }

  function drawToggle(row: Row, cell?: Element, isOpen?: boolean): void {
    let toggle = toggles.get(row);
    if (!cell || isOpen === undefined) {
      toggles.delete(row);
      return toggle?.remove();
    }
    if (!toggle) {
      toggles.set(row, (toggle = createToggle(tree, "zt-tree-toggle")));
      toggle.tabIndex = -1;
      tree.mount(cell, toggle);
      cell.prepend(toggle);
    }
    toggle.setAttribute("aria-expanded", `${isOpen}`);
    toggle.setAttribute("aria-label", tree.message("tree.toggle", { row: row.text(tree.field!) }));
    // Moving it would cost a click that has begun, so another plugin's button may stand before it.
    if (toggle.parentNode !== cell || (toggle.previousSibling?.nodeName ?? "BUTTON") !== "BUTTON")
      cell.prepend(toggle);
  }

  function release(row: Row, element: Element): void {
    drawToggle(row);
    describe(element, []);
    indenter.release(element);
  }

  return {
    release,

    /** Chooses the column of the toggles. One that is scrolled out of sight keeps them, and one that is folded away does not. */
    chooseColumn({ columns }: TableEvent<"beforeLayout">): void {
      tree.field = leadingColumn(table.query("getRowLayout").length ? columns : table.columns.all())?.field;
    },

    draw({ rows, lines = [], cells }: TableEvent<"afterLayout">): void {
      const outline = tree.arranged;
      if (!outline) return rows.forEach((row) => release(row, row.element!));
      const isOpen = createOpenTest(tree);
      const hasCards = /cards|custom/.test(table.query("getRowLayout")[0]);
      const indented: [Element, Element | undefined, number][] = [];
      const cellOf = (row: Row) =>
        (hasCards && row.element!.querySelector(":scope>.zt-card")) ||
        [row.cell(tree.field!), ...(hasCards ? row.element!.cells : [])].find(
          (cell) => cell && !cell.matches("[hidden],[data-responsive-hidden]"),
        );

      for (const row of rows) {
        const place: Place | undefined = outline.placeOf(row);
        const { level = 0, parent, children, rank } = place ?? {};
        const state = place && (children || loader.isDue(row)) ? isOpen(place) : undefined;
        const cell = cellOf(row);
        describe(row.element!, [level + 1, rank, place && (parent?.children ?? outline.roots).length, state]);
        drawToggle(row, cell, state);
        indented.push([row.element!, hasCards ? row.element! : cell, level]);
      }
      // Details are a part of their card.
      let above = 0;
      for (const line of lines) {
        if ("id" in line) above = outline.placeOf(line)?.level ?? 0;
        else if (line.kind === "detail")
          indented.push([line.element!, hasCards ? line.element! : undefined, above]);
      }
      statusLines = lines.filter(
        (line): line is StatusLine => (line as StatusLine).className === "zt-tree-status",
      );
      for (const { element, parent } of statusLines) {
        const own = cells.find(
          (cell) => element!.contains(cell.element) && cell.columns[0].field === tree.field,
        );
        describe(element!, [parent.level + 2]);
        indented.push([element!, hasCards ? element! : own?.element, parent.level + 1]);
      }
      indenter.indent(indented);
    },
  };
}
