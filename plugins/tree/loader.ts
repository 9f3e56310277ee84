import type { Row } from "zero-table/core";
import { addChildren } from "./add-children.js";
import { fetchChildren } from "./fetch-children.js";
import { markOf } from "./marks.js";
import type { Loader, Tree } from "./model.js";

/** How far the children of a row have come. A morph may give the row another id, and then they are another's. */
interface Load {
  id: string;
  status: "due" | "loading" | "failed" | "done";
  /** One of those that came. A swap that takes it away has taken them all. */
  child?: Row;
}

/** Fetches the children of each row once, when it is opened. */
export function createLoader(tree: Tree): Loader {
  const { table, store, signal } = tree;
  const loads = new WeakMap<Row, Load>();
  const removed = new WeakSet<Row>();
  let changes = 0;
  store.extend("tree.loads", 0);
  tree.onRemove(
    table.on("dataChange", ({ updates }) => {
      for (const { changeType, row } of updates) if (changeType === "rowRemoved") removed.add(row!);
    }),
  );

  const isRecord = (row: Row) => table.data.getRow(row.id) === row;

  function canLoad(row: Row): boolean {
    if (markOf(row, "childrenUrl")) return true;
    if (!tree.getOption("loadChildren")) return false;
    const hasChildren = tree.getOption("hasChildren");
    return !!(hasChildren ? hasChildren(row) : markOf(row, "hasChildren"));
  }

  function statusOf(row: Row): Load["status"] {
    if (!canLoad(row)) return "done";
    store.get("tree.loads");
    const load = loads.get(row);
    if (load?.id === row.id && (!load.child || isRecord(load.child) || removed.has(load.child)))
      return load.status;
    // A row that comes with children has no others. One that is given a child later still has.
    const forest = store.get("tree.forest");
    const child = forest?.childOf(row);
    loads.set(row, { id: row.id, status: child ? "done" : "due", child });
    return child ? "done" : "due";
  }

  function note(row: Row, status: Load["status"], child?: Row): void {
    loads.set(row, { id: row.id, status, child });
    store.set("tree.loads", ++changes);
  }

  async function run(row: Row): Promise<void> {
    const { id } = row;
    const address = markOf(row, "childrenUrl");
    const isStale = () => signal.aborted || row.id !== id || !isRecord(row);
    note(row, "loading");
    try {
      const given = await (address
        ? fetchChildren(tree, String(address))
        : tree.getOption("loadChildren")!(row, signal));
      if (isStale()) return void loads.delete(row);
      const children = addChildren(tree, row, given);
      note(row, "done", children[0]);
      tree.announce(tree.message("tree.loaded", { count: children.length }));
      table.fire("treeLoad", { row, children });
      if (!signal.aborted) tree.emit("treeLoad", { row, children });
    } catch (cause) {
      if (isStale()) return void loads.delete(row);
      const error = tree.error(
        "load-failed",
        `the children of row "${id}" did not load: ${(cause as Error)?.message ?? cause}.`,
      );
      error.cause = cause;
      note(row, "failed");
      tree.announce(tree.message("tree.error"));
      console.error(error);
      table.fire("error", { error, plugin: tree.name });
    }
  }

  return {
    canLoad,
    isDue: (row: Row): boolean => statusOf(row) !== "done",
    hasFailed: (row: Row): boolean => statusOf(row) === "failed",

    load(row: Row, retry?: boolean): void {
      const status = statusOf(row);
      if (status === "due" || (retry && status === "failed")) tree.waitFor(run(row));
    },
  };
}
