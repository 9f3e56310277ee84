import { TableInstance } from "zero-table/all";

/** Enough rows for the quick way, numbered from 0, and then these values. */
function create(last = [], options = {}) {
  const data = [...Array.from({ length: 1500 }, (_, n) => n), ...last].map((n, id) => ({ id, n }));
  return new TableInstance({
    data,
    columns: [{ field: "n", aggregate: "sum" }],
    features: { totals: true },
    ...options,
  });
}

const SUM = (1499 * 1500) / 2;

QUnit.module("a long column of a program's numbers", () => {
  QUnit.test("it gives the values that its rows give, without blanks", (assert) => {
    const table = create([null, undefined, NaN, Infinity, 0.5]);
    const rows = table.data.rows().slice(-7).reverse();
    assert.deepEqual(table.data.numbers("n", rows), [0.5, 1499, 1498]);
    assert.deepEqual(
      rows.map((row) => row.get("n")),
      [0.5, null, null, null, null, 1499, 1498],
    );
    assert.equal(table.columns.get("n").type, "number");
  });

  QUnit.test("a total follows edits, new rows and a text that comes among the numbers", (assert) => {
    const table = create();
    assert.equal(table.totals.get("n"), SUM);
    table.data.setData(0, "n", 7);
    table.data.removeRow(1);
    table.data.addRow({ id: "new", n: 100 });
    assert.equal(table.totals.get("n"), SUM + 106);
    table.data.addRow({ id: "text", n: "20" });
    assert.deepEqual(
      [table.data.numbers("n", table.data.rows()), table.totals.get("n")],
      [undefined, SUM + 126],
    );
  });

  QUnit.test("a listener that changes values is heard", (assert) => {
    const table = create();
    table.on("readCell", (e) => (e.value *= 2));
    assert.equal(table.totals.get("n"), 2 * SUM);
  });

  QUnit.test.each("it is written as a short one is", ["de", "en"], (assert, locale) => {
    const short = new TableInstance({ data: [{ n: 1 }, { n: 0.5 }], locale });
    assert.equal(create([0.5], { locale }).data.format("n", 2.25), short.data.format("n", 2.25));
  });
});
