import fc from "fast-check";
import { enhance, TableInstance } from "zero-table/all";
import {
  expand,
  find,
  isError,
  mount,
  numbered,
  numberedRows,
  people,
  render,
  shown,
  shownRows,
  tableHtml,
  values,
} from "../../support/tables.js";

const HEAD = "<thead><tr><th>Name</th><th>N</th></tr></thead>";

QUnit.module("adding and removing rows", () => {
  QUnit.test("an added row is sorted in, looks like the others, and outlasts destroy", async (assert) => {
    const row = (name, n) => `<tr><th scope="row">${name}</th><td class="n">${n}</td></tr>`;
    const table = mount(`<table>${HEAD}${row("b", "$3.00")}${row("c", "$1.00")}</table>`, { pageSize: 2 });
    table.sort.toggle("n");
    await table.settled();
    assert.strictEqual(table.data.addRow({ id: 7, name: "<i>", n: 2 }), "7");
    table.data.addRow(["z", 9]);
    assert.deepEqual(await shown(table), ["c", "<i>"]);
    table.destroy();
    assert.deepEqual(
      shownRows(table)
        .slice(2)
        .map((each) => each.outerHTML),
      [row("&lt;i&gt;", "$2.00").replace("<tr", '<tr data-id="7"'), row("z", "$9.00")],
    );
  });

  QUnit.test(
    "an inserted row stays put under a sort and a search, until one of them changes",
    async (assert) => {
      const table = numbered(6);
      table.search.set("odd");
      table.sort.set([{ field: "n", direction: "desc" }]);
      const id = table.data.insertRow(1, { n: 100, parity: "even" });
      table.data.insertRow(4, {});
      table.data.setData(id, "n", 102);
      assert.deepEqual(await shown(table), ["5", "102", "3", "1", ""]);
      table.data.removeRowAt(0);
      assert.deepEqual(await shown(table), ["102", "3", "1", ""]);
      table.sort.clear();
      assert.deepEqual(await shown(table), ["1", "3"]);
    },
  );

  QUnit.test("each change is reported, and nested freezes report once", (assert) => {
    const table = people({ idField: "name" });
    const { data } = table;
    table.on("dataChange", ({ updates }) =>
      assert.step(
        updates
          .map((u) => [u.changeType, u.rowId, (u.prevData ?? u.data).age ?? u.prevData.length])
          .join(" "),
      ),
    );
    data.freeze();
    data.addRow({ name: "Cy", age: 5 });
    data.batch(() => data.removeRow("adam"));
    data.freeze();
    data.unfreeze();
    assert.step(`sees ${data.count()}`);
    data.unfreeze();
    data.removeAllRows();
    assert.verifySteps(["sees 4", "rowAdded,Cy,5 rowRemoved,adam,4", "global,,4"]);
    assert.throws(() => data.unfreeze(), isError("not-frozen"));
  });

  QUnit.test.each("a wrong call changes nothing", { markup: false, data: true }, async (assert, isData) => {
    const rows = [
      { id: 1, a: "x" },
      { id: 2, a: "y" },
    ];
    const table = isData
      ? mount("<table></table>", { data: rows, idField: "id" })
      : mount(tableHtml(["Id", "A"], rows.map(Object.values)), { idField: "id" });
    const { data } = table;
    const before = table.element.outerHTML;
    table.on("dataChange", () => assert.step("changed"));
    assert.throws(() => data.addRow({ id: 2 }), isError("duplicate-id", /"2"/));
    assert.throws(() => data.setRows([{ id: 3 }, { id: 3 }]), isError("duplicate-id"));
    assert.throws(() => data.setData(1, "id", 2), isError("duplicate-id"));
    assert.throws(() => data.setRows([{ id: 3 }, 4]), isError("invalid-argument", /rows\[1\]/));
    assert.throws(() => data.setData(1, "a", NaN), isError("invalid-argument"));
    assert.throws(() => data.setData(1, "b", 1), isError("unknown-field"));
    assert.throws(() => data.removeRow(3), isError("unknown-row"));
    assert.throws(() => data.insertRow(3, { id: 3 }), isError("unknown-row"));
    assert.throws(() => data.restoreRows(data.rows()), isError("invalid-argument"));
    if (!isData) assert.throws(() => data.addRow({ id: 3, b: 1 }), isError("unknown-field"));
    await table.settled();
    assert.strictEqual(table.element.outerHTML, before);
    assert.verifySteps([]);
  });

  QUnit.test("changedRows lists what was added or differs, until it is accepted", (assert) => {
    const { data } = people({ idField: "name" });
    data.addRow({ name: "Cy" });
    for (const [id, age] of [
      ["adam", 5],
      ["Zoë", 1],
      ["Zoë", 31],
      ["Émile", 100],
    ])
      data.setData(id, "age", age);
    assert.deepEqual(
      data.changedRows().map(({ id }) => id),
      ["adam", "Cy"],
    );
    data.acceptChanges();
    assert.deepEqual(data.changedRows(), []);
  });

  QUnit.test("a notice makes way for the first row, and returns after the last", async (assert) => {
    const table = mount(`<table>${HEAD}<tr><td colspan=2>None</table>`);
    const id = table.data.addRow({ name: "a", n: 1 });
    assert.deepEqual(await shown(table), ["a"]);
    table.data.removeRow(id);
    assert.deepEqual(await shown(table), ["None"]);
  });

  QUnit.test("a removed row takes its children along, and comes back with them", async (assert) => {
    const container = render(
      `<table>${HEAD}<tr><th colspan=2>X<tr><td>a<td>1</tr> <tr data-zt-child><td>a1</tr> <tr><th colspan=2>Y<tr><td>b<td>2</table>`,
    );
    const before = container.innerHTML;
    const table = enhance(container.firstChild);
    const [row] = table.data.rows();
    table.data.removeRow(row.id);
    assert.false((await shown(table)).some((text) => text.startsWith("a")));
    table.data.restoreRows([row]);
    assert.deepEqual(await shown(table), ["X", "a", "a1", "Y", "b"]);
    table.destroy();
    assert.strictEqual(container.innerHTML, before);
  });

  QUnit.test(
    "a row span is written for all its rows, and no row is put into it or taken out",
    async (assert) => {
      const table = mount(`<table>${HEAD}<tr><td rowspan=2>a<td>1<tr><td>2<tr><td>b<td>3</table>`);
      assert.deepEqual(values(table, "name"), ["a", "a", "b"]);
      table.data.setDataAt(1, "name", "c");
      for (const index of [0, 1]) assert.throws(() => table.data.removeRowAt(index), isError("not-writable"));
      table.data.insertRow(1, ["d", 4]);
      await table.settled();
      assert.strictEqual(expand(shownRows(table)).join(" "), "c,1 d,4 c,2 b,3");
      table.destroy();
      assert.strictEqual(expand(shownRows(table)).join(" "), "c,1 c,2 d,4 b,3");
    },
  );

  QUnit.test("setRows takes <tr> elements as they are", async (assert) => {
    const table = numbered(9, { pageSize: 2 });
    table.data.setRows([
      ...render("<table><tr><td><a>20</a><td>x<tr><td>21<td>y<tr><td>22</table>").firstChild.rows,
    ]);
    assert.deepEqual(
      [await shown(table), table.data.total(), !!find(table, "td a")],
      [["20", "21"], 3, true],
    );
  });

  QUnit.test(
    "an empty table gets its header from columns, and keeps added rows through a refresh",
    async (assert) => {
      const table = mount("<table></table>", { columns: [{ field: "n", header: "N" }] });
      table.data.addRow({ id: "x", n: "$5" });
      table.refresh();
      assert.deepEqual(
        [await shown(table), table.element.tHead.textContent, table.data.getData("x", "n")],
        [["$5"], "N", 5],
      );
    },
  );

  QUnit.test("many rows in a batch run the pipeline once, and settle their type", async (assert) => {
    const table = new TableInstance({ features: { state: true } });
    table.on("processRows", () => assert.step("run"));
    table.data.freeze();
    for (let n = 0; n < 5000; n++) table.data.addRow({ price: n < 1 ? "" : `$${n}` });
    table.data.unfreeze();
    assert.strictEqual(table.data.getDataAt(4999, "price"), 4999);
    await table.settled();
    assert.verifySteps(["run", "run"]);
  });

  QUnit.test.each(
    "under random writes the data and the page agree with a plain list, and undoing gives the start",
    { markup: false, data: true },
    async (assert, isData) => {
      const action = fc.tuple(
        fc.constantFrom(
          "add",
          "insert",
          "remove",
          "remove",
          "write",
          "set",
          "sort",
          "search",
          "page",
          "wait",
          "wait",
        ),
        fc.nat(30),
      );
      const property = fc.asyncProperty(
        fc.nat(7),
        fc.array(action, { maxLength: 16, size: "max" }),
        async (count, actions) => {
          const container = render(tableHtml(["N", "Parity"], isData ? [] : numberedRows(count)));
          const before = container.innerHTML;
          const table = enhance(container.firstChild, {
            pageSize: 3,
            ...(isData && { data: numberedRows(count) }),
          });
          const { data } = table;
          const log = [];
          const stop = table.on("dataChange", (e) => log.push(...e.updates));
          let list = numberedRows(count).map(([n]) => n);
          let next = 100;
          for (const [kind, pick] of actions) {
            const index = pick % data.count();
            const at = data.count() ? list.indexOf(data.getDataAt(index, "n")) : -1;
            next++;
            if (kind === "add") data.addRow([(list[list.length] = next), "odd"]);
            if (kind === "insert" && at >= 0) data.insertRow(index, [next, "odd"], list.splice(at, 0, next));
            if (kind === "remove" && at >= 0) data.removeRowAt(index, list.splice(at, 1));
            if (kind === "write" && at >= 0) data.setDataAt(index, "n", (list[at] = next));
            if (kind === "set")
              data.setRows((list = [next++, next++, next++, next].slice(pick % 5)).map((n) => [n, "even"]));
            if (kind === "sort") table.sort.toggle("n");
            if (kind === "search") table.search.set(pick % 2 ? "odd" : "");
            if (kind === "page") table.pagination.goTo(pick % 4);
            if (kind !== "wait") continue;
            const start = (table.pagination.get().page - 1) * 3;
            const [onShow, expected] = [await shown(table), values(table, "n").slice(start, start + 3)];
            if (String(onShow) !== String(expected)) throw new Error(`shows ${onShow}, not ${expected}`);
          }
          const order = () => String(data.allRows().map((row) => row.get("n")));
          if (order() !== String(list)) throw new Error(`holds ${order()}, not ${list}`);
          stop();
          for (const { changeType, rowId, field, prevData, row } of log.reverse()) {
            if (changeType === "fieldChange") data.setData(rowId, field, prevData);
            else if (changeType === "rowAdded") data.removeRow(rowId);
            else if (changeType === "rowRemoved") data.restoreRows([row]);
            else data.restoreRows(prevData, data.removeAllRows());
          }
          const restored = order();
          table.destroy();
          if (container.innerHTML !== before) throw new Error(container.innerHTML);
          return restored === String(numberedRows(count).map(([n]) => n));
        },
      );
      const result = await fc.check(property, { seed: 11, numRuns: 150 });
      assert.false(
        result.failed,
        result.failed ? fc.defaultReportMessage(result) + result.errorInstance : "holds",
      );
    },
  );

  QUnit.test("what readData adds comes along in addRow and setRows, as one change", (assert) => {
    const table = new TableInstance({ data: [{ id: "a" }] });
    const ids = () => table.data.allRows().map(({ id }) => id);
    const sizes = [];
    table.on("readData", (e) => (e.data = e.data.flatMap((each) => [each, ...(each.more ?? [])])));
    table.on("dataChange", ({ updates }) => sizes.push(updates.length));
    assert.strictEqual(table.data.addRow({ id: "b", more: [{ id: "c" }] }), "b");
    assert.throws(() => table.data.addRow({ id: "d", more: [{ id: "a" }] }), isError("duplicate-id"));
    assert.deepEqual(ids(), ["a", "b", "c"]);
    table.data.setRows([{ id: "x", more: [{ id: "y" }] }]);
    assert.deepEqual(ids(), ["x", "y"]);
    assert.deepEqual(sizes, [2, 1]);
  });
});
