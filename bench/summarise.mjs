// Groups and trees of `data` rows beside Tabulator's: `npm run build && node bench/summarise.mjs [rounds] [case]`.
/* global Tabulator */
import { median, startBench } from "./harness.mjs";
import { servePeers, tagsFor, versionOf } from "./peers.mjs";

const ROUNDS = Number(process.argv[2] ?? 5);
const SHAPES = {
  "grouping a running table into 300 groups with two sums": { kind: "group", isLater: true },
  "starting with those groups": { kind: "group" },
  "starting a closed tree, a tenth of it roots": { kind: "tree" },
  "starting a closed tree, a hundredth of it roots": { kind: "tree", isDeep: true },
  "starting an open tree, a tenth of it roots": { kind: "tree", isOpen: true },
  "starting with details": { kind: "details" },
};
const FILES = {
  ZeroTable: tagsFor("", ["/dist/zero-table.min.js"]),
  Tabulator: tagsFor("tabulator-tables", ["dist/js/tabulator.min.js", "dist/css/tabulator.min.css"]),
};

/** In the page: the milliseconds from the call until the first page is laid out, and those of a toggle. */
async function measure([entry, { kind, isDeep, isOpen = false, isLater }, count]) {
  let seed = 1;
  const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
  const rows = Array.from({ length: count }, (_, id) => ({
    id,
    name: `Item ${id}`,
    city: `City ${String.fromCharCode(65 + random(20), 97 + random(15))}`,
    units: random(100),
    price: random(100_000) / 100,
  }));
  // A root has nine children. In a deep tree, each of those has ten.
  const parentOf = (id) => (!isDeep ? id - (id % 10) : id - (id % 100) + Math.floor((id % 100) / 10));
  const nest = (row, id) => {
    if (parentOf(id) !== id) (rows[parentOf(id)].children ??= []).push(row);
    return parentOf(id) === id;
  };
  const data = kind === "tree" ? rows.filter(nest) : rows;
  const fields = ["name", "city", "units", "price"];
  const isSummed = (field) => kind === "group" && /units|price/.test(field);
  const box = document.querySelector("#box");
  const time = async (step) => {
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    await step();
    void box.offsetHeight;
    return performance.now() - start;
  };
  const check = (selector) => {
    if (!box.querySelector(selector)) throw Error(`${entry} shows no ${selector}`);
  };

  if (entry === "Tabulator") {
    const columns = fields.map((field) => ({
      field,
      title: field,
      ...(isSummed(field) && { topCalc: "sum" }),
    }));
    const options =
      kind === "group"
        ? { groupBy: !isLater && "city" }
        : { dataTree: true, dataTreeChildField: "children", dataTreeStartExpanded: isOpen };
    let table;
    let start = await time(() => {
      table = new Tabulator(box, { data, columns, pagination: true, paginationSize: 25, ...options });
      return new Promise((resolve) => table.on("tableBuilt", resolve));
    });
    if (isLater) start = await time(() => table.setGroupBy("city"));
    check(kind === "group" ? ".tabulator-group ~ .tabulator-calcs" : ".tabulator-data-tree-control");
    return { start };
  }

  let table;
  const settings = {
    group: isLater || "city",
    tree: { childrenField: "children", expanded: isOpen },
    details: { render: (row) => row.id },
  };
  const finish = () => {
    // Tabulator works out the sums of all groups at once.
    if (table.group?.list().length > 300) throw Error("too many groups");
    return table.settled();
  };
  let start = await time(() => {
    table = ZeroTable.enhance(box.appendChild(document.createElement("table")), {
      data,
      columns: fields.map((field) => ({ field, ...(isSummed(field) && { aggregate: "sum" }) })),
      features: { [kind]: settings[kind] },
    });
    return finish();
  });
  if (isLater) start = await time(() => (table.group.set("city"), finish()));
  if (table.data.total() !== count) throw Error("rows are missing");
  const toggles = [];
  for (let round = 0; round < 60; round++) {
    const state = () => box.querySelector("tbody [aria-expanded]").ariaExpanded;
    const before = state();
    toggles.push(await time(() => (box.querySelector("tbody button").click(), table.settled())));
    if (state() === before) throw Error("nothing was toggled");
  }
  return { start, toggles: toggles.slice(20) };
}

const bench = await startBench({ route: servePeers });
console.log(`Tabulator ${versionOf("tabulator-tables")}, medians of ${ROUNDS} fresh pages`);
const ratio = (a, b) => `${a.toFixed(1)} ms / ${b.toFixed(1)} ms = ${(a / b).toFixed(2)}`;

for (const [title, shape] of Object.entries(SHAPES).filter(([title]) =>
  title.includes(process.argv[3] ?? ""),
)) {
  const cases = [1000, 10_000, 100_000, 1_000_000].map((count) => ["ZeroTable", shape, count]);
  if (shape.kind !== "details") cases.push(["Tabulator", shape, 100_000]);
  const results = cases.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, each] of cases.entries()) {
      const html = `<!doctype html><html lang="en">${FILES[each[0]]}<h1>Items</h1><div id="box"></div>`;
      results[at].push(await bench.withPage(html, (page) => page.evaluate(measure, each)));
    }
  }
  const [, tenth, ours, tenfold, theirs] = results.map((runs) => median(runs.map(({ start }) => start)));
  const [small, , large] = results.map((runs) => median(runs.flatMap(({ toggles = 0 }) => toggles)));
  console.log(`\n${title}`);
  if (theirs) console.log(`  100,000 rows, Tabulator / ZeroTable: ${ratio(theirs, ours)}`);
  console.log(`  100,000 rows / 10,000:               ${ratio(ours, tenth)}`);
  console.log(`  1,000,000 rows / 100,000:            ${ratio(tenfold, ours)}`);
  console.log(`  a toggle, 100,000 rows / 1,000:      ${ratio(large, small)}`);
}
await bench.stop();
