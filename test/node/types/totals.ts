import { enhance, type Value } from "zero-table/all";

const table = enhance("#orders", {
  features: { totals: { scopes: ["page", "matching"] } },
  columns: [
    { field: "amount", aggregate: "sum" },
    { field: "rate", aggregate: (rows) => rows.length / 2 },
    // @ts-expect-error: no such aggregate
    { field: "cost", aggregate: "mean" },
  ],
});

export const total: Value = table.totals.get("amount", { scope: "selected" });
// @ts-expect-error: no such scope
table.totals.get("amount", { scope: "visible" });
