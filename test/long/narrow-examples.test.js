import { axeViolations, visit } from "../support/browser.js";

QUnit.module("responsive: examples", () => {
  const pages = [
    "responsive/",
    "responsive/breakpoints.html",
    "responsive/cards.html",
    "columns/",
    ...["visibility", "resize", "reorder", "sticky", "overflow"].map((name) => `columns/${name}.html`),
  ];
  for (const path of pages) {
    QUnit.test(`${path} fits 360 px and passes axe, under the strict policy`, async (assert) => {
      const page = await visit(`/${path}`, {
        viewport: { width: 360, height: 700 },
        reducedMotion: "reduce",
      });
      await page.waitForSelector("table[data-zt]");
      const scrolling = await page.$$eval(
        "html,main,.frame",
        (boxes) => boxes.filter((box) => box.scrollWidth > box.clientWidth).length,
      );
      assert.equal(scrolling, 0);
      assert.deepEqual(await axeViolations(page), []);
      await page.setViewportSize({ width: 1280, height: 700 });
      await page.$$eval(".frame", (frames) => frames.forEach(({ style }) => (style.width = "100%")));
      await page.waitForSelector("table:not([data-responsive])");
      assert.deepEqual(await axeViolations(page), []);
    });
  }
});
