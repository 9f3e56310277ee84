import { enhance } from "zero-table/all";
import { isError, plugin, takeLogged } from "../../support/tables.js";
import { dataOrders, entries, field, lines, orders, toggleOf, type } from "./orders.js";

const markupOrders = (options) => orders({ ...options, body: { under: () => "" } });

for (const [kind, create] of Object.entries({ markup: markupOrders, data: dataOrders })) {
  QUnit.module(`details: render, on ${kind}`, () => {
    QUnit.test("text stays text, and a record for which it gives nothing has no toggle", async (assert) => {
      const render = (row) => row.id !== "r2" && `<b>${row.text("n")}</b>`;
      const table = create({ features: { details: { render }, state: true } });
      table.state.apply({ details: ["r1", "r2"] });
      assert.equal(await lines(table), "Zoë|<b>1</b>|Adam|Émile|Bea");
      assert.strictEqual(toggleOf(table, "r2"), null);
      assert.false(table.details.isOpen("r2"));
    });

    QUnit.test("with has, it runs on opening, and again only when the record has changed", async (assert) => {
      const render = (row) => (assert.step(row.text("name")), `of ${row.text("name")}`);
      const table = create({ features: { details: { render, has: (row) => row.id === "r1" } } });
      await table.settled();
      assert.verifySteps([]);
      assert.strictEqual(toggleOf(table, "r3"), null);
      toggleOf(table, "r1").click();
      table.data.setData("r3", "name", "Eve");
      table.sort.set([{ field: "n", direction: "desc" }]);
      assert.equal(await lines(table), "Bea|Eve|Adam|Zoë|of Zoë");
      table.data.setData("r1", "name", "Zed");
      assert.equal(await lines(table), "Bea|Eve|Adam|Zed|of Zed");
      assert.verifySteps(["Zoë", "Zed"]);
    });

    QUnit.test("typed text is kept and submits, closed and on another page", async (assert) => {
      const table = create({ pageSize: 2, features: { details: { render: (row) => field(row.id) } } });
      table.details.open("r1");
      await table.settled();
      const input = table.element.querySelector("[name=r1]");
      type(input, "typed");
      table.details.close("r1");
      assert.equal(await lines(table), "Zoë|Adam");
      assert.equal(entries(table), "r1,typed");
      table.details.open("r1");
      table.pagination.goTo(2);
      assert.equal(await lines(table), "Émile|Bea");
      assert.equal(entries(table), "r1,typed");
      table.pagination.goTo(1);
      await table.settled();
      assert.strictEqual(table.element.querySelector("tr.zt-details input"), input);
    });

    QUnit.test("the fields of a removed record go, and come back with an undo", async (assert) => {
      const table = create({ features: { history: true, details: { render: (row) => field(row.id, "x") } } });
      table.details.open("r1");
      await table.settled();
      table.data.removeRow("r1");
      await table.settled();
      assert.equal(entries(table), "");
      table.history.undo();
      await table.settled();
      assert.equal(entries(table), "r1,x");
    });

    QUnit.test("an invalid field turns the page and opens its details", async (assert) => {
      const render = (row) => Object.assign(field(row.id), { required: true });
      const table = create({ pageSize: 2, features: { details: { render } } });
      table.details.open("r1");
      await table.settled();
      table.details.close("r1");
      table.pagination.goTo(2);
      await table.settled();
      table.element.closest("form").checkValidity();
      assert.ok(table.element.querySelector("tr.zt-details [name=r1]"));
    });

    QUnit.test("a field that writes to its record is not replaced under the user", async (assert) => {
      const table = create({ features: { details: { render: (row) => field("name", row.text("name")) } } });
      table.details.open("r1");
      await table.settled();
      const input = table.element.querySelector("[name=name]");
      input.focus();
      table.data.setData("r1", "name", "Z");
      await table.settled();
      assert.strictEqual(document.activeElement, input);
    });

    QUnit.test("a nested table keeps its sort, and leaves the outer one alone", async (assert) => {
      let inner;
      const render = () => {
        const box = document.createElement("div");
        inner = enhance(box.appendChild(document.createElement("table")), {
          data: [{ item: "b" }, { item: "a" }],
        });
        return box;
      };
      const table = create({ features: { details: { render, has: (row) => row.id === "r1" } } });
      table.details.open("r1");
      await table.settled();
      inner.element.querySelector(".zt-sort").click();
      table.details.close("r1");
      await table.settled();
      table.details.open("r1");
      table.data.addRow({ name: "New" });
      await table.settled();
      assert.equal(await lines(inner), "a|b");
      assert.ok(inner.element.closest("tr.zt-details"));
      assert.deepEqual(table.sort.get(), []);
    });

    QUnit.test("a promise is waited for, and a fault offers a retry", async (assert) => {
      let calls = 0;
      const render = async () => {
        if (!calls++) throw new Error("no luck");
        return "here";
      };
      const table = create({ features: { details: { render, has: () => true } } });
      table.details.open("r1");
      assert.equal(await lines(table), "Zoë|The details could not be loaded.Retry|Adam|Émile|Bea");
      assert.true(isError("details-error", /no luck/)(takeLogged()[0]));
      table.element.querySelector(".zt-details-retry").click();
      assert.equal(await lines(table), "Zoë|here|Adam|Émile|Bea");
      assert.strictEqual(document.activeElement, toggleOf(table, "r1"));
    });

    QUnit.test("the focus stays on a toggle beside rendered content, also in cards", async (assert) => {
      const columns = [
        { field: "name", render: ({ row }) => row.text("name").toUpperCase() },
        { field: "n" },
      ];
      const cardRenderer = (row) => row.text("name");
      for (const features of [
        {},
        { selection: true },
        { responsive: true },
        { responsive: { cardRenderer } },
      ]) {
        const table = create({ columns, features: { ...features, details: { render: () => "more" } } });
        table.responsive?.setResponsive(true);
        await table.settled();
        const toggle = toggleOf(table, "r1");
        toggle.focus();
        toggle.click();
        await table.settled();
        table.sort.set([{ field: "n", direction: "desc" }]);
        await table.settled();
        assert.strictEqual(document.activeElement, toggle, JSON.stringify(features));
        assert.equal(table.element.querySelectorAll(".zt-details-toggle").length, 4);
      }
    });
  });
}

