import { isJsdom, press } from "../../support/tables.js";
import { company, elementOf, list } from "./company.js";

/** Presses the keys, and gives the text of what has the focus after each. */
async function walk(table, ...keys) {
  const stops = [];
  for (const key of keys) {
    press(document.activeElement, key);
    await table.settled();
    stops.push(document.activeElement.textContent);
  }
  return stops.join(" ");
}

QUnit.module("tree: keys and indents", () => {
  QUnit.test("the arrows open, close and move, across pages", async (assert) => {
    const table = company({ pagination: 1 });
    elementOf(table, "eng").focus();
    assert.strictEqual(
      await walk(table, "ArrowRight", "ArrowDown", "ArrowDown", "ArrowDown", "ArrowUp", "ArrowLeft"),
      "Engineering5 Web30 Api20 Operations7 Api20 Engineering5",
    );
    assert.strictEqual(
      await walk(table, "ArrowRight", "ArrowRight", "ArrowDown", "Home", "ArrowLeft"),
      "Engineering 5 30 Web Web30",
    );
    assert.strictEqual(await walk(table, "End", "Home", "ArrowLeft"), "Legal3 Engineering5 Engineering5");
    assert.strictEqual(await list(table), "Engineering");
  });

  QUnit.test("the tab stop goes to the row that another is folded into", async (assert) => {
    const table = company({ tree: 2 });
    elementOf(table, "bob").focus();
    table.tree.collapseAll();
    await table.settled();
    assert.deepEqual([...table.element.querySelectorAll('tr[tabindex="0"]')], [elementOf(table, "ops")]);
  });

  QUnit.test("in a grid, the arrows open and close only on the tree's cell", async (assert) => {
    const table = company({ selection: "cell" });
    elementOf(table, "ops").cells[0].focus();
    assert.strictEqual(await walk(table, "ArrowRight", "ArrowRight", "ArrowLeft"), "Operations 7 Operations");
    assert.strictEqual(await list(table), "Engineering Operations Bob Legal");
    await walk(table, "ArrowLeft");
    assert.strictEqual(await list(table), "Engineering Operations Legal");
    assert.strictEqual(table.element.querySelector("tr[tabindex]"), null);
  });

  QUnit.test.if("the indent is added to the page's padding, and stops growing", !isJsdom, async (assert) => {
    const chain = Array.from({ length: 15 }, (_, n) => [`n${n}`, n ? `n${n - 1}` : "", "x", 1]);
    const table = company({ tree: false }, chain);
    for (const row of table.element.rows) row.cells[0].style.padding = "7px";
    table.use("tree", { expanded: true });
    await table.settled();
    const paddings = chain.map(([id]) =>
      parseFloat(getComputedStyle(elementOf(table, id).cells[0]).paddingLeft),
    );
    assert.strictEqual(paddings[0], 7 + 24);
    assert.true(paddings[1] > paddings[0] && paddings[12] > paddings[11]);
    assert.strictEqual(paddings[14], paddings[12]);
  });
});
