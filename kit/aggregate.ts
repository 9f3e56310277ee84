import type { Aggregate, Plugin, Row, TableInstance, Value } from "zero-table/core";
import { currencyIn } from "./currency.js";
import { type Amount, exactSum } from "./exact-sum.js";
import { formatted, writeTotal } from "./write-total.js";

declare module "zero-table/core" {
  interface ColumnOptions {
    /** How the column is summed up, in a footer, in a group's heading and in a tree's parents. */
    aggregate?: Aggregate;
  }
}

/** A column's figure for some rows. */
export interface Total {
  /** It is `null` where there is nothing to sum up, and where the rows are in several currencies. */
  value: Value;
  /** The figure in the column's own format. Each of several currencies has its own in it. */
  readonly text: string;
}

/** The cells that are in one currency: their values, and a row that shows how it is written. */
interface Share {
  values: NonNullable<Value>[];
  row?: Row;
}

const NAMES = ["sum", "avg", "min", "max", "median", "count", "distinct"];
const NOTHING: Total = { value: null, text: "" };

/** How a column is summed up: as its options say, or else as a plugin has found out. */
export function aggregateOf(table: TableInstance, field: string): Aggregate | undefined {
  return table.columns.get(field).aggregate ?? table.query("getAggregate", field)[0];
}

/** Writing a figure costs more than working it out, and few are ever on show. */
function withText(value: Value, write: () => string): Total {
  let text: string | undefined;
  return {
    value,
    get text() {
      return (text ??= write());
    },
  };
}

function currencyOf(row: Row, field: string): string {
  return typeof row.record?.[field] === "number" ? "" : currencyIn(row.text(field));
}

/** The values that are neither blank nor stray text, by currency. Bare numbers are in the only one that there is. */
function sharesOf({ data }: TableInstance, field: string, rows: readonly Row[]): Share[] {
  const numbers = data.numbers(field, rows);
  if (numbers) return [{ values: numbers }];
  const bare: Share = { values: [] };
  let named: Map<string, Share> | undefined;
  for (const row of rows) {
    const value = row.get(field);
    const isNumber = typeof value === "number";
    if (isNumber ? !isFinite(value) : value === null || !data.fits(field, value)) continue;
    const currency = isNumber && currencyOf(row, field);
    if (currency && !(named ??= new Map()).has(currency)) named.set(currency, { values: [], row });
    (currency ? named!.get(currency)! : bare).values.push(value!);
  }
  if (!named) return [bare];
  const shares = [...named.keys()].sort().map((currency) => named.get(currency)!);
  if (shares[1]) return bare.values.length ? [...shares, bare] : shares;
  return [{ row: shares[0].row, values: shares[0].values.concat(bare.values) }];
}

/** An amount whose cell spans rows is there once, as in a spreadsheet. */
function onceForEachCell({ data }: TableInstance, field: string, rows: readonly Row[]): readonly Row[] {
  if (!rows[0]?.element || rows[0].record) return rows;
  const met = new Set<Element>();
  return rows.filter((row) => {
    const cell = row.element && data.cellOf(row, field);
    return !cell?.hasAttribute("rowspan") || met.size < met.add(cell).size;
  });
}

function medianOf(amounts: Amount[]): Amount {
  const sorted = new Float64Array(amounts as number[]).sort();
  return exactSum([sorted[(sorted.length - 1) >> 1], sorted[sorted.length >> 1]], 2);
}

/** The first or the last of the values, in the order of a sort. */
function extremeOf({ data, locale }: TableInstance, field: string, values: Value[], isMax: boolean): Value {
  const keyOf = (value: Value) => (typeof value === "number" ? value : data.sortKey(field, value)!);
  let collator: Intl.Collator | undefined;
  let [best] = values;
  let bestKey = keyOf(best);
  for (const value of values) {
    const key = keyOf(value);
    const [low, high] = isMax ? [bestKey, key] : [key, bestKey];
    const isBetter =
      typeof low === "string" && typeof high === "string"
        ? (collator ??= new Intl.Collator(locale, { numeric: true })).compare(low, high) < 0
        : low < high;
    if (isBetter) [best, bestKey] = [value, key];
  }
  return best;
}

function totalOfShare(
  table: TableInstance,
  field: string,
  name: string,
  rows: readonly Row[],
  { values, row }: Share,
): Total {
  const example = () => row?.text(field);
  if (name === "min" || name === "max") {
    const value = extremeOf(table, field, values, name === "max");
    return withText(value, () => {
      const currency = row && currencyOf(row, field);
      const holders = rows.filter((each) => each.get(field) === value);
      const holder = holders.find((each) => currencyOf(each, field) === currency) ?? holders[0];
      if (!holder) return writeTotal(table, field, value, true, example());
      return formatted(table, field, holder) ?? holder.text(field);
    });
  }
  const amounts = values as Amount[];
  const value =
    name === "median" ? medianOf(amounts) : exactSum(amounts, name === "avg" ? amounts.length : 1);
  return withText(value, () => writeTotal(table, field, value, name === "sum", example()));
}

function totalByFunction(plugin: Plugin, field: string, run: () => Value): Total {
  try {
    const given = run() ?? null;
    if (typeof given === "object" && given) throw Error("it must give a number, a string or null");
    // A ratio of no rows is 0 / 0.
    const value = typeof given === "number" && !isFinite(given) ? null : given;
    return withText(value, () => writeTotal(plugin.table, field, value, false));
  } catch (cause) {
    plugin.warn(
      `the aggregate of "${field}" failed, and is left blank: ${(cause as Error)?.message ?? cause}`,
    );
    return NOTHING;
  }
}

/** Sums a column up over these rows, all of which count. What cannot be worked out is blank, with a warning. */
export function totalOf(plugin: Plugin, field: string, aggregate: Aggregate, rows: readonly Row[]): Total {
  const { table } = plugin;
  if (typeof aggregate === "function") return totalByFunction(plugin, field, () => aggregate(rows.slice()));
  if (!NAMES.includes(aggregate)) {
    plugin.warn(`the aggregate of "${field}" is "${aggregate}". Use ${NAMES.join(", ")} or a function.`);
    return NOTHING;
  }

  const shares = sharesOf(table, field, aggregate === "count" ? rows : onceForEachCell(table, field, rows));
  if (aggregate === "count" || aggregate === "distinct") {
    let count = 0;
    for (const { values } of shares) count += aggregate === "count" ? values.length : new Set(values).size;
    return withText(count, () => count.toLocaleString(table.locale));
  }
  const [first] = shares[0].values;
  if (first === undefined) {
    // No rows come to nothing, but blank cells to nothing that is known.
    const isZero = aggregate === "sum" && !rows.length;
    return isZero ? withText(0, () => writeTotal(table, field, 0, true)) : NOTHING;
  }
  const type = typeof first === "number" ? "number" : table.columns.get(field).type;
  if (type !== "number" && aggregate !== "min" && aggregate !== "max") {
    plugin.warn(
      `"${field}" is a ${type} column, which has no ${aggregate}. Use min, max, count or distinct, or set its data-type to number, duration or size.`,
    );
    return NOTHING;
  }

  const totals = shares.map((share) => totalOfShare(table, field, aggregate, rows, share));
  if (!totals[1]) return totals[0];
  return withText(null, () => totals.map(({ text }) => text).join(aggregate === "sum" ? " + " : "; "));
}
