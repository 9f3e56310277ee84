import { block, boxOf, isOnTop, near, scroll, stage } from "../support/geometry.js";
import { press, shownRows, tableHtml } from "../support/tables.js";

/** Three columns whose content needs 100, 120 and 80 px. */
function resizable(features, columns, css) {
  const html = tableHtml(["a", "b", "c"], [[block(90), block(110), block(70)]]);
  return stage(html, { columns, features: { resize: true, sort: false, ...features } }, css);
}

const widthsOf = (table) => [...shownRows(table)[0].cells].map((cell) => boxOf(cell).width);
const handleOf = (table, field) => table.columns.get(field).element.querySelector(".zt-resize");

for (const [name, features] of [
  ["geometry: resize", {}],
  ["geometry: resize with virtual", { virtual: 200 }],
]) {
  QUnit.module(name, () => {
    QUnit.test(
      "a column gets its width, even below its content, and the others keep theirs",
      async (assert) => {
        const table = await resizable(features);
        const [a, , c] = widthsOf(table);
        for (const width of [250, 50]) {
          table.columns.setWidth("b", width);
          await table.settled();
          near(assert, widthsOf(table), [a, width, c]);
        }
      },
    );

    QUnit.test("a column is fitted to its content from either side", async (assert) => {
      const table = await resizable(features, [{ field: "a", width: 200 }]);
      table.columns.setWidth("b", 50);
      await table.settled();
      table.columns.autoFitAll();
      await table.settled();
      near(assert, widthsOf(table), [100, 120, 80]);
    });

    QUnit.test("a redraw leaves the box scrolled as far sideways as it was", async (assert) => {
      const table = await resizable(features, [{ field: "a", width: 600 }], ".stage { overflow-x: auto }");
      const box = features.virtual ? table.element : table.element.parentElement;
      await scroll(box, { left: 300 });
      table.columns.setWidth("c", 150);
      await table.settled();
      near(assert, box.scrollLeft, 300);
    });

    QUnit.test("the handle lies on the header's edge, and moves with it", async (assert) => {
      const table = await resizable(features);
      const before = boxOf(handleOf(table, "a")).right;
      near(assert, before, boxOf(table.columns.get("a").element).right);
      assert.true(isOnTop(handleOf(table, "a")));
      press(handleOf(table, "a"), "ArrowRight", { shiftKey: true });
      await table.settled();
      near(assert, boxOf(handleOf(table, "a")).right, before + 50);
    });
  });
}
