import type { Aggregate } from "zero-table/core";
import { aggregateOf, type Total, totalOf } from "zero-table/kit";
import type { Group, Grouping } from "./types.js";

/** A column's figure in a group, and how it came about. */
export type GroupTotal = [aggregate: Aggregate, total: Total];

const known = new WeakMap<Group, Map<string, GroupTotal>>();

/** A group's figure in one column. It is worked out when first asked for. */
export function totalIn(plugin: Grouping, group: Group, field: string, aggregate: Aggregate): Total {
  const totals = known.get(group) ?? known.set(group, new Map()).get(group)!;
  if (totals.get(field)?.[0] !== aggregate)
    totals.set(field, [aggregate, totalOf(plugin, field, aggregate, group.rows)]);
  return totals.get(field)![1];
}

/** Has the figures of these groups worked out again. */
export function forgetTotals(groups: readonly Group[]): void {
  for (const group of groups) {
    known.delete(group);
    forgetTotals(group.children);
  }
}

/** How each of these columns is summed up, if it is. */
export function aggregatesOf({ table }: Grouping, fields: readonly string[]): Map<string, Aggregate> {
  return new Map(
    fields.flatMap((field) => {
      const aggregate = table.columns.has(field) && aggregateOf(table, field);
      return aggregate ? [[field, aggregate]] : [];
    }),
  );
}
