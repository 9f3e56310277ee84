import type { Plugin, Row, ShownCell } from "zero-table/core";

/**
 * Aligns the cells of added lines as those of a record, or else the header's. A page does that by classes and by places
 * in the row, which such cells do not have. Call it in `afterLayout`.
 */
export function alignAsColumns(plugin: Plugin, cells: readonly ShownCell[], row?: Row): void {
  const alignments = cells.map(({ element, columns: [{ field, element: header }] }) => {
    const model = row?.cell(field) ?? header;
    return model && element.ownerDocument.defaultView?.getComputedStyle(model).textAlign;
  });
  alignments.forEach((textAlign, at) => textAlign && plugin.setStyle(cells[at].element, { textAlign }));
}
