import { open, seen, seenList, tableHtml } from "../support/browser.js";
import { testWithTextSearch } from "../support/chromium.js";

const isInView = (page, selector) =>
  page.$eval(
    selector,
    (element) => element.getBoundingClientRect().top < innerHeight && element.offsetHeight > 0,
  );

const openToFind = (html) => open(html, { fullBrowser: true });

QUnit.module("reach", () => {
  QUnit.test.each("an address with a fragment opens on its row's page", [20, 2000], async (assert, count) => {
    const page = await open(`<div style="height: 200vh"></div>${tableHtml(count)}`, { suffix: "#r12" });
    assert.deepEqual([await seenList(page), await isInView(page, "#r12")], ["11 12 13 14 15", true]);
  });

  QUnit.test.each(
    "a link turns to its row each time, also past a search",
    [20, 2000],
    async (assert, count) => {
      const page = await open(
        `<a href="#caf%C3%A9">Jump</a>${tableHtml(count, { extra: (n) => (n === 12 ? '<b id="café">here</b>' : "") })}`,
      );
      for (const query of ["", "odd"]) {
        await page.getByRole("searchbox").fill(query);
        await seen(page);
        await page.getByRole("button", { name: "Page 1", exact: true }).click();
        await page.getByText("Jump").click();
        await page.waitForSelector("tbody:not([hidden]) #r12");
        assert.strictEqual(await seenList(page), "11 12 13 14 15");
      }
    },
  );

  QUnit.test(
    "printing has all matching rows and no controls, and the page is as it was afterwards",
    async (assert) => {
      const page = await open(tableHtml(14));
      await page.getByRole("searchbox").fill("odd");
      await seen(page);
      await page.getByRole("button", { name: "Next page" }).click();
      await page.evaluate(() =>
        addEventListener("beforeprint", () => (document.title = document.querySelector("tbody").rows.length)),
      );
      await page.pdf();
      assert.deepEqual([await page.title(), await seenList(page)], ["7", "11 13"]);
      await page.emulateMedia({ media: "print" });
      await page.waitForSelector("tbody:not([hidden]) #r1");
      assert.deepEqual(
        [await seenList(page), await page.locator("zt-controls:visible, .zt-icon:visible").count()],
        ["1 3 5 7 9 11 13", 0],
      );
    },
  );

  // A text fragment searches the page as Find does, and unlike Find it can be driven by a test.
  // It makes a target of the first text that it finds, so the last words tell when it has found no needle.
  const findText = async (html) => {
    const page = await openToFind(
      `<a href="#:~:text=needle&text=Last%20words">Find</a>${html}<p>Last words</p>`,
    );
    const height = await page.$eval("#t", (table) => table.offsetHeight);
    await page.getByText("Find").click();
    await page.waitForSelector("p:target, tbody:not([hidden]) #r12");
    return [await seenList(page), height === (await page.$eval("#t", (table) => table.offsetHeight))];
  };
  const extra = (n) => (n === 12 ? "needle" : "hay");

  testWithTextSearch("the browser's Find turns to a row on another page", async (assert) => {
    assert.deepEqual(await findText(tableHtml(20, { extra })), ["11 12 13 14 15", true]);
  });

  testWithTextSearch(
    "Find reaches a row that a page turn has parked, and that is no outside change",
    async (assert) => {
      const page = await openToFind(`<a href="#:~:text=needle">Find</a>${tableHtml(20, { extra })}`);
      for (const number of [3, 1]) {
        await page.evaluate((number) => ZeroTable.get("#t").pagination.goTo(number), number);
        if (number === 3) assert.strictEqual(await seenList(page), "11 12 13 14 15");
      }
      await page.evaluate(() => ZeroTable.get("#t").on("dataChange", () => console.error("dataChange")));
      await page.waitForSelector("#r12[hidden=until-found]", { state: "attached" });
      await page.getByText("Find").click();
      await page.waitForSelector("tbody:not([hidden]) #r12");
      assert.strictEqual(await seenList(page), "11 12 13 14 15");
    },
  );

  testWithTextSearch(
    "Find reaches a row again once the search that left it out is cleared",
    async (assert) => {
      const page = await openToFind(`<a href="#:~:text=needle">Find</a>${tableHtml(20, { extra })}`);
      await page.fill("[type=search]", "hay");
      await page.waitForSelector("#r12:not([hidden])", { state: "attached" });
      await page.locator("#t").screenshot();
      await page.fill("[type=search]", "");
      await page.waitForSelector("#r12[hidden=until-found]", { state: "attached" });
      await page.getByText("Find").click();
      await page.waitForSelector("tbody:not([hidden]) #r12");
      assert.strictEqual(await seenList(page), "11 12 13 14 15");
    },
  );

  testWithTextSearch("past findLimit the other pages are closed to Find", async (assert) => {
    const attributes = 'id="t" data-zero-table data-page-size="5" data-find-limit="19"';
    assert.deepEqual(await findText(tableHtml(20, { extra, attributes })), ["1 2 3 4 5", true]);
  });

  QUnit.test("findable rows take no room, no focus and no place for screen readers", async (assert) => {
    const html = (limit) =>
      tableHtml(20, {
        attributes: `id="t" data-zero-table data-page-size="5" data-find-limit="${limit}"`,
        extra: (n) => `<a href="/">${"wide ".repeat(n)}</a>`,
      });
    const look = async (limit) => {
      const page = await open(html(limit));
      await page.focus("#r5 a");
      await page.keyboard.press("Tab");
      return [
        await page.locator("#t").boundingBox(),
        await page.evaluate(() => document.activeElement.ariaLabel),
        await page.getByRole("row").count(),
      ];
    };
    assert.deepEqual(await look(1000), await look(0));
  });
});
