import { boxOf, isOnTop, near, scroll, stage, until } from "../support/geometry.js";
import { find, tableHtml } from "../support/tables.js";

/** The room that the panel leaves to its button and to the window's edges. */
const MARGIN = 8;

async function openPanel(field, css, count = 2) {
  const rows = Array.from({ length: count }, (_, y) => ["x", `item ${1000 + y}`, "x"]);
  const table = await stage(tableHtml(["a", "b", "c"], rows), { features: { filter: true } }, css);
  const button = table.columns.get(field).element.querySelector(".zt-filter-button");
  const panel = find(table, ".zt-filter-panel");
  button.click();
  await until(() => panel.querySelector(".zt-filter-list label"));
  await table.settled();
  return { table, button, panel };
}

const middleOf = (element) => boxOf(element).left + boxOf(element).width / 2;

QUnit.module("geometry: the filter panel", () => {
  QUnit.test("it hangs under its button, also when the page scrolls", async (assert) => {
    const { button, panel } = await openPanel("b", ".stage { padding: 40px 0 100vh }");
    near(assert, [middleOf(panel), boxOf(panel).top], [middleOf(button), boxOf(button).bottom + MARGIN]);
    await scroll(window, { top: 30 });
    near(assert, boxOf(panel).top, boxOf(button).bottom + MARGIN);
  });

  QUnit.test("it stays within the window", async (assert) => {
    const css = ".stage { inset: calc(100vh - 90px) 0 auto auto } .stage th { text-align: end }";
    const { right, bottom } = boxOf((await openPanel("c", css)).panel);
    near(assert, [right, bottom], [document.documentElement.clientWidth - MARGIN, innerHeight - MARGIN]);
  });

  QUnit.test("a box that clips and transforms the table neither clips nor moves it", async (assert) => {
    const css = ".stage { height: 90px; overflow: hidden; transform: translate(30px, 20px) }";
    const { button, panel } = await openPanel("b", css);
    near(assert, boxOf(panel).top, boxOf(button).bottom + MARGIN);
    assert.true(isOnTop(panel.querySelector(".zt-filter-apply")));
  });

  QUnit.test("its controls fit into it", async (assert) => {
    const { panel } = await openPanel("b");
    const { left, right } = boxOf(panel);
    const controls = [...panel.querySelectorAll(".zt-control")].map(boxOf);
    assert.true(controls.length > 3);
    assert.true(controls.every((box) => box.left >= left && box.right <= right && box.height >= 24));
    assert.equal(panel.scrollWidth, panel.clientWidth);
  });

  QUnit.test("its list scrolls through all values, and draws those in view", async (assert) => {
    const list = (await openPanel("b", "", 200)).panel.querySelector(".zt-filter-list");
    near(assert, [list.clientHeight, list.scrollHeight], [8 * 20, 200 * 20]);
    await scroll(list, { top: 100 * 20 });
    const labels = [...list.querySelectorAll("label")];
    const item = labels.find(({ textContent }) => textContent.includes("item 1100"));
    near(assert, boxOf(item).top, boxOf(list).top + list.clientTop);
    assert.true(labels.length < 40);
  });
});
