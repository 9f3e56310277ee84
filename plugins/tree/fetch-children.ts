import { parseHtml, request } from "zero-table/kit";
import type { Tree } from "./model.js";
import type { Children } from "./types.js";

/** Where back ends put the list, in a reply that is more than the list. */
const LISTS = ["children", "data", "results", "items", "rows", "content"];

/** After this long a request has failed, so that the user can try again. */
const TIMEOUT_MS = 30_000;

/** Asks an address for children: a list in JSON, or rows of HTML, bare or in a table. */
export async function fetchChildren(tree: Tree, address: string): Promise<Children> {
  const { element } = tree.table;
  if (!element) throw Error('an address needs a table in a page. Use "loadChildren"');
  const document = element.ownerDocument;
  const window = document.defaultView!;
  const url = new URL(address, element.baseURI);
  const headers = {
    Accept: tree.table.getOption("data") ? "application/json" : "text/html, application/json",
  };
  const signal = window.AbortSignal.any([tree.signal, window.AbortSignal.timeout(TIMEOUT_MS)]);
  const xhr = await request(document, { url, headers, type: "text" }, signal);
  const failure = (problem: string) => Error(`${url.pathname}: ${problem}`);
  if (!xhr.status || xhr.status >= 300) throw failure(xhr.status ? `status ${xhr.status}` : "no reply");
  const text = xhr.responseText.trim();
  if (!text) return [];
  const isJson = /^[[{]/.test(text);
  // Markup becomes part of the page, and an address may have come with the data.
  const isOwnHtml =
    new URL(xhr.responseURL).origin === window.origin &&
    xhr.getResponseHeader("content-type")?.includes("html");
  if (!isJson && !isOwnHtml) throw failure("the reply is neither JSON nor HTML of the page's origin");
  const children = isJson ? listIn(JSON.parse(text)) : rowsIn(parseHtml(document, text), element.id);
  if (children) return children;
  throw failure("the reply has no list and no rows");
}

function listIn(reply: Record<string, unknown>): Children | undefined {
  return [reply, ...LISTS.map((name) => reply[name])].find(Array.isArray) as Children | undefined;
}

function rowsIn(reply: DocumentFragment, id: string): Children | undefined {
  const parts = [...reply.children];
  const tables = [...reply.querySelectorAll("table")];
  // A template's loop over no children may leave only a comment.
  if (!parts[0] && !reply.textContent.trim()) return [];
  const bare = parts.flatMap((part) => (part.matches("tbody") ? [...part.children] : part));
  if (parts.some((part) => part.matches("tr,tbody"))) return bare.filter((part) => part.matches("tr"));
  // In a whole page, which may be the one for signing in, only the table of the same id will do.
  const table = tables.find((each) => (id && each.id === id) || (each === parts[0] && !parts[1]));
  return table && [...table.querySelectorAll(`:scope>tbody>tr${table.tHead ? "" : ":has(>td)"}`)];
}
