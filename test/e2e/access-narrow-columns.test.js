import { open } from "../support/browser.js";
import { settle } from "../support/examples.js";
import { layoutFaults } from "../support/layout-faults.js";

QUnit.module("access: narrow columns", () => {
  QUnit.test.each(
    "a narrow column keeps its sort and filter buttons",
    ["ltr", "rtl"],
    async (assert, dir) => {
      const page = await open(`<main dir="${dir}">
      <table class="zt-theme" data-zero-table data-features="filter resize">
        <thead><tr><th style="white-space: nowrap">Neighbouring countries</th><th>Capital</th></tr></thead>
        <tbody><tr><td>6</td><td>Kabul</td></tr></tbody>
      </table></main>`);
      for (const width of [140, 90, 60, 40]) {
        await page.evaluate((width) => ZeroTable.get("table").columns.setWidth(0, width), width);
        await settle(page);
        assert.deepEqual(await page.evaluate(layoutFaults), [], `${width} px`);
      }
    },
  );
});
