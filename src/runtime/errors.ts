import type { TableError } from "../api/errors.js";

/** Where an error arose. */
export interface ErrorOrigin {
  element?: HTMLTableElement | null;
  plugin?: string;
  /** The event, command or query that was being handled. */
  event?: string;
  cause?: unknown;
}

/** Every error that ZeroTable throws or reports. `code` is stable; the message may be reworded. */
export class ZeroTableError extends Error implements TableError {
  override name = "ZeroTableError";
  declare readonly code: string;
  declare readonly element?: HTMLTableElement | null;
  declare readonly plugin?: string;
  declare readonly event?: string;

  constructor(code: string, message: string, origin: ErrorOrigin = {}) {
    super(withOrigin(message, origin));
    Object.assign(this, origin, { code });
  }
}

/** Starts a message with the table and the plugin that it is about. */
export function withOrigin(message: string, { element, plugin }: ErrorOrigin): string {
  return `ZeroTable${element ? ` ${nameOf(element)}` : ""}${plugin ? `, plugin "${plugin}"` : ""}: ${message}`;
}

function nameOf(table: HTMLTableElement): string {
  const tables = (table.getRootNode() as ParentNode).querySelectorAll("table");
  return table.id ? `#${table.id}` : `(table ${[...tables].indexOf(table) + 1 || 1})`;
}

/** The text of whatever was thrown. */
export function messageOf(thrown: unknown): string {
  return String((thrown as Error | null)?.message ?? thrown);
}
