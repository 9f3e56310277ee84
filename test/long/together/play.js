import { readFileSync } from "node:fs";
import { PLUGINS as NAMES } from "../../../scripts/plugin-names.mjs";
import { pageHtml, serve, takeProblems, visit } from "../../support/browser.js";
import { answer, route } from "./back-end.js";
import { ORDERS, PAGE_SIZE, tableHtml } from "./orders.js";
import { PLUGINS } from "./plugins.js";
import { User, VIEWPORT } from "./user.js";

// `SEEDS=7` runs another seed, and `SEEDS=2-20` a range.
const [first, last = first] = (process.env.SEEDS ?? "1").split("-").map(Number);

/** The seeds to play with. */
export const SEEDS = Array.from({ length: last - first + 1 }, (_, index) => first + index);

const HEAD = `<script src="/vendor/idiomorph.js"></script><script type="module" src="/inspector.js"></script>
<style>form { padding-bottom: 100vh } td { padding: 6px }</style>`;

/** Serves the pages, their scripts and the back end, and opens a window. */
export async function openWindow() {
  for (const file of ["inspector.js", "checks.js", "orders.js", "plugins.js"])
    serve(`/${file}`, { type: "text/javascript", body: readFileSync(`test/long/together/${file}`) });
  const serveTable = (path, html) => serve(path, pageHtml(`<form>${html}</form>`, { head: HEAD }));
  serveTable("/whole", tableHtml(ORDERS));
  serveTable("/first-page", tableHtml(ORDERS.slice(0, PAGE_SIZE), ORDERS.length));
  serve("/orders", route);
  serve("/more", "<p>More</p>");
  serve("/blank", pageHtml("", { script: "" }));
  return visit("/blank", { viewport: VIEWPORT, acceptDownloads: false });
}

/** Where the rows on show are not the back end's for the user's query. */
function checkAgainstServer({ query, ids, folded, start, end, count }) {
  const all = answer(query).map(({ id }) => id);
  const [actual, expected] = [
    `${ids} of ${count}`,
    `${all.slice(start, end).filter((id) => !folded.includes(id))} of ${all.length}`,
  ];
  return actual === expected ? [] : [`the server's rows: ${actual} ≠ ${expected}`];
}

/** One visit with these plugins on, in which the user makes every move `rounds` times. Gives what went wrong. */
export async function play(page, names, seed, rounds) {
  let missed;
  const user = new User(page, `${names} ${seed}`, (report) => {
    const problems = [
      ...report.problems,
      ...takeProblems(),
      ...(report.query ? checkAgainstServer(report) : []),
    ];
    if (problems.length) throw new Error(problems.slice(0, 3).join("\n"));
    missed = report.missed;
  });
  const features = Object.fromEntries(
    NAMES.map((name) => [name, names.includes(name) && user.pick(PLUGINS[name].settings ?? [true])]),
  );
  try {
    await page.setViewportSize(VIEWPORT);
    await page.goto(new URL(features.server ? "/first-page" : "/whole", page.url()).href);
    const inUse = (missed = await user.ask("start", features));
    const absent = names.filter((name) => !inUse.includes(name));
    if (`${absent}` !== (features.virtual && features.pagination ? "pagination" : ""))
      throw new Error(`not in use: ${absent}`);
    for (let round = 0; round < rounds; round++)
      for (const move of user.shuffle(user.moves(inUse))) await move();

    // A narrow window, a hidden or widened column, or a search without matches may have stood in the way.
    for (let tries = 0; missed.length; tries++) {
      if (tries === 30) throw new Error(`never reached: ${missed}`);
      if (page.viewportSize().width !== VIEWPORT.width) await user.resize(VIEWPORT.width);
      if (tries % 2) await user.script("clearView");
      if (missed.length) await PLUGINS[user.pick(missed)].move(user);
    }

    const { after, before, leftovers } = await user.ask("finish");
    const [lines, linesBefore] = [after, before].map((html) => html.split("\n"));
    const at = lines.findIndex((line, y) => line !== linesBefore[y]);
    const problems = [...leftovers, ...takeProblems()];
    if (after !== before) problems.push(`destroy() left\n${lines[at]}\nin place of\n${linesBefore[at]}`);
    if (problems.length) throw new Error(problems.join("\n"));
    return [];
  } catch ({ message }) {
    const settings = JSON.stringify(features, (key, value) => (value === false ? undefined : value));
    return [`${message}\nwith ${settings}\nafter ${user.log.join("; ")}`];
  }
}
