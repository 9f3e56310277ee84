import { mount, shownRows, tableHtml } from "../../support/tables.js";

export const ORDERS = [
  ["a", "Oslo", "Paid", "2031-03-05", "$10.10"],
  ["b", "Lima", "Open", "2031-04-01", "$200.00"],
  ["c", "", "Open", "2030-12-31", "$1.00"],
  ["d", "Oslo", "Open", "2031-03-20", "$0.20"],
  ["e", "Kyiv", "Paid", "", "$30.00"],
  ["f", "Oslo", "Paid", "2031-11-02", "$5.00"],
];

export const HEAD = ["Name", "City", "Status", "Due", ["Price", 'data-aggregate="sum"']];

/** The markup of the orders, each with its name for an id. */
export function ordersHtml(attributes = "", rows = ORDERS) {
  return tableHtml(HEAD, rows, attributes).replace(/<tr><td>(\w+)/g, '<tr data-id="$1"><td>$1');
}

export function orders(group = "city", features = {}, options = {}) {
  return mount(ordersHtml(), { features: { group, ...features }, ...options });
}

/** The lines on show, as one text: a record by its id, and a heading by what it says. */
export async function outline(table) {
  await table.settled();
  const textOf = (row) =>
    [...row.cells]
      .map((cell) => cell.textContent)
      .filter(Boolean)
      .join("|");
  return shownRows(table)
    .map((row) => row.dataset.id ?? (row.matches(".zt-group") ? `[${textOf(row)}]` : textOf(row)))
    .join(" ");
}

/** The heading on show whose text starts so. */
export function heading(table, start) {
  return shownRows(table).find((row) => row.matches(".zt-group") && row.textContent.startsWith(start));
}
