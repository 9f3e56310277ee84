import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { PLUGINS } from "../../scripts/plugin-names.mjs";
import { pageHtml, serve, takeProblems, visit } from "../support/browser.js";
import { CHECKER, SAMPLES, withChecks } from "../support/samples.js";
import { completeMarkup, RECORDS, serveBackEnd, tableFor } from "./docs-samples/fixture.js";
import { tour } from "./docs-samples/tour.js";

const IMPORTS = {
  "@preact/signals-core": "node_modules/@preact/signals-core/dist/signals-core.mjs",
  fflate: "node_modules/fflate/esm/browser.js",
};
const IMPORT_MAP = { imports: Object.fromEntries(Object.keys(IMPORTS).map((name) => [name, `/${name}`])) };
const VENDORS = { "htmx.": "htmx", "$(": "jquery", "data-action": "stimulus" };

const serveScript = (path, body) => serve(path, { type: "text/javascript", body });
const addressOf = (name) => import.meta.resolve(name).replace(/.*(?=\/dist\/)/, "");

/** Runs in the page: the names that samples take for granted. */
function addNames({ features, data }) {
  addEventListener("zerotable:error", ({ detail }) => console.error(`error event: ${detail.error.message}`));
  const yearMenu = document.body.appendChild(document.createElement("select"));
  Object.assign(window, { data, yearMenu, token: "token" });
  if (features)
    window.table = ZeroTable.enhance("table", { features, columns: [{ field: "name", editable: true }] });
}

/** Runs in the page: a Stimulus controller for each `data-action`, which notes that it was called. */
function addControllers() {
  window.uncalled = new Set();
  for (const { dataset } of document.querySelectorAll("[data-action]")) {
    const [, name, method] = dataset.action.match(/->(.+)#(.+)/);
    const Controller = class extends window.Stimulus.Controller {};
    Controller.prototype[method] = () => window.uncalled.delete(dataset.action);
    window.uncalled.add(dataset.action);
    document.body.dataset.controller = name;
    window.Stimulus.Application.start().register(name, Controller);
  }
}

/** The plugins of the `table` that a sample finds ready: all, but for the two that replace others' work. */
function featuresFor({ page, code }) {
  if (!/(?<![\w.-])table\./.test(code) || /(const|let) table\b/.test(code)) return;
  const isWanted = (name) => name === basename(page, ".md") || code.includes(`table.${name}.`);
  return {
    ...Object.fromEntries(PLUGINS.map((name) => [name, true])),
    responsive: 500,
    pagination: isWanted("server") || 5,
    virtual: isWanted("virtual") || isWanted("scroll"),
    server: isWanted("server") && "/orders/rows",
  };
}

/** Serves a page from `dist/`, so that the addresses of scripts in a sample lead to the built files. */
async function openPage(body, code, head = "") {
  const vendors = Object.keys(VENDORS).filter((sign) => code.includes(sign));
  const scripts = vendors.map((sign) => `<script src="/vendor/${VENDORS[sign]}.js"></script>`).join("");
  const hasOwnCopy = /<script src="[^"]*zero-table|from "zero-table/.test(code);
  const script = hasOwnCopy ? "" : '<script src="zero-table.min.js"></script>';
  serve("/dist/sample", pageHtml(body, { script: "", head: scripts + script + head }));
  serveBackEnd();
  return visit("/dist/sample", { init: CHECKER, acceptDownloads: false });
}

async function runScript(sample) {
  const { code } = sample;
  for (const [name, file] of Object.entries(IMPORTS)) serveScript(`/${name}`, readFileSync(file));
  const source = withChecks(code).replace(/(?<=(?:from|import) ")zero-table[^"]*/g, addressOf);
  serveScript("/sample.js", source);
  const map = `<script type="importmap">${JSON.stringify(IMPORT_MAP)}</script>`;
  const page = await openPage(tableFor(code), code, map);
  await page.evaluate(addNames, { features: featuresFor(sample), data: RECORDS });
  await page.coverage.startJSCoverage();
  await page.evaluate(
    async ([startsTable, core]) => {
      await import("/sample.js");
      Object.assign(window, { startsTable, library: window.ZeroTable ?? (await import(core)) });
    },
    [/enhance\(|zeroTable\(/.test(code), addressOf("zero-table/core")],
  );
  await page.evaluate(tour);
  const { functions } = (await page.coverage.stopJSCoverage()).find(({ url }) => url.endsWith("/sample.js"));
  return functions
    .filter(({ ranges }) => !ranges[0].count)
    .map(
      ({ ranges: [{ startOffset, endOffset }] }) => `never called: ${source.slice(startOffset, endOffset)}`,
    );
}

async function runMarkup(sample) {
  // The plugins that the page has written by then.
  const plugins = SAMPLES.slice(0, SAMPLES.indexOf(sample))
    .filter(({ page, code }) => page === sample.page && code.startsWith("ZeroTable.createPlugin"))
    .map(({ code }) => `<script>${code}</script>`);
  const page = await openPage(completeMarkup(sample.code), sample.code, plugins.join(""));
  await page.evaluate(addNames, {});
  await page.evaluate(addControllers);
  await page.evaluate(() => (window.startsTable = true));
  await page.evaluate(tour);
  return page.evaluate(() => [...window.uncalled].map((action) => `never called: ${action}`));
}

/** What goes wrong when a sample is run, and its table is then put to use. */
async function run(sample) {
  const problems = await (sample.language === "js" ? runScript : runMarkup)(sample).catch(({ message }) => [
    message,
  ]);
  return [...problems, ...takeProblems()];
}

// The samples for Node and the types are run by test/node/docs-samples.test.js.
QUnit.module("the docs' samples in a browser", () => {
  for (const sample of SAMPLES.filter(({ language, forNode }) => /^(js|html)$/.test(language) && !forNode))
    QUnit.test(sample.place, async (assert) => assert.deepEqual(await run(sample), []));

  QUnit.test.each(
    "a wrong sample fails",
    {
      "by an unknown field": ["js", 'table.sort.toggle("nothing");', /no field "nothing"/],
      "by its result": ["js", "table.data.total(); // 24", /gives 25/],
      "within a listener": ["js", 'table.on("sortChange", (e) => e.no.such);', /error event/],
      "by the name of an event": ["js", 'table.on("sorted", () => {});', /never called/],
      "by the name of a plugin": ["html", '<table data-zero-table data-features="filtre"></table>', /filtre/],
    },
    async (assert, [language, code, complaint]) => {
      const problems = `${await run({ page: "page.md", language, code })}`;
      assert.true(complaint.test(problems), problems);
    },
  );
});
