/**
 * The attributes by which ZeroTable's changes to the markup can be found. Every change describes itself in the
 * DOM, so the markup can be restored from a clone or from saved HTML, where no JavaScript state survives.
 */

/** On an enhanced table; holds the script's options as JSON. */
export const ENHANCED = "data-zt";
/** On an element that the server did not send. It is never read, and is removed on restoring. */
export const ADDED = "data-zt-ui";
/** On the `<tr>` of a line that a plugin added. */
export const LINE = "data-zt-line";
/** On an added element that has the server's nodes inside it. */
export const WRAPPER = "data-zt-wrap";
/** On the holder of the server's nodes, in a row or cell that a plugin took over. */
export const KEPT = "data-zt-kept";
/** On an element with changed attributes; holds their first values as JSON. */
export const WAS = "data-zt-was";
/** On an element whose text a plugin shows another for; holds pairs of the two as JSON. */
export const SAID = "data-zt-said";
/** On a moved cell; holds its first position in its row. */
export const POSITION = "data-zt-at";
/** On a hidden `<tbody>` of rows that are not on show. */
export const PARKED = "data-zt-parked";
/** On the placeholder among the parked rows where a `<tbody>` starts; holds its index. */
export const BODY_PLACE = "data-zt-body";
/** On the placeholder of a row on show; holds the row's position there. */
export const ROW_PLACE = "data-zt-row";
/** On the placeholder of a `<tbody>` that was sorted, it holds the body's position after the mark that holds nothing. */
export const MOVED_BODY = "data-zt-moved";
/** On a parked row that the browser's Find can reach, and on their `<tbody>`. */
export const FINDABLE = "data-zt-find";
/** On a row that `loadRows` brought, so that a copy of the table is not taken for what the server rendered. */
export const LOADED = "data-zt-loaded";

/** Matches the page's own form fields. ZeroTable's belong to no form. */
export const PAGE_FIELD = ":is(input,select,textarea):not([form=''])";

/** Matches the fields that take typed text. */
export const TYPING_FIELD =
  "textarea,[contenteditable],input:not([type=checkbox],[type=radio],[type=hidden],[type=submit],[type=button])";

/** The descendants of `root` that match, without those of the tables nested in it. */
export function findOwn<Found extends HTMLElement = HTMLElement>(root: Element, selector: string): Found[] {
  const table = root.closest("table");
  return [...root.querySelectorAll<Found>(selector)].filter((found) => found.closest("table") === table);
}
