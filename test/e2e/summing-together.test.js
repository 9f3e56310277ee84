/* global Idiomorph */
import { strFromU8, unzipSync } from "fflate";
import { open, takeProblems } from "../support/browser.js";
import { run } from "../support/served-table.js";

const row = (cells, attributes = "") =>
  `<tr ${attributes}>${cells.map((cell) => `<td>${cell}</td>`).join("")}</tr>`;
const HEAD = '<th>Name</th><th>City</th><th data-aggregate="sum" data-priority="1">Cost</th>';
const ORDERS = [
  ["Alder", "Oslo", "$12.10"],
  ["Birch", "Lima", "$34.40"],
  ["Cedar", "Oslo", "$10.00"],
];
const withChildren = ORDERS.map(
  (cells) => `${row(cells)}<tr data-zt-child><td colspan="3"><input></td></tr>`,
).join("");

/** A budget whose parent shows this figure. */
const budget = (figure) =>
  [
    row(["Premises", "Oslo", figure], 'data-id="1" data-parent=""'),
    row(["Rent", "Oslo", "$900.00"], 'data-id="2" data-parent="1"'),
    row(["Power", "Oslo", "$140.00"], 'data-id="3" data-parent="1"'),
    row(["Post", "Lima", "$20.00"], 'data-id="4" data-parent=""'),
  ].join("");

function openTable(
  features,
  body = ORDERS.map((cells) => row(cells)).join(""),
  { head = HEAD, foot = "", ...options } = {},
) {
  const settings = typeof features === "string" ? features : JSON.stringify(features);
  const table = `<table id="t" data-zero-table data-features='${settings}'><thead><tr>${head}</tr></thead><tbody>${body}</tbody>${foot && `<tfoot>${foot}</tfoot>`}</table>`;
  return open(table, { head: '<script src="/vendor/idiomorph.js"></script>', ...options });
}

const textsOf = async (page, selector) => {
  await run(page, () => {});
  return (await page.locator(`${selector}:visible`).allInnerTexts()).map((text) =>
    text.replace(/\s+/g, " ").trim(),
  );
};
const morph = (page, body) =>
  run(
    page,
    (table, html) => void Idiomorph.morph(table.element.tBodies[0], html, { morphStyle: "innerHTML" }),
    body,
  );
const swap = (page, body) =>
  run(page, (table, html) => void (table.element.tBodies[0].innerHTML = html), body);

QUnit.module("totals on messy markup", () => {
  const PLAIN = "<th>Name</th><th>Cost</th>";
  const total = (label, figure) => `<tr><th>${label}</th><td>${figure}</td></tr>`;

  QUnit.test(
    "an amount that spans rows counts once, and for as long as one of them matches",
    async (assert) => {
      const body =
        '<tr><td>Ax</td><td rowspan="2">$100.00</td></tr><tr><td>Bz</td></tr><tr><td>Cx</td><td>$20.50</td></tr>';
      const page = await openTable("totals", body, { head: PLAIN, foot: total("Total", "$120.50") });
      assert.equal(await run(page, (table) => table.totals.get("cost")), 120.5);
      await run(page, (table) => table.search.set("z"));
      assert.deepEqual(await textsOf(page, "tfoot td"), ["$100.00"]);
    },
  );

  QUnit.test("a figure that is merely equal to the total does not follow it", async (assert) => {
    const body = ORDERS.map(([name, , cost]) => row([name, cost])).join("");
    const foot = ["Budget", "Total", "Paid"].map((label) => total(label, "$56.50")).join("");
    const page = await openTable("totals", body, { head: PLAIN, foot });
    await run(page, (table) => table.data.setDataAt(0, "cost", 112.1));
    assert.deepEqual(await textsOf(page, "tfoot td"), ["$56.50", "$156.50", "$56.50"]);
  });

  QUnit.test.each(
    "under a search, a total follows or is marked",
    {
      "Arabic digits": [["١٢٠", "٣٠", "٥"], "١٥٥", "١٢٥"],
      "hours that read as times of day": [["1:30", "2:45", "3:00"], "7:15", "7:15 All rows"],
    },
    async (assert, [cells, figure, expected]) => {
      const body = cells.map((cell, y) => row([["ax", "b", "cx"][y], cell])).join("");
      const page = await openTable("totals", body, { head: PLAIN, foot: total("Total", figure) });
      await run(page, (table) => table.search.set("x"));
      assert.deepEqual(await textsOf(page, "tfoot td"), [expected]);
    },
  );
});

