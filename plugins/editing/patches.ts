import { csrfHeaders } from "zero-table/core";
import { isMadeUp } from "zero-table/kit";
import { readReply } from "./read-reply.js";
import { nameOnServer, toServer } from "./server-values.js";
import type { Edit, Editing, Reply } from "./types.js";

/** A back end's own helper for addresses encodes the braces. */
export const ID = /\{id\}|%7Bid%7D/gi;

/** Browsers hold back a seventh request, whose time would run out unsent, and the page needs some for itself. */
const AT_ONCE = 4;

/** The address of a row, or why it has none. */
function addressOf(template: string, id: string, page?: Document): URL | string {
  if (isMadeUp(id)) return "a row has no id. Give each <tr> a data-id, or set idField";
  // No encoding keeps browsers and proxies from reading these as steps along the path.
  if (/(^|[/\\])\.\.?($|[/\\])/.test(id)) return `the id "${id}" would lead to another path`;
  const url = page && new URL(template.replace(ID, encodeURIComponent(id)), page.baseURI);
  if (url && url.origin === page.defaultView?.origin) return url;
  return "it is not on the page's own origin. Make save a function";
}

/** Sends edits to an address, as PATCH requests. */
export class Patches {
  /** Set when a server may have refused the page's token. The next edit then fetches the page for a new one. */
  isTokenInDoubt = false;
  /** The server's own spelling of a field, once a reply has shown that it passes over ours. */
  readonly names = new Map<string, string>();
  #renewed?: Promise<Document | null>;
  #sent = 0;
  readonly #waiting = new Set<{ rowId: string; madeAt: number; go(): void }>();
  /** The number of each request that is under way, and its row. */
  readonly #running = new Map<number, string>();

  /** Takes now all that the request needs of the table, so that it can still go out after `destroy()`. */
  prepare(plugin: Editing, template: string, edit: Edit, timeoutMs: number): () => Promise<Reply> {
    const page = plugin.table.element?.ownerDocument as Document;
    const { rowId, field } = edit;
    const url = addressOf(template, rowId, page);
    if (typeof url === "string") {
      plugin.warn(`nothing is sent to "${template}": ${url}.`);
      return async () => ({ fault: "address" });
    }
    const name = nameOnServer(plugin, field);
    const value = toServer(plugin, edit);
    const madeAt = this.#sent;
    if (this.isTokenInDoubt) this.#renewed = fetchPage(page, timeoutMs);
    this.isTokenInDoubt = false;

    return async () => {
      const renewed = await this.#renewed;
      const turn = await this.#turn(rowId, madeAt);
      const signal = AbortSignal.timeout(timeoutMs);
      try {
        const body = JSON.stringify({ [this.names.get(field) ?? name]: value });
        const tokens = csrfHeaders(page, url, renewed);
        const response = await fetch(url, {
          method: "PATCH",
          // This also stops a redirect before it takes the token to another origin.
          mode: "same-origin",
          headers: { Accept: "application/json", "Content-Type": "application/json", ...tokens },
          // It outlives the page. Browsers allow that for 64 KB in all.
          keepalive: body.length < 4000,
          body,
          signal,
        });
        return await readReply(response, edit, url);
      } catch {
        return { fault: signal.aborted ? "timeout" : "unreachable" };
      } finally {
        this.#running.delete(turn);
        this.#advance();
      }
    };
  }

  #turn(rowId: string, madeAt: number): Promise<number> {
    return new Promise((resolve) => {
      const go = () => {
        this.#running.set(++this.#sent, rowId);
        resolve(this.#sent);
      };
      this.#waiting.add({ rowId, madeAt, go });
      this.#advance();
    });
  }

  #advance(): void {
    for (const next of this.#waiting) {
      if (this.#running.size >= AT_ONCE) return;
      // Django writes a whole row, so of the cells of one paste, sent together, the last would undo the others.
      if ([...this.#running].some(([turn, rowId]) => rowId === next.rowId && turn > next.madeAt)) continue;
      this.#waiting.delete(next);
      next.go();
    }
  }
}

/** The page as the server renders it now. Unlike `fetch`, XMLHttpRequest can parse HTML under Trusted Types. */
function fetchPage({ URL: address, location }: Document, timeoutMs: number): Promise<Document | null> {
  const xhr = new XMLHttpRequest();
  xhr.open("GET", address);
  xhr.setRequestHeader("Accept", "text/html");
  xhr.setRequestHeader("Cache-Control", "no-cache");
  xhr.responseType = "document";
  xhr.timeout = timeoutMs;
  xhr.send();
  return new Promise((resolve) => {
    xhr.onloadend = () => resolve(xhr.responseURL.startsWith(`${location.origin}/`) ? xhr.response : null);
  });
}
