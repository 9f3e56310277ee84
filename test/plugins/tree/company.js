import { mount, shown } from "../../support/tables.js";

/** Id, parent, name and hours, with a child before its parent. */
export const STAFF = [
  ["web", "eng", "Web", 30],
  ["eng", "", "Engineering", 5],
  ["ops", "", "Operations", 7],
  ["api", "eng", "Api", 20],
  ["zoe", "web", "Zoe", 11],
  ["ann", "web", "Ann", 12],
  ["law", "", "Legal", 3],
  ["bob", "ops", "Bob", 9],
];

export const rowHtml = ([id, parent, name, hours, more = ""]) =>
  `<tr data-id="${id}" ${parent === null ? "" : `data-parent="${parent}"`} ${more}><td>${name}</td><td>${hours}</td></tr>`;

export const treeHtml = (rows = STAFF, body = rows.map(rowHtml).join("\n")) =>
  `<table id="t"><thead><tr><th>Name</th><th>Hours</th></tr></thead><tbody>${body}</tbody></table>`;

/** A table of such rows, with the plugin on. */
export const company = (features, rows, options) =>
  mount(treeHtml(rows), { features: { tree: true, ...features }, ...options });

/** One column of the rows on show, as one string. */
export const list = async (table, column) => (await shown(table, column)).join(" ");

export const elementOf = (table, id) => table.data.getRow(id).element;
export const toggleOf = (table, id) => elementOf(table, id).querySelector(".zt-tree-toggle");
