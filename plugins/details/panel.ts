import { type ExtraLine, type Row, ZeroTableError } from "zero-table/core";
import { tellHtmx } from "zero-table/kit";
import { fetchDetails } from "./fetch-details.js";
import { carryEntries, type Entries, readEntries } from "./typed.js";
import type { Details, DetailsContent } from "./types.js";

/** Not a `<div>`, which a morph would take for one of the server's and fill with its content. */
export const TAG = "zt-details" as "div";

/** The fetched or rendered details of one record, which outlive the line that shows them. */
export class Panel {
  readonly #plugin: Details;
  row: Row;
  /** Holds the content, wherever that is. */
  readonly element: HTMLElement;
  /** Stays in the line's cell. */
  readonly frame: HTMLElement;
  readonly line: ExtraLine;
  /** What the content is made from: an address first, or else all that `render` depends on. */
  source: unknown[] = [];
  status: "waiting" | "loading" | "failed" | "empty" | "ready" = "waiting";
  /** Whether it has been on show, and whether the user has changed a field in it. */
  wasShown = false;
  isEdited = false;
  #isTold = true;
  #controller?: AbortController;
  /** What the fields held when the content came, and what the user has made of that. */
  #first: Entries = new Map();
  #typed?: Entries;

  constructor(plugin: Details, row: Row) {
    this.#plugin = plugin;
    this.row = row;
    this.element = plugin.createElement(TAG, { oninput: () => (this.isEdited = true) });
    this.frame = plugin.createElement(TAG, { class: "zt-details-frame" });
    this.line = {
      key: `details ${row.id}`,
      kind: "detail",
      className: "zt-details",
      render: (_, index) => (index ? undefined : this.frame),
    };
  }

  get address(): string | undefined {
    return typeof this.source[0] === "string" ? this.source[0] : undefined;
  }

  /** Drops the content, and any that is on its way. */
  reset(): void {
    this.#controller?.abort();
    if (this.isEdited) this.#typed = readEntries(this.element);
    this.isEdited = false;
    this.#show("waiting", this.#note("details.loading"));
  }

  load(): void {
    const plugin = this.#plugin;
    this.reset();
    const { signal } = (this.#controller = new AbortController());
    const take = (content: DetailsContent) => signal.aborted || this.#take(content);
    const fail = (cause: unknown) => signal.aborted || this.#fail(cause);
    this.status = "loading";
    try {
      const { address } = this;
      const content = address ? fetchDetails(plugin, address, signal) : plugin.getOption("render")!(this.row);
      if (content instanceof Promise) plugin.waitFor(content.then(take).catch(fail));
      else take(content);
    } catch (cause) {
      fail(cause);
    }
  }

  /** Tells htmx and the page of new content, once that is in the document. */
  tell(): void {
    const { row, element } = this;
    if (this.#isTold || !element.isConnected) return;
    this.#isTold = true;
    tellHtmx(element);
    this.#plugin.table.fire("detailsLoad", { row, element });
  }

  #take(content: DetailsContent): void {
    this.#show("ready", content === false ? "" : (content ?? ""));
    const { element } = this;
    const first = readEntries(element);
    if ((this.isEdited = !!this.#typed && !this.address)) carryEntries(element, this.#first, this.#typed!);
    [this.#first, this.#typed] = [first, undefined];
    if (!element.firstElementChild && !element.textContent.trim())
      return this.#show(this.address || element.isConnected ? "ready" : "empty", this.#note("details.empty"));
    this.#isTold = false;
    // Not at once, since a listener may ask for a redraw, and one may be going on.
    this.#plugin.requestAfterRender();
  }

  #fail(cause: unknown): void {
    const plugin = this.#plugin;
    const isOwn = cause instanceof ZeroTableError && cause.code.startsWith("details-");
    const error = isOwn
      ? cause
      : Object.assign(plugin.error("details-error", `${plugin.message("details.error")} (${cause})`), {
          cause,
        });
    const retry = plugin.createElement(
      "button",
      { class: "zt-control zt-details-retry" },
      plugin.message("details.retry"),
    );
    this.#show("failed", this.#note(error.code.replace("-", "."), "alert"), retry);
    console.error(error);
    plugin.table.fire("error", { error, plugin: plugin.name });
  }

  #note(key: string, role?: string): HTMLElement {
    return this.#plugin.createElement("span", { class: "zt-details-note", role }, this.#plugin.message(key));
  }

  #show(status: Panel["status"], ...nodes: (Node | string)[]): void {
    this.status = status;
    this.#isTold = true;
    this.element.ariaBusy = status === "waiting" ? "true" : null;
    this.element.replaceChildren(...nodes);
  }
}
