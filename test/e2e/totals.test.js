import { STRICT_POLICY } from "../../scripts/server.mjs";
import { axeViolations, open, pageHtml, serve, visit } from "../support/browser.js";

const { module, test } = QUnit;

/** The footer's rows as a person sees them. */
async function footer(page, table = "#t") {
  await page.evaluate((selector) => ZeroTable.get(selector).settled(), table);
  const rows = await page.locator(`${table} > tfoot > tr:visible`).allInnerTexts();
  return rows.map((text) => text.replace(/\s+/g, " ").trim());
}

async function search(page, text) {
  await page.getByRole("searchbox").first().fill(text);
  await page.keyboard.press("Enter");
}

const inside = (amounts) => `<thead><tr><th>Name</th><th>Amount</th></tr></thead>
  <tbody>${amounts.map((amount, y) => `<tr id="r${y}"><td>${y % 2 ? "odd" : "even"}</td><td>$${amount}.00</td></tr>`).join("")}</tbody>
  <tfoot><tr><th>Total</th><td><b>$${amounts.reduce((a, b) => a + b)}.00</b></td></tr><tr><th>Limit</th><td>$999.00</td></tr></tfoot>`;
const tableOf = (amounts, features = "totals") =>
  `<table id="t" data-zero-table data-features="${features}">${inside(amounts)}</table>`;

module("totals in a browser", () => {
  test("the example follows a search and an edit by keyboard, and passes axe", async (assert) => {
    const page = await visit("/totals/");
    await search(page, "alder");
    assert.deepEqual(await footer(page, "#invoices"), [
      "Invoices: 1 1 $120.00",
      "Average $120.00",
      "Credit limit $25,000.00 All rows",
    ]);
    await page.locator("#invoices tbody td:visible").last().focus();
    await page.keyboard.press("Enter");
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.type("1500.5");
    await page.keyboard.press("Enter");
    assert.strictEqual((await footer(page, "#invoices"))[1], "Average $1,500.50");
    await page.locator("#jobs tbody input").first().focus();
    await page.keyboard.press("Space");
    assert.strictEqual((await footer(page, "#jobs"))[0], "Selected (1) 4 Mar 2031 2h 15m 1.8 GB €940.00");
    assert.deepEqual(await axeViolations(page), []);
  });

  test("a card has no empty cells, and a printout no page's total", async (assert) => {
    const page = await visit("/totals/", { viewport: { width: 380, height: 800 }, colorScheme: "dark" });
    await footer(page, "#jobs");
    const cells = await page.locator("tfoot > [data-zt-row=card] > :visible").allInnerTexts();
    assert.true(cells.length > 10 && cells.every((text) => text.trim()));
    assert.deepEqual(await axeViolations(page), []);
    await page.emulateMedia({ media: "print" });
    assert.false((await footer(page, "#jobs")).some((text) => text.includes("This page")));
  });

  test("the mark does not widen its column, under a strict policy", async (assert) => {
    const body = pageHtml(tableOf([10, 20, 40]));
    serve("/strict", { body, headers: { "content-security-policy": STRICT_POLICY } });
    const page = await visit("/strict");
    const width = async () => (await page.locator("tfoot td").last().boundingBox()).width;
    const before = await width();
    await search(page, "even");
    assert.deepEqual(await footer(page), ["Total $50.00", "Limit $999.00 All rows"]);
    assert.strictEqual(await width(), before);
  });

  test.each(
    "new rows and a new footer are followed under a filter",
    ["swap", "morph"],
    async (assert, way) => {
      const page = await open(tableOf([10, 20, 40]), {
        head: '<script src="/vendor/idiomorph.js"></script>',
      });
      await search(page, "even");
      await footer(page);
      // The second total is the very text that is on show by then.
      for (const [amounts, total] of [
        [[11, 20, 40], 51],
        [[1, 10, 40], 41],
      ]) {
        await page.evaluate(
          ([way, html]) => {
            const table = document.querySelector("#t");
            if (way === "swap") table.innerHTML = html;
            else
              window.Idiomorph.morph(
                table,
                `<table id="t" data-zero-table data-features="totals">${html}</table>`,
              );
          },
          [way, inside(amounts)],
        );
        assert.deepEqual(await footer(page), [`Total $${total}.00`, "Limit $999.00 All rows"]);
      }
      await search(page, "");
      assert.deepEqual(await footer(page), ["Total $51.00", "Limit $999.00"]);
    },
  );

  test("the footer of a scrolling table has the total of all its rows", async (assert) => {
    const page = await open(tableOf(Array(300).fill(2), "totals virtual"));
    await search(page, "odd");
    await page.evaluate(() => (document.querySelector("#t").scrollTop = 1e6));
    assert.deepEqual(await footer(page), ["Total $300.00", "Limit $999.00 All rows"]);
  });
});
