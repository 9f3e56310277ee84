import { find, isError, mount, people, shown, tableHtml, takeLogged, values } from "../../support/tables.js";

const click = (table, field, shiftKey = false) =>
  table.columns
    .get(field)
    .element.querySelector("button")
    .dispatchEvent(new window.MouseEvent("click", { bubbles: true, shiftKey }));
const ariaSorts = (table) => table.columns.all().map(({ element }) => element.getAttribute("aria-sort"));

QUnit.module("sort", () => {
  QUnit.test(
    "a click cycles ascending, descending and the server's order, with blanks last",
    async (assert) => {
      const table = people();
      for (const [order, aria] of [
        ["4 31 100 ", "ascending"],
        ["100 31 4 ", "descending"],
        ["31 4 100 ", null],
      ]) {
        click(table, "age");
        assert.strictEqual((await shown(table, 1)).join(" "), order);
        assert.deepEqual(ariaSorts(table), [null, aria, null]);
      }
    },
  );

  QUnit.test("Shift adds a column, and a plain click starts over", async (assert) => {
    const table = people();
    click(table, "city");
    click(table, "age", true);
    click(table, "age", true);
    assert.deepEqual(await shown(table), ["Bea", "adam", "Émile", "Zoë"]);
    assert.deepEqual(table.sort.get(), [
      { field: "city", direction: "asc" },
      { field: "age", direction: "desc" },
    ]);
    click(table, "name");
    assert.deepEqual(table.sort.get(), [{ field: "name", direction: "asc" }]);
  });

  QUnit.test("equal values keep the server's order in both directions", (assert) => {
    const table = mount(
      tableHtml(
        ["K", "N"],
        [
          ["b", 1],
          ["A", 2],
          ["B", 3],
          ["a", 4],
        ],
      ),
    );
    table.sort.toggle("k");
    assert.deepEqual(values(table, "n"), [2, 4, 1, 3]);
    table.sort.toggle("k");
    assert.deepEqual(values(table, "n"), [1, 3, 2, 4]);
  });

  QUnit.test("stray text comes after the values and before the blanks, both ways", (assert) => {
    const table = mount(tableHtml(["N"], [["soon"], ["—"], [2], [10], [1], [3]]));
    table.sort.set([{ field: "n", direction: "desc" }]);
    assert.deepEqual(values(table, "n"), [10, 3, 2, 1, "soon", null]);
  });

  QUnit.test("values that come later find their place among those sorted before", (assert) => {
    const table = people();
    table.search.set("oslo");
    table.sort.toggle("name");
    assert.deepEqual(values(table, "name"), ["Émile", "Zoë"]);
    table.search.clear();
    table.data.setDataAt(0, "name", "Fay");
    assert.deepEqual(values(table, "name"), ["Bea", "Émile", "Fay", "Zoë"]);
  });

  QUnit.test("a column's own compare is given typed values, and no blanks", (assert) => {
    const table = people({
      columns: [{ field: "age", compare: (a, b) => (a.toFixed() % 7) - (b.toFixed() % 7) }],
    });
    table.sort.toggle("age");
    assert.deepEqual(values(table, "age"), [100, 31, 4, null]);
  });

  QUnit.test("beforeSort rewrites or vetoes, and sortChange tells only of changes", (assert) => {
    const table = people();
    table.on("beforeSort", (e) =>
      e.sort[0].field === "name" ? e.preventDefault() : e.sort.push({ field: 1, direction: "desc" }),
    );
    table.on("sortChange", (e) => assert.step(e.sort.map(({ field }) => field).join()));
    table.sort.toggle("name");
    table.sort.set([{ field: "city", direction: "desc" }]);
    table.sort.set([{ field: "city", direction: "desc" }]);
    assert.verifySteps(["city,age"]);
    assert.deepEqual(values(table, "name").slice(0, 2), ["Émile", "Zoë"]);
  });

  QUnit.test("a change is announced once", async (assert) => {
    const table = people({ pageSize: 2 });
    table.pagination.next();
    await table.settled();
    const spoken = [];
    const observer = new window.MutationObserver((records) =>
      spoken.push(...records.map(({ addedNodes }) => addedNodes[0].data)),
    );
    observer.observe(find(table, "[role=status]"), { childList: true });
    click(table, "city");
    click(table, "age", true);
    await table.settled();
    assert.deepEqual(spoken, ["Sorted by City, ascending, then Age, ascending"]);
  });

  QUnit.test("a column that is not sortable has no button, but code can still sort it", async (assert) => {
    const table = mount(
      tableHtml(
        [["A", 'data-sortable="false"'], "B"],
        [
          [2, 1],
          [1, 2],
        ],
      ),
    );
    const { element } = table.columns.get("a");
    element.click();
    assert.deepEqual([element.querySelector("button"), table.sort.get()], [null, []]);
    table.sort.toggle("a");
    assert.deepEqual(await shown(table), ["1", "2"]);
    table.setOptions({ sortable: false });
    await table.settled();
    assert.deepEqual([find(table, "th button"), table.columns.get("b").element.innerHTML], [null, "B"]);
  });

  QUnit.test("the first draw follows initialSort", (assert) => {
    const table = mount(
      tableHtml(["A"], [[1], [2]], `data-initial-sort='[{"field":"a","direction":"desc"}]'`),
    );
    assert.strictEqual(table.element.tBodies[0].rows[0].textContent, "2");
    people({ initialSort: [{ field: "agge" }] });
    assert.deepEqual(
      takeLogged().map(({ code }) => code),
      ["unknown-field"],
    );
  });

  QUnit.test("a bad sort is an error that changes nothing", (assert) => {
    const table = people();
    table.sort.toggle("age");
    for (const bad of ["age", [{ field: "age", direction: "up" }], [null]])
      assert.throws(() => table.sort.set(bad), isError("invalid-argument"));
    assert.throws(() => table.sort.set([{ field: "name" }, { field: "x" }]), isError("unknown-field"));
    assert.deepEqual(table.sort.get(), [{ field: "age", direction: "asc" }]);
  });

  QUnit.test("another plugin can have rows sorted, and the table keeps its order", (assert) => {
    const table = people();
    const order = [{ field: "age", direction: "desc" }];
    const [rows] = table.query("sortRows", { rows: table.data.allRows(), order });
    assert.deepEqual(
      rows.map((row) => row.get("age")),
      [100, 31, 4, null],
    );
    assert.deepEqual(values(table, "age"), [31, 4, 100, null]);
  });
});
