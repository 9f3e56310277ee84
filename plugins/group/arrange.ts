import type { Arrangement, ExtraLine, Line } from "zero-table/core";
import { join, leavesOf } from "./find-groups.js";
import { foldsOf, isCollapsed } from "./folds.js";
import type { Headings } from "./headings.js";
import type { Group, Grouping } from "./types.js";

const kindOf = (line: Line) => (line as ExtraLine).kind;

/** Puts a heading above each group's rows, and in place of those of a collapsed one. */
export function arrangeGroups(plugin: Grouping, { lineOf, groupOf }: Headings, event: Arrangement): void {
  const { table, store } = plugin;
  const { above, below } = event;
  const folds = foldsOf(plugin);
  const isRemote = plugin.isRemote();
  // On a page a heading takes no place, and so repeats. To a scroller it is a line like any other.
  const takesPlace = !isRemote && !table.query("getPageSize").length;
  const runs: Line[][] = [];

  const add = (group: Group) => {
    const { level, rows, children } = group;
    if (isCollapsed(folds, group)) {
      // A server's pages are cut by its rows, so there the heading keeps the places of all of them.
      return void runs.push(Array(isRemote ? rows.length : 1).fill(lineOf(group)));
    }
    if (level && takesPlace) runs.push([lineOf(group)]);
    if (children[0]) children.forEach(add);
    else runs.push(rows);
  };
  store.get("group.roots")!.forEach(add);
  event.lines = join(runs);

  const headingOf = (group?: Group) => (group?.level && !takesPlace ? [lineOf(group)] : []);
  event.above = (line) => {
    const group = groupOf(line);
    // The server's own headings stand above ours.
    if (group)
      return [
        ...above(group.rows[0]).filter((other) => kindOf(other) === "heading"),
        ...headingOf(group.parent),
      ];
    return [...("id" in line ? headingOf(store.get("group.leafOf")(line)) : []), ...above(line)];
  };
  event.below = (line) => {
    const group = groupOf(line);
    if (!group || !isCollapsed(folds, group)) return below(line);
    // The server's subtotal of a part stays, though the row that it follows is folded away.
    return below(leavesOf([group]).at(-1)!.rows.at(-1)!).filter((other) => kindOf(other) !== "detail");
  };
}
