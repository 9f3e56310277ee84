import type { OpenRows } from "./open-rows.js";
import type { Details } from "./types.js";

/** The open records of the tables that have just left the document, by their page and their id. */
const leftOpen = new Map<string, string[]>();

/** Has a table that is swapped for one with the same id pass on which records are open. */
export function handOver(plugin: Details, table: HTMLTableElement, open: OpenRows): void {
  if (!table.id) return;
  const home = `${table.ownerDocument.location?.pathname} ${table.id}`;
  // By then the table that this one replaces has been told.
  plugin.waitFor(
    Promise.resolve().then(() => {
      if (leftOpen.has(home) && !plugin.signal.aborted) open.replace(leftOpen.get(home)!);
    }),
  );
  plugin.onRemove(() => {
    if (table.isConnected || !open.list().length) return;
    leftOpen.set(home, open.list());
    setTimeout(() => leftOpen.delete(home));
  });
}
