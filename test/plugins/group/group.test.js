import { enhance } from "zero-table/all";
import {
  expand,
  find,
  isError,
  mount,
  render,
  shownRows,
  tableHtml,
  takeLogged,
} from "../../support/tables.js";
import { heading, ORDERS, orders, ordersHtml, outline } from "./orders.js";

const BY_CITY =
  "[Kyiv 1 row|$30.00] e [Lima 1 row|$200.00] b [Oslo 3 rows|$15.30] a d f [(Blank) 1 row|$1.00] c";
const valuesOf = (table) => table.group.list().map(({ value }) => value);

async function choose(table, index, value) {
  const menu = [...find(table, ".zt-group-by").querySelectorAll("select:not([hidden])")][index];
  menu.value = value;
  menu.dispatchEvent(new window.Event("change"));
  await table.settled();
}

QUnit.module("group", () => {
  QUnit.test("markup alone gives headings with counts and totals, and blanks last", async (assert) => {
    const table = mount(ordersHtml('data-features="group=city"'));
    assert.equal(await outline(table), BY_CITY);
    assert.deepEqual(
      table.data.rows().map(({ id }) => id),
      [..."ebadfc"],
    );
    assert.equal(expand(shownRows(table))[0][4], "$30.00", "the total is under its column");
  });

  QUnit.test("the shorthand takes several levels and a unit", async (assert) => {
    const table = mount(ordersHtml('data-features="group=status+due:year"'));
    assert.deepEqual(table.group.get(), ["status", { field: "due", unit: "year" }]);
    assert.equal(
      await outline(table),
      "[Open 3 rows|$201.20] [2030 1 row|$1.00] c [2031 2 rows|$200.20] b d " +
        "[Paid 3 rows|$45.10] [2031 2 rows|$15.10] a f [(Blank) 1 row|$30.00] e",
    );
  });

  QUnit.test("switched on with nothing to group by, it leaves the rows alone", async (assert) => {
    const table = orders(true);
    assert.equal(await outline(table), "a b c d e f");
    assert.deepEqual(table.group.list(), []);
  });

  QUnit.test("list() has each group's value, count, totals and children", (assert) => {
    const oslo = orders({ by: ["city", "status"] }).group.list()[2];
    assert.deepEqual(oslo, {
      value: "Oslo",
      count: 3,
      totals: { price: 15.3 },
      children: [
        { value: "Open", count: 1, totals: { price: 0.2 }, children: [] },
        { value: "Paid", count: 2, totals: { price: 15.1 }, children: [] },
      ],
    });
  });

  QUnit.test(
    "months are in the calendar's order and the table's language, and stray text follows",
    async (assert) => {
      const rows = [...ORDERS, ["g", "Oslo", "Open", "soon", "$1.00"]];
      const table = mount(ordersHtml("", rows), { features: { group: "due:month" } }, "de");
      assert.deepEqual(valuesOf(table), ["2030-12", "2031-03", "2031-04", "2031-11", "soon", null]);
      assert.ok(heading(table, "März 2031"));
      table.sort.set([{ field: "due", direction: "desc" }]);
      assert.deepEqual(valuesOf(table), ["2031-11", "2031-04", "2031-03", "2030-12", "soon", null]);
    },
  );

  QUnit.test("a day leaves the time out", (assert) => {
    const rows = [["2031-03-05 10:00"], ["2031-03-06 09:00"], ["2031-03-05 23:59"]];
    const table = mount(tableHtml(["At"], rows), { features: { group: "at:day" } });
    assert.deepEqual(valuesOf(table), ["2031-03-05", "2031-03-06"]);
  });

  QUnit.test("a function gives the value, and a label its text", async (assert) => {
    const isDear = (row) => row.get("price") > 20;
    const table = orders({ by: isDear });
    assert.deepEqual(valuesOf(table), [false, true]);
    assert.deepEqual(table.group.get(), [isDear]);
    table.group.set({ value: isDear, label: (value) => (value ? "<b>Dear</b>" : "Cheap") });
    assert.equal(await outline(table), "[Cheap 4 rows|$16.30] a c d f [<b>Dear</b> 2 rows|$230.00] b e");
  });

  QUnit.test("a function that fails is reported, and the rows stay readable", async (assert) => {
    const table = orders({ by: () => null.city });
    assert.equal(await outline(table), "a b c d e f");
    assert.deepEqual(table.group.list(), []);
    assert.deepEqual([...new Set(takeLogged().map(({ code }) => code))], ["plugin-error"]);
  });

  QUnit.test.each(
    "groups order by their column's type",
    {
      numbers: [
        ["10", "9", "100", "9"],
        [9, 10, 100],
      ],
      weekdays: [
        ["Wed", "Mon", "Fri", "Mon"],
        ["Mon", "Wed", "Fri"],
      ],
      text: [
        ["Zoë", "Émile", "adam"],
        ["adam", "Émile", "Zoë"],
      ],
    },
    (assert, [cells, expected]) => {
      const html = tableHtml(
        ["X"],
        cells.map((cell) => [cell]),
      );
      assert.deepEqual(valuesOf(mount(html, { features: { group: "x" } })), expected);
    },
  );

  QUnit.test("cells that look alike are one group, in the order of their data-order", async (assert) => {
    const cell = (order, text) => `<tr><td data-order="${order}">${text}</td></tr>`;
    const body = cell(31, "High") + cell(10, "Low") + cell(32, "High") + cell(20, "Medium");
    const table = mount(`<table><thead><tr><th>Rank</th></tr></thead><tbody>${body}</tbody></table>`, {
      features: { group: "rank" },
    });
    assert.equal(await outline(table), "[Low 1 row] Low [Medium 1 row] Medium [High 2 rows] High High");
  });

  QUnit.test("a number or a yes is named by its column", (assert) => {
    const table = mount(tableHtml(["Paid"], [["Yes"], ["No"]]), { features: { group: "paid" } });
    assert.ok(heading(table, "Paid: Yes"));
  });

  QUnit.test(
    "a sort turns the groups by their column, orders them by a total, or works within them",
    async (assert) => {
      const table = orders();
      table.sort.set([{ field: "city", direction: "desc" }]);
      assert.deepEqual(valuesOf(table), ["Oslo", "Lima", "Kyiv", null]);
      table.sort.set([{ field: "price", direction: "asc" }]);
      assert.deepEqual(valuesOf(table), ["Oslo", "Kyiv", "Lima", null]);
      assert.true((await outline(table)).startsWith("[Oslo 3 rows|$15.30] d f a"));
      table.sort.set([{ field: "name", direction: "desc" }]);
      assert.equal(await outline(table), BY_CITY.replace("a d f", "f d a"));
    },
  );

  QUnit.test(
    "a group that crosses a page break is continued, with the figures of all of it",
    async (assert) => {
      const table = orders({ by: ["city", "status"] }, { pagination: 3 });
      assert.true((await outline(table)).endsWith("[Oslo 3 rows|$15.30] [Open 1 row|$0.20] d"));
      table.pagination.next();
      assert.true(
        (await outline(table)).startsWith("[Oslo 3 rows (continued)|$15.30] [Paid 2 rows|$15.10] a f"),
      );
    },
  );

  QUnit.test("a collapsed group takes one place, and its records still match", async (assert) => {
    const table = orders("city", { pagination: 4 });
    table.group.collapse(["Oslo"]);
    assert.equal(await outline(table), BY_CITY.replace(" a d f", ""));
    assert.deepEqual([table.data.count(), table.pagination.get().pages], [6, 1]);
    assert.equal(heading(table, "Oslo").querySelector("button").getAttribute("aria-expanded"), "false");
  });

  QUnit.test("collapsing a continued group turns to the page where it now is", async (assert) => {
    const table = orders("city", { pagination: 3 });
    table.pagination.next();
    await table.settled();
    heading(table, "Oslo").querySelector("button").click();
    assert.equal(await outline(table), "[Kyiv 1 row|$30.00] e [Lima 1 row|$200.00] b [Oslo 3 rows|$15.30]");
  });

  QUnit.test("collapseAll also holds for groups that a search had hidden", async (assert) => {
    const table = orders();
    table.search.set("oslo");
    table.group.collapseAll();
    table.group.expand([null]);
    table.search.clear();
    assert.equal(await outline(table), BY_CITY.replace(/ [ebadf]\b/g, ""));
    table.group.expandAll();
    assert.equal(await outline(table), BY_CITY);
  });

  QUnit.test("a collapsed group stays so through a filter and a swap", async (assert) => {
    const table = orders("city", { filter: true });
    table.group.collapse(["Oslo"]);
    table.filter.setFilters([{ field: "status", operator: "equals", value: "Paid" }]);
    assert.equal(await outline(table), "[Kyiv 1 row|$30.00] e [Oslo 2 rows|$15.10]");
    const fresh = render(ordersHtml("", [ORDERS[0], ["z", "Rome", "Paid", "2031-01-01", "$2.00"]]));
    table.element.tBodies[0].replaceChildren(...fresh.querySelector("tbody").children);
    assert.equal(await outline(table), "[Oslo 1 row|$10.10] [Rome 1 row|$2.00] z");
  });

  QUnit.test("an edit moves its row to the right group, and undo moves it back", async (assert) => {
    const table = orders("city", { history: true });
    table.data.setData("b", "city", "Oslo");
    assert.equal(
      await outline(table),
      "[Kyiv 1 row|$30.00] e [Oslo 4 rows|$215.30] a b d f [(Blank) 1 row|$1.00] c",
    );
    table.history.undo();
    assert.equal(await outline(table), BY_CITY);
  });

  QUnit.test("a row that is inserted elsewhere still stands in its own group", async (assert) => {
    const table = orders();
    table.data.insertRow(0, { name: "g", city: "Oslo", price: 1 });
    assert.deepEqual(
      table.group.list().map(({ count }) => count),
      [1, 1, 4, 1],
    );
    assert.true((await outline(table)).includes("[Oslo 4 rows|$16.30] g|Oslo|$1.00 a d f"));
  });

  QUnit.test("totals follow the page's own fields", async (assert) => {
    const rows = [
      ["a", "Oslo", "", "", '<input value="2">'],
      ["b", "Oslo", "", "", '<input value="3">'],
    ];
    const table = mount(ordersHtml("", rows), { features: { group: "city" } });
    assert.equal(await outline(table), "[Oslo 2 rows|5] a b");
    const field = table.element.querySelector("input");
    field.value = "20";
    field.dispatchEvent(new window.Event("change", { bubbles: true }));
    assert.equal(await outline(table), "[Oslo 2 rows|23] a b");
  });

  QUnit.test("reveal opens the groups around a row, and turns to it", async (assert) => {
    const table = orders({ by: ["city", "status"], collapsed: true }, { pagination: 2 });
    table.reveal(table.data.getRow("f"));
    assert.true((await outline(table)).includes(" f"));
  });

  QUnit.test(
    "totals stay under hidden and moved columns, and join the label in the first",
    async (assert) => {
      const table = orders("city", { visibility: true, reorder: true });
      table.columns.hide("status");
      table.columns.move("price", 1);
      await table.settled();
      assert.deepEqual(expand(shownRows(table))[0], ["Kyiv 1 row", "$30.00", "", ""]);
      table.columns.hide("name");
      table.columns.hide("city");
      await table.settled();
      assert.equal(shownRows(table)[0].textContent, "Kyiv 1 row Price: $30.00");
    },
  );

  QUnit.test(
    "groups stand within the server's own parts, whose headings and subtotals stay",
    async (assert) => {
      const part = (name, rows) =>
        `<tbody><tr><th colspan="2">${name}</th></tr>${rows.map(([id, city]) => `<tr data-id="${id}"><td>${id}</td><td>${city}</td></tr>`).join("")}<tr data-zt-static><td>end</td><td></td></tr></tbody>`;
      const html = `<table><thead><tr><th>Name</th><th>City</th></tr></thead>${part("A", [
        ["a", "Oslo"],
        ["b", "Lima"],
      ])}${part("B", [
        ["c", "Rome"],
        ["d", "Oslo"],
      ])}</table>`;
      const table = mount(html, { features: { group: "city" } });
      assert.equal(
        await outline(table),
        "A [Lima 1 row] b [Oslo 1 row] a end B [Oslo 1 row] d [Rome 1 row] c end",
      );
      table.group.collapseAll();
      assert.equal(await outline(table), "A [Lima 1 row] [Oslo 1 row] end B [Oslo 1 row] [Rome 1 row] end");
    },
  );

  QUnit.test("records with a <tbody> each are grouped, and their notes fold with them", async (assert) => {
    const body = (id, city) =>
      `<tbody><tr data-id="${id}"><td>${id}</td><td>${city}</td></tr><tr><td colspan="2">note</td></tr></tbody>`;
    const html = `<table><thead><tr><th>Name</th><th>City</th></tr></thead>${body("a", "Oslo")}${body("b", "Lima")}${body("c", "Oslo")}</table>`;
    const table = mount(html, { features: { group: "city" } });
    assert.equal(await outline(table), "[Lima 1 row] b note [Oslo 2 rows] a note c note");
    table.group.collapse(["Lima"]);
    assert.equal(await outline(table), "[Lima 1 row] [Oslo 2 rows] a note c note");
  });

  QUnit.test("the user's menus add, change and remove levels", async (assert) => {
    const table = orders(true);
    await choose(table, 0, "due");
    assert.deepEqual(table.group.get(), [{ field: "due", unit: "month" }]);
    await choose(table, 1, "year");
    await choose(table, 2, "city");
    assert.deepEqual(table.group.get(), [{ field: "due", unit: "year" }, "city"]);
    await choose(table, 0, "");
    assert.equal(await outline(table), BY_CITY);
    find(table, ".zt-group-by > button").click();
    assert.equal(await outline(table), BY_CITY.replace(/ [a-f]\b/g, ""));
    assert.equal(find(table, ".zt-group-by > button").textContent, "Expand all");
  });

  QUnit.test("beforeGroup can veto, and the menu goes back", async (assert) => {
    const table = orders();
    table.on("beforeGroup", (e) => e.preventDefault());
    await choose(table, 0, "status");
    assert.equal(find(table, ".zt-group-by select").value, "city");
  });

  QUnit.test("events tell of each change once", (assert) => {
    const table = orders();
    const told = [];
    table.on("groupChange", ({ by }) => told.push(by));
    table.on("groupFoldChange", ({ path, isCollapsed }) => told.push([path, isCollapsed]));
    for (const by of ["city", ["status"], "status"]) table.group.set(by);
    table.group.collapse(["Paid"]);
    table.group.collapse(["Paid"]);
    table.group.expandAll();
    assert.deepEqual(told, [["status"], [["Paid"], true], [[], false]]);
  });

  QUnit.test("changed options regroup", async (assert) => {
    const table = orders("status");
    table.setOptions({ features: { group: "city" } });
    assert.equal(await outline(table), BY_CITY);
  });

  QUnit.test("bad arguments are errors that say what is due", async (assert) => {
    const table = orders();
    assert.throws(() => table.group.set("cty"), isError("unknown-field", /city/));
    assert.throws(
      () => table.group.set({ field: "due", unit: "week" }),
      isError("invalid-argument", /"month"/),
    );
    assert.throws(() => table.group.set([{}]), isError("invalid-argument"));
    assert.throws(() => table.group.collapse("Oslo"), isError("invalid-argument", /list of values/));
    assert.equal(await outline(table), BY_CITY);
    table.group.set("city:year");
    await table.settled();
    assert.true(/holds no dates/.test(takeLogged()[0]));
  });

  QUnit.test("an unknown field in the markup is reported, and the table works", async (assert) => {
    const table = mount(ordersHtml('data-features="group=cty"'));
    assert.equal(await outline(table), "a b c d e f");
    assert.deepEqual(
      takeLogged().map(({ code }) => code),
      ["unknown-field"],
    );
  });

  QUnit.test("destroy and unuse give the markup back", async (assert) => {
    const container = render(ordersHtml());
    const before = container.innerHTML;
    const table = enhance(container.firstChild, {
      features: { group: "city", selection: { checkboxes: true } },
    });
    table.group.collapse(["Oslo"]);
    await table.settled();
    table.unuse("group");
    assert.equal(await outline(table), "a b c d e f");
    table.use("group", "status");
    await table.settled();
    table.destroy();
    assert.equal(container.innerHTML, before);
  });
});
