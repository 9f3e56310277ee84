import { enhance } from "zero-table/all";
import { mount, plugin, render, rowsHtml, shown, tableHtml } from "../../support/tables.js";
import { footer, footerFor, HEAD, ROWS, tr, withFooter } from "./footers.js";

const { module, test } = QUnit;

const TOTAL = tr("Total", "", 22, "$1,234.50");
const single = (cells) => ({
  head: ["Name", "Value"],
  rows: cells.map((cell, y) => [y % 2 ? "odd" : "even", cell]),
});

module("totals: the server's figures", () => {
  test("a sum follows filters and edits, and is the server's text again without them", async (assert) => {
    const table = withFooter(TOTAL, { features: { history: true } });
    assert.deepEqual(await footer(table), ["Total||22|$1,234.50"]);
    assert.deepEqual(await footerFor(table, "oslo"), ["Total||14|$1,004.30"]);
    table.data.setDataAt(0, "amount", 0.1);
    assert.deepEqual(await footer(table), ["Total||14|$4.30"]);
    assert.deepEqual(await footerFor(table, "nothing"), ["Total||0|$0.00"]);
    assert.deepEqual(await footerFor(table, ""), ["Total||22|$234.50"]);
    table.history.undo();
    assert.deepEqual(await footer(table), ["Total||22|$1,234.50"]);
    assert.strictEqual(table.totals.get("amount"), 1234.5);
    assert.deepEqual(table.query("getAggregate", "qty"), ["sum"]);
  });

  test.each(
    "a figure keeps its own format",
    {
      label: ["Total: $1,234.50", "Total: $1,004.30"],
      elements: [
        "<strong><span>$</span>1,234<sup>.50</sup></strong>",
        "<strong><span>$</span>1,004<sup>.30</sup></strong>",
      ],
      rounded: ["$1,235", "$1,004"],
      code: ["USD 1234.50 incl. VAT", "USD 1004.30 incl. VAT"],
      scaled: ["$1.23K", "$1.00K"],
      german: ["1.234,50 $", "1.004,30 $"],
      two: ["$1,234.50<br>avg. $308.63", "$1,004.30<br>avg. $502.15"],
      count: ["$1,234.50 (4 orders)", "$1,004.30 (2 orders)"],
    },
    async (assert, [sent, filtered]) => {
      const table = withFooter(tr("Total", "", "", sent));
      await footerFor(table, "oslo");
      const cell = table.element.tFoot.rows[0].cells[3];
      assert.strictEqual(cell.innerHTML.replace(/ data-zt-said="[^"]*"/g, ""), filtered);
    },
  );

  test.each(
    "each kind of column is followed",
    {
      german: [["1.000,50 €", "2,25 €", "10,00 €"], "1.012,75 €", "1.010,50 €", "de"],
      "to negative": [["(50.00)", "90.00", "10.00"], "50.00", "(40.00)"],
      "from negative": [["5.00", "(50.00)", "5.00"], "(40.00)", "10.00"],
      minus: [["−5", "−50", "−6"], "−61", "−11"],
      terms: [["1h 5m", "20m", "58m"], "2h 23m", "2h 3m"],
      clock: [["40:10", "20:00", "25:55"], "1:26:05", "1:06:05"],
      size: [["900 kB", "2.5 MB", "40 kB"], "3.44 MB", "940 kB"],
      unit: [["5 kg", "300 g", "2 kg"], "7.3 kg", "7.0 kg"],
      "no rounding": [["1.5", "2.5", "8"], "12", "9.5"],
    },
    async (assert, [cells, sent, filtered, lang]) => {
      const table = withFooter(tr("Total", sent), { ...single(cells), lang });
      assert.deepEqual(await footerFor(table, "even"), [`Total|${filtered}`]);
    },
  );

  test("cells that hold cents for machines are added as they are shown", async (assert) => {
    const rows = [150, 275, 1000].map((cents, y) =>
      tr(y % 2 ? "odd" : "even", `<td data-order="${cents}">$${(cents / 100).toFixed(2)}</td>`),
    );
    const html = `<table><thead>${tr("<th>Name</th>", "<th>Value</th>")}</thead><tbody>${rows.join("")}</tbody><tfoot>${tr("Total", "$14.25")}</tfoot></table>`;
    assert.deepEqual(await footerFor(mount(html, { features: { totals: true } }), "even"), ["Total|$11.50"]);
  });

  test("an average and a count in a spanning label are followed", async (assert) => {
    const table = withFooter(
      tr('<th colspan="2">4 orders</th>', "", "") + tr("Average", "", "5.5", "$308.63"),
    );
    assert.deepEqual(await footerFor(table, "oslo"), ["2 orders||", "Average||7.0|$502.15"]);
    assert.deepEqual(await footerFor(table, "nothing"), ["0 orders||", "Average||–|–"]);
  });

  test.each(
    "a count is known by its words",
    ["Orders: #", "Orders (#)", "Total (# items)", "# Bestellungen", "#"],
    async (assert, label) => {
      const table = withFooter(tr(label.replace("#", 4), "", "", ""));
      assert.deepEqual(await footerFor(table, "oslo"), [`${label.replace("#", 2)}|||`]);
    },
  );

  test("the label decides between a sum and a count", async (assert) => {
    const table = withFooter(tr("Total", 3) + tr("Count", 3), single([1, 1, 1]));
    table.data.setDataAt(0, "value", 5);
    assert.deepEqual(await footer(table), ["Total|7", "Count|3"]);
  });

  test("what fits nothing is left alone, and marked while a filter is on", async (assert) => {
    const table = withFooter(
      tr("Subtotal", "", "", "$1,234.50") +
        tr("VAT 20%", "", "", "$246.90") +
        tr("Total 2031", "", "", "$1,481.40"),
    );
    assert.deepEqual(await footerFor(table, "oslo"), [
      "Subtotal|||$1,004.30",
      "VAT 20%|||$246.90 All rows",
      "Total 2031|||$1,481.40 All rows",
    ]);
    assert.deepEqual(await footerFor(table, ""), [
      "Subtotal|||$1,234.50",
      "VAT 20%|||$246.90",
      "Total 2031|||$1,481.40",
    ]);
  });

  test.each(
    "a note with a number in it is neither followed nor marked",
    [
      "Payable within 4 days",
      "4 March 2031",
      "Showing 1–4 of 4",
      "Q4",
      "Left on base - 22",
      "© 2031",
      "Page 4",
      "04/04/2031",
      "<select><option>4</option></select>",
    ],
    async (assert, note) => {
      const table = withFooter(tr(`<td colspan="4">${note}</td>`));
      const before = await footer(table);
      assert.deepEqual(await footerFor(table, "oslo"), before);
    },
  );

  test("a year, a rate and a repeated header are no totals", async (assert) => {
    const rows = [
      ["a", 2029, "20%", 1000],
      ["b", 2030, "20%", 1000],
      ["c", 2031, "20%", 31],
    ];
    const head = ["Name", "Year", "Rate", "2031"];
    const table = withFooter(tr("Total", 2030, "20%", "") + tr(...head), { head, rows });
    assert.deepEqual(await footerFor(table, "c"), ["Total|2030 All rows|20% All rows|", head.join("|")]);
  });

  test("a filter that is on from the start is followed at once", async (assert) => {
    const table = withFooter(TOTAL, {
      features: { filter: true },
      initialFilters: [{ field: "city", operator: "in", value: ["Lima"] }],
    });
    assert.deepEqual(await footer(table), ["Total||7|$200.20"]);
  });

  test("hidden and moved columns keep their totals", async (assert) => {
    const table = withFooter(tr("22 pieces", '<td colspan="3">Total: $1,234.50</td>') + TOTAL, {
      features: { visibility: true, reorder: true },
    });
    table.columns.hide("amount");
    table.data.setDataAt(0, "amount", 0.1);
    assert.deepEqual(await footer(table), ["22 pieces|Total: $234.50", "Total||22"]);
    table.columns.show("amount");
    table.columns.move("amount", 0);
    assert.strictEqual((await footer(table))[1], "$234.50|Total||22");
  });

  test("subtotals follow their own section, also on a later page", async (assert) => {
    const body = (rows, sum) => `<tbody>${rowsHtml(rows)}${tr("Subtotal", "", "", sum)}</tbody>`;
    const bodies = body(ROWS.slice(0, 2), "$1,200.30") + body(ROWS.slice(2), "$34.20");
    const html = tableHtml(HEAD, []).replace(
      /<tbody>[^]*<\/tbody>/,
      () => `${bodies}<tfoot>${TOTAL}</tfoot>`,
    );
    const table = mount(html, { pageSize: 2, features: { totals: true } });
    table.data.setDataAt(3, "amount", 40);
    table.pagination.next();
    assert.deepEqual(await shown(table, 3), ["$4.20", "$40.00", "$44.20"]);
    assert.deepEqual(await footerFor(table, "oslo"), ["Total||14|$1,004.30"]);
    assert.deepEqual(await shown(table, 3), ["$1,000.10", "$1,000.10", "$4.20", "$4.20"]);
  });

  test("a total row in the body is followed, and a pinned record is not", async (assert) => {
    const pinned = tr("Featured", "", 3, "$308.63").replace("<tr", "<tr data-zt-static");
    const html = tableHtml(HEAD, ROWS)
      .replace("<tbody>", () => `<tbody>${pinned}`)
      .replace("</tbody>", () => `${TOTAL}</tbody>`);
    const table = mount(html, { features: { totals: true } });
    table.search.set("lima");
    assert.deepEqual(await shown(table, 3), ["$308.63", "$200.20", "$200.20"]);
  });

  test("a footer that comes later, changes, or precedes its rows is read anew", async (assert) => {
    const table = withFooter("");
    const { element } = table;
    await footerFor(table, "oslo");
    element.insertAdjacentHTML("beforeend", `<tfoot>${TOTAL}</tfoot>`);
    assert.deepEqual(await footer(table), ["Total||14|$1,004.30"]);
    assert.deepEqual(table.query("getAggregate", "amount"), ["sum"]);
    element.tFoot.innerHTML = tr("Total", "", 25, "$1,244.50");
    assert.deepEqual(await footer(table), ["Total||25 All rows|$1,244.50 All rows"]);
    element.tBodies[0].insertAdjacentHTML("beforeend", tr("Mug", "Oslo", 3, "$10.00"));
    assert.deepEqual(await footer(table), ["Total||17|$1,014.30"]);
    element.tFoot.rows[0].cells[3].firstChild.data = "$9.99";
    assert.deepEqual(await footer(table), ["Total||17|$9.99 All rows"]);
  });

  test("a figure that fits only since an edit stays the server's", async (assert) => {
    const table = withFooter(tr("Total", "", 30, ""));
    table.data.setDataAt(0, "qty", 10);
    await table.settled();
    assert.deepEqual(await footerFor(table, "oslo"), ["Total||30 All rows|"]);
  });

  test("form fields in the cells are followed", async (assert) => {
    const table = withFooter(tr("Total", 9), single([2, 3, 4].map((n) => `<input value="${n}">`)));
    await table.settled();
    const input = table.element.querySelector("tbody input");
    input.value = "20";
    input.dispatchEvent(new window.Event("change", { bubbles: true }));
    assert.deepEqual(await footer(table), ["Total|27"]);
  });

  test("rows that a plugin does not count are left out, unless the server counted them", async (assert) => {
    const name = plugin({
      queries: { getCountedRows: (rows) => rows.filter((row) => row.get("item") !== "Desk") },
    });
    const table = withFooter(tr("Total", "", 22, "$234.40"), { plugins: [name] });
    assert.deepEqual(await footerFor(table, "oslo"), ["Total||14|$4.20"]);
  });

  test("destroy and unuse give the markup back", async (assert) => {
    const html = tableHtml(
      [...HEAD.slice(0, 1), ["City", 'data-aggregate="distinct"'], ["Qty", 'data-aggregate="max"'], "Amount"],
      ROWS,
    ).replace("</table>", () => `<tfoot>${TOTAL}${tr("VAT", "", "", "$9.00")}</tfoot></table>`);
    const container = render(html);
    const sent = container.innerHTML;
    const sentFooter = container.querySelector("tfoot").outerHTML;
    const table = enhance(container.firstChild, { features: { totals: true } });
    await footerFor(table, "oslo");
    table.unuse("totals");
    await table.settled();
    assert.strictEqual(table.element.tFoot.outerHTML, sentFooter);
    table.use("totals");
    assert.deepEqual(await footer(table), ["Total|1|14|$1,004.30", "VAT|||$9.00 All rows", "Maximum||12|"]);
    table.destroy();
    assert.strictEqual(container.innerHTML, sent);
  });
});
