import { nameOf, type Row, type Value } from "zero-table/core";
import type { DateUnit, GroupBy, Grouping, GroupLevel } from "./types.js";

/** How much of an ISO date each unit keeps. */
export const UNITS: Record<DateUnit, number> = { year: 4, month: 7, day: 10 };

/** A date that has its year. */
export const DATE = /^\d{4}(-\d\d|$)/;

const WITH_UNIT = /^(.+):(year|month|day)$/s;

/** The level that a text stands for, if the table has it. */
export function readLevel({ table: { columns }, custom }: Grouping, text: string): GroupLevel | undefined {
  const [, field = text, unit] = (!columns.has(text) && WITH_UNIT.exec(text)) || [];
  if (!columns.has(field)) return custom[Number(/^fn:(\d+)$/.exec(text)?.[1])];
  return { field: columns.get(field).field, ...(unit && { unit: unit as DateUnit }) };
}

/** A level as text, which `readLevel` reads. */
export function writeLevel({ custom }: Grouping, level: GroupLevel): string {
  if (custom.includes(level)) return `fn:${custom.indexOf(level)}`;
  return level.unit ? `${level.field}:${level.unit}` : level.field!;
}

/** The levels that a caller means, each once. What cannot be one is an error. */
export function checkLevels(plugin: Grouping, by: GroupBy | readonly GroupBy[]): GroupLevel[] {
  const { table, custom } = plugin;
  const levels = [by ?? []].flat().map((given): GroupLevel => {
    if (typeof given === "string") return readLevel(plugin, given) ?? table.columns.get(given);
    const level: GroupLevel = typeof given === "function" ? { value: given } : { ...given };
    const { field, unit, value, label, header } = level;
    if ((value ? typeof value !== "function" : field === undefined) || (unit && !Object.hasOwn(UNITS, unit)))
      throw plugin.error(
        "invalid-argument",
        'group by a field, a function of the row, or { field, unit: "year", "month" or "day" }.',
      );
    if (field !== undefined) level.field = table.columns.get(field).field;
    if (!value && !label && !header) return level;
    const known = custom.find((other) => PARTS.every((part) => other[part] === level[part]));
    return known ?? custom[custom.push(level) - 1];
  });
  return [...new Map(levels.map((level) => [writeLevel(plugin, level), level])).values()];
}

const PARTS = ["field", "unit", "value", "label", "header"] as const;

/** A level in the shortest form that `set` takes. */
export function shortForm(level: GroupLevel): GroupBy {
  const [first, second] = Object.values(level).filter((part) => part !== undefined);
  return second === undefined ? first : { ...level };
}

/** What the user knows a level as. */
export function nameOfLevel(plugin: Grouping, { field, header }: GroupLevel): string {
  return (
    header ?? (field ? nameOf(plugin.table.columns.get(field)) || field : plugin.message("group.custom"))
  );
}

/** Gives the function that reads the value by which a row is grouped. A blank is `null`. */
export function readerOf(plugin: Grouping, { field, unit, value }: GroupLevel): (row: Row) => Value {
  const { data, columns } = plugin.table;
  // Cells that look alike belong together, whatever their `data-order` says.
  const from = value || unit || data.records()[0]?.record ? field! : data.seenField(field!);
  if (unit && !value && columns.get(from).type !== "date" && data.values(from).some((each) => each !== null))
    plugin.warn(`column "${from}" holds no dates, so it has no ${unit}. Set data-type="date" on it.`);
  return (row) => {
    const own = value ? value(row) : row.get(from);
    if (own === undefined || own === "" || own !== own) return null;
    return unit && typeof own === "string" && DATE.test(own) ? own.slice(0, UNITS[unit]) : own;
  };
}
