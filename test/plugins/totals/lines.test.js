import { isError, mount, numbered, takeLogged } from "../../support/tables.js";
import { footer, footerFor, ROWS, tr, withFooter } from "./footers.js";

const { module, test } = QUnit;

const head = (qty, amount = "sum") => [
  "Item",
  "City",
  qty ? ["Qty", `data-aggregate="${qty}"`] : "Qty",
  ["Amount", `data-aggregate="${amount}"`],
];

module("totals: data-aggregate", () => {
  test("a table with nothing to sum up gets no footer", async (assert) => {
    assert.deepEqual(await footer(numbered(3, { features: { totals: true } })), []);
  });

  test("it adds a footer, which names what is no sum", async (assert) => {
    const table = withFooter("", { head: head("avg") });
    assert.deepEqual(await footer(table), ["Total||5.5|$1,234.50"]);
    const names = [...table.element.tFoot.querySelectorAll("[data-name]")].map(({ dataset }) => dataset.name);
    assert.deepEqual(names, ["Average"]);
    assert.strictEqual(table.element.tFoot.rows[0].cells[0].getAttribute("role"), "rowheader");
    assert.deepEqual(await footerFor(table, "nothing"), ["Total||–|$0.00"]);
    assert.deepEqual(await footer(withFooter("", { head: head("median", "median") })), [
      "Median||4.5|$115.10",
    ]);
  });

  test("the page's, the matching, the selected and all rows' figures stand together", async (assert) => {
    const features = { totals: "page+matching+selected+all", selection: true };
    const table = withFooter("", { head: head(), features, pageSize: 1 });
    table.selection.select([table.data.getRowId(2)]);
    assert.deepEqual(await footerFor(table, "oslo"), [
      "This page|||$1,000.10",
      "Total|||$1,004.30",
      "Selected (1)|||$4.20",
      "All rows|||$1,234.50",
    ]);
    table.pagination.next();
    table.selection.clear();
    assert.deepEqual((await footer(table)).slice(0, 3), [
      "This page|||$4.20",
      "Total|||$1,004.30",
      "Selected (0)|||$0.00",
    ]);
  });

  test("a recognised total gets the other lines too", async (assert) => {
    const table = withFooter(tr("Sum", "", "", "$1,234.50"), {
      features: { totals: "matching+page" },
      pageSize: 2,
    });
    assert.deepEqual(await footer(table), ["Sum|||$1,234.50", "This page|||$1,200.30"]);
  });

  test.each(
    "the server's footer is used where it has room",
    {
      fitting: [tr("Sum", "", "", "1234.5 USD"), ["Sum|||1004.3 USD"]],
      empty: [tr("Total", "", "", ""), ["Total|||$1,004.30"]],
      placeholder: [tr("Total", "", "", "<b>$0.00</b>"), ["Total|||$1,004.30"]],
      tax: [tr("VAT", "", "", "$9.00"), ["VAT|||$9.00 All rows", "Total|||$1,004.30"]],
      average: [tr("Average", "", "5.5", ""), ["Average||7.0|", "Total|||$1,004.30"]],
      note: [tr('<td colspan="4">In dollars</td>'), ["In dollars", "Total|||$1,004.30"]],
      fields: [tr("<input>", "<input>", "", ""), ["|||", "Total|||$1,004.30"]],
    },
    async (assert, [foot, expected]) => {
      assert.deepEqual(await footerFor(withFooter(foot, { head: head() }), "oslo"), expected);
    },
  );

  test("a ratio of sums takes the server's figure, in its format", async (assert) => {
    const sum = (rows, field) => rows.reduce((total, row) => total + row.get(field), 0);
    const columns = ["name", "won", "played"].map((field) => ({ field }));
    columns.push({ field: "rate", aggregate: (rows) => (100 * sum(rows, "won")) / sum(rows, "played") });
    const rows = [
      ["ab", 1, 3, "33.3%"],
      ["ac", 9, 10, "90.0%"],
      ["d", 0, 1, "0.0%"],
    ];
    const table = withFooter(tr("Total", 10, 14, "71%"), {
      head: ["Name", "Won", "Played", "Rate"],
      rows,
      columns,
    });
    assert.deepEqual(await footer(table), ["Total|10|14|71%"]);
    assert.deepEqual(await footerFor(table, "a"), ["Total|10|13|77%"]);
  });

  test("the last date takes the place of the server's", async (assert) => {
    const rows = [
      ["a", "25/01/2031"],
      ["b", "14/03/2031"],
    ];
    const table = withFooter(tr("", "Latest: 14/03/2031"), {
      head: ["Name", ["Due", 'data-aggregate="max"']],
      rows,
    });
    assert.deepEqual(await footerFor(table, "25"), ["|Latest: 25/01/2031"]);
  });

  test("a formatter writes the total, and the first column may have one", async (assert) => {
    const columns = [{ field: "n", aggregate: "sum", formatter: "currency" }];
    const table = withFooter("", {
      head: ["N"],
      rows: [],
      data: [{ n: 0.1 }, { n: 0.2 }],
      columns,
      features: { format: true },
    });
    assert.deepEqual(await footer(table), ["Total $0.30"]);
  });

  test("a footer that comes later takes the place of the added one", async (assert) => {
    const table = withFooter("", { head: head() });
    await footerFor(table, "oslo");
    table.element.insertAdjacentHTML("beforeend", `<tfoot>${tr("Sum", "", "", "$1,234.50")}</tfoot>`);
    assert.deepEqual(await footer(table), ["Sum|||$1,004.30"]);
    assert.strictEqual(table.element.querySelectorAll("tfoot").length, 1);
  });

  test("a copy of a filtered table, as a page cache keeps it, starts from the server's figures", async (assert) => {
    const table = withFooter(tr("Total", "", "", "$1,234.50") + tr("VAT", "", "", "$9.00"), {
      head: head("max"),
    });
    await footerFor(table, "oslo");
    const copy = mount(table.element.parentNode.innerHTML, { features: { totals: true } });
    assert.deepEqual(await footerFor(copy, "lima"), ["Total||7|$200.20", "VAT|||$9.00 All rows"]);
  });

  test("the footer of a table of `data` is recognised", async (assert) => {
    const data = ROWS.map(([item, city, qty]) => ({ item, city, qty, amount: qty * 100.5 }));
    const table = withFooter(tr("Total", "", 22, "2,211.00"), { rows: [], data });
    assert.deepEqual(await footerFor(table, "oslo"), ["Total||14|1,407.00"]);
  });

  test("a function follows the form fields that it reads", async (assert) => {
    const aggregate = (rows) => rows.reduce((sum, row) => sum + row.get("qty") * row.get("price"), 0);
    const rows = [
      ["a", '<input value="2">', "$1.50"],
      ["b", '<input value="1">', "$4.00"],
    ];
    const table = withFooter("", {
      head: ["Name", "Qty", "Price"],
      rows,
      columns: [{ field: "price", aggregate }],
    });
    assert.deepEqual(await footer(table), ["Total||$7.00"]);
    const input = table.element.querySelector("tbody input");
    input.value = "10";
    input.dispatchEvent(new window.Event("change", { bubbles: true }));
    assert.deepEqual(await footer(table), ["Total||$19.00"]);
  });

  test("mixed currencies each have their figure", async (assert) => {
    const table = withFooter("", { head: head(), rows: [...ROWS, ["Hat", "Rome", 1, "€5.00"]] });
    assert.deepEqual(await footer(table), ["Total|||$1,234.50 + €5.00"]);
    assert.strictEqual(table.totals.get("amount"), null);
    assert.deepEqual(await footerFor(table, "rome"), ["Total|||€5.00"]);
  });

  test("turning a page sums nothing again, and an edit does", async (assert) => {
    let calls = 0;
    const table = numbered(30, {
      pageSize: 5,
      columns: [{ field: "n", aggregate: () => ++calls }],
      features: { totals: true },
    });
    await table.settled();
    table.pagination.next();
    await table.settled();
    assert.strictEqual(table.totals.get("n"), 1);
    table.data.setDataAt(0, "n", 9);
    await table.settled();
    assert.strictEqual(calls, 2);
  });

  test("a wrong aggregate or scope is named, and the table stays readable", async (assert) => {
    const table = withFooter("", { head: head("mean") });
    assert.deepEqual(await footer(table), ["Total||–|$1,234.50"]);
    assert.true(/"qty" is "mean"/.test(takeLogged()));
    assert.throws(() => withFooter("", { features: { totals: "pages" } }), isError("config-rule", /"page"/));
  });
});
