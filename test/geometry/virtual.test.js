import { boxOf, isOnTop, near, scroll, stage } from "../support/geometry.js";
import { shownRows } from "../support/tables.js";

const COUNT = 2000;
const ROW = 30;

function virtual(options = 300, css = "") {
  const data = Array.from({ length: COUNT }, (_, n) => ({ n, parity: n % 2 ? "odd" : "even" }));
  return stage("<table></table>", { data, features: { virtual: options, search: false } }, css);
}

const rowAt = (table, index) => table.data.getRowAt(index).element;
const headerBottom = ({ element }) => boxOf(element.tHead).bottom;

QUnit.module("geometry: virtual", () => {
  QUnit.test("the box is as high as was asked, and scrolls as far as all rows reach", async (assert) => {
    const table = await virtual();
    const { element } = table;
    near(assert, element.offsetHeight, 300);
    near(assert, element.scrollHeight, element.tHead.offsetHeight + COUNT * ROW);
    assert.true(shownRows(table).length < 40, `${shownRows(table).length} rows are drawn`);
    near(assert, boxOf(rowAt(table, 0)).width, element.clientWidth, "the rows fill its width");
  });

  QUnit.test("scrolling moves the rows pixel for pixel, under a header that stays", async (assert) => {
    const table = await virtual();
    await scroll(table.element, { top: 100 * ROW + 7 });
    await table.settled();
    near(assert, boxOf(table.element.tHead).top, boxOf(table.element).top);
    near(assert, boxOf(rowAt(table, 100)).top, headerBottom(table) - 7);
    assert.true(isOnTop(table.element.tHead));
    assert.true(isOnTop(rowAt(table, 107)));
  });

  QUnit.test("the box keeps its height and its place in every frame of a long scroll", async (assert) => {
    const { element } = await virtual();
    const tops = Array.from({ length: 40 }, (_, step) => (step + 1) * 7 * ROW);
    const seen = [];
    for (const top of tops) {
      await scroll(element, { top });
      seen.push([element.offsetHeight, element.scrollTop]);
    }
    assert.deepEqual(
      seen,
      tops.map((top) => [300, top]),
    );
  });

  QUnit.test("the end of the scroll bar is the last row", async (assert) => {
    const table = await virtual();
    await scroll(table.element, { top: table.element.scrollHeight });
    await table.settled();
    near(assert, boxOf(rowAt(table, COUNT - 1)).bottom, boxOf(table.element).bottom);
  });

  QUnit.test("toRow puts a row right below the header, at the height that was asked", async (assert) => {
    const table = await virtual({ height: 300, rowHeight: 44 });
    table.scroll.toRow(1234);
    await table.settled();
    const { top, height } = boxOf(rowAt(table, 1234));
    near(assert, [top, height], [headerBottom(table), 44]);
  });

  QUnit.test("a row that the browser scrolls to does not end up under the header", async (assert) => {
    const table = await virtual();
    table.scroll.toRow(500);
    await table.settled();
    const row = rowAt(table, 498);
    row.scrollIntoView({ block: "nearest" });
    near(assert, boxOf(row).top, headerBottom(table));
  });

  QUnit.test("the header covers the rows with the colour behind the table", async (assert) => {
    const { element } = await virtual(300, ".stage { background: rgb(1, 2, 3) }");
    assert.equal(getComputedStyle(element.tHead).backgroundColor, "rgb(1, 2, 3)");
  });

  QUnit.test("a wide table is as wide as all its columns, and draws those in view", async (assert) => {
    const fields = Array.from({ length: 100 }, (_, x) => `c${x}`);
    const data = Array.from({ length: 50 }, () => Object.fromEntries(fields.map((field) => [field, 1])));
    const table = await stage("<table></table>", {
      data,
      features: { virtual: { height: 200, colWidth: 80 } },
    });
    near(assert, table.element.scrollWidth, 100 * 80);
    await scroll(table.element, { left: 50 * 80 });
    await table.settled();
    const { left, width } = boxOf(table.data.getRowAt(0).cell("c50"));
    near(assert, [left, width], [boxOf(table.element).left, 80]);
    assert.true(table.getStats().renderedColumns < 20);
  });
});
