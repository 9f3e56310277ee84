import type { Value } from "zero-table/core";
import { lineageOf } from "./find-groups.js";
import type { Folds, Group, Grouping } from "./types.js";

/** A path as JSON. Its values are text there, as in an address, so that 2031 and "2031" name one year. */
export function keyOfPath(path: readonly Value[]): string {
  return JSON.stringify(path.map((value) => (value === null || value === "" ? null : `${value}`)));
}

/** The values of a group's parents, and then its own. */
export function pathOf(group: Group): Value[] {
  return lineageOf(group).map(({ value }) => value);
}

/** The same for a group after any filter, sort or swap. */
export function keyOf(group: Group): string {
  return (group.key ??= keyOfPath(pathOf(group)));
}

/** Whether the group itself is collapsed, whatever its parents are. */
export function isCollapsed({ collapsed, except }: Folds, group: Group): boolean {
  return !!group.level && collapsed !== (except.size > 0 && except.has(keyOf(group)));
}

/** A scroller fetches a server's rows by their places, which a collapsed group of unknown size would shift. */
export function canFold(plugin: Grouping): boolean {
  return !plugin.isRemote() || plugin.table.query("getPageSize").length > 0;
}

/** The folds in force. */
export function foldsOf(plugin: Grouping): Folds {
  return canFold(plugin) ? plugin.store.get("group.folds") : { collapsed: false, except: new Set() };
}

/** Collapses or expands the group at a path, which need not have rows just now. An empty path means all. */
export function fold(plugin: Grouping, path: readonly Value[], isCollapsed: boolean): void {
  const { store, table } = plugin;
  const before = store.get("group.folds");
  if (isCollapsed && !canFold(plugin))
    throw plugin.error("incompatible-plugins", "groups of a server's rows only collapse under a pager.");
  const except = new Set(path.length ? before.except : []);
  const collapsed = path.length ? before.collapsed : isCollapsed;
  except[isCollapsed === collapsed ? "delete" : "add"](keyOfPath(path));
  if (collapsed === before.collapsed && except.size === before.except.size) return;
  store.set("group.folds", { collapsed, except });
  table.fire("groupFoldChange", { path: [...path], isCollapsed });
}
