import { find, mount, tableHtml, values } from "../../support/tables.js";
import { MARCH_4, oneColumn, orders, ordersHtml } from "../editing/orders.js";
import { stock, stockHtml } from "../editing/stock.js";
import { cellOf, click, focus } from "../selection/grid.js";

const features = { selection: "range", clipboard: true };
const notice = (table) => find(table, ".zt-notice")?.textContent;

/** Fires a clipboard event at the focus. The end-to-end tests use the real clipboard. */
function fire(type, text = "") {
  const held = { "text/plain": text };
  const event = new window.Event(type, { bubbles: true, cancelable: true });
  event.clipboardData = { getData: (kind) => held[kind], setData: (kind, value) => (held[kind] = value) };
  return document.activeElement.dispatchEvent(event) ? undefined : held["text/plain"];
}

async function select(table, [top, first], [bottom, last] = [top, first]) {
  await click(table, top, first);
  table.selection.selectRange({ row: top, field: first }, { row: bottom, field: last });
}

QUnit.module("clipboard: copy and cut", () => {
  QUnit.test("a range is copied as it is shown, over all pages", async (assert) => {
    await select(stock({ features, pageSize: 2 }), ["b", "name"], ["c", "due"]);
    assert.strictEqual(fire("copy"), "Nails\t$4.50\t03/02/2031\r\nTar\t$80.00\t14/03/2031\r\n");
  });

  QUnit.test("rows go in the order on screen, without hidden rows and tick boxes", async (assert) => {
    const table = stock({ features: { selection: { checkboxes: true }, clipboard: true } });
    table.sort.set([{ field: "price", direction: "desc" }]);
    table.search.set("no");
    await click(table, "b", "name");
    table.selection.select(["a", "b", "c"]);
    assert.strictEqual(fire("copy"), "Tar\t$80.00\t14/03/2031\tNo\r\nNails\t$4.50\t03/02/2031\tNo\r\n");
  });

  QUnit.test("a copy from within a row's details is left to the browser", async (assert) => {
    const button = document.createElement("button");
    const table = stock({ features: { ...features, details: { render: ({ id }) => id === "a" && button } } });
    table.details.open("a");
    await select(table, ["b", "name"]);
    button.focus();
    assert.strictEqual(fire("copy"), undefined);
  });

  QUnit.test("cells that lie apart keep their places", async (assert) => {
    const table = stock({ features });
    await click(table, "a", "name");
    await click(table, "c", "paid", { ctrlKey: true });
    assert.strictEqual(fire("copy"), "Rope\t\r\n\tNo\r\n");
  });

  QUnit.test("with nothing selected, the cell with the focus is copied", (assert) => {
    focus(cellOf(stock({ features: { clipboard: true } }), "b", "price"));
    assert.strictEqual(fire("copy"), "$4.50\r\n");
  });

  QUnit.test("numbers are exact and local, and no text can run as a formula", async (assert) => {
    const rows = [
      ["=1+1", "−18,5"],
      ["00417", '<data value="1.256">1,26</data>'],
      ["-x", "-5 (A1)"],
      ["", "–"],
      ["+1", "=B1"],
      ["x", "1.200,5"],
    ];
    const table = mount(tableHtml(["Code", ["Sum", 'data-type="number"']], rows), { features }, "de");
    await select(table, [table.data.getRowId(0), "code"], [5, "sum"]);
    assert.strictEqual(
      fire("copy"),
      "'=1+1\t-18,5\r\n00417\t1,256\r\n'-x\t-5\r\n\t\r\n'+1\t'=B1\r\nx\t1.200,5\r\n",
    );
  });

  QUnit.test("a number with a sign gets no apostrophe, and its remark cannot run", async (assert) => {
    const table = oneColumn(["<td>+5</td>", "<td>-$4</td>", "<td>7 (x;=1+1;)</td>"], { features });
    await select(table, ["r0", "a"], ["r2", "a"]);
    assert.strictEqual(fire("copy"), "+5\r\n-$4\r\n7\r\n");
  });

  QUnit.test("a cut copies all, and clears what is editable in one batch", async (assert) => {
    const table = stock({ features, columns: [{ field: "name", editable: false }] });
    const batches = [];
    table.on("dataChange", (e) => batches.push(e.updates.length));
    await select(table, ["a", "name"], ["b", "price"]);
    assert.strictEqual(fire("cut"), "Rope\t$1,200.00\r\nNails\t$4.50\r\n");
    assert.deepEqual(
      [values(table, "price"), values(table, "name")[0], batches],
      [[null, null, 80], "Rope", [2]],
    );
  });

  QUnit.test("an editor, the search box and the rest of the page keep the clipboard", async (assert) => {
    const table = stock({ features });
    await select(table, ["a", "name"]);
    table.editing.start("a", "name");
    const answers = [fire("copy"), fire("paste", "x")];
    table.editing.cancel();
    find(table, "[type=search]").focus();
    assert.deepEqual([...answers, fire("cut"), fire("paste", "x")], Array(4).fill(undefined));
  });
});

