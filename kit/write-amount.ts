import type { TableInstance } from "zero-table/core";
import type { Amount } from "./exact-sum.js";

/** The digits of a number, with their group and decimal marks. */
export const DIGITS = /\d(?:(?:[.,'’]|\s(?=\d{3}(?!\d)))?\d)*/;

/** The decimal mark of a column. */
export function markOf(table: TableInstance, field: string): string {
  return (table.columns.get(field).format ?? (1.5).toLocaleString(table.locale)).endsWith(",5") ? "," : ".";
}

/** How many decimal places the first number in a text has. */
export function placesIn(text: string, mark: string): number {
  return DIGITS.exec(text)?.[0].split(mark)[1]?.length ?? 0;
}

/** Writes an amount's digits, without its sign. It rounds the decimal that a person reads, so 1.005 becomes 1.01. */
export function writeDigits(
  amount: Amount,
  mark: string,
  group: string,
  least: number,
  most = least,
): string {
  const digits = `${amount}`.replace("-", "") as `${number}`;
  return new Intl.NumberFormat("en", { minimumFractionDigits: least, maximumFractionDigits: most })
    .format(digits)
    .replace(/[.,]/g, (found) => (found === "." ? mark : group));
}

/** The group mark of the first number in a text. It is `undefined` where that is too small to tell. */
export function groupIn(text: string, mark: string): string | undefined {
  const [whole] = (DIGITS.exec(text)?.[0] ?? "").split(mark);
  return whole.length > 3 ? (/\D/.exec(whole)?.[0] ?? "") : undefined;
}

/** Writes an amount in place of the one in `example`, with up to `most` decimal places, or more if that has. */
export function writeLike(example: string, amount: Amount, mark: string, most: number): string {
  const least = Math.min(placesIn(example, mark), 20);
  const group = groupIn(example, mark) ?? (mark === "," ? "." : ",");
  const digits = writeDigits(amount, mark, group, least, Math.max(least, most));
  const text = example.replace(/ \(.*|[-−+()*†‡]/g, "").replace(DIGITS, digits);
  return +amount < 0 ? `-${text}` : text;
}
