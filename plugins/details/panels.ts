import type { Row } from "zero-table/core";
import { addressOf } from "./address.js";
import { Panel, TAG } from "./panel.js";
import type { RowKeys } from "./row-keys.js";
import type { Details } from "./types.js";

/** How many panels are kept out of sight, besides those whose fields matter. */
const MAX_KEPT = 100;
/** How many open records of one page are fetched at once. The others wait until they are scrolled to. */
const MAX_EAGER = 25;

/** `moveBefore` keeps frames loaded and videos playing, where the browser has it. */
function move(parent: Element & { moveBefore?(node: Node, before: null): void }, node: Element): void {
  if (node.parentNode === parent) return;
  if (parent.moveBefore && parent.isConnected && node.isConnected) parent.moveBefore(node, null);
  else parent.append(node);
}

/** Makes each record's panel, and keeps those that are not on show within the table, where their fields submit. */
export class Panels {
  readonly #plugin: Details;
  readonly #keys: RowKeys;
  /** By the record's id. The one that was on show last comes last. */
  readonly #byId = new Map<string, Panel>();
  readonly #home: HTMLElement;
  readonly #versionOf: (row: Row) => object;
  readonly #observer?: IntersectionObserver;

  constructor(plugin: Details, keys: RowKeys) {
    const Observer = plugin.table.element!.ownerDocument.defaultView?.IntersectionObserver;
    this.#plugin = plugin;
    this.#keys = keys;
    this.#home = plugin.createElement(TAG, { class: "zt-details-home", "aria-hidden": "true" });
    this.#versionOf = plugin.table.data.memo(() => ({}));
    this.#observer =
      Observer &&
      new Observer((entries) => {
        for (const { target, isIntersecting } of entries) {
          const panel = isIntersecting && this.holding(target);
          if (panel && panel.status === "waiting" && panel.frame.contains(target)) panel.load();
        }
      });
    plugin.onRemove(() => this.#byId.forEach((panel, id) => this.#drop(panel, id)));
  }

  get(row: Row): Panel | undefined {
    return this.#byId.get(row.id);
  }

  /** The panel that a node is in. */
  holding(node: Node): Panel | undefined {
    return [...this.#byId.values()].find(({ element }) => element.contains(node));
  }

  /** The record whose panel has this node, and is out of sight. */
  rowOfHidden(node: Node): Row | undefined {
    return this.#home.contains(node) ? this.holding(node)?.row : undefined;
  }

  /** Whether a record may have a panel, as far as is known without `render`. */
  offers(row: Row): boolean {
    const source = this.#sourceOf(row);
    const panel = this.get(row);
    return !!source && !(panel?.status === "empty" && this.#isCurrent(panel, source));
  }

  /** The panel of a record that `offers` one. It has no content before `fill`. */
  of(row: Row): Panel {
    if (!this.#byId.has(row.id)) this.#byId.set(row.id, new Panel(this.#plugin, row));
    return this.get(row)!;
  }

  #sourceOf(row: Row): unknown[] | undefined {
    const plugin = this.#plugin;
    const own = row.element?.dataset.detailsUrl;
    if (own) return [own];
    const has = plugin.getOption("has");
    if (has && !has(row)) return;
    const address = addressOf(plugin, row);
    const render = plugin.getOption("render");
    if (address) return [address];
    // The kernel keeps no version of a row with fields.
    return render && [render, row, row.record ? this.#versionOf(row) : this.#keys.digestOf(row)];
  }

  #isCurrent(panel: Panel, source: unknown[]): boolean {
    return source.every((part, at) => part === panel.source[at]);
  }

  /** Brings the panels of the rows on show up to date. A printout fetches nothing, and needs no closed one. */
  fill(rows: readonly Row[], open: ReadonlySet<Row>, isPrint?: boolean): void {
    const isLazy = isPrint || this.#plugin.getOption("has");
    let fetched = 0;
    this.#observer?.disconnect();
    for (const row of rows) {
      const source = this.#sourceOf(row);
      const isWanted = open.has(row) || (!isLazy && typeof source?.[0] === "function");
      if (!source && this.get(row)) this.#drop(this.get(row)!, row.id);
      if (!source || !(isWanted || this.get(row))) continue;
      const panel = this.of(row);
      // A field in it may be what writes to the record.
      const isTypedIn =
        panel.row === row && !panel.address && panel.element.querySelector(":focus:read-write");
      panel.row = row;
      if (!isTypedIn && !this.#isCurrent(panel, source)) {
        panel.source = source;
        panel.reset();
      }
      if (!open.has(row) && panel.status === "failed" && panel.wasShown) this.#retryLater(panel);
      const isFar = panel.address && open.has(row) && (isPrint || ++fetched > MAX_EAGER);
      if (panel.status !== "waiting" || !(isWanted || (panel.wasShown && !panel.address))) continue;
      if (isFar && (isPrint || this.#observer)) this.#observer?.observe(panel.element);
      else panel.load();
    }
  }

  /** Opening it again is one more way to retry. */
  #retryLater(panel: Panel): void {
    panel.wasShown = false;
    panel.element.remove();
    if (panel.address) panel.reset();
  }

  /** Takes a panel out of its line, before that leaves the document. */
  stow(panel?: Panel): void {
    if (!panel?.wasShown) return;
    const table = this.#plugin.table.element!;
    if (this.#home.parentNode !== table) {
      // Mounted empty, so that the fields in it keep their form.
      if (!this.#home.firstChild) this.#plugin.mount(table, this.#home);
      else table.append(this.#home);
    }
    move(this.#home, panel.element);
  }

  /** Puts each panel into its line or out of sight, and lets go of those that nothing needs. */
  place(rows: readonly Row[]): void {
    const { data } = this.#plugin.table;
    const onShow = new Set(rows.map(({ id }) => id));
    let kept = 0;
    for (const [id, panel] of [...this.#byId].reverse()) {
      const { element, frame, line } = panel;
      if (line.element) {
        panel.wasShown = true;
        element.removeAttribute("hidden");
        move(frame, element);
        this.#byId.delete(id);
        this.#byId.set(id, panel);
        continue;
      }
      if (!panel.wasShown) {
        if (!onShow.has(id)) this.#drop(panel, id);
        continue;
      }
      // The first look-up by id costs the whole table.
      const row = data.indexOf(panel.row) < 0 ? data.getRow(id) : panel.row;
      const hasFormFields = () =>
        [...element.querySelectorAll<HTMLInputElement>("[name]")].some(({ form }) => form);
      const isSpare = !onShow.has(id) && !panel.isEdited && !hasFormFields() && ++kept > MAX_KEPT;
      if (isSpare || (row && row !== panel.row && !panel.address)) this.#drop(panel, id);
      // Its record may come back, by an undo or with a page from the server. Until then it submits nothing.
      else if (!row) element.remove();
      else {
        const hidden = data.indexOf((panel.row = row)) < 0 ? "" : "until-found";
        if (element.getAttribute("hidden") !== hidden) element.setAttribute("hidden", hidden);
        this.stow(panel);
      }
    }
    if (!this.#home.firstChild) this.#home.remove();
  }

  tell(): void {
    for (const panel of [...this.#byId.values()]) panel.tell();
  }

  #drop(panel: Panel, id: string): void {
    panel.reset();
    panel.element.remove();
    this.#observer?.unobserve(panel.element);
    this.#byId.delete(id);
  }
}
