import { isError, mount, people, PEOPLE, plugin, tableHtml, takeLogged } from "../../support/tables.js";

const marked = (onTable, onHeader = "") =>
  mount(tableHtml([["Name", onHeader], "Age", "City"], PEOPLE, onTable));

QUnit.module("a name that is all but right", () => {
  QUnit.test.each(
    "is warned of once",
    {
      "an option": [() => people({ pagesize: 2 }), '"pagesize". Did you mean "pageSize"'],
      "an attribute in camelCase": [() => marked('data-pageSize="2"'), "(data-page-size)"],
      "an attribute with an underscore": [() => marked('data-page_size="2"'), "(data-page-size)"],
      "an attribute without its s": [() => marked('data-feature="filter"'), '"features"'],
      "a column's attribute": [() => marked("", "data-editible"), 'column option "editible"'],
      "a handler": [() => people({ features: { editing: { onSave() {} } } }), 'mean "save"'],
      "a plugin's option": [
        () => people({ features: { responsive: { breakPoint: 9 } } }),
        'mean "breakpoint"',
      ],
      "a plugin outside features": [() => people({ filter: true }), "Put it under features"],
      "a key of a definition": [() => void plugin({ tablekey: {} }), 'mean "tableKey"'],
      "a key of a definition without its s": [() => void plugin({ style: "" }), 'mean "styles"'],
      "an event": [() => people().on("sortchange", () => {}), 'mean "sortChange"'],
    },
    (assert, [start, advice]) => {
      start()?.setOptions?.({});
      assert.deepEqual(
        takeLogged().map((message) => message.includes(advice)),
        [true],
      );
    },
  );

  QUnit.test("other code's attributes and options are left in peace", (assert) => {
    marked(
      'data-column="1" data-table-id="7" data-controller="x" data-page="2"',
      'data-sort-key="n" data-types',
    );
    people({ mine: 1, columns: [{ field: "age", align: "end" }] });
    assert.deepEqual(takeLogged(), []);
  });

  QUnit.test("a definition with listeners is told of listen", (assert) => {
    assert.throws(() => plugin({ listeners: {} }), isError("invalid-plugin", /"listen"/));
  });
});
