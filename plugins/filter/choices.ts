import type { Column, SortKey, Value } from "zero-table/core";
import { compileTest, textKeys } from "./compile.js";
import { compareKeys } from "./dictionary.js";
import { type FilterPlugin, otherFilters } from "./filter-state.js";
import type { FieldCondition } from "./types.js";

/** A value that a panel offers. */
export interface Choice {
  value: Value;
  /** The same for values that a condition cannot tell apart, such as "Oslo" and "OSLO". */
  id: string | null;
  key: SortKey;
  label: string;
  /** The rows with this value that pass the other filters. Unknown for values from a server. */
  count?: number;
}

/** The ticks of a checklist: only these values have one, or all but these. */
export interface Ticks {
  isOnly: boolean;
  named: Map<Choice["id"], Value>;
}

/** The choices of a column: those that `valuesHandler` fetched, its `filterOptions`, or its distinct values. */
export function choicesOf(plugin: FilterPlugin, column: Column, fetched?: unknown[]): Choice[] {
  const { data, locale } = plugin.table;
  const { field } = column;
  const rows = data.records();
  const idOf = textKeys(plugin);
  // Under a server, the rows that are here are only a page of those that the count would speak of.
  const isCounted = !fetched && !plugin.table.query("hasRowsElsewhere").length;
  const create = (value: Value, text: string): Choice => ({
    value,
    id: idOf(value),
    key: data.sortKey(field, value),
    label: value === null ? plugin.message("filter.blankValue") : text || `${value}`,
    count: isCounted ? 0 : undefined,
  });

  // Any condition gives the column's dictionary, in which values of one id are neighbours.
  const { dictionary } = compileTest(plugin, { field, operator: "contains" }, data.values(field));
  const byId = new Map<Choice["id"], Choice>();
  const byCode = dictionary.entries.map(({ value, key, first }) => {
    if (!byId.has(key as string)) byId.set(key as string, create(value, rows[first].text(field)));
    return byId.get(key as string)!;
  });
  if (isCounted)
    for (const at of plugin.match(otherFilters(plugin, field))) byCode[dictionary.codes[at]].count!++;

  const given = fetched ?? column.filterOptions;
  if (given) {
    return given.map((item) => {
      const text = `${item ?? ""}`;
      const value = column.type !== "text" && typeof item === "number" ? item : data.parse(field, text);
      return byId.get(idOf(value)) ?? create(value, text);
    });
  }
  const { compare } = new Intl.Collator(locale, { numeric: true });
  return [...byId.values()].sort(
    ({ key: a }, { key: b }) =>
      +(b === null) - +(a === null) ||
      (typeof a === "string" && typeof b === "string" ? compare(a, b) : compareKeys(a, b)),
  );
}

/** The ticks that stand for the first condition that names values. */
export function ticksOf(plugin: FilterPlugin, conditions: readonly FieldCondition[]): Ticks {
  const idOf = textKeys(plugin);
  const naming = conditions.find(({ operator }) => /^(not)?(in|equals|blank)$/i.test(operator));
  const values = (naming ? [naming.value ?? null].flat() : []) as Value[];
  return {
    isOnly: !!naming && !/^not/.test(naming.operator),
    named: new Map(values.map((value) => [idOf(value), value])),
  };
}

/** Whether a choice has a tick. */
export function isTicked({ isOnly, named }: Ticks, { id }: Choice): boolean {
  return named.has(id) === isOnly;
}
