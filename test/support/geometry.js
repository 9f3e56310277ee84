import { enhance } from "zero-table/all";
import { render } from "./tables.js";

/** How long a condition may take before its test fails. A test that passes never waits for this. */
const PATIENCE_MS = 10_000;

/** No size here follows from a font: a line is 20 px high, a row 30 px, and `block()` stands in for text. */
const BASE = `
  .stage { position: absolute; inset: 0 auto auto 0; width: 400px; font: 10px/20px sans-serif; }
  :where(.stage) table { width: 100%; border-spacing: 0; }
  :where(.stage) :is(td, th) { padding: 5px; white-space: nowrap; }
  .stage i { display: inline-block; height: 20px; vertical-align: top; }
`;

let sheets = [];

QUnit.hooks.afterEach(() => {
  if (!sheets.length) return;
  document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => !sheets.includes(sheet));
  sheets = [];
  window.scrollTo(0, 0);
});

/** Gives the page these rules until the test ends. */
export function addStyles(css) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  sheets.push(sheet);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
}

/** Enhances the first table of some HTML in `.stage`, a box 400 px wide in the corner of the page. */
export async function stage(html, options, css = "") {
  addStyles(BASE + css);
  const container = render(html);
  container.className = "stage";
  const table = enhance(container.querySelector("table"), options);
  await table.settled();
  return table;
}

/** The HTML of content that is one line high and exactly this wide. */
export function block(width) {
  return `<i style="width:${width}px"></i>`;
}

export function boxOf(element) {
  return element.getBoundingClientRect();
}

/** Whether an element is what a click in its middle would hit. */
export function isOnTop(element) {
  const { x, y, width, height } = boxOf(element);
  return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
}

/** Whether lengths agree to within a pixel, as engines round differently. Takes two numbers, or two lists. */
export function isNear(actual, expected) {
  const [a, b] = [[actual].flat(), [expected].flat()];
  return a.length === b.length && a.every((length, index) => Math.abs(length - b[index]) <= 1);
}

/** Asserts `isNear`. */
export function near(assert, actual, expected, message) {
  assert.pushResult({ result: isNear(actual, expected), actual, expected, message });
}

export function nextFrame() {
  return new Promise((resolve) => requestAnimationFrame(resolve));
}

/** Waits, frame by frame, until a condition holds. */
export async function until(condition) {
  const deadline = performance.now() + PATIENCE_MS;
  while (!condition()) {
    if (performance.now() > deadline) throw new Error(`This never came true: ${condition}`);
    await nextFrame();
  }
}

/** Scrolls a box, or the window, and waits until its listeners have heard of it. */
export async function scroll(box, position) {
  let isHeard = false;
  box.addEventListener("scroll", () => (isHeard = true), { once: true });
  box.scrollTo(position);
  await until(() => isHeard);
}
