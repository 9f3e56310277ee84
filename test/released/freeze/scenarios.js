// The tables whose state a release stores. A plugin that gains state needs a change here, or freezing is refused.
import { PLUGINS } from "../../../scripts/plugin-names.mjs";

const ITEMS = ["Red lamp", "Blue chair", "Red desk", "Green rug", "Crème pot"];
const CITIES = ["Oslo", "Lima", "Kyiv", "São Paulo"];

function tableOf(count, attributes = "", priceField = "price") {
  const head = Object.entries({ n: "N", item: "Item", city: "City", [priceField]: "Price", note: "Note" })
    .map(([field, text]) => `<th data-field="${field}">${text}</th>`)
    .join("");
  const rows = Array.from({ length: count }, (_, index) => {
    const cells = [
      index + 1,
      ITEMS[index % 5],
      CITIES[index % 4],
      (index * 37) % 100,
      index % 3 ? "red tag" : "new",
    ];
    return `<tr><td>${cells.join("<td>")}`;
  });
  return `<table id="orders"${attributes}><thead><tr>${head}</thead><tbody>${rows.join("")}</tbody></table>`;
}

/** Every plugin but these. The messages are the table's own, since the wording of the built-in ones may change. */
const allBut = (...names) => ({
  features: Object.fromEntries(PLUGINS.filter((name) => !names.includes(name)).map((name) => [name, true])),
  messages: {
    "pagination.range": "«{from} to {to} of {count}»",
    "filter.condition": "«filter on {column}»",
  },
});

function changeAll(table) {
  // A server searches all columns.
  table.search.set("red", table.server ? {} : { fields: ["item"] });
  table.filter.setFilters([
    { field: "city", operator: "in", value: ["Oslo", "Lima", "São Paulo"] },
    { field: "price", operator: "between", value: [10, 90] },
  ]);
  table.sort.set([{ field: "city", direction: "desc" }, { field: "price" }]);
  table.columns.move("price", 1);
  table.columns.hide("note");
  table.columns.pin("n", "start");
  table.columns.setWidth("item", 180);
  table.columns.setOverflow("item", { mode: "wrap", maxLines: 2 });
}

async function turnPage(table) {
  table.pagination.setSize(4);
  await table.settled();
  table.pagination.goTo(2);
}

export const SCENARIOS = {
  "a paged table": {
    html: tableOf(40),
    options: allBut("virtual", "server"),
    change: (table) => (changeAll(table), turnPage(table)),
  },
  "a scrolling table": { html: tableOf(40), options: allBut("server"), change: changeAll },
  "a paged table on a server": {
    html: tableOf(10, ' data-total-rows="30"'),
    options: allBut("virtual"),
    change: (table) => (changeAll(table), turnPage(table)),
  },
  "a scrolling table on a server": {
    html: tableOf(10, ' data-total-rows="30"'),
    options: allBut(),
    change: changeAll,
  },
  "a table with a key, an awkward field and a start to undo": {
    html: tableOf(40, "", "-a,b~c"),
    options: {
      ...allBut("virtual", "server"),
      stateKey: "shop",
      initialSort: [{ field: "n", direction: "desc" }],
      initialFilters: [{ field: "n", operator: "lt", value: 3 }],
      columns: [
        { field: "city", hidden: true },
        { field: "n", pinned: "start" },
      ],
    },
    change(table) {
      table.search.set(["crème", "blue chair", "1,5"], { fields: ["item", "-a,b~c"] });
      const cheap = { field: "-a,b~c", operator: "lt", value: 60 };
      table.filter.setFilters([{ any: [cheap, { field: "city", operator: "equals", value: "Kyiv" }] }]);
      table.sort.set([{ field: "-a,b~c", direction: "desc" }]);
      table.columns.show("city");
      table.columns.move("city", 1);
      table.columns.pin("n", null);
      table.columns.pin("note", "end");
      table.columns.setWidth("-a,b~c", 90);
      table.columns.setOverflow("note", "ellipsis");
      return turnPage(table);
    },
  },
};
