import { parseHtml, request } from "zero-table/kit";
import type { Tree } from "./model.js";
import type { Children } from "./types.js";

/** Where back ends put the list, in a reply that is more than the list. */
const LISTS = ["children", "data", "results", "items", "rows", "content"];

/** Asks an address for children: a list in JSON, or rows of HTML, bare or in a table. */
export async function fetchChildren(tree: Tree, address: string): Promise<Children> {
  const { element } = tree.table;
  if (!element) throw Error('an address needs a table in a page. Use "loadChildren"');
  const url = new URL(address, element.baseURI);
  const headers = {
    Accept: tree.table.getOption("data") ? "application/json" : "text/html, application/json",
  };
  const xhr = await request(element.ownerDocument, { url, headers, type: "text" }, tree.signal);
  const text = xhr.responseText.trim();
  if (!xhr.status || xhr.status >= 300) throw Error(`${url.pathname}: status ${xhr.status}`);
  if (!text) return [];
  const children = /^[[{]/.test(text)
    ? listIn(JSON.parse(text))
    : rowsIn(parseHtml(element.ownerDocument, text), element.id);
  if (children) return children;
  throw Error(`${url.pathname}: the reply has no list and no rows`);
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
