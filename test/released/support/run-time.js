// What really is there when the build runs. Types cannot tell, since they are declared apart from the code.
import { readFileSync } from "node:fs";
import { openPage } from "./page.js";

const TABLE = "<table><thead><tr><th>Name</th></tr></thead><tbody><tr><td>Ada</td></tr></tbody></table>";

/** The text of a script, found as a user's import finds it. */
export const readScript = (path) => readFileSync(new URL(import.meta.resolve(path)), "utf8");

/** The kind of each export, with the value of each number and flag in `Phase` and `defaults`. */
export function describeExports(module) {
  const kinds = Object.entries(module).map(([name, value]) => [name, typeof value]);
  const settings = Object.entries({ Phase: module.Phase, "defaults.features": module.defaults?.features });
  const values = settings.flatMap(([name, object = {}]) =>
    Object.entries(object).map(([key, value]) => [`${name}.${key}`, value]),
  );
  return Object.fromEntries([...kinds, ...values]);
}

/** Runs scripts in a new page, and gives its window. */
export function runScripts(texts) {
  const window = openPage("");
  for (const text of texts) window.eval(text);
  return window;
}

let probes = 0;

/**
 * Which of `members`, such as `table.sort.set` or `row.get`, a table has with `plugins` on, and of what kind each is.
 * It takes two tables, since the scroller replaces the pager.
 */
export function describeMembers(ZeroTable, { document }, plugins, members) {
  const { name } = ZeroTable.createPlugin({ name: `probe.p${++probes}` });
  const server = { onDataRequest: () => ({ data: [] }) };
  const found = {};
  for (const leftOut of ["virtual", "pagination"]) {
    const on = plugins.filter((plugin) => plugin !== leftOut && ZeroTable.hasPlugin(plugin));
    const features = Object.fromEntries(on.map((plugin) => [plugin, plugin === "server" ? server : true]));
    document.body.innerHTML = TABLE;
    const table = ZeroTable.enhance(document.querySelector("table"), { features, plugins: [name] });
    const roots = { table, row: table.data.records()[0], plugin: table.getPlugin(name) };
    for (const member of members) {
      const value = member.split(".").reduce((object, key) => object?.[key], roots);
      if (value !== undefined) found[member] = typeof value;
    }
    for (const key of members.filter((member) => member.startsWith("store:")))
      if (table.store.has(key.slice("store:".length))) found[key] = "key";
    table.destroy();
  }
  return found;
}

/** Whether the search box of a table in this language has another label than in English. */
export function speaks(ZeroTable, { document }, locale) {
  const [english, other] = ["en", locale].map((each) => {
    document.body.innerHTML = TABLE;
    const table = ZeroTable.enhance(document.querySelector("table"), { locale: each });
    const label = table.getPlugin("search").message("search.label");
    table.destroy();
    return label;
  });
  return english !== other;
}

/** The entries of `was` that `now` lacks, or has otherwise. */
export function lostEntries(was, now) {
  return Object.entries(was)
    .filter(([name, value]) => now[name] !== value)
    .map(([name, value]) => `${name} was ${value}, and is ${now[name]}`);
}
