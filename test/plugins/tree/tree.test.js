import { isError, mount, people, shown, takeLogged } from "../../support/tables.js";
import { company, elementOf, list, rowHtml, STAFF, toggleOf, treeHtml } from "./company.js";

const ALL = "Engineering Web Zoe Ann Api Operations Bob Legal";
const states = (element) =>
  ["level", "posinset", "setsize", "expanded"].map((name) => element.getAttribute(`aria-${name}`));

QUnit.module("tree", () => {
  QUnit.test("branches start closed, and a click or a method opens one", async (assert) => {
    const table = company();
    const changes = [];
    table.on("treeChange", ({ rowIds, isExpanded }) => changes.push([rowIds, isExpanded]));
    assert.strictEqual(await list(table), "Engineering Operations Legal");
    assert.strictEqual(table.data.count(), 8);
    toggleOf(table, "eng").click();
    assert.strictEqual(await list(table), "Engineering Web Api Operations Legal");
    table.tree.expandAll();
    assert.strictEqual(await list(table), ALL);
    table.tree.collapse("web");
    table.tree.expand("law");
    assert.strictEqual(await list(table), "Engineering Web Api Operations Bob Legal");
    table.tree.collapseAll();
    assert.strictEqual(await list(table), "Engineering Operations Legal");
    assert.deepEqual(changes, [
      [["eng"], true],
      [undefined, true],
      [["web"], false],
      [undefined, false],
    ]);
    assert.throws(() => table.tree.expand("nobody"), isError("unknown-row"));
  });

  QUnit.test("levels start open by an option, and one row by its markup", async (assert) => {
    assert.strictEqual(await list(company({ tree: 1 })), "Engineering Web Api Operations Bob Legal");
    const marks = { eng: 'data-expanded="False"', ops: "data-expanded" };
    const rows = STAFF.map((row) => [...row, marks[row[0]]]);
    for (const expanded of [0, true])
      assert.strictEqual(
        await list(company({ tree: { expanded } }, rows)),
        "Engineering Operations Bob Legal",
      );
  });

  QUnit.test.each(
    "a wrong option is refused",
    [[{ expanded: "2" }], [{ parentField: 1 }], [{ rollUp: "hours" }], [{ loadChildren: "/x" }]],
    (assert, [tree]) => {
      assert.throws(() => company({ tree }), isError("config-rule"));
    },
  );

  QUnit.test("rows say where they stand, and the toggle is no part of a cell's text", async (assert) => {
    const table = company({ tree: 1 });
    await table.settled();
    assert.strictEqual(table.element.getAttribute("role"), "treegrid");
    assert.deepEqual(states(elementOf(table, "eng")), ["1", "1", "3", "true"]);
    assert.deepEqual(states(elementOf(table, "web")), ["2", "1", "2", "false"]);
    assert.deepEqual(states(elementOf(table, "api")), ["2", "2", "2", null]);
    assert.strictEqual(toggleOf(table, "api"), null);
    assert.strictEqual(elementOf(table, "eng").cells[0].textContent, "Engineering");
  });

  QUnit.test("a table with no parents is left alone", async (assert) => {
    const table = people({ features: { tree: true } });
    table.tree.expandAll();
    assert.deepEqual(await shown(table), ["Zoë", "adam", "Émile", "Bea"]);
    assert.deepEqual(table.query("isTree"), []);
    assert.false(table.element.matches("[role],:has([aria-level])"));
  });

  QUnit.test("siblings sort among themselves, also the ancestors of matches", async (assert) => {
    const table = company({ tree: { expanded: true } });
    table.sort.set([{ field: "name" }]);
    assert.strictEqual(await list(table), "Engineering Api Web Ann Zoe Legal Operations Bob");
    table.sort.set([{ field: "hours", direction: "desc" }]);
    table.search.set(["Ann", "Bob", "Api"]);
    assert.strictEqual(await list(table), "Operations Bob Engineering Web Ann Api");
  });

  QUnit.test(
    "a match shows with its ancestors, which can close, and the earlier state returns",
    async (assert) => {
      const table = company();
      table.tree.expand("ops");
      table.search.set("zoe");
      assert.strictEqual(await list(table), "Engineering Web Zoe");
      toggleOf(table, "web").click();
      assert.strictEqual(await list(table), "Engineering Web");
      table.search.set("ann");
      assert.strictEqual(await list(table), "Engineering Web Ann");
      table.search.set("web");
      assert.strictEqual(await list(table), "Engineering Web");
      assert.strictEqual(toggleOf(table, "web"), null, "no child matches, so there is nothing to open");
      table.search.clear();
      assert.strictEqual(await list(table), "Engineering Operations Bob Legal");
    },
  );

  QUnit.test("a filter of the page's own keeps the ancestors too", async (assert) => {
    const table = company();
    table.on("processRows", (e) => (e.rows = e.rows.filter((row) => row.get("hours") === 12)));
    assert.strictEqual(await list(table), "Engineering Web Ann");
  });

  QUnit.test("a page holds whole roots, and a toggle arranges nothing again", async (assert) => {
    const table = company({ pagination: 2 });
    let runs = 0;
    table.on("arrangeRows", () => runs++);
    await table.settled();
    table.tree.expandAll();
    assert.strictEqual(await list(table), "Engineering Web Zoe Ann Api Operations Bob");
    assert.strictEqual(runs, 1);
    table.pagination.next();
    assert.strictEqual(await list(table), "Legal");
    table.tree.collapseAll();
    table.reveal(table.data.getRow("ann"));
    assert.strictEqual(await list(table), "Engineering Web Zoe Ann Api Operations");
  });

  QUnit.test("with no pager, each open row takes a place", async (assert) => {
    const table = company({ pagination: false });
    table.tree.expand("eng");
    assert.strictEqual(await list(table), "Engineering Web Api Operations Legal");
    assert.strictEqual(table.data.countLines(), 5);
    const [isFolded] = table.query("getFoldTest");
    assert.deepEqual(
      table.data
        .rows()
        .filter(isFolded)
        .map(({ id }) => id),
      ["zoe", "ann", "bob"],
    );
  });

  QUnit.test("an unknown parent and a circle give a warning, and lose no row", async (assert) => {
    const rows = [
      ["a", "b"],
      ["b", "a"],
      ["c", "c"],
      ["d", "gone"],
      ["e", "None"],
      ["f", "0"],
      ["g", "null"],
      ["g", "d"],
    ];
    const table = company(
      { tree: { expanded: true } },
      rows.map((row) => [...row, row[0], 1]),
    );
    assert.strictEqual(await list(table), "a b c d g e f g");
    const logged = takeLogged().join("\n");
    assert.true(/row "d".*"gone"/.test(logged) && /row "a".*own ancestor/.test(logged), logged);
    assert.false(/"[efg]"/.test(logged));
  });

  QUnit.test("a parent may have the id 0", async (assert) => {
    assert.strictEqual(
      await list(
        company({}, [
          ["0", "", "a", 1],
          ["1", "0", "b", 2],
        ]),
      ),
      "a",
    );
  });

  QUnit.test("a changed attribute, a swap, a removal and an undo move the rows", async (assert) => {
    const table = company({ tree: { expanded: true }, history: true });
    await table.settled();
    elementOf(table, "web").dataset.parent = "law";
    assert.strictEqual(await list(table), "Engineering Api Operations Bob Legal Web Zoe Ann");
    elementOf(table, "bob").outerHTML = rowHtml(["bob", "eng", "Bob", 9]);
    assert.strictEqual(await list(table), "Engineering Api Bob Operations Legal Web Zoe Ann");
    assert.strictEqual(toggleOf(table, "ops"), null);
    table.data.removeRow("web");
    assert.strictEqual(await list(table), "Engineering Api Bob Operations Zoe Ann Legal");
    table.history.undo();
    assert.strictEqual(await list(table), "Engineering Api Bob Operations Legal Web Zoe Ann");
  });

  QUnit.test("a column may name the parent, and an edit of it moves the row", async (assert) => {
    const cells = [
      [1, "", "Fruit"],
      [2, "", "Nuts"],
      [3, 1, "Pecan"],
    ];
    const body = cells.map((row) => `<tr><td>${row.join("</td><td>")}</td></tr>`).join("");
    const table = mount(
      `<table><thead><tr><th>No</th><th>Under</th><th>Name</th></tr></thead><tbody>${body}</tbody></table>`,
      {
        idField: "no",
        features: { tree: { parentField: "under", expanded: true } },
      },
    );
    assert.strictEqual(await list(table, 2), "Fruit Pecan Nuts");
    table.data.setData(3, "under", 2);
    assert.strictEqual(await list(table, 2), "Fruit Nuts Pecan");
  });

  QUnit.test("a row that is inserted stays under its parent", async (assert) => {
    const table = company({ tree: 1 });
    const holder = document.createElement("tbody");
    holder.innerHTML = rowHtml(["new", "ops", "New", 1]);
    table.data.insertRow(0, holder.firstChild);
    assert.strictEqual(await list(table), "Engineering Web Api Operations New Bob Legal");
  });

  QUnit.test("a parent that adds up its children, or has only a name, is still a record", async (assert) => {
    const body = `<tr id="all"><th>Total budget</th><td>$7,890</td></tr>
      <tr id="pay" data-parent="all"><th colspan="2">Pay</th></tr>
      ${[
        ["a", "pay", "Wages", "$4,123"],
        ["b", "pay", "Bonus", "$2,511"],
        ["c", "all", "Rent", "$1,256"],
      ]
        .map(rowHtml)
        .join("")}`;
    const table = mount(treeHtml([], body), { features: { tree: { expanded: true } } });
    assert.strictEqual(table.data.total(), 5);
    table.tree.collapse("pay");
    assert.strictEqual(await list(table), "Total budget Pay Rent");
    assert.true(
      mount(treeHtml([], body)).data.total() < 5,
      "with the plugin off, the attribute means nothing",
    );
  });

  QUnit.test.each(
    "a child row folds with its record, and a subtotal stays",
    [true, false],
    async (assert, pagination) => {
      const section = (name) => `<tr><th colspan="2">${name}:</th></tr>
      ${rowHtml([name, "", name, 1])}${rowHtml([`${name}1`, name, `${name}1`, 2])}
      <tr data-zt-child><td colspan="2">note</td></tr><tr data-zt-static><td>end</td><td></td></tr>`;
      const table = mount(treeHtml([], `${section("a")}</tbody><tbody>${section("b")}`), {
        features: { tree: true, pagination },
      });
      assert.strictEqual(await list(table), "a: a end b: b end");
      table.tree.expand("a");
      assert.strictEqual(await list(table), "a: a a1 note end b: b end");
    },
  );

  QUnit.test("a row whose parent is in another body is a root there, with a warning", async (assert) => {
    const [first, second] = [STAFF.slice(1, 4), STAFF.slice(6)].map((rows) => rows.map(rowHtml).join(""));
    const table = mount(treeHtml([], `${first}</tbody><tbody>${second}`), { features: { tree: true } });
    assert.strictEqual(await list(table), "Engineering Operations Legal Bob");
    assert.true(/"bob".*another part/.test(takeLogged()));
  });

  QUnit.test("the toggle follows hidden and moved columns, and outlasts an edit", async (assert) => {
    const table = company({ visibility: true, reorder: true });
    const toggled = async () => (await table.settled(), toggleOf(table, "eng").parentNode.textContent);
    table.data.setData("eng", "name", "Making");
    assert.strictEqual(await toggled(), "Making");
    table.columns.move("hours", 0);
    assert.strictEqual(await toggled(), "5");
    table.columns.hide("hours");
    assert.strictEqual(await toggled(), "Making");
    assert.strictEqual(elementOf(table, "eng").querySelectorAll("button").length, 1);
  });

  QUnit.test("destroy and unuse give the markup back", async (assert) => {
    const plain = mount(treeHtml());
    const table = mount(treeHtml(), { columns: [{ field: "name", render: ({ value }) => `${value}` }] });
    const body = () => table.element.tBodies[0].outerHTML;
    table.use("tree", { expanded: 1, rollUp: ["hours"] });
    await table.settled();
    table.tree.expandAll();
    await table.settled();
    table.unuse("tree");
    assert.strictEqual(await list(table), await list(plain));
    assert.false(/aria-|tabindex|button/.test(body()) || table.element.hasAttribute("role"));
    table.use("tree");
    await table.settled();
    for (const each of [table, plain]) each.destroy();
    assert.strictEqual(table.element.outerHTML, plain.element.outerHTML);
  });

  QUnit.test("a tree of rows that a server pages is an error", async (assert) => {
    const onDataRequest = () => ({ data: [], totalRows: 0 });
    const table = company({ server: { onDataRequest } });
    assert.strictEqual((await shown(table)).length, 8);
    assert.deepEqual(
      takeLogged().map(({ code }) => code),
      ["incompatible-plugins"],
    );
  });

  QUnit.test("a roll-up is shown in place of a parent's own value, which stays its value", async (assert) => {
    const table = company({ tree: { rollUp: ["hours"] } });
    assert.strictEqual(await list(table, 1), "78 16 3");
    assert.strictEqual(table.data.getData("eng", "hours"), 5);
    table.data.setData("ann", "hours", 2);
    assert.strictEqual(await list(table, 1), "68 16 3");
    table.search.set("zoe");
    assert.strictEqual(await list(table, 1), "11 11 11");
  });
});
