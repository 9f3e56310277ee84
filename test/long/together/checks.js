import { FIELDS, ORDERS } from "./orders.js";

/** The id of a record or a `<tr>`. One that was made from JSON has `data-id`. */
export const idOf = (row) => row.id || row.dataset.id;

const OTHER_LINES = "[data-zt-line], [data-zt-child]";
const idsOf = (rows) => rows.map(idOf);
const same = (what, actual, expected) =>
  `${actual}` === `${expected}` ? [] : [`${what}: ${actual} ≠ ${expected}`];

/** The lines that take up room. One that is kept only for its focus is transparent. */
export function linesOnShow({ element }) {
  return [...element.tBodies]
    .filter((body) => body.offsetHeight > 0)
    .flatMap((body) => [...body.rows])
    .filter((row) => row.offsetHeight > 0 && getComputedStyle(row).opacity !== "0");
}

/** The records among them. */
export function rowsOnShow(table) {
  return linesOnShow(table).filter((row) => !row.matches(OTHER_LINES));
}

/** The places that the API says are on show. A scroller draws some more at either end. */
function rangeOf(table, shown) {
  const count = table.data.countLines();
  if (table.pagination) {
    const { page, size } = table.pagination.get();
    return [(page - 1) * size, Math.min(page * size, count)];
  }
  if (!table.scroll) return [0, table.server ? table.data.rows().length : count];
  const { firstVisibleRow, lastVisibleRow } = table.getStats();
  const indexes = idsOf(shown).map((id) => table.data.indexOfLine(table.data.getRow(id)));
  return [Math.min(firstVisibleRow, ...indexes), Math.max(lastVisibleRow, ...indexes) + 1];
}

const isFolded = (table, row) => table.query("getFoldTest").some((test) => test(row));

/** The ids of the rows on show, and the indexes that they should have. */
export function view(table) {
  const shown = rowsOnShow(table);
  const [start, end] = rangeOf(table, shown);
  const folded = idsOf(table.data.rows().filter((row) => isFolded(table, row)));
  return { ids: idsOf(shown), folded, start, end, count: table.data.count() };
}

function checkRows(table) {
  const { ids, start, end } = view(table);
  const { data } = table;
  // From the first row of one place up to that of another, a tree's descendants included.
  const indexAt = (place) => {
    const line = data.getLineAt(place);
    return line && !table.server ? data.indexOf(line.rows?.[0] ?? line) : table.server ? place : data.count();
  };
  const said = Array.from({ length: indexAt(end) - indexAt(start) }, (_, y) =>
    data.getRowAt(indexAt(start) + y),
  );
  return same(
    "the rows on show",
    ids,
    said.filter((row) => !row || !isFolded(table, row)).map((row) => row?.id),
  );
}

function checkNoneIsLost({ data, element, server }) {
  const inPage = idsOf([...element.querySelectorAll(`tbody > tr:not(${OTHER_LINES})`)]);
  const problems = same("the rows in the page", inPage.sort(), idsOf(data.allRows()).sort());
  if (server) return problems;
  const fields = ORDERS.map(({ id }) => document.querySelector(`#${id} [name=box]`)?.value);
  return [
    ...problems,
    ...same("the records", idsOf(data.allRows()), idsOf(ORDERS)),
    ...same("the form's entries", new FormData(document.forms[0]).getAll("box"), fields),
  ];
}

function checkColumns(table) {
  const said = table.columns
    .all()
    .map(({ field }) => field)
    .filter((field) => FIELDS.includes(field));
  return [table.element.tHead.rows[1], ...rowsOnShow(table)].flatMap((row) => {
    const fields = [...row.cells]
      .filter((cell) => !cell.hidden)
      .flatMap((cell) => FIELDS.filter((field) => cell.classList.contains(field)));
    const isLeftOut = (field) => table.responsive && /due|note/.test(field) && !fields.includes(field);
    return same(
      `the cells of ${idOf(row) ?? "the header"}`,
      fields,
      said.filter((field) => !isLeftOut(field)),
    );
  });
}

