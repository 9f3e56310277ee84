import type { Lines } from "../data/lines.js";
import type { Pipeline } from "../data/pipeline.js";
import type { TableRow } from "../data/row.js";
import { ADDED, TYPING_FIELD, WAS } from "../markup/marks.js";
import type { Events } from "../runtime/events.js";
import type { Options } from "../runtime/options.js";
import type { Scheduler } from "../runtime/scheduler.js";
import type { MarkupRecords } from "../view/markup-records.js";
import { createNotice } from "../view/notice.js";
import type { Parking } from "../view/parking.js";
import type { Slots } from "../view/slots.js";
import type { Structure } from "../view/structure.js";

/** How ARIA, Django, Bootstrap, Laravel and Rails mark what a server has refused. A plugin's own marks are none. */
const ERROR = `[aria-invalid=true i]:not([${WAS}*=aria-invalid]),.errorlist>*,.is-invalid,.has-error,.field_with_errors`;

/** Opens a form that came back with errors on the first of them, and says how many rows have any. */
export type RowErrors = ReturnType<typeof createRowErrors>;

export function createRowErrors(
  structure: Structure,
  parking: Parking,
  markupRecords: MarkupRecords,
  pipeline: Pipeline,
  lines: Lines,
  slots: Slots,
  options: Options,
  events: Events,
  scheduler: Scheduler,
) {
  /** For each `<tr>` with an error, its record. */
  const faulty = new Map<Element, TableRow>();
  let searched: object | undefined;
  let visited: TableRow | undefined;
  let hasNew = false;

  /** In the order on show, and then those that are filtered away. */
  function list(): TableRow[] {
    const rank = (row: TableRow) => pipeline.indexOf(row) >>> 0;
    return [...new Set(faulty.values())].filter((row) => row.slot >= 0).sort((a, b) => rank(a) - rank(b));
  }

  function visit(row: TableRow): void {
    // The last, since a child row may be folded away under a record that has an error too.
    const [target] = [...faulty].findLast(([, other]) => other === row) ?? [];
    events.fire("revealRow", { row: (visited = row), target });
  }

  function visitNext(): void {
    const rows = list();
    visit(rows[rows.indexOf(visited!) + 1] ?? rows[0]);
  }

  const say = createNotice(slots, options, "form.errors", [["form.nextError", visitNext]]);

  /** Looks again within the table, or within one of its rows. */
  function search(root: Element): void {
    const before = new Set(root === structure.table ? faulty.keys() : faulty.has(root) ? [root] : []);
    for (const element of before) faulty.delete(element);
    for (const mark of structure.hasFields ? [root, ...root.querySelectorAll(ERROR)] : []) {
      const element = structure.rowElementOf(mark)!;
      if (!element || faulty.has(element) || !mark.matches(ERROR) || mark.closest(`[${ADDED}]`)) continue;
      const row = markupRecords.recordOf(mark, pipeline.matching());
      if (row) faulty.set(element, row);
      hasNew ||= !!row && !before.has(element);
    }
  }

  function update(): void {
    if (searched !== structure.shape) search(structure.table);
    searched = structure.shape;
    say(parking.isActive ? list().length : 0);
    if (!hasNew) return;
    hasNew = false;
    const isFirstLook = !events.isReady;
    // After the redraw, and after a stored view has been put back.
    const open = () => {
      const { rows: shown } = lines.showing(false);
      const rows = list();
      const isTyping = structure.table.querySelector(`:is(${TYPING_FIELD}):focus`);
      if (rows[0] && (isFirstLook || !(isTyping || rows.some((row) => shown.includes(row))))) visit(rows[0]);
    };
    scheduler.waitFor(Promise.resolve().then(open));
  }

  events.first("afterRender", update);

  return {
    /** Follows outside changes to these rows. */
    check(rows: Iterable<Element>): void {
      if (!structure.hasFields || searched !== structure.shape) return;
      for (const row of rows) search(row);
      update();
    },
  };
}
