import { boxOf, near, scroll, stage } from "../support/geometry.js";
import { plugin, shownRows } from "../support/tables.js";

const ROW = 30;

/** Folds each ten rows into one line. */
const tens = () =>
  plugin({
    listen: {
      arrangeRows(e) {
        e.lines = e.lines
          .filter((_, y) => y % 10 === 0)
          .map((row) => ({ render: (_, x) => (x ? undefined : `from ${row.get("n")}`) }));
      },
    },
  });

QUnit.test("geometry: a scroller goes through lines that are no rows, pixel for pixel", async (assert) => {
  const data = Array.from({ length: 5000 }, (_, n) => ({ n, parity: n % 2 }));
  const table = await stage("<table></table>", {
    data,
    plugins: [tens()],
    features: { virtual: 300, search: false },
  });
  const { element } = table;
  near(assert, element.scrollHeight, element.tHead.offsetHeight + 500 * ROW);
  await scroll(element, { top: 100 * ROW + 7 });
  await table.settled();
  const line = shownRows(table).find((row) => row.textContent === "from 1000");
  near(assert, boxOf(line).top, boxOf(element.tHead).bottom - 7);
  assert.true(shownRows(table).length < 40, `${shownRows(table).length} lines are drawn`);
});
