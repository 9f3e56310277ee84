import type { ExtraLine, Line } from "../api/lines.js";
import { isRow, type Showing } from "../data/lines.js";
import type { Records } from "../data/records.js";
import type { TableRow } from "../data/row.js";
import { type Events, KERNEL } from "../runtime/events.js";
import type { FindableRows } from "./findable-rows.js";
import type { Footer } from "./footer.js";
import type { Parking } from "./parking.js";
import { sectionOf, type Structure } from "./structure.js";

type Bodies = Map<HTMLTableSectionElement, HTMLTableRowElement[]>;

/** Puts the `<tr>` of each line on show into a `<tbody>`, and parks the rest. */
export type LinePlacer = ReturnType<typeof createLinePlacer>;

export function createLinePlacer(
  structure: Structure,
  parking: Parking,
  findable: FindableRows,
  footer: Footer,
  records: Records,
  events: Events,
) {
  return {
    /** Says which `<tr>` elements each `<tbody>` now shows, and whether the markup could stay as the server sent it. */
    place(
      { lines, rows, foot }: Showing,
      matching: readonly TableRow[],
    ): [bodies: Bodies, isAsSent: boolean] {
      const { table, shape, holdsRecords } = structure;
      const firstBody = shape.sections[0]?.body ?? table.tBodies[0];
      const bodies: Bodies = new Map();
      const bodyOf = (line: Line) => {
        if (!isRow(line)) return shape.bodyOf.get(line.element!);
        if (!shape.hasOwnBodies) return sectionOf(line)?.body ?? firstBody;
        return line.record
          ? undefined
          : (shape.bodyOf.get(line.element!) ?? sectionOf(line)?.body ?? firstBody);
      };
      let body = shape.bodyOf.get(shape.top[0]) ?? lines.map(bodyOf).find(Boolean) ?? firstBody;
      const add = (element: HTMLTableRowElement, own = shape.bodyOf.get(element)) => {
        // What a plugin added joins the line before it, or at the start the first that has a body.
        body = own ?? body;
        if (!bodies.has(body)) bodies.set(body, []);
        bodies.get(body)!.push(element);
      };
      if (firstBody) {
        for (const header of shape.headerRows) if (shape.bodyOf.has(header)) add(header);
        for (const line of lines)
          if (isRow(line) || (line as ExtraLine).render || bodyOf(line)) add(line.element!, bodyOf(line));
      }
      const isAsSent =
        !parking.isActive &&
        holdsRecords &&
        !shape.isOutOfDate &&
        events.listeners("arrangeRows").every(({ plugin }) => plugin === KERNEL) &&
        rows.length === records.rows.length &&
        rows.every((row, index) => row === records.rows[index]);
      if (!isAsSent && firstBody) parking.place(bodies, shape.hasOwnBodies);
      findable.offer(matching, new Set(lines.map(({ element }) => element!)));
      footer.show(foot.map(({ element }) => element!));
      return [bodies, isAsSent];
    },
  };
}
