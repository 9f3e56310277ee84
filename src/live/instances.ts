import type { TableInstance } from "../api/table.js";

/** The running instance of each enhanced table. */
export const instances = new WeakMap<Element, TableInstance>();

/** Tables that `destroy()` was called on, which do not start again by themselves. */
export const stopped = new WeakSet<Element>();

/** The script options of tables that were released on leaving the document, in case they come back. */
export const departed = new WeakMap<Element, object>();
