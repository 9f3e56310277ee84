import { isData } from "zero-table/core";
import { fillMenu } from "zero-table/kit";
import { canFold, fold } from "./folds.js";
import { nameOfLevel, readLevel, UNITS, writeLevel } from "./levels.js";
import type { DateUnit, Grouping, GroupLevel } from "./types.js";

type Choice = [value: string, text: string];

/** Mounts a menu for each level and one for the next, and a button that folds all groups. Gives what updates them. */
export function mountControls(plugin: Grouping): () => void {
  const { table, store, custom } = plugin;
  const onclick = () => fold(plugin, [], !isAllCollapsed());
  const button = plugin.createElement("button", { class: "zt-control", onclick });
  const box = plugin.createElement("div", { class: "zt-label zt-group-by" }, button);
  /** Kept from one update to the next, and so is the focus in them. */
  const labels: HTMLElement[] = [];
  plugin.mount("top", box);

  const isAllCollapsed = () => store.get("group.folds").collapsed && !store.get("group.folds").except.size;
  const isDate = (level?: GroupLevel) =>
    !!level && !custom.includes(level) && table.columns.get(level.field!).type === "date";
  /** A level without its unit, which has a menu of its own. */
  const valueOf = (level: GroupLevel) => (custom.includes(level) ? writeLevel(plugin, level) : level.field!);

  function choose(index: number, level?: GroupLevel): void {
    const levels = [...plugin.levels()];
    levels.splice(index, 1, ...(level ? [level] : []));
    plugin.set(levels);
    // Only the server can bring its rows together.
    const [sorter] = plugin.isRemote() ? table.query("getSorter") : [];
    const fields = plugin.levels().flatMap(({ field }) => (field && sorter?.canSort(field) ? field : []));
    if (fields[0])
      sorter.set([...fields.map((field) => ({ field, direction: "asc" as const })), ...sorter.order]);
    // Also after a veto, which has to take the choice back.
    plugin.requestAfterRender();
  }

  function createMenus(index: number): HTMLElement {
    const createMenu = (take: (value: string) => GroupLevel | undefined) =>
      plugin.createElement("select", {
        class: "zt-control",
        form: "",
        onchange: ({ target }: { target: HTMLSelectElement }) => choose(index, take(target.value)),
      });
    const columns = createMenu((value) => {
      const level = value ? readLevel(plugin, value) : undefined;
      return isDate(level) ? { ...level, unit: "month" } : level;
    });
    const units = createMenu((unit) => ({ field: columns.value, unit: unit as DateUnit }));
    const label = plugin.createElement("label", { class: "zt-label" }, "", columns);
    return box.insertBefore(plugin.createElement("span", { class: "zt-label" }, label, units), button);
  }

  function fill(menu: HTMLSelectElement, choices: Choice[], chosen: string): void {
    const options = choices.map(([value, text]) => plugin.createElement("option", { value }, text));
    fillMenu(menu, options, chosen);
  }

  return () => {
    const levels = plugin.levels();
    const offered = table.columns
      .all()
      .filter((column) => column.groupable ?? ("type" in column && column.header && isData(column)))
      .map(({ field }): GroupLevel => ({ field }));
    const all = new Map([...offered, ...custom, ...levels].map((level) => [valueOf(level), level]));
    const choicesFor = (index: number) =>
      [...all]
        // A date can be there twice: by year, and then by month.
        .filter(([value]) =>
          levels.every((level, at) => at === index || level.unit || valueOf(level) !== value),
        )
        .map(([value, level]): Choice => [value, nameOfLevel(plugin, level)]);
    const count = levels.length + Number(choicesFor(levels.length).length > 0);
    for (const label of labels.splice(count)) label.remove();
    for (let index = 0; index < count; index++) {
      const level = levels[index];
      const [columns, units] = (labels[index] ??= createMenus(index)).querySelectorAll("select");
      columns.previousSibling!.nodeValue = plugin.message(index ? "group.then" : "group.by");
      fill(columns, [["", plugin.message("group.none")], ...choicesFor(index)], level ? valueOf(level) : "");
      units.hidden = !isDate(level);
      if (units.hidden) continue;
      units.setAttribute("aria-label", plugin.message("group.unit", { column: nameOfLevel(plugin, level) }));
      fill(
        units,
        Object.keys(UNITS).map((unit) => [unit, plugin.message(`group.${unit}`)]),
        level.unit ?? "day",
      );
    }
    button.textContent = plugin.message(isAllCollapsed() ? "group.expandAll" : "group.collapseAll");
    button.hidden = !levels.length || !canFold(plugin);
    box.hidden = !count || table.query("isTree").length > 0;
  };
}
