import { footer, footerFor, ROWS, tr, withFooter } from "./footers.js";

const { module, test } = QUnit;

const SUMMED = ["Item", "City", ["Qty", 'data-aggregate="sum"'], ["Amount", 'data-aggregate="sum"']];

/** Two rows to a page, from a back end that gives the total of the amounts if it `sumsUp`. */
function served(foot, { sumsUp, ...options }) {
  async function onDataRequest({ startRow, endRow, query: { search = "" } }) {
    const rows = ROWS.filter((row) => row[1].includes(search));
    const amount = rows.reduce((sum, row) => sum + +row[3].replace(/\D/g, ""), 0) / 100;
    const data = rows
      .slice(startRow, endRow)
      .map(([item, city, qty, amount]) => ({ item, city, qty, amount }));
    return { data, totalRows: rows.length, ...(sumsUp && { totals: { amount } }) };
  }
  return withFooter(foot, {
    rows: ROWS.slice(0, 2),
    totalRows: 4,
    pageSize: 2,
    features: { server: { onDataRequest } },
    ...options,
  });
}

module("totals: with a server", () => {
  test("what the server does not sum up is labelled as this page's", async (assert) => {
    const table = served("", { head: SUMMED, sumsUp: true });
    assert.deepEqual(await footer(table), ["This page||9|$1,200.30"]);
    assert.strictEqual(table.totals.get("amount"), null);
    table.pagination.next();
    assert.deepEqual(await footer(table), ["Total|||$1,234.50", "This page||13|"]);
    const { get } = table.totals;
    assert.deepEqual([get("amount"), get("amount", { scope: "page" }), get("qty")], [1234.5, 34.2, null]);
    assert.deepEqual(await footerFor(table, "Oslo"), ["Total||14|$1,004.30"], "all matching rows are here");
    assert.strictEqual(get("amount", { scope: "all" }), null);
  });

  test("the server's totals go into its footer, and are shown once", async (assert) => {
    const table = served(tr("Total", "", "", "$1,234.50"), { head: SUMMED, sumsUp: true });
    assert.deepEqual(await footer(table), ["Total||9 This page|$1,234.50"]);
    assert.deepEqual(await footerFor(table, "Lima"), ["Total||7|$200.20"]);
  });

  test("a page's sum is said to be one, and a grand total to be of all rows", async (assert) => {
    const table = served(tr("Total", "", 9, "$1,234.50"), {});
    table.pagination.next();
    assert.deepEqual(await footer(table), ["Total||13 This page|$1,234.50"]);
    assert.deepEqual(await footerFor(table, "Oslo"), ["Total||14|$1,234.50 All rows"]);
  });
});
