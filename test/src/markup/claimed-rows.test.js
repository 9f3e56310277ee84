import { mount, tableHtml, values } from "../../support/tables.js";

QUnit.module("readRows", () => {
  QUnit.test("a row that a listener claims is a record, though it looks like a total", (assert) => {
    const rows = [
      ["North", 412],
      ["South", 377],
      ["Total", 789],
    ];
    const table = mount(tableHtml(["Region", "Sales"], rows));
    assert.deepEqual(values(table, "sales"), [412, 377]);
    table.on("readRows", (e) => (e.isRecord = (row) => row.cells[0].textContent === "Total"));
    assert.deepEqual(values(table, "sales"), [412, 377, 789]);
  });
});
