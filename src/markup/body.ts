import type { Grid } from "./grid.js";
import type { Memory } from "./memory.js";
import { findOddRows, type Kind } from "./odd-rows.js";
import { arrange, type BodyRows, type BodyShape, type Form } from "./sections.js";
import { sketch } from "./sketch.js";
import { saysHidden, type VisibilityProbe } from "./visibility.js";
import { labelOf } from "./weigh-total.js";

type TableRow = HTMLTableRowElement;

/** Matches the rows that say what they are. */
export const MARKED_ROW = "[data-zt-static],.sortbottom,.sorttop,[data-zt-child],[data-zt-heading]";

/** What a wide row is where it is no heading: a detail that opens under its record, or a record's own edit form. */
const roles = new WeakMap<TableRow, "detail" | "record">();

/** Rows that stood alone in a table with no records, with what they said. */
const notices = new WeakMap<TableRow, string>();

/** Bodies that were hidden beside a single one. They are groups that open, whatever their size. */
const folded = new WeakSet<Element>();

/** Says what a wide row is, where the way that it came has shown that. */
export function markAs(row: TableRow, role: "detail" | "record"): void {
  roles.set(row, role);
}

/** Tells records from headers, headings, totals, static rows, child rows and hidden rows. */
export function readBodies(
  table: HTMLTableElement,
  allBodies: readonly BodyRows[],
  headerRows: readonly TableRow[],
  grid: Grid,
  probe: VisibilityProbe,
  memory: Memory,
): BodyShape {
  const shape: BodyShape = {
    top: [],
    bottom: [],
    sections: [],
    children: new Map(),
    errorsAbove: new Map(),
    bodyOf: new Map(),
    hidden: new Set(),
    guessed: new Map(),
    totals: new Set(),
  };
  const bodies = allBodies.map(([body, all], index): BodyRows => {
    const rows = index ? all : all.filter((row) => !headerRows.includes(row));
    for (const header of all.slice(0, all.length - rows.length)) {
      shape.top.push(header);
      shape.bodyOf.set(header, body);
    }
    return [body, rows];
  });
  const marked = new Set<Element>();
  const kinds = new Map<TableRow, Form | Kind>();
  /** The unbroken runs of rows that may be records. */
  const groups: TableRow[][] = [];
  const hasOwnBodies = isBodyPerRecord(bodies, grid);

  for (const [body, rows] of bodies) {
    // Where a full-width row follows each record, it describes that record.
    const paired =
      rows.length > 3 &&
      rows.length % 2 === 0 &&
      rows.every((row, y) => grid.isFullWidth(row) === (y % 2 === 1));
    const isNotice = bodies.length === 1 && rows.length === 1 && grid.width > 1 && rows[0].cells.length === 1;
    const isBodyHidden = saysHidden(body);
    if (isBodyHidden && !hasOwnBodies) folded.add(body);
    if (!hasOwnBodies || !groups.length) groups.push([]);

    for (const row of rows) {
      const isHidden = isBodyHidden || probe.of(row) === "hidden";
      const role = grid.spanned.has(row) && roles.get(row);
      const isWide = role ? role === "detail" : isNotice || grid.isFullWidth(row);
      let form: Form | Kind | undefined;
      // Most rows have no attributes, and asking each is quicker than a search through all their cells.
      if (row.hasAttributes() && row.matches(MARKED_ROW)) marked.add(row);
      if (isHidden) shape.hidden.add(row);
      if (isWide && isHidden && !isBodyHidden) roles.set(row, "detail");

      if (!isHidden && notices.has(row) && notices.get(row) === row.textContent) form = "stale";
      else if (!row.childElementCount && !grid.spanned.has(row)) form = "empty";
      else if (marked.has(row) && row.hasAttribute("data-zt-child")) form = "child";
      else if (marked.has(row) && row.hasAttribute("data-zt-heading") && !isHidden) form = "heading";
      else if (isWide && (paired || roles.has(row))) form = "child";
      else if (hasOwnBodies && row !== rows[0] && !marked.has(row)) form = "child";
      else if (isHidden) form = "hidden";
      else if (marked.has(row)) form = "static";
      else if (isWide && !row.hasAttribute("data-zt-record") && !memory.isClaimed?.(row))
        form = sketch(row, grid).filled.length ? "wide" : "spacer";

      if (form) kinds.set(row, form);
      else groups.at(-1)!.push(row);
      if (form === "wide" || form === "heading") groups.push([]);
    }
  }
  for (const [row, kind] of findOddRows(table, groups, headerRows, grid, probe, memory)) {
    kinds.set(row, kind);
    shape.guessed.set(row, labelOf(sketch(row, grid)));
    if (kind === "total" || kind === "foot") shape.totals.add(row);
  }
  arrange(shape, bodies, kinds, hasOwnBodies);

  const lone = shape.sections[0] ? [] : shape.bottom.filter((row) => !marked.has(row) && isPlainNotice(row));
  if (lone.length === 1) notices.set(lone[0], lone[0].textContent);
  return shape;
}

/** Whether each `<tbody>` is one record, followed at most by notes: rows with fewer cells, one of them wide. */
function isBodyPerRecord(bodies: readonly BodyRows[], grid: Grid): boolean {
  const isNote = (row: TableRow, record: TableRow) =>
    row.matches(MARKED_ROW) ||
    saysHidden(row) ||
    (row.cells.length < record.cells.length &&
      row.cells.length < 3 &&
      !!row.querySelector(":scope>td[colspan]"));
  let count = 0;
  return (
    bodies.length > 1 &&
    bodies.every(([body, rows]) => {
      if (rows[0] && !grid.isFullWidth(rows[0]) && !saysHidden(body)) count++;
      return (
        !body.hasAttribute("data-zt-section") &&
        !folded.has(body) &&
        rows.every((row, y) => !y || isNote(row, rows[0]))
      );
    }) &&
    count > 1
  );
}

/** Whether a row is one `<td>` that says more than its links and buttons do, unlike "Add another". */
function isPlainNotice(row: TableRow): boolean {
  const label = row.querySelector("a,button")?.textContent.trim();
  const isLoneCell = row.cells.length === 1 && row.cells[0].localName === "td";
  return isLoneCell && row.textContent.trim() !== label && !row.querySelector("input,select,textarea");
}
