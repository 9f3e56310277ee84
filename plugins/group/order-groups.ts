import type { SortKey, Value } from "zero-table/core";
import { aggregateOf, compareKeys } from "zero-table/kit";
import { DATE } from "./levels.js";
import { totalIn } from "./totals.js";
import type { Group, Grouping, GroupLevel } from "./types.js";

type Compare = (a: Group, b: Group) => number;

const plainKey = (value: Value): SortKey => (typeof value === "boolean" ? +value : value);

/** Gives the function that orders a level's groups: by the columns of the sort that have a say, and then by value. */
export function orderGroups(plugin: Grouping, level: GroupLevel): (groups: Group[]) => Group[] {
  const { table } = plugin;
  const { data, columns } = table;
  const collator = new Intl.Collator(table.locale, { numeric: true, sensitivity: "accent" });

  const by = (keyOf: (group: Group) => SortKey, direction?: string): Compare => {
    const keys = new Map<Group, SortKey>();
    const keyIn = (group: Group) => keys.get(group) ?? keys.set(group, keyOf(group)).get(group)!;
    return (a, b) => compareKeys(keyIn(a), keyIn(b), collator, direction);
  };
  const byValue = (direction?: string): Compare => {
    const { field, unit, value } = level;
    if (value || unit) return by(({ value }) => keyOfOwn(value, unit), direction);
    const { compare } = columns.get(field!);
    const sign = direction === "desc" ? -1 : 1;
    if (!compare) return by(({ rows }) => rows[0].sortKey(field!), direction);
    return (a, b) => sign * compare(a.rows[0].get(field!)!, b.rows[0].get(field!)!);
  };
  const compares = (table.query("getSorter")[0]?.order ?? []).flatMap(({ field, direction }) => {
    if (field === level.field) return byValue(direction);
    const aggregate = aggregateOf(table, field);
    if (!aggregate) return [];
    return by((group) => {
      const { value } = totalIn(plugin, group, field, aggregate);
      return typeof value === "string" ? data.sortKey(field, value) : plainKey(value);
    }, direction);
  });
  compares.push(byValue());

  return (groups) => [
    ...groups
      .filter(({ value }) => value !== null)
      .sort((a, b) => compares.reduce((result, compare) => result || compare(a, b), 0)),
    ...groups.filter(({ value }) => value === null),
  ];
}

/** As numbers, the parts of dates stay ahead of stray text. */
function keyOfOwn(value: Value, unit?: string): SortKey {
  return unit && DATE.test(`${value}`) ? +`${value}`.replaceAll("-", "").padEnd(8, "0") : plainKey(value);
}
