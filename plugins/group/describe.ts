import type { OutlineEntry, Row } from "zero-table/core";
import { findGroups } from "./find-groups.js";
import { labelOf } from "./label.js";
import { aggregatesOf, totalIn } from "./totals.js";
import type { Group, GroupInfo, Grouping } from "./types.js";

/** The groups as plain data. Those of a server's rows have no figures, since any of them may go on elsewhere. */
export function listGroups(plugin: Grouping, fields: readonly string[]): GroupInfo[] {
  const isRemote = plugin.isRemote();
  const aggregates = [...aggregatesOf(plugin, isRemote ? [] : fields)];
  const describe = (group: Group): GroupInfo => ({
    value: group.value,
    count: isRemote ? null : group.rows.length,
    totals: Object.fromEntries(
      aggregates.map(([field, aggregate]) => [field, totalIn(plugin, group, field, aggregate).value]),
    ),
    children: group.children.map(describe),
  });
  return (plugin.store.get("group.roots") ?? []).flatMap(({ children }) => children.map(describe));
}

/** The rows of a file under their headings, whose figures are of those rows alone. */
export function outlineOf(plugin: Grouping, rows: readonly Row[], fields: readonly string[]): OutlineEntry[] {
  const aggregates = [...aggregatesOf(plugin, fields)];
  const entries: OutlineEntry[] = [];
  const add = (group: Group, level: number) => {
    const totals = aggregates.map(([field, aggregate]) => {
      const { value, text } = totalIn(plugin, group, field, aggregate);
      return [field, { aggregate, value, text }];
    });
    entries.push({ level, label: labelOf(plugin, group), totals: Object.fromEntries(totals) });
    for (const child of group.children) add(child, level + 1);
    if (!group.children[0]) for (const row of group.rows) entries.push({ level: level + 1, row });
  };
  for (const root of findGroups(plugin, rows)) for (const group of root.children) add(group, 0);
  return entries;
}
