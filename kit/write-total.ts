import type { Row, TableInstance, Value } from "zero-table/core";
import { currencyIn } from "./currency.js";
import { DIGITS, groupIn, markOf, placesIn, writeDigits, writeLike } from "./write-amount.js";
import { writeDuration } from "./write-duration.js";

/** How many cells show how a column is written. */
const EXAMPLES = 50;

/** The texts of some cells that hold a number, from along the whole column. */
export function examplesOf(table: TableInstance, field: string): string[] {
  const rows = table.data.records();
  const texts = [];
  for (let at = 0; at < rows.length; at += Math.ceil(rows.length / EXAMPLES))
    if (typeof rows[at].get(field) === "number") texts.push(rows[at].text(field));
  return texts;
}

/** What the column's formatter shows for a row or a value, if it has one. */
export function formatted(table: TableInstance, field: string, shown: Row | Value): string | undefined {
  const [format] = table.query("getFormatter", table.columns.get(field));
  try {
    return format?.(typeof shown === "object" && shown ? shown : table.data.createRow({ [field]: shown }));
  } catch {
    // It may need the other cells of a row, which a total does not have.
    return undefined;
  }
}

/**
 * Writes a figure as its column's cells are written. One that `isExact`, as a sum is, keeps its decimal places, and any
 * other is rounded. `example` is a cell's text in the figure's currency.
 */
export function writeTotal(
  table: TableInstance,
  field: string,
  value: Value,
  isExact: boolean,
  example?: string,
): string {
  const { data, columns, locale } = table;
  if (value === null) return "";
  const { type } = columns.get(field);
  const mark = markOf(table, field);
  if (typeof value !== "number") {
    if (type === "number" && /^-?\d{16,}$/.test(`${value}`))
      return writeLike(data.format(field, 1e6), `${value}`, mark, 0);
    return (data.fits(field, value) && formatted(table, field, value)) || data.format(field, value);
  }
  const own = formatted(table, field, value);
  if (own) return own;
  const examples = () => examplesOf(table, field);
  if (type === "duration" && examples().some((text) => isNaN(+text)))
    return writeDuration(value, examples(), mark);

  // The nearest number to 1.005 is just below it, and would be rounded down.
  const text = data.format(
    field,
    /^[-\d]+\.\d*5$/.test(`${value}`.slice(0, 16)) ? value * (1 + 2 ** -52) : value,
  );
  const [digits] = DIGITS.exec(text) ?? [];
  // A cell may show a label for its number, such as "High" for 3.
  if (!digits || /\de[-+]/.test(text))
    return value.toLocaleString(locale, { maximumFractionDigits: isExact ? 9 : 2 });
  const shown = +digits.replace(/\D/g, (found) => (found === mark ? "." : ""));
  const keepsPlaces = isExact && shown === Math.abs(value);
  // A small figure keeps two digits, so that it is not taken for nothing.
  const most = () =>
    keepsPlaces
      ? 9
      : Math.min(
          9,
          Math.max(
            2,
            1 - Math.floor(Math.log10(shown || 1)),
            ...examples().map((each) => placesIn(each, mark)),
          ),
        );
  if (example && currencyIn(example) !== currencyIn(text))
    return writeLike(example, value, mark, isExact ? 9 : 2);
  const places = placesIn(text, mark);
  if (places <= 2 || places <= most()) return text;
  return text.replace(DIGITS, writeDigits(shown, mark, groupIn(text, mark) ?? "", 0, most()));
}
