import { enhance, TableInstance } from "zero-table/all";
import {
  isError,
  mount,
  people,
  plugin,
  render,
  shownRows,
  tableHtml,
  takeLogged,
} from "../../support/tables.js";

async function asCards(table) {
  table.responsive.setResponsive(true);
  await table.settled();
  return table;
}

const features = { responsive: true };
const labels = (row) => [...row.cells].map((cell) => `${cell.dataset.header}=${cell.textContent}`);

/** The first card of a table with this template and this name in its one row. */
async function cardOf(template, name, attributes = "") {
  const html = tableHtml(["Name", "Age"], [[name, 7]]).replace(
    "<thead>",
    `<template data-zt-card ${attributes}>${template}</template><thead>`,
  );
  return (await asCards(mount(html, { features }))).element.querySelector(".zt-card");
}

QUnit.module("responsive", () => {
  QUnit.test("cards can be forced on and off, and the store and an event tell of it", async (assert) => {
    const table = people({ features });
    const heard = [];
    table.on("responsiveChange", ({ isResponsive }) =>
      heard.push([isResponsive, table.store.get("responsive.layout")]),
    );
    await asCards(table);
    assert.true(table.responsive.isResponsive() && table.element.hasAttribute("data-responsive"));
    assert.deepEqual(labels(shownRows(table)[0]), ["Name=Zoë", "Age=31", "City=Oslo"]);
    table.responsive.setResponsive(null);
    await table.settled();
    assert.equal(table.element.querySelector("[data-header]"), null);
    assert.deepEqual(heard, [
      [true, "cards"],
      [false, "table"],
    ]);
  });

  QUnit.test(
    "each card has a value that rows share, and equal headers are told apart by their group",
    async (assert) => {
      const table = mount(
        `<table><thead><tr><th rowspan="2">Region</th><th colspan="2">Old</th><th colspan="2">New</th></tr>
      <tr><th>Q1</th><th>Q2</th><th>Q1</th><th>Plan</th></tr></thead>
      <tbody><tr><td rowspan="2">North</td><td>1</td><td>2</td><td>3</td><td>4</td></tr>
      <tr><td>5</td><td>6</td><td>7</td><td>8</td></tr></tbody></table>`,
        { features },
      );
      await asCards(table);
      assert.deepEqual(labels(shownRows(table)[1]), [
        "Region=North",
        "Old Q1=5",
        "Q2=6",
        "New Q1=7",
        "Plan=8",
      ]);
    },
  );

  QUnit.test(
    "cardRenderer gets the row and its index, and may leave a row the usual card",
    async (assert) => {
      const cardRenderer = (row, index) => (row.get("age") ? `<b>${index}</b> ${row.text("name")}` : null);
      const table = await asCards(people({ features: { responsive: { cardRenderer } }, pageSize: 2 }));
      table.pagination.next();
      await table.settled();
      assert.deepEqual(
        [...table.element.querySelectorAll(".zt-card")].map((card) => card.textContent),
        ["<b>2</b> Émile"],
      );
      assert.equal(table.store.get("responsive.layout"), "custom");
    },
  );

  QUnit.test(
    "a repeated header is no card, and a header over two columns labels each once",
    async (assert) => {
      const header = '<tr><th colspan="2">Name</th><th>Age</th></tr>';
      const row = "<tr><td>Al</td><td>Bo</td><td>4</td></tr>";
      const table = await asCards(
        mount(`<table><thead>${header}</thead><tbody>${row}${header}${row}</tbody></table>`, { features }),
      );
      assert.deepEqual(
        shownRows(table).map(({ dataset }) => dataset.ztRow),
        ["card", "header", "card"],
      );
      assert.deepEqual(labels(shownRows(table)[0]), ["Name=Al", "Name=Bo", "Age=4"]);
    },
  );

  QUnit.test("a row that is added or removed gets or loses its card", async (assert) => {
    const table = await asCards(
      people({ features: { responsive: { cardRenderer: (row) => row.text("name") } } }),
    );
    table.data.addRow({ name: "Ida", age: 9, city: "Bern" });
    table.data.removeRowAt(0);
    await table.settled();
    assert.deepEqual(
      [...table.element.querySelectorAll(".zt-card")].map((card) => card.textContent),
      ["adam", "Émile", "Bea", "Ida"],
    );
  });

  QUnit.test("a custom card follows a write and a sort, also in a table made from data", async (assert) => {
    const cardRenderer = (row) => row.text("n");
    const table = await asCards(
      mount("<table></table>", { data: [{ n: 1 }, { n: 2 }], features: { responsive: { cardRenderer } } }),
    );
    table.data.setDataAt(0, "n", 3);
    table.sort.toggle("n");
    await table.settled();
    assert.deepEqual(
      shownRows(table).map((row) => [...row.cells].map((cell) => cell.textContent)),
      [
        ["2", "2"],
        ["3", "3"],
      ],
    );
  });

  QUnit.test("a template's values are text, and are not filled in again", async (assert) => {
    const card = await cardOf(
      '<a href="/p/{{ row.age }}" title="{{row.name}}">{{ row.name }}</a>',
      "&lt;i&gt;{{ row.age }}$&amp;",
    );
    const { title, textContent, childElementCount } = card.firstChild;
    assert.deepEqual(
      [title, textContent, childElementCount],
      ["<i>{{ row.age }}$&", "<i>{{ row.age }}$&", 0],
    );
    assert.equal(card.firstChild.getAttribute("href"), "/p/7");
  });

  QUnit.test("no value goes into a handler or becomes a script address", async (assert) => {
    const names = ["href", "onclick", "x-on:click", "data-hx-on-click", "srcdoc", "style", "formaction"];
    for (const value of ["javascript:void 0", "Java&#1;Script:void 0", "data:text/html,x"]) {
      const card = await cardOf(
        `<a ${names.map((name) => `${name}="{{ row.name }}"`).join(" ")}></a>`,
        value,
      );
      assert.deepEqual(card.firstChild.getAttributeNames(), []);
      assert.equal(takeLogged().length, names.length);
    }
  });

  QUnit.test("a template's attributes are options, and it may follow the table", async (assert) => {
    const template =
      '<template data-zt-card breakpoint="500" card-row-height="80" hidden-columns="a, b" hide-header="false">x</template>';
    const table = mount(tableHtml(["A", "B", "C"], [[1, 2, 3]]) + template, { features });
    const options = ["breakpoint", "cardRowHeight", "hiddenColumns", "hideHeader"].map((name) =>
      table.getPlugin("responsive").getOption(name),
    );
    assert.deepEqual(options, [500, 80, ["a", "b"], false]);
    assert.equal((await asCards(table)).store.get("responsive.layout"), "custom");
  });

  QUnit.test("`row.id` in a template is the row's id, unless a column has that name", async (assert) => {
    for (const [header, expected] of [
      ["Name", "r1"],
      ["Id", "7"],
    ]) {
      const html = tableHtml([header], [[7]]).replace("<tr><td>", '<tr id="r1"><td>');
      const table = await asCards(
        mount(`${html}<template data-zt-card>{{ row.id }}</template>`, { features }),
      );
      assert.equal(table.element.querySelector(".zt-card").textContent, expected);
    }
  });

  QUnit.test.each(
    "`row.id` in a template reads no other column",
    {
      "without a field of that name": [["Name"], {}, "r1"],
      "with one in the markup": [["Id"], {}, "7"],
      "with one in the data alone": [["Name"], { data: [{ id: 3, name: "a" }], idField: "name" }, "3"],
    },
    async (assert, [head, options, expected]) => {
      const html = tableHtml(head, [[7]]).replace("<tr><td>", '<tr id="r1"><td>');
      let reads = 0;
      const table = mount(`${html}<template data-zt-card>{{ row.id }}</template>`, {
        ...options,
        columns: [{ field: "costly", hidden: true, value: () => ++reads }],
        features: { ...features, visibility: true },
      });
      await asCards(table);
      assert.deepEqual([table.element.querySelector(".zt-card").textContent, reads], [expected, 0]);
    },
  );

  QUnit.test(
    "`row.id` in a template is the row's id where only a plugin adds such a column",
    async (assert) => {
      const name = plugin({
        listen: { processColumns: (e) => e.columns.push({ field: "id", value: () => "added" }) },
      });
      const html = tableHtml(["Name"], [[7]]).replace("<tr><td>", '<tr id="r1"><td>');
      const table = mount(`${html}<template data-zt-card>{{ row.id }}</template>`, {
        features,
        plugins: [name],
      });
      assert.equal((await asCards(table)).element.querySelector(".zt-card").textContent, "r1");
    },
  );

  QUnit.test("an impossible setting is an error that changes nothing", (assert) => {
    const table = people({ features: { responsive: 10 } });
    assert.throws(() => table.responsive.setBreakpoint(-1), isError("invalid-argument", /-1/));
    assert.throws(() => table.responsive.setResponsive("yes"), isError("invalid-argument"));
    for (const responsive of ["wide", { breakpoints: [{}] }, { cardRowHeight: -2 }, { hiddenColumns: "age" }])
      assert.throws(() => table.setOptions({ features: { responsive } }), isError("config-rule"));
    assert.equal(table.getPlugin("responsive").getOption("breakpoint"), 10);
  });

  QUnit.test("an unknown field among the hidden columns is reported by name", (assert) => {
    people({ features: { responsive: { hiddenColumns: ["agee"] } } });
    assert.true(isError("unknown-field", /"agee"/)(takeLogged()[0]));
  });

  QUnit.test("removing the plugins one by one leaves the table as it was without them", async (assert) => {
    const element = render(
      tableHtml(
        ["A", "B", "C"],
        [
          [1, 2, 3],
          [4, 5, 6],
        ],
      ),
    ).firstChild;
    const table = enhance(element, { features: { sort: false } });
    const before = element.parentNode.innerHTML;
    const names = ["responsive", "visibility", "resize", "reorder", "sticky", "overflow"];
    for (const name of names) table.use(name);
    table.columns.hide("a");
    table.columns.pin("c", "start");
    table.columns.setWidth("b", 99);
    table.columns.setOverflow("b", { maxLines: 2 });
    await table.settled();
    await asCards(table);
    for (const name of names) table.unuse(name);
    await table.settled();
    assert.equal(element.parentNode.innerHTML, before);
  });

  QUnit.test("it works without an element", (assert) => {
    const table = new TableInstance({
      data: [{ a: 1 }],
      features: { responsive: 600, sticky: true, overflow: true, reorder: true },
    });
    assert.deepEqual([table.responsive.isResponsive(), table.responsive.getWidth()], [false, 0]);
  });
});
