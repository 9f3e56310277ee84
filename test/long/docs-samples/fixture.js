import { JSDOM } from "jsdom";
import { serve } from "../../support/browser.js";

const cycle =
  (...texts) =>
  (n) =>
    texts[n % texts.length];

/** The text of row `n` for each field that samples name. */
const CELLS = {
  name: (n) => `Rope ${n}`,
  code: (n) => `A${n}`,
  region: cycle("North", "South"),
  city: cycle("Oslo", "Lima", "Quito", ""),
  area: (n) => `${n * 7}`,
  total: (n) => `${n * 90}`,
  quantity: (n) => `${n * 6}`,
  price: (n) => `${n * 3}`,
  amount: (n) => `${n * 11}`,
  stock: (n) => `${n}`,
  unit: cycle("m", "kg"),
  status: cycle("Paid", "Open", "Closed"),
  paid: cycle("Yes", "No"),
  priority: cycle("low", "medium", "high"),
  email: (n) => `user${n}@example.com`,
  joined: (n) => `2030-05-${(n % 19) + 10}`,
  due: (n) => `${(n % 15) + 13}/01/2031`,
  age: (n) => `${n * 4} days`,
  tint: cycle("#ff0000", "#00aa00"),
  notes: (n) => `Paid late, with ${n} reminders`,
};
const FIELDS = Object.keys(CELLS);
const NUMBERS = Array.from({ length: 25 }, (_, index) => index + 1);

/** The rows as objects. */
export const RECORDS = NUMBERS.map((n) => ({
  id: `r${n}`,
  ...Object.fromEntries(FIELDS.map((field) => [field, CELLS[field](n)])),
}));

function bodyHtml(fields) {
  const cells = (n) => fields.map((field) => `<td>${CELLS[field]?.(n) ?? `Text ${n}`}</td>`).join("");
  return `<tbody>${NUMBERS.map((n) => `<tr id="r${n}">${cells(n)}</tr>`).join("")}</tbody>`;
}

const CONTENT = `<thead><tr>${FIELDS.map((field) => `<th>${field}</th>`).join("")}</tr></thead>${bodyHtml(FIELDS)}`;

/** The table that a script works on. It is empty where the script brings the rows. */
export function tableFor(code) {
  const [, id = "orders"] = code.match(/["']#([a-z][\w-]*)["']/) ?? [];
  return `<table id="${id}">${/[{,]\s*data[:,]/.test(code.split("//")[0]) ? "" : CONTENT}</table>`;
}

/** Adds what a sample of markup leaves out: the table around header cells, the header, the rows. */
export function completeMarkup(code) {
  const table = '<table data-zero-table data-features="responsive">';
  const html = /<table/.test(code)
    ? code
    : /^\s*<th/.test(code)
      ? `${table}<thead>${code}</thead></table>`
      : code.includes("…")
        ? code.replace("…", `${table}</table>`)
        : `${code}${table}</table>`;
  const { body } = new JSDOM(`<body>${html.replaceAll("…", "")}`).window.document;
  for (const element of body.querySelectorAll("table:not(:has(td))")) {
    const fields = [...element.querySelectorAll("th")].map((cell) => cell.textContent.trim().toLowerCase());
    element.insertAdjacentHTML("beforeend", fields.length ? bodyHtml(fields) : CONTENT);
  }
  return body.innerHTML;
}

/** Answers the addresses that samples fetch. */
export function serveBackEnd() {
  const json = (path, value) => serve(path, { type: "application/json", body: JSON.stringify(value) });
  json("/orders", RECORDS.slice(0, 3));
  json("/orders.json", { orders: RECORDS, total: RECORDS.length });
  json("/orders/rows", { data: RECORDS, totalRows: RECORDS.length });
  for (const field of FIELDS) json(`/orders/values/${field}`, NUMBERS.map(CELLS[field]));
  for (const { id } of RECORDS) json(`/parts/${id}`, {});
}