QUnit.module("clipboard: paste", () => {
  QUnit.test(
    "a block goes from the first cell over the pages, in one batch, though it changes the order",
    async (assert) => {
      const table = stock({ features, pageSize: 2, initialSort: [{ field: "price" }] });
      const batches = [];
      table.on("dataChange", (e) => batches.push(e.updates.length));
      await select(table, ["b", "price"]);
      fire("paste", "$9,000\t1/4/2031\r\n2\t2031-05-06\r\n1\t\r\n");
      assert.deepEqual(
        table.data.allRows().map((row) => [row.get("price"), row.get("due")]),
        [
          [1, null],
          [9000, "2031-04-01"],
          [2, "2031-05-06"],
        ],
      );
      assert.deepEqual([batches, notice(table)], [[6], undefined]);
    },
  );

  QUnit.test("it skips locked cells and bad values, and says what it refused", async (assert) => {
    const table = stock({ features }, stockHtml().replace('id="c"', 'id="c" data-editable="false"'));
    let result;
    table.on("afterPaste", (e) => (result = e));
    await select(table, ["a", "price"]);
    fire("paste", "1\nlots\n3\n4");
    assert.deepEqual([values(table, "price"), result.written], [[1, 4.5, 80], 1]);
    assert.deepEqual(
      result.refused.map(({ rowId, text }) => [rowId, text]),
      [
        ["b", "lots"],
        ["c", "3"],
        [undefined, "4"],
      ],
    );
    assert.strictEqual(
      notice(table),
      "3 cells were refused. Enter a value such as $4.50. This cell is locked. The table ends here.",
    );
    await click(table, "b", "name");
    assert.strictEqual(notice(table), undefined);
  });

  QUnit.test("a lock on a cell holds on another page", async (assert) => {
    const table = stock(
      { features, pageSize: 1 },
      stockHtml().replace("<td>Nails", '<td data-editable="false">Nails'),
    );
    await select(table, ["a", "name"]);
    fire("paste", "x\ny\nz");
    assert.deepEqual(values(table, "name"), ["x", "Nails", "z"]);
  });

  QUnit.test("one value fills the selection, and a short line leaves the cells after it", async (assert) => {
    const table = stock({ features });
    await select(table, ["a", "price"], ["c", "price"]);
    fire("paste", "7\r\n");
    await select(table, ["a", "name"]);
    fire("paste", "x\t1\ny");
    assert.deepEqual(
      [values(table, "name"), values(table, "price")],
      [
        ["x", "y", "Tar"],
        [1, 7, 7],
      ],
    );
  });

  QUnit.test(
    "among rows, a whole row starts at the left and a value goes to the focused column",
    async (assert) => {
      const table = stock({ features: { clipboard: true } });
      await click(table, "a", "due");
      const copied = fire("copy");
      await click(table, "b", "due");
      fire("paste", copied);
      assert.deepEqual(table.data.getRowData("b"), table.data.getRowData("a"));
      await click(table, "c", "price", { shiftKey: true });
      focus(cellOf(table, "c", "price"));
      fire("paste", "3");
      assert.deepEqual(
        [values(table, "price"), values(table, "name")],
        [
          [1200, 3, 3],
          ["Rope", "Rope", "Tar"],
        ],
      );
    },
  );

  QUnit.test("a clipboard with no text changes nothing", async (assert) => {
    const table = stock({ features });
    await select(table, ["a", "name"]);
    fire("paste", "");
    assert.deepEqual(table.data.changedRows(), []);
  });

  QUnit.test("24 MB of quotes are refused", async (assert) => {
    const table = stock({ features });
    await select(table, ["a", "name"]);
    fire("paste", '"'.repeat(24_000_000));
    assert.deepEqual(
      [notice(table), table.data.changedRows()],
      ["Over 20,000,000 characters are too many.", []],
    );
  });

  QUnit.test("without editing nothing is written", async (assert) => {
    const table = mount(stockHtml(), { features });
    await select(table, ["a", "name"]);
    assert.deepEqual(
      [fire("paste", "x"), fire("cut"), table.data.changedRows()],
      [undefined, "Rope\r\n", []],
    );
  });

  QUnit.test("over a million cells are refused before one is read or written", async (assert) => {
    const fields = Array.from({ length: 101 }, (_, x) => `f${x}`);
    const data = Array.from({ length: 10_000 }, (_, id) => ({ id }));
    const columns = fields.map((field) => ({ field, type: "text" }));
    const table = mount("<table></table>", {
      data,
      columns,
      pageSize: 1,
      editable: true,
      features: { ...features, editing: true },
    });
    await click(table, "0", "f0");
    fire("paste", "x\t".repeat(1_000_001));
    assert.strictEqual(notice(table), "Over 1,000,000 cells are too many.");
    table.commands.execute("selection.all");
    assert.deepEqual(
      [fire("cut"), notice(table), table.data.changedRows()],
      ["", "Over 1,000,000 cells are too many.", []],
    );
  });
});

