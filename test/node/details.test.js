import { TableInstance } from "zero-table/all";

const create = (data) =>
  new TableInstance({ data, features: { details: { render: () => "more" }, state: true } });

QUnit.module("details without a DOM", () => {
  QUnit.test("records open and close, and that changes no count", (assert) => {
    const table = create([{ id: 1 }, { id: 2 }]);
    table.details.open(2);
    assert.deepEqual([1, 2].map(table.details.isOpen), [false, true]);
    assert.equal(table.data.countLines(), 2);
    assert.deepEqual(table.state.getSnapshot().details, ["2"]);
    table.details.close("2");
    assert.false(table.details.isOpen(2));
  });

  QUnit.test("a record with no id is known again by its values, also after an edit", (assert) => {
    const first = create([{ name: "Ann" }, { name: "Bob" }]);
    const id = first.data.getRowId(1);
    first.details.open(id);
    first.data.setData(id, "name", "Bo");
    const second = create([{ name: "Bo" }, { name: "Ann" }, { name: "Bob" }]);
    second.state.apply(first.state.getSnapshot());
    assert.deepEqual(
      second.data.rows().map(({ id }) => second.details.isOpen(id)),
      [true, false, false],
    );
  });
});
