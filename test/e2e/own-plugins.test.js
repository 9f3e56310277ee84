import { open, seenList, tableHtml } from "../support/browser.js";

const NAMES = ["totals", "group", "details", "tree"];

QUnit.module("a page from before a built-in plugin", () => {
  QUnit.test.each("its own plugin of the same name wins", NAMES, async (assert, name) => {
    const own = `ZeroTable.createPlugin({ name: "${name}", tableKey: { ${name}: () => "own" } })`;
    const page = await open(tableHtml(2, { attributes: `id="t" data-zero-table data-features="${name}"` }), {
      head: `<script>${own}</script><script src="/dist/plugins/${name}.min.js"></script>`,
    });
    assert.equal(await page.evaluate((name) => ZeroTable.get("#t")[name](), name), "own");
  });

  QUnit.test("the attributes of plugins that are off mean nothing", async (assert) => {
    const html = tableHtml(3)
      .replace("<th>N", '<th data-aggregate="nonsense">N')
      .replace('id="r1"', 'id="r1" data-parent="r3" data-details-url="/nowhere"');
    const page = await open(html);
    assert.equal(await seenList(page), "1 2 3");
    assert.equal(await page.locator("tbody button, tfoot").count(), 0);
  });
});
