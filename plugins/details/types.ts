import type { Plugin, Row } from "zero-table/core";

/** What `render` may give. A string is shown as text, and nothing means that the record has no details. */
export type DetailsContent = Node | string | null | undefined | false;

/** The options of the `details` plugin. Its shorthand is `url`. */
export interface DetailsOptions {
  /** Gives a record's details. It runs as the record comes on show, and again when that has changed. */
  render?(row: Row): DetailsContent | Promise<DetailsContent>;
  /** Says whether `render` or `url` has anything for a record. With it, `render` waits until the record is opened. */
  has?(row: Row): unknown;
  /** The address for records without `data-details-url`: one with `{id}` in it, or a function that gives it. */
  // Taken from a method, so that a function may name a narrower `Row`.
  url?: string | { url(row: Row): string | null | undefined }["url"];
  /** Sent with each request. */
  headers?: Record<string, string>;
  /** How long a reply may take. */
  timeoutMs: number;
}

/** `table.details`. */
export interface DetailsMethods {
  open(id: string | number): void;
  close(id: string | number): void;
  /** Whether a record's details are open, also where the search has opened them. */
  isOpen(id: string | number): boolean;
}

/** The plugin, as its parts see it. */
export type Details = Plugin<DetailsOptions>;

declare module "zero-table/core" {
  interface Features {
    details?: boolean | string | Partial<DetailsOptions>;
  }
  interface TableMethods {
    details: DetailsMethods;
  }
  interface ViewState {
    /** The open records: their ids, or a digest of the values of those that have none. */
    details?: string[];
  }
  interface StoreKeys {
    /** @internal */
    "details.changes": object;
  }
  interface EventMap {
    /** The user or a script has opened or closed a record's details. */
    detailsChange: { row: Row; isOpen: boolean };
    /** Fetched or rendered content has come into the page, within `element`. */
    detailsLoad: { row: Row; element: HTMLElement };
  }
}
