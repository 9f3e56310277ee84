import type { Aggregate, Column, Row } from "zero-table/core";
import { markOf, placesIn } from "zero-table/kit";
import { isAmounts, isMoney, mayBeYear, type Placed, readsAsCount, UNIT } from "./placed-figures.js";
import type { Sums } from "./sums.js";
import type { Totals, Verdict } from "./types.js";
import { type Wording, wordingOf } from "./wording.js";

type Rows = readonly Row[];

/** What is known of a figure's cell and row. */
export interface Setting {
  column: Column;
  /** The figures of its cell. */
  figures: Placed[];
  wording?: Wording;
  /** Whether no other row may be the total. */
  isOnlyRow: boolean;
  /** The rows that it may be of, the likelier first. */
  candidates: [rows: Rows, isSubtotal: boolean][];
}

/** Counts rows, whatever their cells hold. */
export const countRows: Aggregate = (rows) => rows.length;

/** The number that digits are with this decimal mark, or `NaN` if their groups rule that out. */
function numberOf(digits: string, mark: string): number {
  const [whole, fraction = "", more] = digits.split(mark);
  const isSound = !more && /^(\d*|[1-9]\d{0,2}(\D\d\d)*(\D\d{3})+)$/.test(whole);
  return isSound ? +`0${whole.replace(/\D/g, "")}.${fraction}` : NaN;
}

/** Finds out what a figure of the server's is, if it is a total of its column. */
export function recognise(
  { table }: Totals,
  sums: Sums,
  figure: Placed,
  setting: Setting,
): Verdict | undefined {
  const { data } = table;
  const { column, figures, isOnlyRow, candidates } = setting;
  const { left, before, digits, after, right } = figure;
  // Words between two figures are the second one's label.
  const wording =
    wordingOf(left.replace(/^.*\d/s, "")) ?? wordingOf(/\d/.test(right) ? "" : right) ?? setting.wording;
  const [unit = ""] = UNIT.exec(right) ?? [];
  const isTime = /[:a-z]/i.test(digits);
  /** The more digits agree, the less likely it is that they do so by chance. */
  const significant = digits.replace(/\D/g, "").replace(/^0+/, "").length;

  /** Whether the words and the digits leave no doubt that a figure which is equal to an aggregate is that. */
  function isConvincing({ field, aggregate, isRounded }: Verdict, rows: Rows, places: number): boolean {
    const valueOf = (name: Aggregate) => sums.total(field, name, rows).value;
    if (aggregate === column.aggregate && aggregate !== "sum" && (!wording || wording === "sum")) return true;
    if (aggregate === "sum") {
      if (!significant) return wording === "sum" && isOnlyRow && !!(rows[0] || places);
      if (wording === "sum" || wording === "avg") return wording === "sum";
      const isInNote = /\p{L}/u.test(left) && !isMoney(figure) && !left.includes(`${column.header}`);
      return significant > (wording === "other" || isInNote ? 3 : isRounded ? 2 : 0);
    }
    if (aggregate === "avg") {
      const isAlone = !/\p{L}/u.test(left + right.slice(unit.length)) && !mayBeYear(figure);
      const isTelling = significant > (isRounded && !places ? 2 : 1) && valueOf("min") !== valueOf("max");
      return wording === "avg" || (wording !== "other" && isAlone && isTelling);
    }
    // "12 orders" are rows, though one of their cells in this column may come to be blank.
    if (aggregate === "count" && unit && valueOf(countRows) === valueOf("count")) return false;
    if (aggregate === "count" || aggregate === countRows)
      return !places && readsAsCount(figure, figures, column, wording);
    return wording !== "avg" && !!significant;
  }

  function weigh(field: string, aggregate: Aggregate, rows: Rows, decimalMark: string): Verdict | undefined {
    const isCount = aggregate === "count" || aggregate === "distinct" || aggregate === countRows;
    if (isCount ? isTime : rows[0] && !isAmounts(column) && typeof aggregate === "string") return;
    const { value } = sums.total(field, aggregate, rows);
    const hasSign = /[-−(]/.test(before + after);
    if (value === null || (+value < 0 ? !hasSign : hasSign && !before.includes("("))) return;

    const places = isTime ? 0 : placesIn(digits.replace(/^\./, "0."), decimalMark);
    const shown = isTime ? +data.parse(field, digits)! : numberOf(digits, decimalMark);
    const factor =
      (!isCount && !isTime && unit && +data.parse(field, `${before.replace(/[-−(]/g, "")}1${unit}`)!) || 1;
    const lastPlace = isTime && /m(ins?)?$|h\w*$/i.test(digits) ? 60 : 10 ** -places;
    const off = Math.abs(Math.abs(+value) / factor - shown) / lastPlace;
    // A server may add what it has before it rounds the cells.
    const slack = aggregate === "sum" && wording === "sum" && places && significant > 3 ? 1.5 : 0.5;
    const verdict = { field, aggregate, value, decimalMark, factor, isRounded: off > 1e-6 };
    return off <= slack + 1e-6 && isConvincing(verdict, rows, places) ? verdict : undefined;
  }

  const labelled: Aggregate[] = wording === "count" ? ["count", countRows] : wording === "avg" ? ["avg"] : [];
  const aggregates = new Set<Aggregate>([
    ...labelled,
    column.aggregate ?? "sum",
    "sum",
    "avg",
    "count",
    countRows,
  ]);
  // Cells may hold cents for machines, and show dollars.
  const fields = new Set([column.field, isAmounts(column) ? data.seenField(column.field) : column.field]);
  const marks = markOf(table, column.field) === "." ? ".," : ",.";
  for (const [all, isSubtotal] of candidates)
    for (const aggregate of aggregates)
      for (const rows of new Set([sums.counted(all), all]))
        for (const field of fields)
          for (const mark of marks) {
            const verdict = weigh(field, aggregate, rows, mark);
            if (verdict) return { ...verdict, isSubtotal, isOfEveryRow: rows !== sums.counted(all) };
          }
}