QUnit.module("totals, groups, details and trees together", () => {
  QUnit.test("headings have the total that the server's footer turned out to be", async (assert) => {
    const foot = '<tr><th colspan="2">Total</th><td>$56.50</td></tr>';
    const page = await openTable("totals group=city", undefined, {
      head: HEAD.replace('data-aggregate="sum"', ""),
      foot,
    });
    assert.deepEqual(await textsOf(page, ".zt-group"), ["Lima 1 row $34.40", "Oslo 2 rows $22.10"]);
  });

  QUnit.test(
    "lists are shorthands, and a page's total has the groups that are collapsed on it",
    async (assert) => {
      const page = await openTable({ group: ["city"], totals: ["page", "matching"], pagination: 1 });
      await run(page, (table) => (table.group.collapseAll(), table.pagination.next()));
      assert.deepEqual(await textsOf(page, "tfoot tr"), ["This page $22.10", "Total $56.50"]);
    },
  );

  QUnit.test("the figures of a column that is folded away join the labels", async (assert) => {
    const responsive = { breakpoints: [{ maxWidth: 5000, hiddenColumns: ["cost"] }] };
    const page = await openTable({ group: "city", totals: true, responsive });
    assert.deepEqual(await textsOf(page, ":is(.zt-group, .zt-total)"), [
      "Lima 1 row Cost: $34.40",
      "Oslo 2 rows Cost: $22.10",
      "Total Cost $56.50",
    ]);
  });

  QUnit.test.each(
    "a selected parent stands for its branch, once",
    { summed: "$1,040.00", blank: "" },
    async (assert, figure) => {
      const page = await openTable(
        { tree: { rollUp: !figure }, totals: true, selection: true },
        budget(figure),
      );
      const totals = await run(page, (table) =>
        [["1"], ["1", "2"], ["2", "4"]].map(
          (ids) => (table.selection.select(ids), table.totals.get("cost", { scope: "selected" })),
        ),
      );
      assert.deepEqual(totals, [1040, 1040, 920]);
    },
  );

  QUnit.test("a morph loses no cell to a figure that was rolled up", async (assert) => {
    const page = await openTable({ tree: { rollUp: true }, totals: true }, budget(""));
    await morph(page, budget(""));
    assert.deepEqual(await run(page, (table) => table.data.allRows().map((each) => each.get("cost"))), [
      null,
      900,
      140,
      20,
    ]);
  });

  QUnit.test("a tree's rows cannot be grouped, and an error says so", async (assert) => {
    const page = await openTable("tree group=city", budget(""));
    assert.deepEqual(await textsOf(page, "tbody td:first-child"), ["Premises", "Post"]);
    assert.true(/the rows of a tree cannot be grouped/.test(takeProblems()[0]));
    const code = await run(page, (table) =>
      Promise.resolve()
        .then(() => table.group.set("name"))
        .catch((error) => error.code),
    );
    assert.deepEqual([code, await page.getByLabel("Group by").isVisible()], ["incompatible-plugins", false]);
  });

  QUnit.test("a tree's workbook has its levels", async (assert) => {
    const page = await openTable("tree export", budget(""));
    const bytes = Uint8Array.from(await run(page, (table) => [...table.export.xlsx()]));
    const sheet = strFromU8(unzipSync(bytes)["xl/worksheets/sheet1.xml"]);
    assert.deepEqual(sheet.match(/r="\d" outlineLevel="\d"/g), [
      'r="3" outlineLevel="1"',
      'r="4" outlineLevel="1"',
    ]);
  });

  for (const [name, replace] of Object.entries({ morph, swap })) {
    QUnit.test.each(
      `a toggle keeps the focus through a ${name}`,
      {
        details: ["details group=city", withChildren, "Details: Birch"],
        group: ["group=city", withChildren, "Oslo 2 rows"],
        tree: ["tree", budget(""), "Rows under Premises"],
      },
      async (assert, [features, body, label]) => {
        const page = await openTable(features, body);
        await page.getByRole("button", { name: label }).click();
        await replace(page, body);
        assert.true(
          await page.getByRole("button", { name: label }).evaluate((button) => button.matches(":focus")),
        );
      },
    );
  }

  QUnit.test(
    "an edit that sends its row into a collapsed group leaves the focus in its place",
    async (assert) => {
      const page = await openTable({ group: "city", editing: { editable: true } });
      await page.getByRole("button", { name: "Lima" }).click();
      await page.locator("td:text-is('Oslo')").first().dblclick();
      await page.locator(".zt-editor input").fill("Lima");
      await page.keyboard.press("Enter");
      assert.deepEqual(await textsOf(page, "tr:has(> :focus)"), ["Cedar Oslo $10.00"]);
    },
  );

  QUnit.test(
    "details that are rendered again keep what was typed, but for a field that the record has changed",
    async (assert) => {
      const page = await openTable("");
      await run(page, (table) => {
        const field = (name, value) => Object.assign(document.createElement("input"), { name, value });
        const render = (each) => {
          const box = document.createElement("div");
          box.append(field("note", ""), field("city", each.get("city")));
          return box;
        };
        table.use("details", { render });
      });
      await page.getByRole("button", { name: "Details: Alder" }).click();
      await page.fill("[name=note]", "Ring twice");
      await page.fill("[name=city]", "Rome");
      await page.getByRole("searchbox").focus();
      const values = () =>
        page.locator(".zt-details input").evaluateAll((all) => all.map(({ value }) => value));
      await run(page, (table) => table.data.setDataAt(0, "cost", 1));
      assert.deepEqual(await values(), ["Ring twice", "Rome"]);
      await run(page, (table) => table.data.setDataAt(0, "city", "Kyiv"));
      assert.deepEqual(await values(), ["Ring twice", "Kyiv"]);
    },
  );

  QUnit.test("a toggle stays beside text that is cut to one line", async (assert) => {
    const page = await openTable({ details: true, overflow: { mode: "wrap", maxLines: 1 } }, withChildren);
    await run(page, () => {});
    const [toggle, cell] = await Promise.all(
      [".zt-details-toggle", "tbody td"].map((selector) => page.locator(selector).first().boundingBox()),
    );
    assert.true(cell.height < toggle.height + 6, `${cell.height}`);
  });
});
