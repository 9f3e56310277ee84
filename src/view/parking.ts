import type { BodyRows } from "../markup/body.js";
import { ADDED, BODY_PLACE, PARKED, ROW_PLACE } from "../markup/marks.js";
import { rowsOf } from "../markup/read-table.js";
import { createElement } from "./create-element.js";
import { BODY_SEAL, isSeal, unparkByMarks } from "./unpark.js";
import { moveUnwatched } from "./watch-root.js";

type TableRow = HTMLTableRowElement;
type Body = HTMLTableSectionElement;

const MANY_NODES = 1000;

/**
 * Rows that are not on show wait in a hidden `<tbody>`, where their form fields still submit.
 *
 * That `<tbody>`, the lot, always spells out the server's markup. It has a placeholder where each server `<tbody>`
 * starts; then its white space and rows in the server's order, with a placeholder for each row on show. These are
 * `<template>` elements, since saved HTML may lose its comments. Each server `<tbody>` gets a comment as a seal,
 * which is gone once outside code has replaced its content. Nothing is parked until the view first differs from
 * the markup.
 */
export type Parking = ReturnType<typeof createParking>;

export function createParking(table: HTMLTableElement) {
  const marks = new Map<Body, { seal: Comment; inLot: Element }>();
  const placeholders = new Map<TableRow, Element>();
  let added: TableRow[] = [];

  /** The server's `<tbody>` elements. */
  function serverBodies(): Body[] {
    return [...table.children].filter(
      (child) => child.localName === "tbody" && child !== parking.lot,
    ) as Body[];
  }

  function isIntact(body: Body): boolean {
    const { seal, inLot } = marks.get(body) ?? {};
    return seal?.parentNode === body && isSeal(seal) && inLot?.parentNode === parking.lot;
  }

  function holdPlace(row: TableRow): Element {
    let placeholder = placeholders.get(row);
    if (!placeholder) {
      placeholders.set(row, (placeholder = createPlaceholder()));
      row.before(placeholder);
    }
    return placeholder;
  }

  function createPlaceholder(): Element {
    // Until a redraw gives it a position, it stands for no row.
    return createElement(table.ownerDocument, "template", { [ROW_PLACE]: -1 });
  }

  function park(staying: ReadonlySet<Node>): void {
    const document = table.ownerDocument;
    const bodies = serverBodies();
    const lot = createElement(document, "tbody", { hidden: true, "aria-hidden": "true", [PARKED]: true });
    bodies.forEach((body, index) => {
      const inLot = lot.appendChild(createElement(document, "template", { [BODY_PLACE]: index }));
      const nodes: Node[] = [];
      for (let node = body.firstChild; node; node = node.nextSibling) nodes.push(node);
      // Taking them out at once is twice as fast, but reloads the frames in the rows that stay.
      if (nodes.length > MANY_NODES) body.replaceChildren();
      for (const node of nodes) {
        if (staying.has(node)) placeholders.set(node as TableRow, lot.appendChild(createPlaceholder()));
        else lot.appendChild(node);
      }
      marks.set(body, { inLot, seal: body.appendChild(document.createComment(BODY_SEAL + index)) });
    });
    bodies.at(-1)!.after((parking.lot = lot));
  }

  const parking = {
    /** The hidden `<tbody>`. */
    lot: undefined as Body | undefined,
    /** For each server `<tbody>`, its seal and its placeholder. */
    marks,
    /** For each of the server's rows on show, what keeps its place. */
    placeholders,
    serverBodies,

    /** The rows of each `<tbody>` in the server's order, wherever they are now. */
    serverRows(): BodyRows[] {
      if (!parking.lot) return serverBodies().map((body) => [body, rowsOf(body)]);
      const standsFor = new Map<Node, Node>();
      marks.forEach(({ inLot }, body) => standsFor.set(inLot, body));
      placeholders.forEach((placeholder, row) => standsFor.set(placeholder, row));
      const bodies: BodyRows[] = [];
      for (let node = parking.lot.firstElementChild; node; node = node.nextElementSibling) {
        const meant = standsFor.get(node) ?? node;
        if (meant.nodeName === "TBODY") bodies.push([meant as Body, []]);
        if (meant.nodeName === "TR") bodies.at(-1)?.[1].push(meant as TableRow);
      }
      return bodies;
    },

    /** The row before this one in the server's order, `null` for the first of its `<tbody>`. */
    rowBefore(row: TableRow): TableRow | null {
      let node: Element | null = placeholders.get(row) ?? row;
      while ((node = node.previousElementSibling) && !node.hasAttribute(BODY_PLACE)) {
        if (node.localName === "tr") return node as TableRow;
        for (const [shown, placeholder] of placeholders) if (placeholder === node) return shown;
      }
      return null;
    },

    /** Whether outside code has replaced a `<tbody>` or its content, or morphed the table. */
    get isDamaged(): boolean {
      const { lot } = parking;
      if (!lot) return false;
      const bodies = serverBodies();
      return (
        lot.parentNode !== table ||
        !lot.hasAttribute(PARKED) ||
        bodies.length !== marks.size ||
        !bodies.every((body) => isIntact(body))
      );
    },

    /** Shows exactly these rows, moving as few as it can. It costs the rows on show, once the rest is parked. */
    place(wanted: ReadonlyMap<Body, TableRow[]>): void {
      const staying = new Set([...wanted.values()].flat());
      if (!parking.lot) moveUnwatched(table.getRootNode(), () => park(staying));
      for (const row of added) if (!staying.has(row)) row.remove();
      added = [];
      for (const [row, placeholder] of placeholders) {
        if (staying.has(row)) continue;
        placeholder.replaceWith(row);
        placeholders.delete(row);
      }
      for (const [body, rows] of wanted) {
        const end = marks.get(body)!.seal;
        // Outside code may have appended rows after it.
        if (end.nextSibling) body.append(end);
        let next = body.firstElementChild;
        rows.forEach((row, position) => {
          if (row.hasAttribute(ADDED)) added.push(row);
          else holdPlace(row).setAttribute(ROW_PLACE, String(position));
          if (row === next) next = next.nextElementSibling;
          else move(body, row, next ?? end);
        });
      }
    },

    createPlaceholder,

    /** Gives the rows back to their `<tbody>`, except where outside code has replaced its content. */
    unpark(): void {
      // `body.innerHTML += row` copies the seal and the rows on show, which are then found by their positions.
      const isCopied = [...marks].some(([body, { seal }]) =>
        [...body.childNodes].some((node) => node !== seal && isSeal(node)),
      );
      for (const [row, placeholder] of placeholders) {
        const isKept = isIntact(row.parentNode as Body) && placeholder.parentNode?.parentNode === table;
        if (isKept) placeholder.replaceWith(row);
        else if (!isCopied) placeholder.remove();
      }
      for (const row of added.splice(0)) if (row.hasAttribute(ADDED)) row.remove();
      placeholders.clear();
      marks.clear();
      parking.lot = undefined;
      unparkByMarks(table);
    },
  };
  return parking;
}

/** `moveBefore` keeps focus, open dialogs and loaded frames, where the browser has it. */
function move(
  body: Body & { moveBefore?(node: Node, before: Node): void },
  row: TableRow,
  before: Node,
): void {
  if (body.moveBefore && row.parentNode === body && body.isConnected) body.moveBefore(row, before);
  else body.insertBefore(row, before);
}