QUnit.module("details: options and limits", () => {
  QUnit.test("bad options are refused", (assert) => {
    for (const details of [{ render: "x" }, { has: true }, "/orders/", { url: 3 }, { timeoutMs: 0 }])
      assert.throws(() => dataOrders({ features: { details } }), isError("config-rule", /must be/));
  });

  QUnit.test("a table with nothing to open gets nothing", async (assert) => {
    const table = dataOrders();
    await table.settled();
    assert.notOk(table.element.querySelector("[class*=zt-details]"));
  });

  QUnit.test("content piles up neither for the rows that pass nor for many open ones", async (assert) => {
    const data = Array.from({ length: 300 }, (_, n) => ({ id: `r${n}`, name: "x", n }));
    const render = (row) => (row.id === "r0" ? field("kept") : "text");
    const table = dataOrders({ data, pageSize: 50, features: { details: { render }, state: true } });
    table.state.apply({ details: data.slice(0, 250).map(({ id }) => id) });
    for (let page = 1; page <= 6; page++) {
      table.pagination.goTo(page);
      await table.settled();
    }
    assert.equal(table.element.querySelector(".zt-details-home").children.length, 101);
    assert.equal(entries(table), "kept,");
  });

  QUnit.test("a toggle runs no stage of the pipeline again", async (assert) => {
    const spy = plugin({ listen: { arrangeRows: () => assert.step("arrange") } });
    const table = orders({ features: { [spy]: true } });
    await table.settled();
    assert.verifySteps(["arrange"]);
    toggleOf(table, "r1").click();
    await table.settled();
    assert.verifySteps([]);
  });

  QUnit.test("in a tree the toggle has another look and place", async (assert) => {
    const table = orders({ features: { [plugin({ queries: { isTree: () => true } })]: true } });
    await table.settled();
    assert.true(toggleOf(table, "r1").matches(".zt-details-aside"));
  });
});
