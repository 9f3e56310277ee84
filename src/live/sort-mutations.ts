import { ADDED, MOVED_BODY, POSITION, ROW_PLACE, SAID, WAS } from "../markup/marks.js";
import { hasLostNote } from "../view/attributes.js";
import type { Structure } from "../view/structure.js";

type RowElement = HTMLTableRowElement;

const STRUCTURAL_ATTRIBUTE = /^(colspan|rowspan|data-zt-(static|child|heading|record|loaded))$/;

/** What a batch of mutations did to a table. A row that was moved has both left and arrived. */
export interface Mutated {
  arrived: Set<RowElement>;
  left: Set<RowElement>;
  /** What was put at the very end of a `<tbody>`. */
  appended: Set<Node>;
  /** For each row that changed within, whether cells came or went. */
  edited: Map<RowElement, boolean>;
  /** The cells that have lost the mark of their first position, with what it said. */
  unmarked: Map<Element, string>;
  /** Whether the structure has to be read again. */
  isRestructured: boolean;
  /** Whether anything but the inside of rows has changed. */
  reachesBodies: boolean;
  /** Whether something that a redraw put there may be gone. */
  mayHaveLost: boolean;
}

/** Whether a node is a `<tbody>` of this very table. */
export function isBodyOf(table: HTMLTableElement, node: Node | null): boolean {
  return node?.nodeName === "TBODY" && node.parentNode === table;
}

const isOwn = (node: Node) => !(node as Element).hasAttribute?.(ADDED);
const rowsIn = (nodes: NodeList) =>
  [...nodes].filter((node) => node.nodeName === "TR" && isOwn(node)) as RowElement[];

/** Sorts mutations by what they touched. It changes nothing. */
export function sortMutations(structure: Structure, mutations: readonly MutationRecord[]): Mutated {
  const { table } = structure;
  const found: Mutated = {
    arrived: new Set(),
    left: new Set(),
    appended: new Set(),
    edited: new Map(),
    unmarked: new Map(),
    isRestructured: false,
    reachesBodies: false,
    mayHaveLost: false,
  };
  for (const record of mutations) {
    const { target, attributeName, addedNodes, removedNodes, oldValue } = record;
    const row = structure.rowElementOf(target);
    found.mayHaveLost ||=
      removedNodes.length > 0 || (attributeName === WAS && hasLostNote(target as Element));
    found.reachesBodies ||= !row;
    if (row) {
      const element = (target.nodeType === target.ELEMENT_NODE ? target : target.parentNode) as Element;
      if (element.closest(`[${ADDED}]`)?.closest("table") === table) continue;
      const changesCells = target === row && [...addedNodes, ...removedNodes].some(isOwn);
      // What a plugin shows in a footer follows from what the server says there.
      found.mayHaveLost ||= element.hasAttribute(SAID) || (!attributeName && row.parentNode === table.tFoot);
      found.edited.set(row, changesCells || !!found.edited.get(row));
      if (attributeName === POSITION && oldValue && element.parentNode === row)
        found.unmarked.set(element, oldValue);
      found.isRestructured ||=
        STRUCTURAL_ATTRIBUTE.test(attributeName!) && (target === row || target.parentNode === row);
    } else if (target.nodeName === "TBODY" && !attributeName) {
      for (const added of rowsIn(addedNodes)) if (isBodyOf(table, added.parentNode)) found.arrived.add(added);
      if (!isBodyOf(table, target)) continue;
      if (!record.nextSibling) addedNodes.forEach((node) => found.appended.add(node));
      for (const removed of rowsIn(removedNodes)) found.left.add(removed);
      // A placeholder that was moved or removed takes its row along.
      found.isRestructured ||= [...removedNodes].some((node) => (node as Element).hasAttribute?.(ROW_PLACE));
    } else {
      found.isRestructured ||=
        (isBodyOf(table, target) && /^(hidden|style|data-zt-section)$/.test(attributeName!)) ||
        [...addedNodes, ...removedNodes].some(
          (node) =>
            (/^T(R|HEAD|BODY|FOOT)$/.test(node.nodeName) && isOwn(node)) ||
            (node as Element).hasAttribute?.(MOVED_BODY),
        );
    }
  }
  return found;
}
