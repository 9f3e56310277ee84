import { find, takeLogged } from "../../support/tables.js";
import { company, elementOf, list, toggleOf } from "./company.js";

const ROOTS = [
  ["a", null, "A", 1, "data-has-children"],
  ["b", null, "B", 2, 'data-has-children="False"'],
];
const lazy = (loadChildren, features) => company({ tree: { loadChildren }, ...features }, ROOTS);

QUnit.module("tree: children on demand", () => {
  QUnit.test("they are asked for once, and are nobody's edit", async (assert) => {
    const asked = [];
    const table = lazy(
      async ({ id }) => (asked.push(id), [{ id: `${id}x`, name: `${id}x`, hours: 1, has_children: true }]),
      { history: true },
    );
    await table.settled();
    assert.strictEqual(toggleOf(table, "b"), null);
    table.tree.expand("a");
    assert.strictEqual(await list(table), "A ax B");
    table.tree.collapse("a");
    table.tree.expandAll();
    assert.strictEqual(await list(table), "A ax B", "opening all fetches nothing");
    toggleOf(table, "ax").click();
    assert.strictEqual(await list(table), "A ax axx B");
    assert.deepEqual([asked, table.data.changedRows(), table.history.canUndo()], [["a", "ax"], [], false]);
  });

  QUnit.test("a line says that they are loading, and offers to try again after a failure", async (assert) => {
    let answer = () => Promise.reject(Error("offline"));
    const table = lazy(() => answer());
    table.tree.expand("a");
    assert.strictEqual(await list(table), "A The rows could not be loaded. Try again B");
    assert.deepEqual(
      takeLogged().map(({ code }) => code),
      ["load-failed"],
    );
    let finish;
    answer = () => new Promise((resolve) => (finish = resolve));
    find(table, ".zt-tree-retry").click();
    await new Promise((resolve) => setTimeout(resolve));
    assert.strictEqual(find(table, ".zt-tree-status").textContent, "Loading…");
    finish([]);
    assert.strictEqual(await list(table), "A B");
    assert.strictEqual(toggleOf(table, "a"), null, "a row that turns out to have none is a leaf");
  });

  QUnit.test("removing the plugin aborts the request", async (assert) => {
    let given, finish;
    const table = lazy((row, signal) => new Promise((resolve) => ([given, finish] = [signal, resolve])));
    table.tree.expand("a");
    table.unuse("tree");
    finish([{ name: "late" }]);
    assert.strictEqual(await list(table), "A B");
    assert.true(given.aborted);
  });

  QUnit.test(
    "they come again after a swap took them, but not after the user removed them",
    async (assert) => {
      const table = lazy(() => [{ id: "x", name: "x" }]);
      table.tree.expand("a");
      await table.settled();
      elementOf(table, "x").remove();
      assert.strictEqual(await list(table), "A x B");
      table.data.removeRow("x");
      assert.strictEqual(await list(table), "A B");
    },
  );

  QUnit.test("stored state opens a path through rows that are still to come", async (assert) => {
    const table = lazy(({ id }) => [{ id: `${id}x`, name: `${id}x`, hasChildren: true }], { state: true });
    table.state.apply({ tree: { expanded: ["ax", "a"] } });
    assert.strictEqual(await list(table), "A ax axx B");
  });
});
