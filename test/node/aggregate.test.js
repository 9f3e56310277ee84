import { createPlugin, TableInstance } from "zero-table/core";
import { totalOf } from "zero-table/kit";

const { module, test } = QUnit;

createPlugin({ name: "probe" });

/** Sums up a column that holds these cells, or those of them at the indexes `only`. */
function total(aggregate, cells, { only, locale = "en", ...column } = {}) {
  const data = cells.map((amount) => ({ amount }));
  const table = new TableInstance({ data, locale, columns: [{ field: "amount", ...column }] });
  const plugin = table.use("probe");
  const rows = table.data.rows().filter((_, at) => only?.includes(at) ?? true);
  const { value, text } = totalOf(plugin, "amount", aggregate, rows);
  return [value, text];
}

function warningsOf(run) {
  const { warn } = console;
  const warnings = [];
  console.warn = (text) => warnings.push(text);
  try {
    return [run(), warnings];
  } finally {
    console.warn = warn;
  }
}

module("kit: aggregates", () => {
  test("decimals add exactly", (assert) => {
    assert.deepEqual(total("sum", [0.1, 0.2]), [0.3, "0.3"]);
    assert.deepEqual(total("sum", ["$0.10", "$0.20", "($1,000.00)"]), [-999.7, "($999.70)"]);
    assert.strictEqual(total("sum", Array(200_000).fill(0.01))[0], 2000);
    assert.strictEqual(total("sum", [1e-8, 2e-8, 0.125, 1e6])[0], 1000000.12500003);
    assert.strictEqual(total("avg", [0.1, 0.2, 0])[0], 0.1);
    assert.strictEqual(total("median", [0.1, 9, 0.2, 0])[0], 0.15);
  });

  test("fractions and huge integers lose nothing on the way", (assert) => {
    assert.strictEqual(total("sum", Array(3000).fill(1 / 3))[0], 1000);
    assert.strictEqual(total("sum", [2 ** 53 - 1, 2])[0], "9007199254740993");
    assert.strictEqual(total("sum", ["9007199254740993", "-9007199254740990"])[0], 3);
    assert.strictEqual(total("max", ["9007199254740993", "9007199254740992", "5"])[0], "9007199254740993");
  });

  test("averages are rounded as a person would round them", (assert) => {
    assert.deepEqual(total("avg", ["$1.00", "$1.01"]), [1.005, "$1.01"]);
    assert.deepEqual(total("avg", [1, 1, 2]), [4 / 3, "1.33"]);
    assert.strictEqual(total("avg", ["1.000,50 €", "2.000,25 €"], { locale: "de" })[1], "1.500,38 €");
  });

  test("blanks and stray text are skipped", (assert) => {
    const cells = ["4", "", "2", "ask us", "4", "n/a", "10"];
    const values = ["sum", "avg", "min", "max", "median", "count", "distinct"].map(
      (name) => total(name, cells)[0],
    );
    assert.deepEqual(values, [20, 5, 2, 10, 4, 4, 3]);
    assert.deepEqual(total("sum", cells, { only: [1, 3] }), [null, ""]);
    assert.deepEqual(total("sum", ["$4.00"], { only: [] }), [0, "$0.00"]);
    assert.deepEqual(total("avg", cells, { only: [] }), [null, ""]);
  });

  test("each currency has its own figure", (assert) => {
    const cells = ["$5.00", "€3.50", "$1,000.00", "€1.00"];
    assert.deepEqual(total("sum", cells), [null, "$1,005.00 + €4.50"]);
    assert.deepEqual(total("sum", cells, { only: [1, 3] }), [4.5, "€4.50"]);
    assert.deepEqual(total("max", cells), [null, "$1,000.00; €3.50"]);
    assert.deepEqual(total("count", cells), [4, "4"]);
    assert.strictEqual(total("sum", ["$5", "7", "8"])[0], 20, "accounts name it in the first row only");
  });

  test("durations and sizes are written as their cells are", (assert) => {
    assert.deepEqual(total("sum", ["1h 5m", "58m"]), [7380, "2h 3m"]);
    assert.strictEqual(total("sum", ["1:02:10", "59:55"])[1], "2:02:05");
    assert.strictEqual(total("sum", ["45:10", "59:55"])[1], "105:05");
    assert.strictEqual(total("sum", ["2 hours, 31 mins", "30 mins"])[1], "3 hours, 1 min");
    assert.strictEqual(total("sum", ["PT1H5M", "PT55M"])[1], "PT2H");
    assert.strictEqual(total("sum", ["850 µs", "1.2 ms"])[1], "2.05 ms");
    assert.deepEqual(total("sum", ["900 B", "41 kB", "1.2 MB", "3 MB"]), [4241900, "4.24 MB"]);
  });

  test("dates have a first and a last, and no sum", (assert) => {
    const cells = ["25/01/2031", "03/02/2030", "soon", "14/12/2030"];
    assert.deepEqual(total("min", cells), ["2030-02-03", "03/02/2030"]);
    assert.deepEqual(total("max", cells), ["2031-01-25", "25/01/2031"]);
    const [sum, warnings] = warningsOf(() => total("sum", cells));
    assert.deepEqual(sum, [null, ""]);
    assert.true(/"amount" is a date column, which has no sum/.test(warnings[0]));
  });

  test("an unknown name and a function that throws leave a blank, with a warning", (assert) => {
    const [totals, warnings] = warningsOf(() => [total("mean", [1]), total((rows) => rows.nope(), [1])]);
    assert.deepEqual(totals.flat(), [null, "", null, ""]);
    assert.true(/"mean". Use sum, avg/.test(warnings[0]));
    assert.true(/failed.*nope/.test(warnings[1]));
  });
});
