/** One request to a back end. */
export interface Ask {
  method?: string;
  url: URL;
  headers: Record<string, string>;
  /** As a `"document"`, the reply is parsed with no Trusted Types policy, which `fetch` cannot do. */
  type: "document" | "text";
  body?: URLSearchParams;
  withCredentials?: boolean;
}

/** Makes the request, and gives it back when it has ended in any way. Its `status` is 0 if no reply came. */
export async function request(document: Document, ask: Ask, signal: AbortSignal): Promise<XMLHttpRequest> {
  signal.throwIfAborted();
  const xhr = new document.defaultView!.XMLHttpRequest();
  const abort = () => xhr.abort();
  xhr.open(ask.method ?? "GET", ask.url);
  xhr.responseType = ask.type;
  xhr.withCredentials = !!ask.withCredentials;
  for (const [name, value] of Object.entries(ask.headers)) xhr.setRequestHeader(name, value);
  signal.addEventListener("abort", abort);
  await new Promise((resolve) => {
    xhr.onloadend = resolve;
    // A GET has no body, whatever it is given.
    xhr.send(ask.body);
  });
  signal.removeEventListener("abort", abort);
  return xhr;
}
