import { dropScripts, request } from "zero-table/kit";
import type { Details } from "./types.js";

const SIGN_IN = "[type=password]:not([autocomplete=new-password])";

/** Django and others add or drop the last slash by a redirect. */
const placeOf = ({ origin, pathname }: URL) => origin + pathname.replace(/\/$/, "");

/** The details in a reply: the element that the address names, the main part of a page, or all of a fragment. */
function pick(reply: Document, id: string): Node[] | undefined {
  const isPage = reply.doctype || reply.querySelector("head>title");
  if (id) {
    const named = reply.getElementById(id) ?? reply.getElementById(decodeURIComponent(id));
    return named ? [named] : undefined;
  }
  if (!reply.body || reply.querySelector(SIGN_IN)) return;
  if (isPage) return [...(reply.querySelector("main") ?? reply.body).childNodes];
  // The parser puts these into the head when a fragment begins with them.
  return [...reply.querySelectorAll("head>:is(style,link,template)"), ...reply.body.childNodes];
}

/** Fetches a record's details. The code of a failure names its message too. */
export async function fetchDetails(plugin: Details, address: string, wanted: AbortSignal): Promise<Node> {
  const { ownerDocument: document, baseURI } = plugin.table.element!;
  const url = new URL(address, baseURI);
  const fail = (kind: string, why: string) =>
    plugin.error(`details-${kind}`, `${plugin.message(`details.${kind}`)} (${address}: ${why})`);
  // The reply becomes part of the page, with its handlers.
  if (url.origin !== document.defaultView!.origin)
    throw fail("error", "it is not on the page's own origin. Fetch it in render");

  const timeoutMs = plugin.getOption("timeoutMs");
  const timeout = AbortSignal.timeout(Math.min(Math.ceil(timeoutMs), 2e9));
  const headers = { Accept: "text/html", ...plugin.getOption("headers") };
  const signal = AbortSignal.any([wanted, timeout]);
  const xhr = await request(document, { url, headers, type: "document" }, signal);
  const { status, responseURL } = xhr;
  const reply: Document | null = xhr.response;
  if (!status) throw timeout.aborted ? fail("timeout", `${timeoutMs} ms`) : fail("unreachable", "no reply");
  if (status >= 300) throw fail([401, 403, 419].includes(status) ? "login" : "error", `status ${status}`);
  if (placeOf(new URL(responseURL)) !== placeOf(url)) throw fail("login", `it led to ${responseURL}`);

  const content = document.createDocumentFragment();
  const isHtml = /html/i.test(xhr.getResponseHeader("content-type") ?? "");
  // Some browsers make no document of an empty reply.
  if (status === 204 || (isHtml && !reply)) return content;
  if (reply) dropScripts(reply);
  const nodes = isHtml && pick(reply!, url.hash.slice(1));
  if (!nodes && reply?.querySelector(SIGN_IN)) throw fail("login", "it asks for a password");
  if (!nodes) throw fail("error", `the reply has no ${isHtml ? url.hash : "HTML"}`);
  for (const node of nodes) content.append(node);
  return content;
}
