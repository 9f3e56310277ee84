import { boxOf, isOnTop, near, scroll, stage, until } from "../support/geometry.js";
import { find, tableHtml } from "../support/tables.js";

const HEAD = [["name", 'style="width:120px"'], ["due", 'style="width:120px"'], "size"];

async function edit(field, { index = 2, features, css } = {}) {
  const rows = Array.from({ length: 60 }, () => ["x", "2031-01-15", "S"]);
  const columns = [{ field: "size", options: ["S", "M"] }];
  const table = await stage(
    tableHtml(HEAD, rows),
    { columns, editable: true, features: { editing: true, ...features } },
    css,
  );
  const row = table.data.getRowAt(index);
  const height = table.element.parentElement.scrollHeight;
  table.editing.start(row.id, field);
  await table.settled();
  return { table, height, cell: row.cell(field), editor: find(table, ".zt-editor") };
}

function edgesOf(element) {
  const { left, top, right, bottom } = boxOf(element);
  return [left, top, right, bottom];
}

QUnit.module("geometry: the editor", () => {
  QUnit.test.each(
    "its control covers the cell, and nothing moves",
    { text: "name", date: "due", menu: "size" },
    async (assert, field) => {
      const { table, height, cell, editor } = await edit(field);
      const control = editor.querySelector("input,select");
      near(assert, edgesOf(control), edgesOf(cell));
      assert.true(isOnTop(control));
      assert.equal(table.element.parentElement.scrollHeight, height);
    },
  );

  QUnit.test("it stays on its cell in a box that scrolls", async (assert) => {
    const { table, cell, editor } = await edit("name", { css: ".stage { height: 200px; overflow: auto }" });
    await scroll(table.element.parentElement, { top: 25 });
    near(assert, edgesOf(editor), edgesOf(cell));
  });

  QUnit.test("it stays on its cell through virtual scrolling", async (assert) => {
    const { table, cell, editor } = await edit("name", { index: 40, features: { virtual: 300 } });
    near(assert, edgesOf(editor), edgesOf(cell));
    assert.true(boxOf(cell).bottom <= boxOf(table.element).top + 301, "the cell is within the box");
    await scroll(table.element, { top: table.element.scrollTop + 45 });
    await table.settled();
    near(assert, edgesOf(editor), edgesOf(cell));
  });

  QUnit.test("leaving it does not send the focus to the bar that it lives in", async (assert) => {
    const { table, cell, editor } = await edit("name");
    const input = editor.querySelector("input");
    input.value = "y";
    input.blur();
    // A window in the background sends none.
    input.dispatchEvent(new FocusEvent("focusout", { bubbles: true }));
    await until(() => cell.textContent === "y");
    await table.settled();
    assert.equal(document.activeElement.localName, "body");
  });

  QUnit.test("it lies over a pinned cell", async (assert) => {
    const { table, cell, editor } = await edit("name", { features: { sticky: true } });
    table.columns.pin("name", "end");
    await table.settled();
    near(assert, edgesOf(editor), edgesOf(cell));
    assert.true(isOnTop(editor));
  });
});
