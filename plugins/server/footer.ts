import { FIELD } from "zero-table/kit";

/** What a reader sees in a cell. */
function sayingOf(cell: Element): string {
  const values = [...cell.querySelectorAll(FIELD)].map((field) => field.getAttribute("value"));
  return (cell.textContent + values.join("")).replace(/\s/g, "");
}

/**
 * Makes the table's footer say what a reply's does, and gives the way back. Only the cells that differ are replaced, and
 * none that a script has given a field. Call it right after a load, while the cells are in the server's order.
 */
export function takeFooter(table: HTMLTableElement, fresh: HTMLTableSectionElement | null): () => void {
  const foot = table.tFoot;
  const rows = [...(foot?.rows ?? [])].map((row) => [row, [...row.childNodes]] as const);
  const shapeOf = (section: HTMLTableSectionElement | null) =>
    section && [...section.rows].map(({ cells }) => [...cells].map(({ colSpan }) => colSpan)).join(";");
  const place = foot?.previousSibling;
  const put = (section: HTMLTableSectionElement | null) => {
    if (section && table.tFoot) table.tFoot.replaceWith(section);
    else if (section && place?.parentNode === table) place.after(section);
    else table.tFoot = section;
  };
  if (!foot || shapeOf(foot) !== shapeOf(fresh)) put(fresh);
  else {
    const [cells, others] = [foot, fresh!].map((section) =>
      [...section.rows].flatMap((row) => [...row.cells]),
    );
    cells.forEach((cell, at) => {
      const isScripted = cell.querySelector(FIELD) && !others[at].querySelector(FIELD);
      if (!isScripted && sayingOf(cell) !== sayingOf(others[at])) cell.replaceWith(others[at]);
    });
  }
  return () => {
    for (const [row, nodes] of rows)
      if (nodes.some((node) => node.parentNode !== row)) row.replaceChildren(...nodes);
    if (table.tFoot !== foot) put(foot);
  };
}
