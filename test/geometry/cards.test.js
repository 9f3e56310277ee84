import { block, boxOf, near, stage, until } from "../support/geometry.js";
import { plugin, shownRows, tableHtml } from "../support/tables.js";

/** Three rows of four columns, which need 600 px together. */
function responsive({ options, head = ["a", "b", "c", "d"], features, plugins = [], count = 3 } = {}) {
  const rows = Array.from({ length: count }, () => head.map(() => block(140)));
  return stage(tableHtml(head, rows), {
    plugins,
    features: { responsive: { animate: false, debounceMs: 0, ...options }, ...features },
  });
}

const isStacked = (boxes) =>
  boxes.every((box, y) => box.height && (!y || box.top >= boxes[y - 1].bottom - 1));

QUnit.module("geometry: cards", () => {
  QUnit.test("a table that is too wide becomes cards that fill its container", async (assert) => {
    const table = await responsive();
    const cards = shownRows(table);
    near(
      assert,
      cards.map(boxOf).map(({ width }) => width),
      [400, 400, 400],
    );
    assert.true(isStacked(cards.map(boxOf)), "the cards are below each other");
    assert.true(isStacked([...cards[0].cells].map(boxOf)), "and so are their fields");
    assert.equal(table.element.parentElement.scrollWidth, 400);
    assert.equal(table.element.tHead.offsetHeight, 0);
  });

  QUnit.test("values line up beside their labels", async (assert) => {
    const [card] = shownRows(await responsive());
    const values = [...card.querySelectorAll("i")].map(boxOf);
    const cells = [...card.cells].map(boxOf);
    near(
      assert,
      values.map(({ left }) => left),
      cells.map(({ left }) => left + 82.5),
    );
    near(
      assert,
      values.map(({ top }) => top),
      cells.map(({ top }) => top + 2),
    );
  });

  QUnit.test("they follow the container's width, there and back", async (assert) => {
    const table = await responsive();
    const { style } = table.element.parentElement;
    style.width = "700px";
    await until(() => !table.responsive.isResponsive());
    await table.settled();
    near(assert, shownRows(table)[0].offsetHeight, 30);
    style.width = "300px";
    await until(() => table.responsive.isResponsive());
    await table.settled();
    near(assert, shownRows(table)[0].offsetWidth, 300);
  });

  QUnit.test("cardRowHeight is the height of a card, and the rest scrolls", async (assert) => {
    const [card] = shownRows(await responsive({ options: { cardRowHeight: 60 } }));
    near(assert, card.offsetHeight, 60);
    card.scrollTop = 20;
    near(assert, card.scrollTop, 20);
  });

  QUnit.test("a width that a plugin gives a cell does not narrow it in a card", async (assert) => {
    const narrower = plugin({
      listen: {
        afterLayout({ cells }) {
          for (const { element } of cells) this.setStyle(element, { width: "150px" });
        },
      },
    });
    const [card] = shownRows(await responsive({ plugins: [narrower] }));
    near(assert, card.cells[0].offsetWidth, card.clientWidth - 17);
  });

  QUnit.test("an open row keeps to the columns, with its details below", async (assert) => {
    const head = ["a", "b", ["c", 'data-priority="1"'], ["d", 'data-priority="2"']];
    const table = await responsive({ head });
    const [row, next] = shownRows(table);
    const lefts = ({ cells }) => [boxOf(cells[0]).left, boxOf(cells[1]).left];
    const before = lefts(next);
    row.querySelector(".zt-more").click();
    await table.settled();
    near(assert, [...lefts(row), ...lefts(next)], [...before, ...before]);
    assert.true(isStacked([row.cells[1], row.cells[2], row.cells[3], next].map(boxOf)));
  });

  QUnit.test("virtual scrolling brings a card to the top", async (assert) => {
    const table = await responsive({ count: 200, features: { virtual: 300 } });
    table.scroll.toRow(150);
    await table.settled();
    const { top, height } = boxOf(table.element);
    assert.true(table.responsive.isResponsive());
    near(assert, [boxOf(table.data.getRowAt(150).element).top, height], [top, 300]);
  });
});
