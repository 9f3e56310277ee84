import { TableInstance } from "zero-table/all";

const { module, test } = QUnit;

const sumOf = (rows, field) => rows.reduce((sum, row) => sum + row.get(field), 0);

function create() {
  const data = [
    { id: "a", city: "Oslo", sales: 0.1, cost: 1, due: "2031-03-05" },
    { id: "b", city: "Lima", sales: 0.2, cost: 3, due: "2030-12-01" },
    { id: "c", city: "Oslo", sales: 4, cost: 4, due: null },
  ];
  const columns = [
    { field: "city", aggregate: "distinct" },
    { field: "sales", aggregate: "sum" },
    { field: "cost", aggregate: (rows) => sumOf(rows, "cost") / rows.length },
    { field: "due", aggregate: "min" },
  ];
  return new TableInstance({
    data,
    columns,
    pageSize: 2,
    features: { totals: true, search: true, pagination: true, selection: true },
  });
}

module("totals in Node", () => {
  test("each scope has its typed value", (assert) => {
    const table = create();
    const scopes = () =>
      ["matching", "page", "selected", "all"].map((scope) => table.totals.get("sales", { scope }));
    assert.deepEqual(scopes(), [4.3, 0.3, 0, 4.3]);
    table.selection.select(["c"]);
    table.pagination.next();
    assert.deepEqual(scopes(), [4.3, 4, 4, 4.3]);
    table.search.set("oslo");
    assert.deepEqual(scopes(), [4.1, 4.1, 4, 4.3]);
    table.data.batch(() => {
      table.data.setData("c", "sales", 1);
      assert.deepEqual(scopes(), [1.1, 1.1, 1, 1.3]);
    });
  });

  test("functions, dates and distinct values", (assert) => {
    const table = create();
    assert.deepEqual(
      ["city", "cost", "due"].map((field) => table.totals.get(field)),
      [2, 8 / 3, "2030-12-01"],
    );
    table.search.set("nothing");
    assert.strictEqual(table.totals.get("cost"), null, "0 / 0 is no figure");
  });

  test("an unknown field or scope is an error", (assert) => {
    const { totals } = create();
    assert.throws(
      () => totals.get("price"),
      ({ code }) => code === "unknown-field",
    );
    assert.throws(() => totals.get("sales", { scope: "visible" }), /a scope is "matching"/);
  });
});
