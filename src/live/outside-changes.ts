import { batch } from "@preact/signals-core";
import type { Records } from "../data/records.js";
import type { TableRow } from "../data/row.js";
import { readColumnOptions } from "../markup/data-attributes.js";
import { ADDED, FINDABLE } from "../markup/marks.js";
import { readCell } from "../markup/read-cell.js";
import type { Scheduler } from "../runtime/scheduler.js";
import type { Frame } from "../view/frame.js";
import type { MarkupRecords } from "../view/markup-records.js";
import type { Parking } from "../view/parking.js";
import { ownCells } from "../view/restore.js";
import type { Structure } from "../view/structure.js";
import { hideFromFind } from "../view/unpark.js";
import { placeArrivals } from "./place-arrivals.js";
import { isBodyOf, type RowChanges } from "./row-changes.js";
import type { ChangeHandler } from "./table-watcher.js";

type RowElement = HTMLTableRowElement;

const STRUCTURAL_ATTRIBUTE = /^(colspan|rowspan|data-zt-(static|child|loaded))$/;

/** Works out what other code did to a table's markup, and tells the view and the data. */
export function createOutsideChanges(
  structure: Structure,
  parking: Parking,
  frame: Frame,
  markupRecords: MarkupRecords,
  rowChanges: RowChanges,
  records: Records,
  scheduler: Scheduler,
): ChangeHandler {
  let header = "";

  /** Plugins change the header all the time, so what counts is whether it still says the same. */
  function describeHeader(): string {
    const { shape, probe } = structure;
    const cells = shape.headerRows.flatMap(ownCells);
    return JSON.stringify(
      cells.map((cell) => [
        readCell(cell, probe, true),
        readColumnOptions(cell),
        shape.columns.some(({ element }) => element === cell),
      ]),
    );
  }

  function handle(mutations: MutationRecord[]): void {
    const { table, shape } = structure;
    const arrived = new Set<RowElement>();
    const left = new Set<RowElement>();
    const edited = new Map<RowElement, boolean>();
    let isRestructured = false;
    let mayBeDamaged = false;

    for (const record of mutations) {
      const { target, attributeName, addedNodes, removedNodes } = record;
      const isOwn = (node: Node) => !(node as Element).hasAttribute?.(ADDED);
      const rowsIn = (nodes: NodeList) =>
        [...nodes].filter((node) => node.nodeName === "TR" && isOwn(node)) as RowElement[];
      const row = structure.rowElementOf(target);
      if (row) {
        if (
          (target.nodeType === target.ELEMENT_NODE ? (target as Element) : target.parentElement)
            ?.closest(`[${ADDED}]`)
            ?.closest("table") === table
        )
          continue;
        const changesCells = target === row && !attributeName && [...addedNodes, ...removedNodes].some(isOwn);
        edited.set(row, changesCells || !!edited.get(row));
        isRestructured ||=
          STRUCTURAL_ATTRIBUTE.test(attributeName!) && (target === row || target.parentNode === row);
      } else if (target.nodeName === "TBODY" && record.type === "childList") {
        mayBeDamaged = true;
        for (const added of rowsIn(addedNodes))
          if (isBodyOf(table, added.parentNode ?? added)) arrived.add(added);
        if (isBodyOf(table, target)) for (const removed of rowsIn(removedNodes)) left.add(removed);
      } else {
        mayBeDamaged = true;
        isRestructured ||= isBodyOf(table, target) && /^(hidden|style)$/.test(attributeName!);
        isRestructured ||= [...addedNodes, ...removedNodes].some(
          (node) => /^T(R|HEAD|BODY|FOOT)$/.test(node.nodeName) && isOwn(node),
        );
        if (target === table) dropDoubledBody(mutations, parking.lot, table);
      }
    }

    // The attributes that open a row to Find would pass for the server's; the next redraw sets them again.
    const findable = [...left, ...arrived, ...edited.keys()].filter((row) => row.hasAttribute(FINDABLE));
    findable.forEach(hideFromFind);
    const isDamaged = mayBeDamaged && parking.isDamaged;
    if (parking.lot && !isDamaged && arrived.size + left.size) placeArrivals(parking, mutations, arrived);
    const touched: TableRow[] = [];
    for (const [element, changesCells] of edited) {
      if (shape.headerRows.includes(element)) isRestructured ||= changesCells || describeHeader() !== header;
      else isRestructured = rowChanges.check(element, changesCells, touched) || isRestructured;
    }
    if (!structure.holdsRecords)
      return isDamaged || isRestructured ? markupRecords.rescan(isDamaged) : undefined;

    batch(() => {
      for (const row of touched) records.touch(row);
      if (isDamaged || isRestructured || !rowChanges.fitIn(arrived, left)) markupRecords.rescan(isDamaged);
      else if (touched.length || arrived.size || left.size) records.changed();
      else if (frame.needsRedraw || findable.length || mutations.some((record) => record.removedNodes.length))
        scheduler.request();
    });
  }

  return {
    /** What listeners did while rendering is their own business, unless they added or removed rows. */
    handleRendered(all: MutationRecord[]): void {
      const mutations = all.filter(
        ({ type, target }) => type === "childList" && isBodyOf(structure.table, target),
      );
      header = describeHeader();
      if (mutations.length) handle(mutations);
    },

    handle,
  };
}

/** `$("#orders tbody").replaceWith(html)` also matches the parking lot, and puts a copy in its place. */
function dropDoubledBody(
  mutations: readonly MutationRecord[],
  lot: Element | undefined,
  table: HTMLTableElement,
): void {
  const last = table.tBodies[table.tBodies.length - 1];
  const replacedLot = mutations.some(
    ({ removedNodes, addedNodes }) => [...removedNodes].includes(lot!) && [...addedNodes].includes(last),
  );
  if (replacedLot && last.isEqualNode(table.tBodies[table.tBodies.length - 2])) last.remove();
}
