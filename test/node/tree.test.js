import { TableInstance } from "zero-table/all";

const create = (data, tree, features, options) =>
  new TableInstance({ data, features: { tree, pagination: false, ...features }, ...options });
const lines = ({ data }) =>
  Array.from({ length: data.countLines() }, (_, y) => data.getLineAt(y).get("name")).join(" ");
const counted = (table, rows = table.data.rows()) =>
  table
    .query("getCountedRows", rows)[0]
    .map((row) => row.get("name"))
    .join(" ");
const nested = () => [
  { name: "a", children: [{ name: "a1", children: [{ name: "a11" }] }, { name: "a2" }] },
  { name: "b", children: [] },
];
const NESTED = { childrenField: "children", expanded: true };
const costs = (amounts) =>
  [["a"], ["a1", "a"], ["a2", "a"], ["b"], ["b1", "b"]].map(([id, parent], y) => ({
    id,
    parent,
    name: id,
    cost: amounts[y],
  }));

QUnit.module("tree, with no DOM", (hooks) => {
  const { warn } = console;
  let warnings;
  hooks.beforeEach(() => {
    warnings = [];
    console.warn = (message) => warnings.push(message);
  });
  hooks.afterEach((assert) => {
    console.warn = warn;
    assert.deepEqual(warnings, []);
  });

  QUnit.test("a number and a text name the same parent, and an edit moves the row", (assert) => {
    const data = [
      { id: 1, name: "a", up: null },
      { id: "2", name: "b", up: 0 },
      { id: 3, name: "c", up: "1" },
    ];
    const table = create(data, { parentField: "up", expanded: true }, { history: true });
    assert.strictEqual(lines(table), "a c b");
    table.data.setData(3, "up", 2);
    assert.strictEqual(lines(table), "a b c");
    table.history.undo();
    assert.strictEqual(lines(table), "a c b");
  });

  QUnit.test("nested objects become records, and are left as they are", (assert) => {
    const data = nested();
    const table = create(data, NESTED);
    assert.strictEqual(lines(table), "a a1 a11 a2 b");
    assert.deepEqual(
      table.columns.all().map(({ field }) => field),
      ["name"],
    );
    assert.deepEqual(
      table.query("getOutline", table.data.rows())[0].map(({ level }) => level),
      [0, 1, 2, 1, 0],
    );
    table.search.set("a11");
    assert.strictEqual(lines(table), "a a1 a11");
    assert.deepEqual(data, nested());
    table.unuse("tree");
    assert.strictEqual(table.data.total(), 2);
  });

  QUnit.test("addRow and setRows bring the children along, in one step of undo", (assert) => {
    const table = create(nested().slice(1), NESTED, { history: true });
    table.data.addRow(nested()[0]);
    assert.strictEqual(lines(table), "b a a1 a11 a2");
    table.data.setRows([{ name: "x", children: [{ name: "y" }] }]);
    table.tree.collapseAll();
    assert.deepEqual([lines(table), table.data.total()], ["x", 2]);
    table.history.undo();
    assert.strictEqual(lines(table), "b a");
    table.history.undo();
    assert.strictEqual(table.data.total(), 1);
  });

  QUnit.test("childrenField can be set later", (assert) => {
    const table = create(nested(), true);
    table.setOptions({ features: { tree: NESTED } });
    assert.strictEqual(lines(table), "a a1 a11 a2 b");
  });

  QUnit.test("an object that contains itself is shown once", (assert) => {
    const data = nested();
    data[0].children[0].children.push(data[0]);
    assert.strictEqual(lines(create(data, NESTED)), "a a1 a11 a2 b");
    assert.true(/within itself/.test(warnings.splice(0)));
  });

  QUnit.test.each(
    "10,000 levels overflow no stack, and each row is read a few times",
    ["flat", "nested"],
    (assert, form) => {
      let reads = 0;
      const rows = Array.from({ length: 10_000 }, (_, n) => ({ id: n + 1, up: n, name: `n${n + 1}` }));
      if (form === "nested") rows.forEach((row, n) => (row.kids = rows.slice(n + 1, n + 2)));
      const [data, tree] =
        form === "flat" ? [rows.toReversed(), { parentField: "up" }] : [[rows[0]], { childrenField: "kids" }];
      const columns = [{ field: "name" }, { field: "cost", value: () => (reads++, 0.1) }];
      const table = create(data, { ...tree, rollUp: ["cost"] }, {}, { columns });
      table.sort.set([{ field: "cost" }]);
      table.reveal(table.data.getRow(10_000));
      assert.strictEqual(table.data.countLines(), 10_000);
      assert.strictEqual(table.tree.getTotal(1, "cost"), 1000);
      assert.true(reads < 1_000_000, `${reads} reads`);
      table.search.set("n10000");
      assert.strictEqual(table.data.count(), 10_000);
    },
  );

  QUnit.test("each amount counts once, whether the parents have their own or hold the sums", (assert) => {
    const own = create(costs([1, 20, 30, 4, 5]), { parentField: "parent" });
    const budget = create(costs([50, 20, 30, 5, 5]), { parentField: "parent" });
    assert.deepEqual([counted(own), counted(budget)], ["a a1 a2 b b1", "a1 a2 b1"]);
    budget.data.setData("a1", "cost", 21);
    assert.strictEqual(counted(budget), "a1 a2 b1", "an edit does not change what the table is");
    budget.setOptions({ features: { tree: { subtotals: false } } });
    assert.strictEqual(counted(budget), "a a1 a2 b b1");
    own.search.set("a2");
    assert.deepEqual([counted(own), counted(own, own.data.allRows())], ["a2", "a a1 a2 b b1"]);
  });

  QUnit.test("a roll-up goes by the rows of a branch, and the sort by the roll-up", (assert) => {
    const total = (amounts, aggregate) => {
      const columns = [{ field: "name" }, { field: "cost", aggregate }];
      return create(costs(amounts), { parentField: "parent", rollUp: true }, {}, { columns }).tree.getTotal(
        "a",
        "cost",
      );
    };
    assert.strictEqual(total([1, 20, 30, 4, 5], "sum"), 51);
    assert.strictEqual(total([50, 20, 30, 5, 5], "sum"), 50);
    assert.strictEqual(total([null, 20, 30, null, 5], "avg"), 25);
    assert.strictEqual(
      total([null, 20, 30, null, 5], (rows) => rows.length),
      2,
    );
    const table = create(costs([1, 20, 30, 4, 5]), {
      parentField: "parent",
      rollUp: ["cost"],
      expanded: true,
    });
    table.sort.set([{ field: "cost", direction: "desc" }]);
    assert.strictEqual(lines(table), "a a2 a1 b b1");
  });

  QUnit.test("amounts in two currencies are not added up, however many they are", (assert) => {
    const leaves = (sign) => Array.from({ length: 30 }, () => ({ name: "x", cost: `${sign}2.00` }));
    const data = [
      {
        id: "all",
        children: [
          { id: "eu", children: leaves("€") },
          { id: "uk", children: leaves("£") },
        ],
      },
    ];
    const table = create(data, { ...NESTED, rollUp: ["cost"] });
    assert.deepEqual(
      ["eu", "all"].map((id) => table.tree.getTotal(id, "cost")),
      [60, null],
    );
  });

  QUnit.test("the state lists only what differs, and no generated id", (assert) => {
    const table = create(costs([]), { parentField: "parent" }, { state: true });
    table.tree.expandAll();
    table.tree.collapse("b");
    const snapshot = table.state.getSnapshot();
    assert.deepEqual(snapshot.tree, { all: true, expanded: [], collapsed: ["b"] });
    table.state.reset();
    assert.strictEqual(lines(table), "a b");
    table.state.apply(snapshot);
    assert.strictEqual(lines(table), "a a1 a2 b");
    for (const tree of [null, 7, { all: "x", expanded: { length: 1e9 }, collapsed: [{}, null] }]) {
      table.state.apply({ tree });
      assert.strictEqual(lines(table), "a b");
    }

    const unnamed = create(nested(), { childrenField: "children" }, { state: true });
    const id = unnamed.data.getRowId(0);
    unnamed.tree.expand(id);
    assert.deepEqual(unnamed.state.getSnapshot().tree.expanded, []);
    unnamed.state.apply({ tree: { expanded: [id] } });
    assert.false(unnamed.tree.isExpanded(id));
  });

  QUnit.test("children come from a function, nested and without ids", async (assert) => {
    const table = create([{ id: 1, name: "root", hasChildren: true }], {
      ...NESTED,
      loadChildren: async () => nested(),
    });
    assert.strictEqual(lines(table), "root");
    table.tree.expand(1);
    await table.settled();
    assert.strictEqual(lines(table), "root a a1 a11 a2 b");
    table.tree.collapse(1);
    assert.strictEqual(lines(table), "root");
  });
});
