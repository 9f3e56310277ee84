import type { Column, ExtraLine } from "zero-table/core";
import type { Place, Tree } from "./model.js";

/** A line under a row whose children are on their way, or have failed to come. */
export interface StatusLine extends ExtraLine {
  parent: Place;
}

/** The line for an open row, if it still lacks its children. */
export function statusLineOf(tree: Tree, parent: Place): StatusLine | undefined {
  const { row } = parent;
  if (!tree.loader.isDue(row)) return;
  const hasFailed = tree.loader.hasFailed(row);
  const retry = () =>
    tree.createElement("button", { class: "zt-control zt-tree-retry" }, tree.message("tree.retry"));
  const content = () =>
    hasFailed
      ? tree.createElement("span", {}, tree.message("tree.error"), " ", retry())
      : tree.message("tree.loading");
  let isPast = false;
  return {
    parent,
    key: `tree ${row.id}`,
    className: "zt-tree-status",
    kind: "detail",
    // It starts under the toggle, and reaches to the end.
    render(column: Column, index: number) {
      if (index && isPast) return;
      isPast = column.field === tree.field;
      return isPast ? content() : "";
    },
  };
}