function checkCells(table) {
  return rowsOnShow(table).flatMap((element) => {
    const row = table.data.getRow(idOf(element));
    const tick = element.querySelector(".zt-checkbox");
    const city = element.querySelector(".city:not([hidden])");
    const isMarked = element.ariaSelected === "true" || city?.ariaSelected === "true";
    return [
      ...(city ? same(`the city of ${row.id}`, city.textContent, row.get("city") ?? "") : []),
      ...(tick ? same(`the tick of ${row.id}`, tick.checked, !!row.get("paid")) : []),
      ...(city && table.selection
        ? same(`the selection of ${row.id}`, isMarked, table.selection.isSelected(row.id, "city"))
        : []),
    ];
  });
}

/** Under a heading by city there are only that city's rows, and it has the figures of all of them. */
function checkGroups(table) {
  if (`${table.group?.get()}` !== "city") return [];
  let city;
  return linesOnShow(table).flatMap((line) => {
    const row = table.data.getRow(idOf(line));
    if (row) return city ? same(`the group of ${row.id}`, city, row.get("city") ?? "(Blank)") : [];
    if (!line.matches(".zt-group")) return [];
    city = line.querySelector("bdi").textContent;
    const rows = table.data.rows().filter((each) => (each.get("city") ?? "(Blank)") === city);
    const sum = rows.reduce((total, each) => total + (Number(each.get("price")) || 0), 0);
    const hasSum = table.columns.all().some(({ field }) => field === "price") && sum > 0;
    const said = [
      line.querySelector("bdi + small")?.textContent.match(/\d+/),
      line.textContent.replaceAll(",", "").match(/\$[\d.]+/),
    ];
    return same(
      `the figures of ${city}`,
      said,
      table.server ? "," : [rows.length, hasSum ? `$${sum.toFixed(2)}` : said[1]],
    );
  });
}

/** The footer's figure is the sum of the matching rows, for as long as it is known to be one. */
function checkTotals(table) {
  if (!table.totals || table.server) return [];
  const rows = table.data.rows();
  const counted = table.query("getCountedRows", rows)[0] ?? rows;
  const cents = counted.reduce((sum, row) => sum + (Math.round(row.get("price") * 100) || 0), 0);
  const [footer] = table.element.tFoot.rows;
  const shown = +footer.textContent.replace(/\D/g, "");
  // A morph brings the first total back, and it may fit no longer.
  if (!table.query("getAggregate", "price")[0]) return same("the server's total", shown, 4578000);
  return [
    ...same("the total", Math.round(table.totals.get("price") * 100), cents),
    ...(footer.querySelector("[hidden]") ? [] : same("the total on show", shown, cents)),
  ];
}

/** Each row's level is one more than its parent's, which is open. */
function checkTree(table) {
  const levelOf = ({ dataset: { parent } }) => (parent ? levelOf(document.getElementById(parent)) + 1 : 1);
  return (table.tree && !table.server ? rowsOnShow(table) : []).flatMap((row) => [
    ...same(`the level of ${row.id}`, row.ariaLevel, levelOf(row)),
    ...same(
      `the parent of ${row.id} is open`,
      !row.dataset.parent || table.tree.isExpanded(row.dataset.parent),
      true,
    ),
  ]);
}

/** A child row is on show just while its record is, and that is open. */
function checkDetails(table) {
  const lines = linesOnShow(table);
  return (table.details && !table.server ? rowsOnShow(table) : []).flatMap((row) => {
    const isThere = !!lines[lines.indexOf(row) + 1]?.matches("[data-zt-child], .zt-details");
    const hasAny = row.id.slice(1) % 3 < 2;
    return same(`the details of ${row.id}`, isThere, hasAny && table.details.isOpen(row.id));
  });
}

/** Where the page differs from what the table's API says. */
export function check(table) {
  return [
    checkRows,
    checkNoneIsLost,
    checkColumns,
    checkCells,
    checkGroups,
    checkTotals,
    checkTree,
    checkDetails,
  ].flatMap((each) => each(table));
}
