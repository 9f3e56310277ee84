import {
  type Column,
  type ExtraLine,
  type Line,
  type Row,
  takeClicks,
  type TableEvent,
} from "zero-table/core";
import { alignAsColumns, createToggle, foldedColumns, leadingColumn } from "zero-table/kit";
import { lineageOf } from "./find-groups.js";
import { canFold, fold, foldsOf, isCollapsed, keyOf, pathOf } from "./folds.js";
import { labelOf } from "./label.js";
import { aggregatesOf, totalIn } from "./totals.js";
import type { Group, Grouping } from "./types.js";

/** Makes the line that heads each group, draws it, and takes the clicks on it. */
export type Headings = ReturnType<typeof createHeadings>;

export function createHeadings(plugin: Grouping) {
  const { table } = plugin;
  const lines = new WeakMap<Group, ExtraLine>();
  const groups = new WeakMap<Line, Group>();
  /** What this redraw shows. */
  let rows = new Set<Row>();
  let shown: readonly Line[] = [];
  let aggregates: ReturnType<typeof aggregatesOf>;
  /** The event itself, since later listeners have their say in it. */
  let layout: { columns: readonly Column[] };

  // All of the line but its tick box, and so the page's handlers never take a heading for a row.
  takeClicks(plugin, ".zt-group :not(input,:has(>input))", ({ target }) => {
    const line = shown.find(({ element }) => element?.contains(target as Node));
    const group = groups.get(line!);
    if (!group || !canFold(plugin)) return;
    fold(plugin, pathOf(group), !isCollapsed(foldsOf(plugin), group));
    // A group that was continued here has its place on an earlier page.
    if (!plugin.isRemote()) table.fire("revealLine", { line: line! });
  });

  function isContinued(group: Group): boolean {
    if (isCollapsed(foldsOf(plugin), group)) return !lines.get(group)?.element;
    return group.children[0] ? isContinued(group.children[0]) : !rows.has(group.rows[0]);
  }

  function createLabel(group: Group): HTMLElement {
    const label = canFold(plugin) ? createToggle(plugin, "") : plugin.createElement("span");
    label.classList.add("zt-group-label");
    label.dataset.ztKey = keyOf(group);
    label.style.setProperty("--depth", `${lineageOf(group).length - 1}`);
    return label;
  }

  function fillLabel(label: HTMLElement, group: Group, own: Column): void {
    const figures = [own, ...foldedColumns(table, layout.columns)].map(({ field, header = "" }) => {
      const value = aggregates.has(field) && totalIn(plugin, group, field, aggregates.get(field)!).text;
      return value && plugin.message("group.named", { column: header, value });
    });
    const notes = [
      !plugin.isRemote() && plugin.message("group.count", { count: group.rows.length }),
      ...figures,
      table.query("getPageSize").length > 0 && isContinued(group) && plugin.message("group.continued"),
    ].flatMap((note) => (note ? [" ", plugin.createElement("small", {}, note)] : []));
    const text = plugin.createElement(
      "span",
      {},
      plugin.createElement("bdi", {}, labelOf(plugin, group)),
      ...notes,
    );
    // New nodes under a pointer that is down would cost its click.
    if (!text.isEqualNode(label.firstChild)) label.replaceChildren(text);
    if (canFold(plugin)) label.setAttribute("aria-expanded", `${!isCollapsed(foldsOf(plugin), group)}`);
  }

  function createLine(group: Group): ExtraLine {
    let label: HTMLElement | undefined;
    /** The label's column, for as long as its cell reaches on. */
    let open: Column | undefined;
    return {
      kind: "heading",
      className: group.parent!.level ? "zt-group zt-group-inner" : "zt-group",
      rows: group.rows,
      get key() {
        return `group ${plugin.store.get("group.roots")!.indexOf(lineageOf(group)[0].parent!)} ${keyOf(group)}`;
      },
      render(column, index) {
        const { field, band } = column;
        if (!index) open = undefined;
        if (column === leadingColumn(layout.columns)) {
          open = column;
          fillLabel((label ??= createLabel(group)), group, column);
          return label;
        }
        const aggregate = aggregates.get(field);
        // The label reaches across the columns up to the first figure, and stays within the pinned ones.
        if (open && !aggregate && band === open.band) return;
        open = undefined;
        return aggregate ? totalIn(plugin, group, field, aggregate).text : "";
      },
    };
  }

  return {
    /** The same line for as long as the group lasts. */
    lineOf(group: Group): ExtraLine {
      if (!lines.has(group)) {
        const line = createLine(group);
        lines.set(group, line);
        groups.set(line, group);
      }
      return lines.get(group)!;
    },

    groupOf(line: Line): Group | undefined {
      return groups.get(line);
    },

    prepare(event: TableEvent<"beforeLayout">): void {
      const fields = table.columns.all().map(({ field }) => field);
      layout = event;
      rows = new Set(event.rows);
      aggregates = aggregatesOf(plugin, plugin.isRemote() || !plugin.levels().length ? [] : fields);
    },

    finish(event: TableEvent<"afterLayout">): void {
      shown = event.lines!.filter((line) => groups.has(line));
      const elements = new Set<unknown>(shown.map(({ element }) => element));
      const cells = event.cells.filter(({ element }) => elements.has(element.parentNode));
      for (const { element } of cells)
        plugin.setAttribute(
          element,
          "role",
          element.querySelector(".zt-group-label") ? "rowheader" : undefined,
        );
      const figures = cells.filter(({ columns }) => aggregates.has(columns[0].field));
      alignAsColumns(plugin, figures, event.rows[0]);
    },
  };
}
