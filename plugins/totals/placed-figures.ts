import type { Column } from "zero-table/core";
import { currencyIn, type Figure, figuresIn, textAround } from "zero-table/kit";
import { type Wording, wordingOf } from "./wording.js";

/** A figure with the text on either side of it in its cell. */
export interface Placed extends Figure {
  left: string;
  right: string;
}

/** The word that follows a figure, such as its unit. */
export const UNIT = /^\s?\p{L}+/u;
/** A longer text is prose. */
const LONGEST = 120;

/** Whether a column's values can be added. */
export function isAmounts({ type }: Column): boolean {
  return type === "number" || type === "duration" || type === "size";
}

/** Whether a figure is no part of a date, a range or a name such as "Q4". */
function standsFree({ left, before, digits, after, right }: Placed): boolean {
  const isGlued =
    /([a-z]|\d[–/:]?)$/i.test(left) && !/\b(kr|R[pMs]?|[A-Z]{3})$/.test(left) && !/[\p{Sc}(]/u.test(before);
  return !isGlued && !/^[-–/:]\d/.test(after + right) && !/^\d\d?\.\d\d?\.\d+$/.test(digits);
}

/** The amounts in the text of a cell under a column. */
export function placeFigures(text: string, column: Column): Placed[] {
  // Asking for the type reads the whole column.
  if (!/\d/.test(text) || text.length > LONGEST) return [];
  // Hours that were worked read as times of day. Their total cannot be followed, but it can be marked.
  const figures = figuresIn(text, column.type === "time" ? "duration" : column.type).map((figure) => {
    const [left, right] = textAround(text, figure);
    return { ...figure, left, right };
  });
  return figures.filter(standsFree);
}

/** Whether a figure has no sign and no symbol. Brackets may just be brackets. */
function isBare(figure: Placed): boolean {
  return /^[()]*$/.test(figure.before + figure.after) && !isMoney(figure);
}

/** Whether a currency stands right beside a figure. */
export function isMoney({ left, before, digits, after, right }: Placed): boolean {
  const [word] = /\p{L}*\.?\s?$/u.exec(left)!;
  return !!currencyIn(
    `${/VAT|SUM|AVG/.test(word) ? "" : word}${before}${digits}${after}${UNIT.exec(right) ?? ""}`,
  );
}

/** Whether a figure may well be a year. */
export function mayBeYear(figure: Placed): boolean {
  return isBare(figure) && /^(19|20)\d\d$/.test(figure.digits);
}

/** A small number is equal to a count by chance all too often, so it must also be worded as one. */
export function readsAsCount(figure: Placed, all: Placed[], column: Column, wording?: Wording): boolean {
  const { left, right } = figure;
  // As the year is in "12 March 2031".
  const hasLooseNumber = all.some((other) => other !== figure && isBare(other) && !UNIT.test(other.right));
  const opensPhrase =
    figure.before.includes("(") || /(^|[(:,·|–—-])\s*$/.test(left) || /sum|count/.test(`${wordingOf(left)}`);
  const opensSentence = /^(\s+\p{L}+){4}/u.test(right);
  if (!isBare(figure) || hasLooseNumber || !opensPhrase || opensSentence) return false;
  if (wording) return wording === "sum" || wording === "count";
  // "12 orders", "Orders: 12", "Orders (12)", or the number alone where nothing can be added.
  const hasShortLabel = /^\s*(\p{L}+\s?[:(]?\s*)?$/u.test(left);
  return UNIT.test(right) || (hasShortLabel && !isAmounts(column));
}

/** Whether a number is what its cell is there for, unlike those in "VAT 20%", "Total 2031" and "Page 4". */
export function isResult(figure: Placed, column: Column): boolean {
  const { left, right } = figure;
  if (mayBeYear(figure)) return !left && !right && isAmounts(column);
  const isLast = !/[\p{L}\d]/u.test(right.replace(UNIT, "").replace(/\(.*/, ""));
  const followsWord = /\p{L}[\s(-]*$/u.test(left);
  return isMoney(figure) || (isLast && (!followsWord || /sum|avg|count/.test(`${wordingOf(left)}`)));
}
