import { mount, tableHtml } from "../../support/tables.js";

export const HEAD = ["Item", "City", "Qty", "Amount"];
export const ROWS = [
  ["Desk", "Oslo", 2, "$1,000.10"],
  ["Lamp", "Lima", 7, "$200.20"],
  ["Pen", "Oslo", 12, "$4.20"],
  ["Rug", "Kyiv", 1, "$30.00"],
];

/** A row of cells. One that starts with `<td` or `<th` is taken as it is. */
export const tr = (...cells) =>
  `<tr>${cells.map((cell) => (/^<t[dh]\b/.test(cell) ? cell : `<td>${cell}</td>`)).join("")}</tr>`;

/** A table with `totals`, and with `foot` in its `<tfoot>`. */
export function withFooter(foot, { head = HEAD, rows = ROWS, lang, features, ...options } = {}) {
  const html = tableHtml(head, rows).replace("</table>", `${foot && `<tfoot>${foot}</tfoot>`}</table>`);
  return mount(html, { features: { totals: true, ...features }, ...options }, lang);
}

/** The footer's rows after the pending redraw, each with its cells on show joined by bars. */
export async function footer(table) {
  await table.settled();
  return [...(table.element.tFoot?.rows ?? [])].map((row) =>
    [...row.cells]
      .filter((cell) => !cell.hidden)
      .map((cell) => cell.textContent.trim())
      .join("|"),
  );
}

/** The same under a search. */
export function footerFor(table, query) {
  table.search.set(query);
  return footer(table);
}
