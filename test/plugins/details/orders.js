import { enhance } from "zero-table/all";
import { render, shownRows } from "../../support/tables.js";

export const NAMES = ["Zoë", "Adam", "Émile", "Bea"];
const NOTES = ["fragile vase", undefined, "ring twice", "leave at door"];

/** A child row of a table with two columns. */
export const child = (content, attributes = "") =>
  `<tr data-zt-child ${attributes}><td colspan="2">${content}</td></tr>`;

/** Four records `r1` to `r4`. All but the second have a child row, unless `under(n)` says otherwise. */
export function bodyHtml({ ids = true, under = (n) => NOTES[n - 1] && child(NOTES[n - 1]) } = {}) {
  return NAMES.map(
    (name, y) =>
      `<tr${ids ? ` id="r${y + 1}"` : ""}><td>${name}</td><td>${y + 1}</td></tr>${under(y + 1) ?? ""}`,
  ).join("\n");
}

export const HEAD = "<thead><tr><th>Name</th><th>N</th></tr></thead>";

/** The table of those records, in a form. */
export function orders({ features, body, ...options } = {}) {
  const container = render(`<form><table id="orders">${HEAD}<tbody>${bodyHtml(body)}</tbody></table></form>`);
  return enhance(container.querySelector("table"), { ...options, features: { details: true, ...features } });
}

/** The same records, from objects. */
export function dataOrders({ features, ...options } = {}) {
  return enhance(render("<form><table></table></form>").querySelector("table"), {
    data: NAMES.map((name, y) => ({ id: `r${y + 1}`, name, n: y + 1 })),
    columns: [{ field: "name" }, { field: "n" }],
    ...options,
    features: { details: true, ...features },
  });
}

/** The first cell of each line on show, as one text. */
export async function lines(table) {
  await table.settled();
  return shownRows(table)
    .map((row) => row.cells[0].textContent)
    .join("|");
}

export const toggleOf = (table, id) => table.data.getRow(id).element.querySelector(".zt-details-toggle");

export const entries = ({ element }) => [...new window.FormData(element.closest("form"))].join(" ");

/** A text field, as `render` would make it. */
export const field = (name, value = "") => Object.assign(document.createElement("input"), { name, value });

export function type(input, text) {
  input.value = text;
  input.dispatchEvent(new window.Event("input", { bubbles: true }));
}
