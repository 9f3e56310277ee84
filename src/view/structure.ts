import type { TableRow } from "../data/row.js";
import type { Section } from "../markup/body.js";
import { ADDED } from "../markup/marks.js";
import { readTable, type TableShape } from "../markup/read-table.js";
import { VisibilityProbe } from "../markup/visibility.js";
import type { Options } from "../runtime/options.js";
import { createElement } from "./create-element.js";
import type { Parking } from "./parking.js";

/** What each row and column of a table's markup was when it was last read. */
export type Structure = ReturnType<typeof createStructure>;

export function createStructure(table: HTMLTableElement, parking: Parking, options: Options) {
  const structure = {
    table,
    probe: new VisibilityProbe(),
    shape: undefined as unknown as TableShape,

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
      structure.shape = readTable(table, parking.serverRows(), structure.probe, options.get("headerRows"));
      if (!holdsRecords) structure.shape.sections = [];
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
