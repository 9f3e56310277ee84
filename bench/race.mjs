// Races ZeroTable against other table enhancers: `npm run bench -- [--rows 1000,10000] [--runs 3] [--only A,B]`.
// `--baseline <file>` enters another build of the full script, as "baseline".
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { ENTRIES } from "./entries.mjs";
import { median, startBench } from "./harness.mjs";
import { createOrders, ordersPage } from "./orders.mjs";
import { servePeers, tagsFor, versionOf } from "./peers.mjs";

const { values: args } = parseArgs({
  options: {
    rows: { type: "string", default: "1000,10000,100000" },
    runs: { type: "string", default: "3" },
    only: { type: "string" },
    baseline: { type: "string" },
  },
});
if (args.baseline) ENTRIES.baseline = { ...ENTRIES.ZeroTable, files: ["/baseline.js"] };
const names = args.only?.split(",") ?? Object.keys(ENTRIES);

/** Each step's call, and the column by which its first page is checked. */
const STEPS = {
  enhance: { column: 0 },
  "sort text": { call: ["sort", 1, "asc"], column: 1 },
  "sort number": { call: ["sort", 3, "asc"], column: 3 },
  reverse: { call: ["sort", 3, "desc"], column: 3 },
  search: { call: ["search", "fra"], column: 3 },
  refine: { call: ["search", "fragi"], column: 3 },
};

// Libraries differ in how they order names that differ only by accents.
const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").replaceAll("ø", "o");

function expectedPages(orders) {
  const { compare } = new Intl.Collator("en");
  let rows = orders;
  return Object.values(STEPS).map(({ call: [method, argument, direction] = [], column }) => {
    const sign = direction === "asc" ? 1 : -1;
    if (method === "sort")
      rows = rows.toSorted(
        (a, b) => sign * (argument === 1 ? compare(a[1], b[1]) : a[argument] - b[argument]),
      );
    if (method === "search")
      rows = rows.filter((row) => row.some((text) => text.toLowerCase().includes(argument)));
    return { count: rows.length, texts: rows.slice(0, 25).map((row) => row[column]) };
  });
}

/** Runs in the page. The table is hidden until it is enhanced, and each step ends with layout done. */
async function runSteps([steps, selector]) {
  const box = document.querySelector("#box");
  const results = [];
  for (const { call, column } of steps) {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const start = performance.now();
    if (call) await window.entry[call[0]](...call.slice(1));
    else window.entry = await window.startEntry();
    box.classList.add("enhanced");
    void box.offsetHeight;
    const time = performance.now() - start;
    const texts = [...document.querySelectorAll(selector)].map((row) => row.children[column].textContent);
    results.push({ time, count: window.entry.count(), texts });
  }
  return results;
}

async function run(bench, name, orders, expected) {
  const entry = ENTRIES[name];
  const hiding = "<style>#box:not(.enhanced) table { display: none }</style>";
  const html = ordersPage(orders, { head: hiding + tagsFor(entry.package, entry.files) });
  return bench.withPage(html, async (page) => {
    const devTools = await page.context().newCDPSession(page);
    await page.evaluate(
      `{ const entry = { ${entry.start}, ${entry.prepare ?? ""} }; window.startEntry = entry.start; entry.prepare?.(); }`,
    );
    await devTools.send("HeapProfiler.collectGarbage");
    const results = await page.evaluate(runSteps, [Object.values(STEPS), entry.rows]);
    await devTools.send("HeapProfiler.collectGarbage");
    const { usedSize, backingStorageSize = 0 } = await devTools.send("Runtime.getHeapUsage");
    const comparable = ({ count, texts }) => ({
      count,
      texts: texts.map((text) => Number(text) || plain(text)),
    });
    results.forEach((result, index) =>
      assert.deepEqual(
        comparable(result),
        comparable(expected[index]),
        `${name} shows the wrong rows after "${Object.keys(STEPS)[index]}"`,
      ),
    );
    const times = results.map(({ time }) => time);
    return [...times, times.reduce((sum, time) => sum + time), (usedSize + backingStorageSize) / 2 ** 20];
  });
}

const bench = await startBench({
  route: (context) =>
    context.url.pathname === "/baseline.js"
      ? { body: readFileSync(args.baseline), type: "text/javascript" }
      : servePeers(context),
});
for (const count of args.rows.split(",").map(Number)) {
  const orders = createOrders(count);
  const expected = expectedPages(orders);
  const runs = new Map(names.map((name) => [name, []]));
  for (let round = 0; round < Number(args.runs); round++)
    for (const name of names) runs.get(name).push(await run(bench, name, orders, expected));

  const medians = names.map((name) =>
    runs.get(name)[0].map((_, x) => median(runs.get(name).map((figures) => figures[x]))),
  );
  const line = (cells) => console.log(`| ${cells.join(" | ")} |`);
  console.log(`\n${count.toLocaleString("en")} rows, ms, median of ${args.runs}\n`);
  line(["", ...Object.keys(STEPS), "total", "heap, MB", `total ÷ ${names[0]}'s`]);
  names.forEach((name, y) => {
    const label = ENTRIES[name].package ? `${name} ${versionOf(ENTRIES[name].package)}` : name;
    line([
      label,
      ...medians[y].map((figure) => figure.toFixed(0)),
      (medians[y].at(-2) / medians[0].at(-2)).toFixed(1),
    ]);
  });
}
await bench.stop();
