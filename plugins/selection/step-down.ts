import type { Line } from "zero-table/core";
import type { Grid } from "./types.js";

/** More rows or columns than any table has. */
export const FAR = 1e9;

const isTotal = (line?: Line) => !!line && !("id" in line) && line.kind === "total";

/**
 * The row or heading that is `count` lines below another, brought on show. `undefined` is the header, and the line below
 * that is the first on show. Where there is none to go to, it is the same line.
 */
export function stepDown(grid: Grid, from: Line | undefined, count: number): Line | undefined {
  const { table } = grid;
  const { data } = table;
  const all = [...grid.lines.keys()];
  const before = all.filter((line) => !isTotal(line));
  const isStep = Math.abs(count) === 1;
  // Totals are on every page, and follow only the very last row.
  if (isTotal(from))
    return isStep
      ? (all[all.indexOf(from) + count] ?? from)
      : count > 0
        ? from
        : stepDown(grid, before.at(-1), count);
  const at = before.indexOf(from);
  if (isStep && (!from || before[at + count])) return before[at + count];

  // Pages are cut by the lines that take a place. One that takes none goes by the nearest that does.
  const indexes = before.map((line) => (line ? data.indexOfLine(line) : -1));
  const isPlace = (index: number) => index >= 0;
  const own = from ? (indexes.slice(0, at + 1).findLast(isPlace) ?? indexes.find(isPlace) ?? 0) : -1;
  let index = isStep ? own : Math.max(0, Math.min(own + count, data.countLines() - 1));
  while (isStep && grid.layout?.lines!.includes(data.getLineAt(index)!)) index += count;
  if (index < 0) return;
  const line = data.getLineAt(index);
  if (!line) return (index >= data.countLines() && all.find(isTotal)) || from;
  if (!grid.lines.has(line)) table.reveal(line);

  const now = [...grid.lines.keys()].filter((each) => each && !isTotal(each));
  const end = count > 0 ? -1 : 0;
  if (isStep) return now.filter((each) => !before.includes(each)).at(~end) ?? from;
  const isAtEnd = index !== own + count;
  return (isAtEnd || !grid.lines.has(line) ? now.at(end) : line) ?? from;
}
