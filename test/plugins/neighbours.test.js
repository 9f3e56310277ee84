import { find, people, plugin, shownRows } from "../support/tables.js";

QUnit.module("a stranger's plugin can answer what a built-in one asks", () => {
  QUnit.test("hasRowsElsewhere keeps a row selected that is not in the browser", (assert) => {
    const counts = [[], [plugin({ queries: { hasRowsElsewhere: () => true } })]].map((plugins) => {
      const table = people({ idField: "name", plugins, features: { selection: true } });
      table.selection.select("adam");
      table.data.removeRow("adam");
      return table.selection.getRowIds().length;
    });
    assert.deepEqual(counts, [0, 1]);
  });

  QUnit.test("isGrid takes the tab stops of editable cells over", (assert) => {
    const stops = [[], [plugin({ queries: { isGrid: () => true } })]].map((plugins) => {
      const table = people({ plugins, editable: true, features: { editing: true } });
      return shownRows(table)[0].cells[0].getAttribute("tabindex");
    });
    assert.deepEqual(stops, ["0", null]);
  });

  QUnit.test("getCriteria goes into a server's request", async (assert) => {
    const asked = [];
    const table = people({
      plugins: [plugin({ phase: 0, queries: { getCriteria: () => ({ search: "mine" }) } })],
      features: { search: false, server: true },
      onDataRequest: ({ query }) => (asked.push(query), { data: [], totalRows: 0 }),
    });
    table.server.refresh();
    await table.settled();
    assert.deepEqual(asked, [{ search: "mine", filters: [], sort: [] }]);
  });

  QUnit.test("getSorter and hasHeaderControls fill the controls above cards", async (assert) => {
    const sorter = {
      order: [],
      canSort: (field) => field === "age",
      set: (order) => assert.step(JSON.stringify(order)),
    };
    const table = people({
      plugins: [plugin({ queries: { getSorter: () => sorter, hasHeaderControls: () => true } })],
      features: { sort: false, responsive: true },
    });
    table.responsive.setResponsive(true);
    await table.settled();
    const menu = find(table, ".zt-card-controls select");
    assert.deepEqual([menu.length, find(table, ".zt-card-controls button").hidden], [3, false]);
    menu.value = "desc age";
    menu.dispatchEvent(new window.Event("change"));
    assert.verifySteps(['[{"field":"age","direction":"desc"}]']);
  });
});
