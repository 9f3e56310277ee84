import type { TableInstance } from "zero-table/core";
import {
  type CellText,
  examplesOf,
  type Figure,
  groupIn,
  markOf,
  placesIn,
  textAround,
  type Total,
  writeDigits,
  writeDuration,
} from "zero-table/kit";
import { UNIT } from "./placed-figures.js";
import { countRows } from "./recognise.js";
import type { Verdict } from "./types.js";

/** Stands for the average of no rows. */
export const NO_FIGURE = "–";

/** Puts a total in place of one of the server's figures, in that figure's own format. */
export function writeFigure(
  table: TableInstance,
  cell: CellText,
  figure: Figure,
  verdict: Verdict,
  total: Total,
): void {
  const { field, aggregate, decimalMark: mark, factor } = verdict;
  const { before, digits, after } = figure;
  const value = total.value ?? (aggregate === "sum" && !total.text ? 0 : null);
  if (value === verdict.value) return;
  const isCount = aggregate === "count" || aggregate === "distinct" || aggregate === countRows;
  const size = Math.abs(+value!) / factor;
  // "0.0 GB" would say less than the column's own "40 kB".
  if (value === null || isNaN(size) || (factor !== 1 && size < 1)) {
    const [unit = ""] = (factor !== 1 && UNIT.exec(textAround(cell.text, figure)[1])) || [];
    return cell.put({ ...figure, after: after + unit }, total.text || NO_FIGURE);
  }

  const examples = () => (isCount ? [] : examplesOf(table, field));
  let text: string;
  if (/[:a-z]/i.test(digits)) text = writeDuration(size, [digits, ...examples()], mark);
  else {
    const places = Math.min(placesIn(digits.replace(/^\./, "0."), mark), 20);
    // A figure that needed no rounding does not show that the server would round another.
    const most = verdict.isRounded || factor !== 1 ? places : aggregate === "sum" ? 6 : places || 2;
    const usual = () => (isCount ? (1e6).toLocaleString(table.locale) : table.data.format(field, 1e6));
    const group =
      groupIn(digits, mark) ?? (size < 999 || markOf(table, field) !== mark ? "" : groupIn(usual(), mark));
    text = writeDigits(
      typeof value === "string" ? value : size,
      mark,
      group ?? "",
      places,
      Math.max(places, most),
    );
    if (digits[0] === ".") text = text.replace(/^0/, "");
  }
  text = before + text + after;
  const isNegative = +value < 0;
  if (isNegative !== +verdict.value! < 0) {
    text = text.replace(/[-−+()]/g, "");
    const sign = examples().find((example) => /^[(−]/.test(example))?.[0] ?? "-";
    if (isNegative) text = sign === "(" ? `(${text})` : sign + text;
  }
  cell.put(figure, text);
}
