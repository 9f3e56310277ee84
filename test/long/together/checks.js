import { FIELDS, ORDERS } from "./orders.js";

/** The id of a record or a `<tr>`. One that was made from JSON has `data-id`. */
export const idOf = (row) => row.id || row.dataset.id;

const idsOf = (rows) => rows.map(idOf);
const same = (what, actual, expected) =>
  `${actual}` === `${expected}` ? [] : [`${what}: ${actual} ≠ ${expected}`];

/** The rows that take up room. One that is kept only for its focus is transparent. */
export function rowsOnShow({ element }) {
  return [...element.tBodies]
    .filter((body) => body.offsetHeight > 0)
    .flatMap((body) => [...body.rows])
    .filter((row) => row.offsetHeight > 0 && getComputedStyle(row).opacity !== "0");
}

/** The indexes that the API says are on show. A scroller draws some more at either end. */
function rangeOf(table, shown) {
  const count = table.data.count();
  if (table.pagination) {
    const { page, size } = table.pagination.get();
    return [(page - 1) * size, Math.min(page * size, count)];
  }
  if (!table.scroll) return [0, table.server ? table.data.rows().length : count];
  const { firstVisibleRow, lastVisibleRow } = table.getStats();
  const indexes = idsOf(shown).map((id) => table.data.indexOf(table.data.getRow(id)));
  return [Math.min(firstVisibleRow, ...indexes), Math.max(lastVisibleRow, ...indexes) + 1];
}

/** The ids of the rows on show, and the indexes that they should have. */
export function view(table) {
  const shown = rowsOnShow(table);
  const [start, end] = rangeOf(table, shown);
  return { ids: idsOf(shown), start, end, count: table.data.count() };
}

function checkRows(table) {
  const { ids, start, end } = view(table);
  const said = Array.from({ length: end - start }, (_, y) => table.data.getRowAt(start + y)?.id);
  return same("the rows on show", ids, said);
}

function checkNoneIsLost({ data, element, server }) {
  const inPage = idsOf([...element.querySelectorAll("tbody > tr")]);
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
    const isFolded = (field) => table.responsive && /due|note/.test(field) && !fields.includes(field);
    return same(
      `the cells of ${idOf(row) ?? "the header"}`,
      fields,
      said.filter((field) => !isFolded(field)),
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

/** Where the page differs from what the table's API says. */
export function check(table) {
  return [checkRows, checkNoneIsLost, checkColumns, checkCells].flatMap((each) => each(table));
}
