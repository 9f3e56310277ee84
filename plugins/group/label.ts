import { DATE, nameOfLevel } from "./levels.js";
import type { Group, Grouping } from "./types.js";

/** The text that names a group. */
export function labelOf(plugin: Grouping, group: Group): string {
  const { value } = group;
  const level = group.level!;
  if (value === null) return plugin.message("group.blank");
  if (level.label) return `${level.label(value)}`;
  const text =
    level.unit && DATE.test(`${value}`) ? writeDate(plugin, `${value}`) : writeValue(plugin, group);
  // "Yes" and "4" say nothing by themselves.
  const needsName = typeof value !== "string" && (level.header || !level.value);
  return needsName
    ? plugin.message("group.named", { column: nameOfLevel(plugin, level), value: text })
    : text;
}

/** As the group's first cell shows it. */
function writeValue({ table }: Grouping, { value, level, rows: [row] }: Group): string {
  if (level!.value) return `${value}`;
  const field = level!.field!;
  const [format] = table.query("getFormatter", table.columns.get(field));
  return format?.(row) || row.text(field) || table.data.format(field, value);
}

function writeDate({ table }: Grouping, iso: string): string {
  const [, month, day] = iso.split("-");
  const date = new Date(iso);
  if (isNaN(+date)) return iso;
  return date.toLocaleDateString(table.locale, {
    timeZone: "UTC",
    year: "numeric",
    month: month ? "long" : undefined,
    day: day ? "numeric" : undefined,
  });
}
