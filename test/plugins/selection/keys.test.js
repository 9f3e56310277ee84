import { mount, plugin, press, shown } from "../../support/tables.js";
import { cellOf, click, focus, grid, gridHtml, keys, marked } from "./grid.js";

const at = () => document.activeElement.textContent;

/** Where each key leads. */
async function walk(table, ...presses) {
  const path = [];
  for (const each of presses) path.push((await keys(table, each), at()));
  return path;
}

/** Stands in for the `responsive` plugin. */
const layout = (name) =>
  plugin({
    queries: { getRowLayout: () => name },
  });

QUnit.module("selection: keys", () => {
  QUnit.test("arrows, Home and End move, and stop at the edges", async (assert) => {
    const table = grid("range");
    await click(table, "r1", "name");
    assert.deepEqual(await walk(table, "ArrowLeft", "ArrowRight", "ArrowDown", "End", "ArrowRight", "Home"), [
      "item 1",
      "1",
      "2",
      "even",
      "even",
      "item 2",
    ]);
    assert.strictEqual(marked(table), "item 2");
  });

  QUnit.test("moving past the rows on show reveals the next", async (assert) => {
    const table = grid();
    const revealed = [];
    table.on("revealRow", ({ row }) => revealed.push(row.id));
    await click(table, "r3", "n");
    assert.deepEqual(
      await walk(table, "ArrowDown", "PageDown", "PageDown", "PageUp", "Ctrl+Home", "Meta+End"),
      ["4", "7", "7", "4", "item 1", "odd"],
    );
    assert.deepEqual(revealed, ["r4", "r7", "r4", "r1", "r7"]);
    assert.deepEqual(table.selection.getRowIds(), ["r3"], "among rows, moving selects nothing");
  });

  QUnit.test("a page turn that is prevented leaves the focus where it is", async (assert) => {
    const table = grid("range");
    table.on("beforePage", (e) => e.preventDefault());
    await click(table, "r3", "n");
    assert.deepEqual([await walk(table, "ArrowDown"), marked(table)], [["3"], "3"]);
  });

  QUnit.test("the header is the row above the first, and Enter sorts there", async (assert) => {
    const table = grid();
    await click(table, "r1", "parity");
    await keys(table, "ArrowUp", "ArrowUp", "Enter", "ArrowLeft", "Shift+Enter");
    assert.deepEqual(
      table.sort.get().map(({ field }) => field),
      ["parity", "n"],
    );
    assert.deepEqual(await walk(table, "ArrowDown"), ["2"]);
  });

  QUnit.test("Space toggles a row, Shift extends, Ctrl+A takes all and Escape none", async (assert) => {
    const table = grid();
    await click(table, "r1", "n");
    await keys(table, "ArrowDown", "ArrowDown", " ", "Shift+ArrowDown");
    assert.deepEqual(table.selection.getRowIds(), ["r1", "r3", "r4"]);
    table.search.set("even");
    await click(table, "r2", "n");
    await keys(table, "Ctrl+a");
    assert.deepEqual(table.selection.getRowIds(), ["r2", "r4", "r6"]);
    await keys(table, "Escape");
    assert.deepEqual(table.selection.getRowIds(), []);
  });

  QUnit.test(
    "among cells Shift extends, Shift+Space takes the row and Ctrl+Space the column",
    async (assert) => {
      const table = grid("range");
      await click(table, "r1", "name");
      await keys(table, "Shift+ArrowDown", "Shift+ArrowRight");
      assert.strictEqual(marked(table), "item 1,1,item 2,2");
      await keys(table, "Shift+ ");
      assert.strictEqual(marked(table), "item 2,2,even");
      await keys(table, "Ctrl+ ");
      assert.deepEqual([marked(table), table.selection.getRowIds().length], ["1,2,3", 7]);
    },
  );

  QUnit.test("Shift extends from the cell that Tab came in at", async (assert) => {
    const table = grid();
    focus(cellOf(table, "r1", "name"));
    await keys(table, "Shift+ArrowDown");
    assert.deepEqual(table.selection.getRowIds(), ["r1", "r2"]);
  });

  QUnit.test("there is one tab stop, also when its row is not on show", async (assert) => {
    const table = mount(gridHtml().replace("item 2", '<a href="#x">item 2</a>'), {
      features: { selection: true },
    });
    const stops = () =>
      [...table.element.querySelectorAll(":not([hidden]) > tr *")]
        .filter(({ tabIndex }) => !tabIndex)
        .map((stop) => stop.textContent);
    assert.deepEqual(stops(), ["item 1"]);
    focus(cellOf(table, "r2", "n"));
    await table.settled();
    assert.deepEqual(stops(), ["2"]);
    document.activeElement.blur();
    table.pagination.next();
    await table.settled();
    assert.deepEqual(stops(), ["4"]);
  });

  QUnit.test("Enter goes into a field, which keeps its keys until Escape", async (assert) => {
    const table = mount(gridHtml().replace("item 2", '<input value="x">'), { features: { selection: true } });
    await click(table, "r1", "name");
    await keys(table, "ArrowDown", "Enter");
    const field = document.activeElement;
    assert.deepEqual([field.localName, press(field, "ArrowDown"), press(field, " ")], ["input", true, true]);
    assert.deepEqual(await walk(table, "Escape", "ArrowDown"), ["", "item 3"]);
  });

  QUnit.test("a cell that spans columns is one step", async (assert) => {
    const html = gridHtml().replace("<td>item 2</td><td>2</td>", '<td colspan="2">wide</td>');
    const table = mount(html, { features: { selection: "range" } });
    await click(table, "r2", "name");
    assert.deepEqual(await walk(table, "ArrowRight", "ArrowLeft", "ArrowDown"), ["even", "wide", "item 3"]);
  });

  QUnit.test("right to left, the left arrow goes onwards", async (assert) => {
    const table = mount(gridHtml().replace("<table", '<table dir="rtl"'), { features: { selection: true } });
    await click(table, "r1", "name");
    assert.deepEqual(await walk(table, "ArrowLeft"), ["1"]);
  });

  QUnit.test(
    "in cards, up and down go through the fields and left and right through the cards",
    async (assert) => {
      const table = grid(true, { plugins: [layout("cards")] });
      await click(table, "r1", "n");
      assert.deepEqual(await walk(table, "ArrowRight", "ArrowDown", "ArrowDown", "ArrowUp", "ArrowLeft"), [
        "2",
        "even",
        "item 3",
        "even",
        "odd",
      ]);
    },
  );

  QUnit.test(
    "under a custom layout that still shows the cells, the arrows are left alone",
    async (assert) => {
      const table = grid(true, { plugins: [layout("custom")] });
      await click(table, "r1", "n");
      assert.deepEqual([press(document.activeElement, "ArrowDown"), at()], [true, "1"]);
    },
  );

  QUnit.test("a key that a listener has taken, or that has Alt, is not the grid's", async (assert) => {
    const table = grid();
    table.on("keyDown", (e) => e.key === "ArrowDown" && e.preventDefault());
    await click(table, "r1", "n");
    assert.deepEqual(await walk(table, "ArrowDown", "Alt+ArrowRight"), ["1", "1"]);
    await keys(table, "Alt+PageDown");
    assert.deepEqual(await shown(table, 1), ["4", "5", "6"]);
  });
});
