import { PAGE_SIZE } from "./orders.js";

const CELL = "#t tbody tr:not([data-zt-line], [data-zt-child]) > td:not(.box, .zt-toggle-cell)";
const has = (selector) => !!document.querySelector(selector);

/**
 * How a user meets each plugin. This file runs in Node and in the page.
 *
 * - `settings`: its entry in `features`, of which a run takes one. `true` if there are none.
 * - `columns`: the column options that it needs, by field.
 * - `move(user)`: something that the user does with it.
 * - `event`, `proof(table, event)`: it counts as reached when the event is fired and the proof holds. Without an
 *   event, the proof is tried after every action.
 */
export const PLUGINS = {
  checkbox: {
    columns: { paid: { checkbox: true } },
    move: (user) => user.click(".zt-checkbox"),
    event: "afterUpdate",
    proof: () => window.event?.target.matches(".zt-checkbox"),
  },
  clipboard: {
    async move(user) {
      if (!(await user.click(CELL))) return;
      await user.press(user.pick(["Control+c", "Control+c", "Control+x"]), "ArrowDown", "Control+v");
    },
    proof: () => window.inspector.copied.length > 0,
  },
  details: {
    async move(user) {
      await user.click(".zt-details-toggle");
      if (user.below(2)) await user.click(".zt-details-toggle");
    },
    event: "detailsChange",
  },
  editing: {
    settings: [{ editable: true }],
    async move(user) {
      if (!(await user.click(".zt-editable:is(.city, .price, .note)", { clickCount: 2 }))) return;
      await user.fill(user.pick(["7", "1200.25", "Lima", ""]));
      await user.press(user.pick(["Enter", "Enter", "Tab"]));
    },
    event: "afterUpdate",
    proof: () => has(".zt-editor"),
  },
  export: {
    async move(user) {
      await user.click(".zt-export > [aria-expanded=false]");
      await user.click(".zt-export > div > button");
    },
    event: "exportChange",
    proof: (table, { status, count }) => status === "done" && count === table.data.count(),
  },
  filter: {
    settings: [{ debounceMs: 0 }, { debounceMs: 0, mode: "row" }],
    async move(user) {
      if (user.below(2) && (await user.click(".zt-filter-chip"))) return;
      await user.click(".zt-card-controls > [aria-expanded=false]");
      if (await user.click("th:is(.n, .price) .zt-filter-inputs input")) return user.fill("30");
      if (!(await user.click("th:is(.city, .paid, .note) .zt-filter-button"))) return;
      await user.click(".zt-filter-list .zt-filter-option");
      await user.click(".zt-filter-apply");
    },
    event: "filterChange",
  },
  format: {
    columns: { city: { formatter: "chip" }, due: { formatter: "date" } },
    move: (user) => user.click(".zt-chip"),
    event: "cellPointerDown",
    proof: (table, { originalEvent }) => originalEvent.target.matches(".zt-chip"),
  },
  group: {
    settings: ["city", "city", "paid+due:month"],
    columns: { price: { aggregate: "sum" } },
    async move(user) {
      if (!user.below(4)) return user.choose(".zt-group-by select");
      await user.click(
        user.pick([".zt-group-label", ".zt-group-label", ".zt-group .zt-tick", ".zt-group-by > button"]),
      );
      // A server's rows have headings only in their order.
      await user.script("sortByGroups");
    },
    proof: (table) => has(".zt-group") || (table.server && !table.sort),
  },
  history: {
    async move(user) {
      await user.script("writeCell", user.below(1000));
      await user.click(CELL);
      await user.press("Control+z", ...user.pick([[], ["Control+y"]]));
    },
    event: "historyChange",
    proof: (table, { canRedo }) => canRedo,
  },
  overflow: {
    settings: ["ellipsis", { mode: "wrap", maxLines: 1 }],
    move: (user) => user.click("tbody [data-zt-cut]"),
    event: "cellPointerDown",
    proof: (table, { element }) => element.matches("[data-zt-cut]"),
  },
  pagination: {
    settings: [PAGE_SIZE],
    move: (user) =>
      user.below(4)
        ? user.click(".zt-pager button:not([aria-current])")
        : user.choose(".zt-page-size select"),
    event: "beforePage",
  },
  reorder: {
    move: (user) => user.drag("[data-zt-movable]", user.pick([-150, 150, 300])),
    event: "columnOrderChange",
  },
  resize: {
    move: (user) => user.drag(".zt-resize", user.pick([-40, 60])),
    event: "columnResize",
  },
  responsive: {
    settings: [{ debounceMs: 0 }, { debounceMs: 0, breakpoint: 500 }],
    columns: { due: { priority: 2 }, note: { priority: 1 } },
    async move(user) {
      await user.resize(user.pick([240, 380]));
      await (user.below(2)
        ? user.click(".zt-more, .zt-details-toggle")
        : user.choose(".zt-card-controls select"));
    },
    proof: () => has("[data-responsive], .zt-more, tbody :is(.due, .note)[hidden]"),
  },
  search: {
    settings: [{ debounceMs: 0 }],
    async move(user) {
      if (!(await user.click(".zt-search input"))) return;
      await user.fill(user.pick(["", "", "o", "lima", "door", "2", "nowhere"]));
      await user.press("Enter");
    },
    event: "searchChange",
  },
  selection: {
    settings: [{ mode: "range", checkboxes: true }, { mode: "row", checkboxes: true }, "range", "cell"],
    async move(user) {
      await (user.below(2) ? user.click(`${CELL}, .zt-tick`) : user.drag(CELL, 90, 50));
      await user.press(user.pick(["Shift+ArrowDown", "PageDown", "Control+End", "Control+a", "Space"]));
    },
    event: "selectionChange",
  },
  server: {
    settings: ["html", "json"].map((protocol) => ({
      protocol,
      url: `/orders?as=${protocol}`,
      blockSize: PAGE_SIZE,
      cacheBlocks: 3,
    })),
    move: (user) => (user.below(2) ? user.wheel(900) : user.script("refetch")),
    proof: () => has("tbody:not([hidden]) > [data-zt-loaded]"),
  },
  sort: {
    move: (user) => user.click(".zt-sort", { key: user.pick([undefined, undefined, "Shift"]) }),
    event: "sortChange",
  },
  state: {
    settings: [{ store: "url", debounceMs: 0 }],
    move: (user) => user.script("goBack"),
    event: "applyState",
  },
  sticky: {
    columns: { n: { pinned: "start" } },
    move: async (user) => user.wheel(await user.ask("distanceToRows")),
    // The header stays on the screen, above rows that have gone under it.
    proof({ element }) {
      const header = element.querySelector("th[class]:not([hidden])").getBoundingClientRect();
      const isStuck = header.top >= 0 && element.tBodies[0].getBoundingClientRect().top < header.top;
      return isStuck && has("[data-zt-stuck]");
    },
  },
  totals: {
    settings: [true, "page+matching+selected"],
    columns: { n: { aggregate: "avg" } },
    move: (user) => user.script("writeCell", user.below(1000)),
    proof: () => has("tfoot .zt-total-figure"),
  },
  tree: {
    settings: [true, { expanded: 1 }, { expanded: true, rollUp: ["price"] }],
    async move(user) {
      if (await user.click(".zt-tree-toggle"))
        await user.press(...user.pick([[], ["ArrowDown", "ArrowRight"], ["End", "ArrowLeft"], ["Enter"]]));
    },
    // The rows that a server pages have no parents, and then the plugin has to keep quiet.
    proof: (table) => !!table.server || has(".zt-tree-toggle[aria-expanded=true]"),
  },
  virtual: {
    settings: [{ height: 300, overscanRows: 4 }],
    move: (user) => user.wheel(user.pick([-500, 150, 400, 5000])),
    proof: (table) => table.getStats().firstVisibleRow > 0,
  },
  visibility: {
    async move(user) {
      await user.click("[aria-expanded=false]:has(+ .zt-chooser)");
      if (!(user.below(2) && (await user.click(".zt-chooser :not(:checked)[type]"))))
        await user.click(".zt-chooser input");
      await user.press("Escape");
    },
    event: "columnVisibilityChange",
  },
};
