import type { Records } from "../data/records.js";
import type { TableRow } from "../data/row.js";
import { FINDABLE } from "../markup/marks.js";
import type { Options } from "../runtime/options.js";
import type { Parking } from "./parking.js";
import type { Structure } from "./structure.js";
import { hideFromFind } from "./unpark.js";
import type { Watcher } from "./watcher.js";

/** Each findable row has a box, which costs layout time; docs/live-pages.md has the measurement. */
const FIND_LIMIT = 1000;
const FIND_DELAY_MS = 100;

/** Opens the matching rows that are parked, and their child rows, to the browser's Find. */
export type FindableRows = ReturnType<typeof createFindableRows>;

export function createFindableRows(
  structure: Structure,
  parking: Parking,
  records: Records,
  options: Options,
  watcher: Watcher,
) {
  let opened = new Set<Element>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  /** The rows in `shown` have just been placed. */
  function offer(matching: readonly TableRow[], shown: ReadonlySet<Element>): void {
    const { table, shape } = structure;
    const limit = options.get("findLimit") ?? FIND_LIMIT;
    const isWorthIt = "onbeforematch" in table && records.rows.length <= limit;
    const parked = (isWorthIt ? matching : [])
      .flatMap(({ element, record }) => (record ? [] : [element!, ...(shape.children.get(element!) ?? [])]))
      .filter((row) => !shown.has(row));
    const open = () => openOnly(new Set(parked));
    clearTimeout(timer);
    // A page that is loading may have a text fragment to find. Later, the rows on show are painted first.
    if (!parked.length || table.ownerDocument.readyState !== "complete") return open();
    for (const row of shown) if (opened.delete(row)) hideFromFind(row);
    timer = setTimeout(() => watcher.unobserved(open), FIND_DELAY_MS);
  }

  function openOnly(findable: Set<Element>): void {
    for (const row of opened) if (!findable.has(row)) hideFromFind(row);
    for (const row of findable) {
      if (row.hasAttribute("hidden")) continue;
      row.setAttribute("hidden", "until-found");
      row.setAttribute(FINDABLE, "");
    }
    opened = findable;
    const lots = new Set([...findable].map((row) => row.parentElement));
    for (const lot of parking.lots()) lot.toggleAttribute(FINDABLE, lots.has(lot));
  }

  return {
    offer,

    close(): void {
      offer([], new Set());
    },
  };
}
