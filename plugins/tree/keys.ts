import type { Row, TableEvent } from "zero-table/core";
import type { Outline, Place, Tree } from "./model.js";
import { createOpenTest } from "./opening.js";
import { ancestorsOf } from "./outline.js";

/** The keys of the treegrid pattern. Where another plugin has made a grid, they only open and close. */
export type Keys = ReturnType<typeof createKeys>;

export function createKeys(tree: Tree) {
  const { table } = tree;
  let shown: readonly Row[] = [];
  /** The row that last had the focus, and the field of its cell if a cell had. */
  let active: { id: string; field?: string } | undefined;
  let stop: Row | undefined;
  let hasRole = false;

  const isGrid = () => table.query("isGrid").length > 0;
  const rowAt = (target: EventTarget | null) =>
    shown.find(({ element }) => element?.contains(target as Node));
  const fieldsOf = (row: Row) =>
    table.columns
      .all()
      .flatMap(({ field }) =>
        row.cell(field) && row.cell(field)!.checkVisibility?.() !== false ? field : [],
      );
  const fieldAt = (row: Row, target: EventTarget | null) =>
    fieldsOf(row).find((field) => row.cell(field) === target);

  table.element?.addEventListener(
    "focusin",
    ({ target }) => {
      const row = hasRole && rowAt(target);
      if (!row || isGrid()) return;
      active = { id: row.id, field: fieldAt(row, target) };
      if (row !== stop) tree.requestAfterRender();
    },
    { signal: tree.signal },
  );

  function makeFocusable(cell?: Element): void {
    if (cell && !cell.hasAttribute("tabindex")) tree.setAttribute(cell, "tabindex", "-1");
  }

  function focus(row: Row, field?: string): true {
    if (!shown.includes(row)) table.reveal(row);
    const cell = field ? row.cell(field) : undefined;
    makeFocusable(cell);
    (cell ?? row.element)?.focus();
    return true;
  }

  /** Acts on a key, and says whether it did. */
  function press(outline: Outline, event: KeyboardEvent): boolean | undefined {
    const { key, ctrlKey, metaKey } = event;
    const target = event.target as Element;
    const hasCells = isGrid();
    // The table itself has the focus after a swap, or when the row that had it was folded away.
    const row = target === table.element && !hasCells ? stop : rowAt(target);
    const place = row && outline.placeOf(row);
    if (!place) return;
    const field = fieldAt(row, target);
    const isOnToggle = target.matches(".zt-tree-toggle") && target.closest("table") === table.element;
    if (!field && !isOnToggle && target !== row.element && target !== table.element) return;

    const isOpen = createOpenTest(tree);
    const isParent = place.children || tree.loader.isDue(row);
    const isRtl = table.element!.matches(":dir(rtl)");
    const across = ({ ArrowLeft: -1, ArrowRight: 1 }[key] ?? 0) * (isRtl ? -1 : 1);
    const isOnTreeCell = !!field && !!target.querySelector(":scope>.zt-tree-toggle");
    const togglesByArrow = (!field || (hasCells && isOnTreeCell)) && across === (isOpen(place) ? -1 : 1);
    // A grid presses the toggle by itself, or goes into a cell that has other controls.
    const togglesByEnter = key === "Enter" && !hasCells && !isOnToggle && (!field || isOnTreeCell);
    if (isParent && (togglesByArrow || togglesByEnter) && !ctrlKey && !metaKey) {
      tree.setOpen([place], !isOpen(place));
      return true;
    }
    if (hasCells) return;

    const fields = fieldsOf(row);
    if (across) {
      const x = fields.indexOf(field!) + across;
      return x < -1 ? focus((place.parent ?? place).row) : focus(row, fields[Math.min(x, fields.length - 1)]);
    }
    if (field && !ctrlKey && !metaKey && /^(Home|End)$/.test(key))
      return focus(row, fields.at(key === "End" ? -1 : 0));
    const [page = 10] = table.query("getPageSize");
    const down = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page, Home: -Infinity, End: Infinity }[
      key
    ];
    return !!down && focus(step(outline, isOpen, place, down).row, field);
  }

  return {
    press(e: TableEvent<"keyDown">): void {
      const { altKey, shiftKey } = e.originalEvent;
      if (
        tree.arranged &&
        !e.defaultPrevented &&
        !e.command &&
        !altKey &&
        !shiftKey &&
        press(tree.arranged, e.originalEvent)
      )
        e.preventDefault();
    },

    /** Gives the table its role, and the rows their one tab stop. */
    draw(rows: readonly Row[]): void {
      const outline = tree.arranged;
      shown = rows;
      if (!outline && !hasRole) return;
      hasRole = !!outline;
      const hasStop = outline && !isGrid();
      const last = active && table.data.getRow(active.id);
      const place = last && outline?.placeOf(last);
      stop = (place && unfolded(place, createOpenTest(tree)).row) || rows[0];
      if (!rows.includes(stop)) stop = rows[0];
      tree.setAttribute(table.element!, "role", outline && "treegrid");
      for (const row of rows) {
        tree.setAttribute(row.element!, "tabindex", hasStop ? (row === stop ? "0" : "-1") : undefined);
        // Cards spell out the roles of a plain table.
        for (const cell of hasStop ? row.element!.querySelectorAll(":scope>[role=cell]") : [])
          tree.setAttribute(cell, "role", "gridcell");
      }
      if (hasStop && active?.field && stop === last && table.columns.has(active.field))
        makeFocusable(stop.cell(active.field));
    },

    release(element: Element): void {
      if (hasRole) tree.setAttribute(element, "tabindex", undefined);
    },
  };
}

/** A place itself, or the closed ancestor that it is folded into. */
function unfolded(place: Place, isOpen: (place: Place) => boolean): Place {
  return ancestorsOf(place).findLast((ancestor) => !isOpen(ancestor)) ?? place;
}

/** The place that is some rows further down, or up, stepping over those that are folded away. */
function step({ places }: Outline, isOpen: (place: Place) => boolean, from: Place, down: number): Place {
  if (!isFinite(down)) return unfolded(places.at(down > 0 ? -1 : 0)!, isOpen);
  let place = from;
  for (let left = Math.abs(down); left--;) {
    const next = places[down < 0 ? place.index - 1 : isOpen(place) ? place.index + 1 : place.end];
    if (!next) break;
    place = down < 0 ? unfolded(next, isOpen) : next;
  }
  return place;
}