QUnit.module("clipboard: what a person sees", () => {
  const FIG = 'Fig\t4 Mar 2031\tMar 4, 9:30 PM\tPaid\t"Mill Lane\nCork"\r\n';
  const seen = (table, id) => {
    const { name, due, at, status } = table.data.getRowData(id);
    return [name, due, Date.parse(at), status, table.data.getRow(id).text("address:seen")];
  };

  QUnit.test("a row is copied as it shows, without its tick box and its actions", async (assert) => {
    await select(orders({ features }), ["a", 0], ["a", "actions"]);
    assert.strictEqual(fire("copy"), FIG);
  });

  QUnit.test(
    "a column of actions that is exportable is copied, and so are boxes that are data",
    async (assert) => {
      const html = ordersHtml().replace("<th>", '<th data-holds="data">');
      const table = orders(
        { features: { ...features, export: true }, columns: [{ field: "actions", exportable: true }] },
        html,
      );
      await select(table, ["a", 0], ["a", "actions"]);
      assert.strictEqual(fire("copy").split("\t").length, 7);
    },
  );

  QUnit.test("a copy of actions alone leaves the clipboard as it is", async (assert) => {
    await select(orders({ features }), ["a", "actions"]);
    assert.strictEqual(fire("copy", "before"), "before");
  });

  QUnit.test(
    "a row that is pasted over another gives its values, and spares box and buttons",
    async (assert) => {
      const table = orders({ features: { clipboard: true } });
      await click(table, "b", "due");
      fire("paste", FIG);
      assert.deepEqual(seen(table, "b"), seen(table, "a"));
      await table.settled();
      assert.deepEqual([cellOf(table, "b", "actions").textContent, notice(table)], ["EditMore", undefined]);
    },
  );

  QUnit.test("a cut spares boxes and buttons, and a paste brings all values back", async (assert) => {
    const table = orders({ features });
    const all = () => [..."abc"].map((id) => seen(table, id));
    const before = all();
    find(table, "#a input").checked = true;
    await select(table, ["a", 0], ["c", "actions"]);
    const cut = fire("cut");
    await table.settled();
    assert.deepEqual(
      [find(table, "#a").textContent.trim(), find(table, "#a input").checked, notice(table)],
      ["EditMore", true, undefined],
    );
    fire("paste", cut);
    assert.deepEqual(all(), before);
  });

  QUnit.test(
    "a copy that is pasted in its place changes nothing, not even an hour that does not show",
    async (assert) => {
      const table = orders({ features }, ordersHtml().replace(MARCH_4, MARCH_4 + 4000));
      await select(table, ["a", 0], ["c", "actions"]);
      fire("paste", fire("copy"));
      assert.deepEqual([table.data.changedRows(), notice(table)], [[], undefined]);
    },
  );

  QUnit.test("a break that is pasted as CRLF is one break", async (assert) => {
    const table = orders({ features });
    await select(table, ["b", "address"]);
    fire("paste", '"Quay\r\nCobh"\r\n');
    assert.strictEqual(table.data.getData("b", "address"), "Quay\nCobh");
  });

  QUnit.test("a German page takes a pasted 12.50", async (assert) => {
    const table = oneColumn(["<td>1.200,50 €</td>", "<td>3,00 €</td>"], { features }, "de");
    await select(table, ["r0", "a"]);
    fire("paste", "12.50\n1.250");
    assert.deepEqual(values(table, "a"), [12.5, 1250]);
  });
});
