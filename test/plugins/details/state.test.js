import { get, enhance } from "zero-table/all";
import { bodyHtml, child, HEAD, lines, orders, toggleOf, type } from "./orders.js";

const FIRST_OPEN = "Zoë|fragile vase|Adam|Émile|Bea";
const idAt = (table, index) => table.data.getRowId(index);

QUnit.module("details: state", () => {
  for (const ids of [true, false]) {
    const kind = ids ? "with ids" : "with no ids";

    QUnit.test(`rows ${kind} stay open through a swap of the body`, async (assert) => {
      const table = orders({ body: { ids } });
      table.details.open(idAt(table, 0));
      await table.settled();
      table.element.tBodies[0].innerHTML = `<tr><td>New</td><td>0</td></tr>${child("new")}${bodyHtml({ ids })}`;
      assert.equal(await lines(table), `New|${FIRST_OPEN}`);
    });

    QUnit.test(`rows ${kind} stay open through a swap of the table`, async (assert) => {
      const table = orders({ body: { ids } });
      const form = table.element.parentNode;
      table.details.open(idAt(table, 0));
      await table.settled();
      form.innerHTML = `<table id="orders">${HEAD}<tbody>${bodyHtml({ ids })}</tbody></table>`;
      enhance(form.querySelector("table"), { features: { details: true } });
      assert.equal(await lines(get(form.querySelector("table"))), FIRST_OPEN);
    });

    QUnit.test(`a snapshot opens the same rows ${kind}, whatever the columns on show`, async (assert) => {
      const features = { state: true, visibility: true };
      const first = orders({ body: { ids }, features });
      first.columns.hide("n");
      first.details.open(idAt(first, 0));
      const { details } = first.state.getSnapshot();
      first.destroy();
      const second = orders({ body: { ids }, features });
      second.state.apply({ details });
      assert.equal(await lines(second), FIRST_OPEN);
      second.state.reset();
      assert.equal(await lines(second), "Zoë|Adam|Émile|Bea");
    });
  }

  QUnit.test("the focus stays on the toggle through a swap", async (assert) => {
    const table = orders();
    await table.settled();
    toggleOf(table, "r3").focus();
    table.element.tBodies[0].innerHTML = bodyHtml();
    await table.settled();
    assert.strictEqual(document.activeElement, toggleOf(table, "r3"));
  });

  QUnit.test("of rows that look alike only the chosen one opens, and none after a swap", async (assert) => {
    const table = orders();
    const twins = ["one", "two"].map((note) => `<tr><td>Ann</td><td>1</td></tr>${child(note)}`).join("");
    table.element.tBodies[0].innerHTML = twins;
    await table.settled();
    table.details.open(idAt(table, 1));
    assert.equal(await lines(table), "Ann|Ann|two");
    table.element.tBodies[0].innerHTML = twins;
    assert.equal(await lines(table), "Ann|Ann");
  });

  QUnit.test("a row with no id stays open when edited, and not when filled with another", async (assert) => {
    const table = orders({ body: { ids: false } });
    const row = table.data.getRowAt(0);
    row.element.cells[1].innerHTML = '<input value="1">';
    await table.settled();
    table.details.open(row.id);
    table.data.setData(row.id, "name", "Zed");
    await table.settled();
    type(row.element.querySelector("input"), "7");
    assert.equal(await lines(table), "Zed|fragile vase|Adam|Émile|Bea");
    row.element.cells[0].textContent = "Other";
    assert.equal(await lines(table), "Other|Adam|Émile|Bea");
  });

  QUnit.test("stored state of any shape is harmless, and names no row by a made-up id", async (assert) => {
    const table = orders({ body: { ids: false }, features: { state: true } });
    for (const details of [7, "r1", { length: 1e9 }, [null, {}, "__proto__"], [idAt(table, 0)]]) {
      table.state.apply({ details });
      assert.equal(await lines(table), "Zoë|Adam|Émile|Bea");
    }
  });

  QUnit.test("any id comes back from the address", (assert) => {
    const format = orders()
      .query("getUrlFormat")
      .find(({ key }) => key === "details");
    const ids = ["17", "a,b", "50%2C", "%"];
    assert.deepEqual(format.write(["17", "23"]), { details: "17,23" });
    assert.deepEqual(format.read(format.write(ids)), ids);
  });
});
