import type { Plugin, Value } from "zero-table/core";
import type { FormatFunction } from "./types.js";

/** By a column's list of values, which is the same array until one of them changes. */
const ranges = new WeakMap<readonly Value[], [least: number, greatest: number]>();

function rangeOf(values: readonly Value[]): [number, number] {
  if (!ranges.has(values)) {
    let [least, greatest] = [0, 0];
    for (const value of values) {
      if (!Number.isFinite(value)) continue;
      least = Math.min(least, value as number);
      greatest = Math.max(greatest, value as number);
    }
    ranges.set(values, [least, greatest]);
  }
  return ranges.get(values)!;
}

/** Draws a bar from zero to the value behind a cell's text. The scale takes in zero and all records, unless it is given. */
export function barFormatter(
  plugin: Plugin,
  field: string,
  scale: { min?: number; max?: number },
): FormatFunction {
  const { data, element } = plugin.table;
  const [least, greatest] = element ? rangeOf(data.values(field)) : [0, 0];
  const { min = least, max = greatest } = scale;
  const shareOf = (value: number) => Math.max(0, Math.min((value - min) / (max - min) || 0, 1)) * 100;
  return (value, row) => {
    if (!element || typeof value !== "number") return;
    const bar = plugin.createElement(
      "span",
      { class: "zt-bar", "data-negative": value < 0 },
      row.text(field),
    );
    bar.style.setProperty("--from", `${shareOf(Math.min(value, 0))}%`);
    bar.style.setProperty("--to", `${shareOf(Math.max(value, 0))}%`);
    return bar;
  };
}
