import { JSDOM, VirtualConsole } from "jsdom";

/** A window of its own, with its own address and storage, in which `eval` runs a script. */
export function openPage(body, address = "/") {
  return new JSDOM(`<!doctype html><html lang="en"><body>${body}</body></html>`, {
    url: new URL(address, "http://localhost").href,
    runScripts: "outside-only",
    pretendToBeVisual: true,
    // jsdom's own complaints are of CSS that it cannot parse.
    virtualConsole: new VirtualConsole().forwardTo(console, { jsdomErrors: "none" }),
  }).window;
}
