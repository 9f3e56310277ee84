import { csrfHeaders } from "zero-table/core";
import { dropScripts, request } from "zero-table/kit";
import { failure } from "./failure.js";
import { parseJson } from "./json-reply.js";
import type { Answer, ServerPlugin } from "./plugin.js";

/** Parameters by name. An empty list takes the name out of the address, which may hold an earlier query. */
export type Parameters = Map<string, string[]>;

/** The address that is asked, with its own parameters. */
export function urlOf(plugin: ServerPlugin): URL {
  return new URL(plugin.getOption("url") ?? "", plugin.table.element!.baseURI);
}

/** Makes one request, and gives the reply's JSON or its table, and its headers. A failure has the reply's `status`. */
export async function send(
  plugin: ServerPlugin,
  parameters: Parameters,
  signal: AbortSignal,
): Promise<[body: unknown, headers: string]> {
  signal.throwIfAborted();
  const { table } = plugin;
  const { id, ownerDocument } = table.element!;
  const window = ownerDocument.defaultView!;
  const protocol = plugin.getOption("protocol");
  const method = plugin.getOption("method");
  const isHtml = protocol === "html";
  const isGet = /^get$/i.test(method);
  const url = urlOf(plugin);
  const params = isGet ? url.searchParams : new window.URLSearchParams();
  for (const [name, values] of parameters) {
    url.searchParams.delete(name);
    for (const value of values) params.append(name, value);
  }
  const { headers } = table.fire("beforeRequest", {
    params,
    headers: {
      Accept: isHtml ? "text/html" : "application/json",
      // Back ends know DataTables by jQuery's header, which another origin would have to allow.
      ...(protocol === "datatables" &&
        url.origin === window.origin && { "X-Requested-With": "XMLHttpRequest" }),
      ...plugin.getOption("headers"),
    },
  });
  // A page that sends a token itself knows best, and a second value would be joined to its own.
  const tokens = isGet || /[cx]srf/i.test(`${Object.keys(headers)}`) ? {} : csrfHeaders(ownerDocument, url);

  const xhr = await request(
    ownerDocument,
    {
      method,
      url,
      headers: { ...tokens, ...headers },
      type: isHtml ? "document" : "text",
      body: params,
      withCredentials: plugin.getOption("withCredentials"),
    },
    signal,
  );

  const { status, response, responseURL } = xhr;
  const isFine = status > 0 && status < 300;
  const body = isFine && (isHtml ? readHtml(response, id) : parseJson(response));
  if (body) return [body, xhr.getAllResponseHeaders()];
  const isLogin = isFine
    ? new URL(responseURL).pathname !== url.pathname ||
      (isHtml ? response?.querySelector("[type=password]") : /type=.?password/.test(response))
    : [401, 403, 419].includes(status);
  const kind = isLogin ? "login" : isFine ? "reply" : status ? "error" : "unreachable";
  const missing = isHtml ? `no table #${id}` : "no JSON";
  // A back end that refuses a parameter says which.
  const why = !isHtml && parseJson(response) ? `, ${response.slice(0, 300)}` : "";
  const error = failure(plugin, kind, `${url.pathname}: ${isFine ? missing : `status ${status}${why}`}`);
  throw Object.assign(error, { status });
}

function readHtml(page: Document | null, id: string): Answer | undefined {
  const table = [...(page?.querySelectorAll("table") ?? [])].find((each) => each.id === id);
  if (!table) return;
  dropScripts(table);
  // Without a <thead>, the header is among the body's rows.
  const data = [...table.querySelectorAll(`:scope>tbody>tr${table.tHead ? "" : ":has(>td)"}`)];
  const { totalRows, choices, ranges, totals } = table.dataset;
  const facts = Object.entries({ choices, ranges, totals }).map(([name, text = ""]) => [
    name,
    parseJson(text),
  ]);
  return {
    data,
    totalRows,
    foot: table.tFoot ?? (table.tHead ? null : undefined),
    ...Object.fromEntries(facts),
  };
}
