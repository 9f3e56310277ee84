import { enhance } from "zero-table/all";

const table = enhance("#parts", {
  features: {
    tree: { childrenField: "parts", rollUp: ["kg"], loadChildren: async (row) => [{ name: row.id }] },
  },
});
table.tree.expand(1);
table.on("treeChange", ({ rowIds, isExpanded }) => isExpanded && rowIds?.map(table.tree.isExpanded));
// @ts-expect-error A row is named by its id.
table.tree.collapse();
