import { isMadeUp } from "zero-table/kit";
import type { Grid } from "./types.js";

/** Whether an id is the row's own, and so means something to a server. */
const isGiven = (id: string) => !isMadeUp(id);

/**
 * Gives the form around the table a hidden field for each selected row, and gives the function that updates them.
 * They are real fields, since jQuery and others that walk a form fire no `formdata` event.
 */
export function createFormFields(grid: Grid, table: HTMLElement): () => void {
  // The one child of a table that may hold fields and is no row. The bars' fields belong to no form.
  const holder = grid.createElement("caption", { hidden: true });
  let ids: string[] = [];
  let written: [cells?: object, name?: string] = [];

  const onReset = ({ target, defaultPrevented }: Event) => {
    const isOwn = target === table.closest("form") && grid.getOption("name");
    if (isOwn && !defaultPrevented && !grid.boxes) grid.set([]);
  };
  for (const root of [table.ownerDocument, table.getRootNode()])
    root.addEventListener("reset", onReset, { signal: grid.signal });

  return () => {
    const name = grid.getOption("name");
    if (!name) return holder.remove();
    const cells = grid.store.get("selection.cells");
    const isMounted = holder.parentNode === table;
    if (isMounted && written[0] === cells && written[1] === name) return;
    written = [cells, name];

    const records = grid.table.data.records();
    const selected = [...new Set([...ids, ...cells.keys()])].filter((id) => cells.get(id) === true);
    if (![...selected, records[0]?.id ?? ""].every(isGiven))
      grid.warn(`rows without an id are not sent as "${name}". Give each <tr> a data-id, or set idField.`);
    // The rows in the browser take the server's order. Those that it has paged away keep their places.
    const here = selected[0] ? records.filter(({ id }) => cells.get(id) === true).reverse() : [];
    ids = selected.map((id) => (grid.table.data.getRow(id) ? here.pop()!.id : id));

    holder.replaceChildren();
    // Mounted empty, so that the fields keep their form.
    if (!isMounted) grid.mount(table, holder);
    for (const value of ids.filter(isGiven))
      holder.append(grid.createElement("input", { type: "hidden", name, value }));
  };
}
