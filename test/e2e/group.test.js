import { axeViolations, open, visit } from "../support/browser.js";
import { lines, run } from "../support/served-table.js";

const CITIES = ["Oslo", "Lima", "Kyiv"];

/** A page with `count` orders, whose cities take turns. */
function openOrders(features, { count = 9, cell = (n) => `item ${n}`, style = "", ...options } = {}) {
  const row = (_, n) =>
    `<tr id="r${n}"><td>${cell(n)}</td><td>${CITIES[n % 3]}</td><td class="wide">note</td><td class="figure">$${n}.00</td></tr>`;
  const head =
    '<th data-pinned="start">Name</th><th>City</th><th>Note</th><th data-aggregate="sum">Price</th>';
  const table = `<table id="t" data-zero-table data-features="${features}"><thead><tr>${head}</tr></thead><tbody>${Array.from({ length: count }, row).join("")}</tbody></table>`;
  return open(`<main><h1>Orders</h1><form id="form">${table}</form></main>`, {
    head: `<style>.figure { text-align: right } ${style}</style>`,
    ...options,
  });
}

const toggleOf = (page, name) => page.locator("tr.zt-group").getByRole("button", { name });
const headings = async (page) =>
  (await lines(page)).filter((line) => / rows?\b/.test(line)).map((line) => line.replace("\n", ""));

QUnit.module("group", () => {
  QUnit.test("keys alone group and fold, the focus stays, and axe finds nothing", async (assert) => {
    const page = await openOrders("group");
    await page.getByLabel("Group by").focus();
    await page.keyboard.type("C");
    assert.equal((await headings(page)).length, 3);
    assert.true(await page.getByLabel("Group by").evaluate((menu) => menu.matches(":focus")));
    await toggleOf(page, "Lima").focus();
    await page.keyboard.press("Space");
    assert.equal((await lines(page)).length, 9);
    await page.keyboard.press("Enter");
    assert.equal((await lines(page)).length, 12);
    assert.deepEqual(await axeViolations(page), []);
  });

  QUnit.test(
    "a click anywhere on a heading folds it, and the page's row handler hears nothing",
    async (assert) => {
      const page = await openOrders("group=city");
      await page.evaluate(() =>
        document.querySelector("tbody").addEventListener("click", () => (window.isHeard = true)),
      );
      await page.locator("tr.zt-group td:last-child").first().click();
      assert.equal((await lines(page)).length, 9);
      assert.equal(await page.evaluate(() => window.isHeard), undefined);
    },
  );

  QUnit.test(
    "the address brings groups and folds back after a reload, and Back undoes them",
    async (assert) => {
      const page = await openOrders("group state=url");
      await page.getByLabel("Group by").selectOption("city");
      await lines(page);
      await toggleOf(page, "Lima").click();
      const before = await lines(page);
      assert.equal(new URL(page.url()).search, "?t.group=city&t.collapsed=Lima");
      await page.reload();
      assert.deepEqual(await lines(page), before);
      await page.goBack();
      assert.equal((await lines(page)).length, 12);
    },
  );

  QUnit.test("an edit takes its row and the focus to the other group", async (assert) => {
    const page = await openOrders("group=city selection=cell editing");
    await run(page, (table) => table.setOptions({ features: { editing: { editable: true } } }));
    await page.locator("#r0 td").nth(1).dblclick();
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.type("Kyiv");
    await page.keyboard.press("Enter");
    assert.deepEqual(await headings(page), [
      "Kyiv 4 rows | $15.00",
      "Lima 3 rows | $12.00",
      "Oslo 2 rows | $9.00",
    ]);
    assert.equal(await page.evaluate(() => document.activeElement.closest("tr").id), "r0");
  });

  QUnit.test("fields in a collapsed group submit, and an invalid one opens it", async (assert) => {
    const cell = (n) => `<input name="n" aria-label="Name" value="${n === 4 ? "" : n}" required>`;
    const page = await openOrders("group=city", { cell });
    await page.getByRole("button", { name: "Collapse all" }).click();
    assert.equal(
      await page.evaluate(() => `${new URLSearchParams(new FormData(window.form))}`),
      "n=0&n=1&n=2&n=3&n=&n=5&n=6&n=7&n=8",
    );
    await page.evaluate(() => window.form.reportValidity());
    assert.equal(await page.evaluate(() => document.activeElement.closest("tr").id), "r4");
  });

  QUnit.test("a link to a row opens its group", async (assert) => {
    const page = await openOrders("group=city");
    await page.getByRole("button", { name: "Collapse all" }).click();
    await page.evaluate(() => (location.hash = "r4"));
    await page.locator("#r4").waitFor();
    assert.equal((await lines(page)).length, 6);
  });

  QUnit.test("a total is aligned as its column, and a label stays beside pinned columns", async (assert) => {
    const style =
      "form { overflow: auto; width: 400px } .wide { min-width: 900px } .figure { min-width: 150px }";
    const page = await openOrders("group=city sticky", { style });
    await page.evaluate(() => (window.form.scrollLeft = 2000));
    const [label, total, figure] = await page.evaluate(() =>
      [".zt-group-label", ".zt-group td:last-child", "#r2 .figure"].map((selector) => {
        const range = document.createRange();
        range.selectNodeContents(document.querySelector(selector));
        return range.getBoundingClientRect().toJSON();
      }),
    );
    assert.true(label.left > 0 && label.right < 400);
    assert.true(Math.abs(total.right - figure.right) < 1);
  });

  QUnit.test(
    "a scroller draws a few lines, keeps a heading in place as it folds, and finds a row",
    async (assert) => {
      const page = await openOrders("group=city virtual=300", { count: 3000 });
      await run(page, (table) => table.scroll.toRow(1000));
      const top = async (locator) => (await locator.boundingBox()).y;
      const header = await page.locator("thead").boundingBox();
      assert.true(
        Math.abs((await top(page.locator("#r1"))) - header.y - header.height) < 4,
        "Lima's first row",
      );
      await page.locator("#t").hover();
      await page.mouse.wheel(0, -100);
      await page.waitForFunction(() => ZeroTable.get("#t").getStats().firstVisibleRow < 999);
      const before = await top(toggleOf(page, "Lima"));
      await toggleOf(page, "Lima").click();
      assert.true((await lines(page)).length < 50);
      assert.true(Math.abs((await top(toggleOf(page, "Lima"))) - before) < 2);
      assert.equal(
        await page.locator("tr.zt-group", { hasText: "Oslo" }).getAttribute("aria-rowindex"),
        "1004",
      );
      assert.equal(await page.locator("#t").getAttribute("aria-rowcount"), "2004");
    },
  );

  QUnit.test("a printout has all pages, each heading once", async (assert) => {
    const page = await openOrders("group=city pagination=2");
    await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
    assert.deepEqual(await headings(page), [
      "Kyiv 3 rows | $15.00",
      "Lima 3 rows | $12.00",
      "Oslo 3 rows | $9.00",
    ]);
  });

  QUnit.test("on a phone a heading fits, and has no empty lines", async (assert) => {
    const page = await visit("/group/", { viewport: { width: 340, height: 700 }, colorScheme: "dark" });
    const cells = await page
      .locator("tr.zt-group")
      .first()
      .locator("td:visible:not(:has(input))")
      .allInnerTexts();
    assert.deepEqual(cells, ["Accra 4 rows", "78", "$5,179.71"]);
    assert.true(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    assert.deepEqual(await axeViolations(page), []);
  });
});
