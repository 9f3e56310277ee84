import type { Tree } from "./model.js";

/** Deeper rows are indented no further, or their text would have no room. The style sheet has a rule for each. */
const MAX_INDENT = 12;
const INDENT = "data-zt-indent";

/** Indents a cell of each line, or the whole of a card. */
export function createIndenter(tree: Tree) {
  const indented = new WeakMap<Element, Element>();
  let measured: { field?: string; padding: string } | undefined;

  /** The indent is added to the page's own padding. Asking for that costs a layout, so it is done once for a column. */
  function paddingOf(cell: Element): string {
    if (!measured?.padding || measured.field !== tree.field) {
      tree.setAttribute(cell, INDENT, undefined);
      const { paddingInlineStart } = cell.ownerDocument.defaultView!.getComputedStyle(cell);
      measured = { field: tree.field, padding: paddingInlineStart };
    }
    return measured.padding || "0px";
  }

  function release(line: Element): void {
    if (indented.has(line)) tree.setAttribute(indented.get(line)!, INDENT, undefined);
    indented.delete(line);
  }

  return {
    release,

    indent(entries: readonly [line: Element, target: Element | undefined, level: number][]): void {
      const [, cell] = entries.find(([line, target]) => target && target !== line) ?? [];
      if (cell) tree.setStyle(tree.table.element!, { "--zt-tree-padding": paddingOf(cell) });
      for (const [line, target, level] of entries) {
        if (indented.get(line) !== target) release(line);
        if (!target) continue;
        indented.set(line, target);
        tree.setAttribute(target, INDENT, `${Math.min(level, MAX_INDENT)}`);
      }
    },
  };
}
