// Opens the tables whose state a release stored, and reads what they show through public means only.
import { enhance } from "zero-table/all";
import { openPage } from "./page.js";

export const PATH = "/orders";

/** A table in a page of its own. `local` and `session` are what its storage holds before it starts. */
export function openTable({ html, options }, { store, address = PATH, local = {}, session = {} }) {
  const window = openPage(html, address);
  Object.assign(window.localStorage, local);
  Object.assign(window.sessionStorage, session);
  const element = window.document.querySelector("table");
  const errors = [];
  window.addEventListener("zerotable:error", ({ detail }) => errors.push(detail.error.message));

  const requests = [];
  // The rows say which they are, and `requests` what was asked for, so this server need not sort or filter.
  const onDataRequest = ({ query, startRow, endRow }) => {
    requests.push({ query, startRow });
    const numbers = Array.from(
      { length: Math.min(endRow, 30) - startRow },
      (_, index) => startRow + index + 1,
    );
    const data = numbers.map((n) => ({ n, item: `Sent ${n}`, city: "Oslo", price: n, note: "far" }));
    return { data, totalRows: 30 };
  };
  const features = { ...options.features, state: { store, debounceMs: 0 } };
  if (features.server) features.server = { onDataRequest };
  return { window, errors, requests, table: enhance(element, { ...options, features }) };
}

/** What a table shows once it has settled, what its controls and methods say, and what it asked its server last. */
export async function observe({ window, table, errors, requests }) {
  await table.settled();
  const { element } = table;
  const cellsOf = (row) => [...row.cells].filter((cell) => !cell.hidden);
  const rows = [...element.tBodies]
    .filter((body) => !body.hidden)
    .flatMap((body) => [...body.rows])
    .filter((row) => table.data.records().some((record) => record.element === row));
  const columns = table.columns.all();
  const { body } = window.document;
  const seen = {
    errors,
    rows: rows.slice(0, 8).map((row) =>
      cellsOf(row)
        .map((cell) => cell.textContent.trim())
        .join(" | "),
    ),
    headers: cellsOf(element.tHead.rows[0]).map((cell) => {
      const field = columns.find((column) => column.element === cell)?.field;
      return [field, cell.getAttribute("aria-sort")].filter(Boolean).join(" ");
    }),
    searchBox: body.querySelector("input[type=search]").value,
    // The tables' own messages put these brackets around what the controls say. An announcement may repeat one.
    says: [...new Set(body.textContent.match(/«.*?»/g))].sort(),
    count: table.data.count(),
    sort: table.sort.get(),
    search: table.search.get(),
    filters: table.filter.getFilters(),
    page: table.pagination?.get(),
    hidden: table.columns.getHidden(),
    widths: table.store.get("resize.widths"),
    pinned: table.store.get("sticky.pinned"),
    overflow: table.store.get("overflow.columns"),
    request: requests.at(-1),
  };
  return JSON.parse(JSON.stringify(seen));
}

/** `now` without the keys of objects that `was` lacks, which a later release is free to add. */
export function withoutAdditions(now, was) {
  if (!now || !was || typeof now !== "object" || typeof was !== "object") return now;
  if (Array.isArray(now)) return now.map((item, index) => withoutAdditions(item, was[index]));
  const kept = Object.entries(now).filter(([key]) => key in was);
  return Object.fromEntries(kept.map(([key, value]) => [key, withoutAdditions(value, was[key])]));
}
