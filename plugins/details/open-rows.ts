import type { Row } from "zero-table/core";
import { hasNoId, type RowKeys } from "./row-keys.js";
import type { Details } from "./types.js";

/** Which records are open: those that were opened, which are stored, and those in which the search has found something. */
export class OpenRows {
  readonly #plugin: Details;
  readonly #keys: RowKeys;
  /** For each key, the ids of the open rows that have it. Rows with equal values and no id share a key. */
  #byKey = new Map<string, Set<string>>();
  /** The key that each open row with no id had when it was last seen. */
  readonly #lastKeys = new WeakMap<Row, string>();
  /** The rows that were closed during a search, and that search. */
  readonly #dismissed = new Set<string>();
  #search = "";

  constructor(plugin: Details, keys: RowKeys) {
    this.#plugin = plugin;
    this.#keys = keys;
    plugin.store.extend("details.changes", {});
  }

  /** Has whatever read the state run again. */
  touch(): void {
    this.#plugin.store.set("details.changes", {});
  }

  get #open(): Map<string, Set<string>> {
    this.#plugin.store.get("details.changes");
    return this.#byKey;
  }

  list(): string[] {
    return [...this.#open.keys()];
  }

  replace(keys: readonly string[]): void {
    this.#byKey = new Map(keys.map((key) => [key, this.#byKey.get(key) ?? new Set()]));
    this.touch();
  }

  wasOpened(row: Row): boolean {
    if (!this.#open.size || !hasNoId(row)) return this.#byKey.has(row.id);
    const key = this.#keys.keyOf(row);
    const ids = this.#byKey.get(key);
    this.#lastKeys.delete(row);
    // Of rows that look alike, nothing tells which was open before a swap or a reload.
    if (!ids || (!ids.has(row.id) && this.#keys.hasTwin(row))) return false;
    ids.add(row.id);
    this.#lastKeys.set(row, key);
    return true;
  }

  isFound(row: Row): boolean {
    const { table } = this.#plugin;
    const [test] = table.query("getChildTextTest");
    return !!test && !this.#dismissed.has(row.id) && test(row.childText);
  }

  /** Lets a new search open what was closed during the last. */
  followSearch(): void {
    const search = this.#plugin.table.query("getCriteria").find((each) => each.search)?.search ?? "";
    if (search !== this.#search) this.#dismissed.clear();
    this.#search = search;
  }

  set(row: Row, isOpen: boolean): void {
    const key = this.#keys.keyOf(row);
    this.followSearch();
    if (!isOpen && this.#search) this.#dismissed.add(row.id);
    if (isOpen) this.#byKey.set(key, (this.#byKey.get(key) ?? new Set<string>()).add(row.id));
    else this.#remove(key, row);
    this.touch();
  }

  /** Keeps a row with no id open after the user has changed one of its values. */
  followEdit(row: Row): void {
    const key = this.#lastKeys.get(row);
    if (!key || !this.#byKey.get(key)?.has(row.id)) return;
    this.#remove(key, row);
    this.set(row, true);
    this.wasOpened(row);
  }

  #remove(key: string, row: Row): void {
    const { data } = this.#plugin.table;
    const isTwin = (other?: Row) => other && other !== row && this.#keys.keyOf(other) === key;
    const ids = this.#byKey.get(key);
    ids?.delete(row.id);
    if (![...(ids ?? [])].some((id) => isTwin(data.getRow(id)))) this.#byKey.delete(key);
  }
}
