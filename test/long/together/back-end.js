import ZeroTable from "zero-table/all";
import { FIELDS, ORDERS, tableHtml } from "./orders.js";

/** The orders that answer a query, in its order. */
export function answer({ sort, search, filters }) {
  const table = new ZeroTable.TableInstance({
    data: ORDERS.map((order) => ({ ...order })),
    columns: FIELDS.map((field) => ({ field })),
    features: { filter: true },
  });
  table.sort.set(sort);
  table.search.set(search);
  table.filter.setFilters(filters);
  return table.data.rows().map((row) => ORDERS.find(({ id }) => id === row.id));
}

/** A route for the protocols `"html"` and `"json"`. */
export function route({ url: { searchParams: parameters } }) {
  const sort = (parameters.get("sort")?.split(",") ?? []).map((key) => ({
    field: key.replace("-", ""),
    direction: key.startsWith("-") ? "desc" : "asc",
  }));
  const filters = JSON.parse(parameters.get("filters") ?? "[]");
  const orders = answer({ sort, search: parameters.get("q") ?? "", filters });
  const [page, size] = [+parameters.get("page"), +parameters.get("size")];
  const data = orders.slice((page - 1) * size, page * size);
  return parameters.get("as") === "html"
    ? tableHtml(data, orders.length)
    : { type: "application/json", body: JSON.stringify({ data, totalRows: orders.length }) };
}
