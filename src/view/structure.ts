import type { Records } from "../data/records.js";
import type { TableRow } from "../data/row.js";
import type { Section } from "../markup/sections.js";
import { ADDED, PAGE_FIELD } from "../markup/marks.js";
import type { Memory } from "../markup/memory.js";
import { readTable, type TableShape } from "../markup/read-table.js";
import { VisibilityProbe } from "../markup/visibility.js";
import type { Events } from "../runtime/events.js";
import type { Faults } from "../runtime/faults.js";
import type { Options } from "../runtime/options.js";
import { createElement } from "./create-element.js";
import type { Parking } from "./parking.js";

/** What each row and column of a table's markup was when it was last read. */
export type Structure = ReturnType<typeof createStructure>;

export function createStructure(
  table: HTMLTableElement,
  parking: Parking,
  options: Options,
  records: Records,
  events: Events,
  faults: Faults,
) {
  const structure = {
    table,
    probe: new VisibilityProbe(),
    memory: { totals: new Map(), isRecord: (row) => !!records.rows[0] && !!records.byElement(row) } as Memory,
    shape: undefined as unknown as TableShape,
    /** Whether the page has form fields of its own in the table. Most have none, and are spared looking after them. */
    hasFields: false,
    /** For each row that the page has put under a row made from data, the id of that record. */
    owners: new Map<HTMLTableRowElement, string>(),

    /** Whether the rows in the markup are the records. With the `data` option, it only frames them. */
    get holdsRecords(): boolean {
      return !options.get("data");
    },

    read(): void {
      const { holdsRecords } = structure;
      const document = table.ownerDocument;
      if (!holdsRecords) {
        const add = (tag: "thead" | "tbody", ...children: Node[]) =>
          table.insertBefore(
            createElement(document, tag, { [ADDED]: true }, children),
            table.tBodies[0] ?? table.tFoot,
          );
        if (!table.rows.length) add("thead", createElement(document, "tr"));
        if (!table.tBodies.length) add("tbody");
      }
      const { probe, memory, shape: earlier } = structure;
      const bodies = parking.serverRows();
      const { isRecord } = events.fire("readRows", { isRecord: () => false });
      memory.isClaimed = (row) => faults.attempt(isRecord, "readRows", undefined, row);
      structure.shape = readTable(table, bodies, probe, memory, options.get("headerRows"), earlier?.columns);
      // A search by tag alone is several times quicker, and settles it for most tables.
      structure.hasFields =
        ["input", "select", "textarea"].some((tag) => table.getElementsByTagName(tag)[0]) &&
        !!table.querySelector(PAGE_FIELD);
      if (holdsRecords) return;
      const { shape, owners } = structure;
      for (const row of owners.keys()) {
        const [body] = bodies.find(([, rows]) => rows.includes(row)) ?? [];
        if (body) shape.bodyOf.set(row, body);
        else owners.delete(row);
      }
      shape.sections = [];
      // Under a header of our own, the rows that the page adds make no columns.
      if (table.tHead?.hasAttribute(ADDED)) shape.columns = [];
      for (const end of ["top", "bottom"] as const) shape[end] = shape[end].filter((row) => !owners.has(row));
    },

    /** The `<tr>` of this table that holds a node, also from within a nested table. */
    rowElementOf(node: Node | null): HTMLTableRowElement | undefined {
      while (node && node.parentNode?.parentNode !== table) node = node.parentNode;
      return node?.nodeName === "TR" ? (node as HTMLTableRowElement) : undefined;
    },
  };
  return structure;
}

/** The section that a row sorts in. */
export function sectionOf(row?: TableRow): Section | undefined {
  return row?.section as Section | undefined;
}
