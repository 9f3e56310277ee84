import { enhance } from "zero-table/all";
import { isError, press, render } from "../../support/tables.js";
import { bodyHtml, child, entries, HEAD, lines, orders, toggleOf } from "./orders.js";

const CLOSED = "Zoë|Adam|Émile|Bea";

QUnit.module("details: child rows", () => {
  QUnit.test("they start closed, and only records with one have a toggle", async (assert) => {
    const table = orders();
    assert.equal(await lines(table), CLOSED);
    assert.equal(toggleOf(table, "r1").getAttribute("aria-expanded"), "false");
    assert.equal(toggleOf(table, "r1").getAttribute("aria-label"), "Details: Zoë");
    assert.strictEqual(toggleOf(table, "r2"), null);
    assert.ok(table.element.querySelector("#r2 > :first-child > .zt-details-gap"), "the other stays aligned");
    table.details.open("r2");
    assert.false(table.details.isOpen("r2"));
  });

  QUnit.test("the toggle and the methods open and close, and say so once", async (assert) => {
    const table = orders();
    table.on("detailsChange", ({ row, isOpen }) => assert.step(`${row.id} ${isOpen}`));
    table.element.addEventListener("click", () => assert.step("the page's handler"));
    toggleOf(table, "r1").click();
    table.details.open("r3");
    table.details.open("r3");
    assert.equal(await lines(table), "Zoë|fragile vase|Adam|Émile|ring twice|Bea");
    assert.equal(toggleOf(table, "r1").getAttribute("aria-expanded"), "true");
    table.details.close("r1");
    toggleOf(table, "r3").click();
    assert.equal(await lines(table), CLOSED);
    assert.verifySteps(["r1 true", "r3 true", "r1 false", "r3 false"]);
    assert.throws(() => table.details.open("r9"), isError("unknown-row", /"r9"/));
  });

  QUnit.test("they follow a sort, and take no place on a page", async (assert) => {
    const table = orders({ pageSize: 2 });
    table.details.open("r4");
    table.sort.set([{ field: "name", direction: "asc" }]);
    assert.equal(await lines(table), "Adam|Bea|leave at door");
    assert.equal(table.data.countLines(), 4);
  });

  QUnit.test("a hidden one opens, and destroy and unuse give the markup back", async (assert) => {
    for (const end of [(table) => table.destroy(), (table) => table.unuse("details")]) {
      const body = bodyHtml({ under: (n) => child(`note ${n}`, n < 3 ? "hidden" : "") });
      const element = render(`<table>${HEAD}<tbody>${body}</tbody></table>`).firstChild;
      const before = element.outerHTML;
      const table = enhance(element, { features: { details: { render: () => "more" } } });
      for (const id of ["r1", "r2", "r3"]) table.details.open(id);
      await table.settled();
      table.details.close("r2");
      assert.equal(await lines(table), "Zoë|note 1|more|Adam|Émile|note 3|more|Bea");
      end(table);
      await Promise.resolve();
      assert.notOk(element.querySelector("[class*=zt-details],[data-zt-details],zt-details"));
      if (element.hasAttribute("data-zt")) table.destroy();
      assert.equal(element.outerHTML, before);
    }
  });

  QUnit.test("rows that the page folds or opens by itself are left to it", async (assert) => {
    const under = (n) =>
      [
        child("bootstrap", 'class="collapse show"'),
        child('<div class="collapse">inner</div>'),
        '<tr><td colspan="2"></td></tr>',
      ][n - 1];
    const table = orders({ body: { under } });
    await table.settled();
    table.element.querySelector("#r4").insertAdjacentHTML("afterend", child("opened"));
    assert.equal(await lines(table), "Zoë|bootstrap|Adam|inner|Émile||Bea|opened");
    assert.notOk(table.element.querySelector(".zt-details-toggle,.zt-details-gap"));
  });

  QUnit.test("one that is swapped for another is still under the toggle", async (assert) => {
    const table = orders();
    table.details.open("r1");
    await table.settled();
    table.element.querySelector("#r1 + tr").outerHTML = child("packed");
    assert.equal(await lines(table), "Zoë|packed|Adam|Émile|Bea");
    toggleOf(table, "r1").click();
    assert.equal(await lines(table), CLOSED);
  });

  QUnit.test("closed fields submit, and an invalid one opens", async (assert) => {
    const under = (n) => child(`<input name="f${n}" required value="${n === 4 ? "" : n}">`);
    const table = orders({ body: { under }, pageSize: 2 });
    table.details.open("r2");
    await table.settled();
    assert.equal(entries(table).split(" ").sort().join(" "), "f1,1 f2,2 f3,3 f4,");
    table.element.closest("form").checkValidity();
    assert.true(table.details.isOpen("r4"));
    assert.notOk(table.element.querySelector("[name=f4]").closest("[hidden]"));
  });

  QUnit.test("a form that comes back with an error in closed details opens them", async (assert) => {
    const under = (n) => child(`<input name="f${n}" aria-invalid="${n === 3}">`);
    const table = orders({ body: { under } });
    await table.settled();
    assert.deepEqual(["r1", "r3"].filter(table.details.isOpen), ["r3"]);
  });

  QUnit.test("the search opens its matches, for as long as it lasts", async (assert) => {
    const table = orders({ features: { state: true } });
    table.details.open("r1");
    for (const query of ["TWICE", /tw.ce/, ["nothing", '"ring twice"']]) {
      table.search.set(query);
      assert.equal(await lines(table), "Émile|ring twice", `${query}`);
    }
    assert.true(table.details.isOpen("r3"));
    assert.deepEqual(table.state.getSnapshot().details, ["r1"]);
    toggleOf(table, "r3").click();
    assert.equal(await lines(table), "Émile", "the user can close it");
    table.search.set("ring");
    assert.equal(await lines(table), "Émile|ring twice");
    table.search.set("bea");
    assert.equal(await lines(table), "Bea", "a match in the record opens nothing");
    table.search.set("ea", { fields: ["name"] });
    assert.equal(await lines(table), "Bea");
    table.search.clear();
    assert.equal(await lines(table), "Zoë|fragile vase|Adam|Émile|Bea");
  });

  QUnit.test("the toggle is no part of a value, and outlives an edit and an undo", async (assert) => {
    const table = orders({ features: { editing: { editable: true }, history: true } });
    await table.settled();
    const toggle = toggleOf(table, "r1");
    toggle.focus();
    table.data.setData("r1", "name", "Zed");
    assert.equal(await lines(table), "Zed|Adam|Émile|Bea");
    assert.equal(toggle.getAttribute("aria-label"), "Details: Zed");
    table.history.undo();
    assert.equal(await lines(table), CLOSED);
    assert.equal(table.data.getData("r1", "name"), "Zoë");
    assert.strictEqual(document.activeElement, toggle);
  });

  QUnit.test("it stands in the first column with data that is on show", async (assert) => {
    const table = orders({ features: { selection: { checkboxes: true }, visibility: true } });
    await table.settled();
    assert.strictEqual(toggleOf(table, "r1").parentNode, table.data.getRow("r1").cell("name"));
    table.columns.hide("name");
    await table.settled();
    assert.strictEqual(toggleOf(table, "r1").parentNode, table.data.getRow("r1").cell("n"));
  });

  QUnit.test("Enter on its cell opens, and keys and clicks in details select nothing", async (assert) => {
    const table = orders({ features: { selection: "row" } });
    await table.settled();
    press(table.data.getRow("r1").cell("name"), "Enter");
    assert.equal(await lines(table), "Zoë|fragile vase|Adam|Émile|Bea");
    const details = table.element.querySelector("#r1 + tr");
    details.cells[0].click();
    press(details, " ");
    assert.true(press(details, "a", { ctrlKey: true }));
    assert.deepEqual(table.selection.getRowIds(), []);
  });

  QUnit.test("closing hands the focus from the details to the toggle", async (assert) => {
    const table = orders({ body: { under: () => child("<input>") } });
    table.details.open("r1");
    await table.settled();
    table.element.querySelector("#r1 + tr input").focus();
    table.details.close("r1");
    await table.settled();
    assert.strictEqual(document.activeElement, toggleOf(table, "r1"));
  });
});
