import { settle, visitExample } from "../support/examples.js";
import { press, walkPage } from "../support/keyboard-walk.js";

QUnit.module("access: keyboard", () => {
  QUnit.test("so it is among cards, in forced colours", async (assert) => {
    const options = { viewport: { width: 360, height: 700 }, forcedColors: "active" };
    await walkPage(assert, await visitExample("/looks/bootstrap.html", options));
  });

  QUnit.test("going backwards, no cell hides under the sticky header", async (assert) => {
    const page = await visitExample("/everything.html", { viewport: { width: 1280, height: 300 } });
    await page.locator("tbody > tr:visible > th").last().focus();
    for (let row = 0; row < 9; row++) await press(page, "ArrowUp");
    assert.deepEqual(await page.evaluate(() => [...window.walk.faults]), []);
  });

  QUnit.test("going backwards, no header hides under a pinned column", async (assert) => {
    const page = await visitExample("/columns/sticky.html", { viewport: { width: 640, height: 720 } });
    await page.getByRole("button", { name: "Domain" }).focus();
    for (let column = 0; column < 9; column++) await press(page, "Shift+Tab");
    assert.deepEqual(await page.evaluate(() => [...window.walk.faults]), []);
  });

  QUnit.test("Enter sorts, and Shift+Enter adds a column", async (assert) => {
    const page = await visitExample("/");
    await page.getByRole("button", { name: "Region" }).press("Enter");
    await page.keyboard.press("Tab");
    await page.keyboard.press("Shift+Enter");
    await settle(page);
    assert.strictEqual(
      await page.textContent(".zt-status"),
      "Sorted by Region, ascending, then Area, ascending",
    );
  });

  QUnit.test("a filter is set, and taken off again, and the focus is never lost", async (assert) => {
    const page = await visitExample("/filter/");
    const focused = () =>
      page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.localName);
    await page.getByRole("button", { name: "Filter Total" }).press("Enter");
    await page.getByRole("slider").first().press("PageUp");
    await page.getByRole("button", { name: "Apply" }).press("Enter");
    await settle(page);
    assert.strictEqual(await focused(), "Filter Total (active)");
    await page.getByRole("searchbox").press("Tab");
    assert.true((await focused()).startsWith("Remove filter: Total"), "the chip comes after the search box");
    await page.keyboard.press("Enter");
    await settle(page);
    assert.deepEqual(
      [await page.locator(".zt-filter-chip").count(), (await focused()) === "body"],
      [0, false],
    );
  });
});
