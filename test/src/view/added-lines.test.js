import { enhance } from "zero-table/all";
import { expand, mount, people, PEOPLE, plugin, render, shown, tableHtml } from "../../support/tables.js";

const FOOT = "<tfoot><tr><td>Total</td><td>Sum: <b>135</b> years</td><td></td></tr></tfoot>";
const withFoot = tableHtml(["Name", "Age", "City"], PEOPLE).replace("</table>", `${FOOT}</table>`);
const fields = { render: ({ field }) => field };

QUnit.module("lines in the footer", () => {
  QUnit.test("a table gets a <tfoot> for them, for as long as there are any", async (assert) => {
    const table = people();
    const stop = table.on("arrangeRows", (e) => e.foot.push(fields));
    await table.settled();
    assert.deepEqual(expand([...table.element.tFoot.rows]), [["name", "age", "city"]]);
    stop();
    await table.settled();
    assert.equal(table.element.tFoot, null);
  });

  QUnit.test("they follow the server's rows and the columns, and leave with the table", async (assert) => {
    const container = render(withFoot);
    const before = container.innerHTML;
    const table = enhance(container.firstChild, { features: { visibility: true } });
    table.on("arrangeRows", (e) => e.foot.push(fields));
    table.columns.hide("age");
    await table.settled();
    table.refresh();
    await table.settled();
    assert.deepEqual(expand([...table.element.tFoot.rows]), [
      ["Total", ""],
      ["name", "city"],
    ]);
    table.destroy();
    assert.equal(container.innerHTML, before);
  });
});

QUnit.module("the server's lines", () => {
  QUnit.test("each says what kind it is", async (assert) => {
    const table = mount(`<table><thead><tr><th>Name<th>N<tbody><tr data-zt-static><td>top<td>
      <tr><td colspan=2>X<tr><td>b<td>20<tr data-zt-child><td>b1<td><tr><td>a<td>11<tr><td>Total<td>31</table>`);
    let kinds;
    table.on("afterLayout", ({ lines }) => (kinds = lines.map((line) => ("id" in line ? "row" : line.kind))));
    table.sort.toggle("name");
    await table.settled();
    assert.deepEqual(kinds, [undefined, "heading", "row", "row", "detail", "total"]);
  });
});

QUnit.module("setText", () => {
  /** Shows "7" for the footer's figure while the search is on. */
  const seven = () =>
    plugin({
      listen: {
        afterLayout() {
          if (this.table.search.get()) this.setText(this.table.element.querySelector("b").firstChild, "7");
        },
      },
    });
  const figureOf = async (table) => (await table.settled(), table.element.querySelector("b").textContent);

  QUnit.test(
    "the text lasts until a redraw that sets none, or until the table is destroyed",
    async (assert) => {
      const container = render(withFoot);
      const before = container.innerHTML;
      const table = enhance(container.firstChild, { plugins: [seven()] });
      for (const [query, figure] of [
        ["oslo", "7"],
        ["", "135"],
        ["lima", "7"],
      ]) {
        table.search.set(query);
        assert.equal(await figureOf(table), figure);
      }
      table.destroy();
      assert.equal(container.innerHTML, before);
    },
  );

  QUnit.test("what other code writes meanwhile is the server's text from then on", async (assert) => {
    const table = mount(withFoot, { plugins: [seven()] });
    table.search.set("oslo");
    await table.settled();
    table.element.querySelector("b").firstChild.data = "200";
    assert.equal(await figureOf(table), "7");
    table.search.clear();
    assert.equal(await figureOf(table), "200");
  });

  QUnit.test("saved HTML starts with the server's text", async (assert) => {
    const table = mount(withFoot, { plugins: [seven()] });
    table.search.set("oslo");
    await table.settled();
    assert.equal(await figureOf(mount(table.element.outerHTML)), "135");
  });
});

QUnit.module("rows that a plugin brings", () => {
  QUnit.test("readData decides which objects are the records, also of later data", async (assert) => {
    const twice = plugin({
      listen: { readData: (e) => (e.data = e.data.flatMap((row) => [row, { n: -row.n }])) },
    });
    const table = mount("<table></table>", { data: [{ n: 1 }], plugins: [twice] });
    assert.deepEqual(await shown(table), ["1", "-1"]);
    table.setOptions({ data: [{ n: 2 }] });
    assert.deepEqual(await shown(table), ["2", "-2"]);
    table.unuse(twice);
    assert.deepEqual(await shown(table), ["2"]);
  });

  QUnit.test("a loaded row goes where it is told, and is no change to undo", async (assert) => {
    const table = people({ features: { history: true } });
    table.data.addRow({ name: "Cy" }, { before: table.data.getRowAt(1), isLoad: true });
    assert.deepEqual(await shown(table), ["Zoë", "Cy", "adam", "Émile", "Bea"]);
    assert.deepEqual([table.data.changedRows(), table.history.canUndo()], [[], false]);
  });
});
