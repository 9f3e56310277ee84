import type { Kind } from "./odd-rows.js";

type TableRow = HTMLTableRowElement;
type Body = HTMLTableSectionElement;

/** The rows of one `<tbody>`, in the server's order. */
export type BodyRows = [body: Body, rows: TableRow[]];

/** Records that sort among themselves: a `<tbody>`, or those between headings and subtotals. */
export interface Section {
  body: Body;
  /** Shown while any of the section's records is. */
  headings: TableRow[];
  /** Static rows, each after the first `at` records. */
  fixed: { element: TableRow; at: number }[];
  records: TableRow[];
}

/** What each row of a table's bodies is. */
export interface BodyShape {
  /** Shown on every page, above and below the records. */
  top: TableRow[];
  bottom: TableRow[];
  sections: Section[];
  /** The rows that travel with a record. */
  children: Map<TableRow, TableRow[]>;
  /** The full-width rows in which Django lists the errors of the record below. */
  errorsAbove: Map<TableRow, TableRow[]>;
  /** The body of each row that is no record, and of each record that has its own. */
  bodyOf: Map<TableRow, Body>;
  hidden: Set<TableRow>;
  /** The label of each row that is no record by what it says. */
  guessed: Map<TableRow, string>;
  /** Those of them that are totals. */
  totals: Set<TableRow>;
  /** Whether each record has a `<tbody>` to itself. */
  hasOwnBodies?: boolean;
  /** Whether the markup cannot be shown as it is: a "nothing here" row has records beside it, or a total below it. */
  isOutOfDate?: boolean;
}

/** What a row that is no record is, as far as its own markup tells. A `stale` one said "nothing here". */
export type Form = "hidden" | "empty" | "child" | "wide" | "static" | "stale";

/** Puts the records into sections, and every other row where it belongs. `kinds` lists those others. */
export function arrange(
  shape: BodyShape,
  bodies: readonly BodyRows[],
  kinds: ReadonlyMap<TableRow, Form | Kind>,
  hasOwnBodies: boolean,
): void {
  const { sections, children, bodyOf } = shape;
  let section: Section | undefined;
  let lastRecord: TableRow | undefined;
  /** Whether a total has ended the section, so that no record sorts past it. */
  let isClosed = false;
  const [headings, stale, errors, feet]: TableRow[][] = [[], [], [], []];

  for (const [body, rows] of bodies) {
    for (const row of rows) {
      const kind = kinds.size ? kinds.get(row) : undefined;
      const isInSection = !!section && (hasOwnBodies || section.body === body) && !headings.length;
      if (kind || hasOwnBodies) bodyOf.set(row, body);
      if (!kind) {
        if (!isInSection || isClosed)
          sections.push((section = { body, headings: headings.splice(0), fixed: [], records: [] }));
        isClosed = false;
        section!.records.push((lastRecord = row));
        if (errors.length) shape.errorsAbove.set(row, errors.splice(0));
      } else if (kind === "stale") {
        stale.push(row);
      } else if (kind === "foot") {
        feet.push(row);
      } else if (isInSection && (/child|empty/.test(kind) || (kind === "spacer" && !isClosed))) {
        children.set(lastRecord!, [...(children.get(lastRecord!) ?? []), row]);
      } else if (kind === "empty" || shape.hidden.has(row)) {
        continue;
      } else if (kind === "wide" && row.querySelector(".errorlist")) {
        errors.push(row);
      } else if (kind === "wide" || kind === "heading" || headings.length) {
        headings.push(row);
      } else if (isInSection) {
        section!.fixed.push({ element: row, at: section!.records.length });
        isClosed ||= kind === "total";
      } else {
        (section ? headings : shape.top).push(row);
      }
    }
  }

  // What follows the last record, such as a total or "nothing here", is shown on every page. A subtotal like those
  // of the sections before it stays with its own.
  const ending = ({ fixed, records }: Section) => fixed.filter(({ at }) => at === records.length);
  const last = section ? ending(section).slice(sections[1] ? ending(sections.at(-2)!).length : 0) : [];
  section?.fixed.splice(section.fixed.length - last.length);
  const below = [...last.map(({ element }) => element), ...headings];
  // So is a spacer there, which has nothing to do with the record above it.
  const ofLast = children.get(lastRecord!) ?? [];
  if (ofLast.length === 1 && kinds.get(ofLast[0]) === "spacer" && children.size < section!.records.length) {
    children.delete(lastRecord!);
    below.unshift(ofLast[0]);
  }
  shape.bottom = [...(section ? [] : stale), ...errors, ...feet, ...below];
  shape.isOutOfDate = !!section && stale.length + feet.length > 0;
  shape.hasOwnBodies = hasOwnBodies;
}
