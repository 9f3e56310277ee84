import { isVouchedFor, type Memory } from "./memory.js";
import type { Sketch } from "./sketch.js";
import { isTotal, labelOf, mayBeTotal, type Place } from "./weigh-total.js";

type TableRow = HTMLTableRowElement;

/** Rows that follow each other with no heading between, and the heading above them. */
export type Run = [heading: TableRow | undefined, rows: TableRow[]];

/** The rows of a table that get a look. */
export interface Glance {
  has(row: TableRow): boolean;
  sketchOf(row: TableRow): Sketch;
  /** The text of the cell that starts in a column. */
  textAt(row: TableRow, x: number): string;
  /** The first rows, which show what an ordinary one is like. */
  peers: readonly Sketch[];
}

/** How many rows at the end of a table may be its summary. */
const SUMMARY_ROWS = 6;
/** The ends of more runs than this are not looked at for their own sake. */
const MANY_RUNS = 200;

/** Finds the totals. A `foot` is the table's only one, which other code has since put rows after. */
export function findTotals(
  runs: readonly Run[],
  glance: Glance,
  memory: Memory,
): Map<TableRow, "total" | "foot"> {
  const totals = new Map<TableRow, "total" | "foot">();
  const { sketchOf, textAt, peers } = glance;
  const records: TableRow[] = [];
  let isAfterTotal = false;

  for (const [index, [heading, rows]] of runs.entries()) {
    const isLastRun = index === runs.length - 1;
    const isShortEnd = isLastRun && index > 0 && rows.length < SUMMARY_ROWS;
    const isSummary = isShortEnd && !!heading && /^totals?\W*$/i.test(labelOf(sketchOf(heading)));
    let start = records.length;
    if (heading) isAfterTotal = false;

    rows.forEach((row, y) => {
      const left = rows.length - 1 - y;
      const isFirst = !index && !y && left > 1;
      const isLookedAt = glance.has(row) || (!left && y > 0 && runs.length < MANY_RUNS);
      const isOpen = isLookedAt && !isVouchedFor(row) && !memory.isClaimed?.(row);
      const isFound = isOpen && (isFirst || records.length > 0) && judge();
      isAfterTotal = isFound && !isFirst;
      if (!isFound) records.push(row);

      function judge(): boolean {
        const own = sketchOf(row);
        const label = labelOf(own);
        const isNearEnd = left < SUMMARY_ROWS;
        const ends =
          isNearEnd &&
          (y > 0 || isLastRun) &&
          rows
            .slice(y + 1)
            .map(sketchOf)
            .every(mayBeTotal);
        let place: Place = isFirst ? "first" : ends ? "last" : "within";
        if (isAfterTotal && isNearEnd && isLastRun && (y > 0 || !left)) place = "after";
        const wasOnlyFoot = memory.totals.get(label);
        const isKnown = wasOnlyFoot !== undefined && !memory.isRecord(row);
        if (place === "within" && !isKnown && !(isNearEnd && isLastRun) && !mayBeTotal(own)) return false;

        const group = start ? records.slice(start) : records;
        const ranges = isFirst ? [runs.flatMap(([, all]) => all).slice(1)] : [group];
        if (start && isLastRun && isNearEnd) ranges.splice(+!!group.length, 1, records);
        const evidence = {
          place,
          peers,
          ranges,
          textAt,
          isKnown,
          wasRecord: memory.isRecord(row),
          tries: runs.length,
        };
        if (!isSummary && !isTotal(own, evidence)) return false;

        const isFoot = !!wasOnlyFoot && place === "within" && runs.length < 2;
        totals.set(row, isFoot ? "foot" : "total");
        if (!isFoot) start = records.length;
        if (label) memory.totals.set(label, isFoot || (place === "last" && totals.size < 2 && !index));
        return true;
      }
    });
  }
  return totals;
}
