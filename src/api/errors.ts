/** What every `ZeroTableError` has. `code` is stable; the message may be reworded. */
export interface TableError extends Error {
  readonly code: string;
  readonly element?: HTMLTableElement | null;
  readonly plugin?: string;
  readonly event?: string;
}
