// One small way to work a page in each of the three engines, with the browser's own key events.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import WebSocket from "ws";
import { findOnPath } from "../../scripts/find-browser.mjs";
import { startWebKit } from "../../scripts/webkit.mjs";
import { sharedBrowser } from "./chromium.js";

/** WebDriver's codes for the keys that type nothing. Any other name is the character itself. */
const CODES = {
  Tab: "\ue004",
  Enter: "\ue006",
  Space: "\ue00d",
  End: "\ue010",
  ArrowLeft: "\ue012",
  ArrowUp: "\ue013",
  ArrowRight: "\ue014",
  ArrowDown: "\ue015",
};

const actionsFor = (key) => [
  {
    type: "key",
    id: "keyboard",
    actions: ["keyDown", "keyUp"].map((type) => ({ type, value: CODES[key] ?? key })),
  },
];

async function chromium() {
  const page = await (await sharedBrowser()).newPage();
  return {
    go: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    press: (key) => page.keyboard.press(key),
    close: () => page.close(),
  };
}

async function webkit() {
  const { send, close } = await startWebKit();
  await send("POST", "/window/rect", { width: 1200, height: 900 });
  return {
    go: (url) => send("POST", "/url", { url }),
    evaluate: (expression) => send("POST", "/execute/sync", { script: `return ${expression}`, args: [] }),
    press: (key) => send("POST", "/actions", { actions: actionsFor(key) }),
    close,
  };
}

/** Debian has no driver for Firefox, which speaks WebDriver BiDi by itself. */
async function firefox() {
  const program = process.env.FIREFOX_BIN ?? findOnPath(["firefox", "firefox-esr"]);
  if (!program) throw new Error("Firefox is not on PATH. Install it, or set FIREFOX_BIN.");
  const profile = await mkdtemp(join(tmpdir(), "zero-table-firefox-"));
  const options = ["--headless", "--profile", profile, "--remote-debugging-port", "0"];
  const child = spawn(program, options, { env: { ...process.env, HOME: profile } });
  const ended = once(child, "exit").then(() => rm(profile, { recursive: true, force: true, maxRetries: 5 }));
  const address = await new Promise((resolve, reject) => {
    let output = "";
    child.stderr.on("data", (chunk) => {
      const [found] = /ws:\S+(?=\s)/.exec((output += chunk)) ?? [];
      if (found) resolve(found);
    });
    ended.then(() => reject(new Error(`Firefox did not start. ${output}`)));
  });
  const socket = new WebSocket(`${address}/session`);
  const waiting = [];
  socket.on("message", (text) => {
    const reply = JSON.parse(text);
    waiting[reply.id]?.(reply);
  });
  const send = async (method, params) => {
    const reply = await new Promise((resolve) =>
      socket.send(JSON.stringify({ id: waiting.push(resolve) - 1, method, params })),
    );
    const problem = reply.message ?? reply.result.exceptionDetails?.text;
    if (problem) throw new Error(`${method}: ${problem}`);
    return reply.result;
  };
  await once(socket, "open");
  await send("session.new", { capabilities: {} });
  const { context } = await send("browsingContext.create", { type: "tab" });
  return {
    go: (url) => send("browsingContext.navigate", { context, url, wait: "complete" }),
    async evaluate(given) {
      const expression = `Promise.resolve(${given}).then((value) => JSON.stringify(value ?? null))`;
      const { result } = await send("script.evaluate", {
        expression,
        target: { context },
        awaitPromise: true,
      });
      return JSON.parse(result.value);
    },
    press: (key) => send("input.performActions", { context, actions: actionsFor(key) }),
    async close() {
      socket.terminate();
      child.kill();
      await ended;
    },
  };
}

/** Each opens a browser with `go(url)`, `evaluate(expression)`, `press(key)` and `close()`. */
export const ENGINES = { chromium, firefox, webkit };
