import { block, boxOf, isOnTop, near, scroll, stage } from "../support/geometry.js";
import { shownRows, tableHtml } from "../support/tables.js";

const FIELDS = ["a", "b", "c", "d", "e", "f", "g", "h"];
const SCROLL_BOX = ".stage { height: 200px; overflow: auto }";

/** Eight columns of 100 px and forty rows. */
function sticky({ options = true, columns, css, dir = "ltr" }) {
  const rows = Array.from({ length: 40 }, () => FIELDS.map(() => block(90)));
  const features = { sticky: options, pagination: false, search: false };
  return stage(tableHtml(FIELDS, rows), { columns, features }, `${css} .stage { direction: ${dir} }`);
}

const headerOf = (table, field) => table.columns.get(field).element;
const pin = (sides) => Object.entries(sides).map(([field, pinned]) => ({ field, pinned }));

QUnit.module("geometry: sticky", () => {
  QUnit.test("the header stays at the top of a box that scrolls, over the rows", async (assert) => {
    const table = await sticky({ css: SCROLL_BOX });
    const box = table.element.parentElement;
    await scroll(box, { top: 315 });
    near(assert, boxOf(headerOf(table, "b")).top, boxOf(box).top);
    assert.true(isOnTop(headerOf(table, "b")));
  });

  QUnit.test("on the page, it leaves the room that was asked for", async (assert) => {
    const table = await sticky({ options: 60, css: ".stage { padding-bottom: 100vh }" });
    await scroll(window, { top: 400 });
    near(assert, boxOf(headerOf(table, "b")).top, 60);
  });

  QUnit.test("it follows the page from within a box that only scrolls sideways", async (assert) => {
    const table = await sticky({ css: ".stage { overflow-x: auto; padding-bottom: 100vh }" });
    for (const top of [400, 150]) {
      await scroll(window, { top });
      near(assert, boxOf(headerOf(table, "b")).top, 0);
    }
  });

  for (const [dir, start, end, sign] of [
    ["ltr", "left", "right", 1],
    ["rtl", "right", "left", -1],
  ]) {
    QUnit.test(`pinned columns stay side by side at their edges, ${dir}`, async (assert) => {
      const columns = pin({ a: "start", b: "start", h: "end" });
      const table = await sticky({ columns, css: ".stage { overflow-x: auto }", dir });
      const box = table.element.parentElement;
      await scroll(box, { left: 150 * sign });
      const { cells } = shownRows(table)[2];
      near(
        assert,
        [boxOf(cells[0])[start], boxOf(cells[1])[start], boxOf(cells[7])[end]],
        [boxOf(box)[start], boxOf(box)[start] + 100 * sign, boxOf(box)[end]],
      );
      assert.true([0, 1, 7].every((x) => isOnTop(cells[x])));
    });
  }

  QUnit.test("a stuck cell hides what is under it, and so do the gaps around it", async (assert) => {
    const css = `${SCROLL_BOX} .stage { background: rgb(1, 2, 3) } .stage table { border-spacing: 4px }`;
    const { backgroundColor, boxShadow } = getComputedStyle(headerOf(await sticky({ css }), "a"));
    assert.equal(backgroundColor, "rgb(1, 2, 3)");
    assert.true(boxShadow.includes("rgb(1, 2, 3) 0px 0px 0px 4px"), boxShadow);
  });
});
