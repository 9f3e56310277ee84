import { axeViolations, open, tableHtml } from "../support/browser.js";
import { run } from "../support/served-table.js";

function openGrid(features, { before = "", attributes = "", ...options } = {}) {
  const table = tableHtml(8, {
    attributes: `id="t" data-zero-table data-page-size="2" data-features='${JSON.stringify(features)}' ${attributes}`,
  });
  return open(`<main><h1>Items</h1>${before}${table}</main>`, options);
}

const cell = (page, id, x = 0) => page.locator(`#${id} > td`).nth(x);
const selected = (page) => run(page, (table) => `${table.selection.getRowIds()}`);
const focused = (page) =>
  page.evaluate(() => document.activeElement.id || document.activeElement.textContent);

QUnit.module("how a grid is worked", () => {
  QUnit.test(
    "with editOn click, one click opens an editor, and a Shift-click only selects",
    async (assert) => {
      const page = await openGrid({ editing: { editable: true, editOn: "click" }, selection: "range" });
      await cell(page, "r1", 1).click();
      await page.keyboard.type("rope");
      await cell(page, "r2", 0).click();
      assert.true((await run(page, (table) => table.data.getData("r1", "name"))).includes("rope"));
      assert.equal(await page.locator(".zt-editor input").inputValue(), "2");
      await page.keyboard.press("Escape");
      await cell(page, "r1", 0).click({ modifiers: ["Shift"] });
      assert.deepEqual([await selected(page), await page.locator(".zt-editor").count()], ["r1,r2", 0]);
    },
  );

  QUnit.test("with triggerOn dblclick, one click moves the focus, and two select", async (assert) => {
    const page = await openGrid({ selection: { triggerOn: "dblclick" } });
    await cell(page, "r1").click();
    assert.deepEqual([await selected(page), await focused(page)], ["", "1"]);
    await cell(page, "r2", 1).dblclick();
    assert.deepEqual([await selected(page), await page.evaluate(() => `${getSelection()}`)], ["r2", ""]);
  });

  QUnit.test("with tabToCells, Tab goes from cell to cell and then leaves", async (assert) => {
    const page = await openGrid({ selection: { mode: "cell", tabToCells: true } });
    await cell(page, "r1").click();
    const met = [];
    for (const key of ["Tab", "Tab", "Shift+Tab", "Tab", "Tab"]) {
      await page.keyboard.press(key);
      met.push(await focused(page));
    }
    assert.deepEqual(met, ["odd item", "2", "odd item", "2", "even item"]);
    await page.keyboard.press("Tab");
    assert.true(await page.evaluate(() => !!document.activeElement.closest(".zt-pager")));
  });

  QUnit.test(
    "a command's shortcut wins over the grid's keys and an editor's, while it can run",
    async (assert) => {
      const before = `<script>let runs = 0; ZeroTable.createPlugin({ name: "keys", commands: {
      go: { shortcut: ["ctrl+right", "x"], execute: () => runs++, canExecute: () => runs < 2 } } })</script>`;
      const page = await openGrid({ selection: "cell", editing: { editable: true }, keys: true }, { before });
      await cell(page, "r1").click();
      for (const key of ["Control+ArrowRight", "x"]) await page.keyboard.press(key);
      assert.deepEqual([await page.evaluate("runs"), await focused(page)], [2, "1"]);
      await page.keyboard.press("Control+ArrowRight");
      assert.equal(await focused(page), "odd item");
    },
  );

  QUnit.test(
    "a custom card is a tab stop that keys move and select, and its events have the row",
    async (assert) => {
      const page = await openGrid({
        selection: true,
        search: false,
        sort: false,
        responsive: { breakpoint: 5000 },
      });
      await run(page, (table) => {
        const cardRenderer = (row) =>
          Object.assign(document.createElement("button"), { textContent: `Open ${row.get("n")}` });
        table.setOptions({ features: { responsive: { cardRenderer } } });
        window.heard = [];
        for (const type of ["keyDown", "rowClick"])
          table.on(type, (e) => window.heard.push(`${type} ${e.row?.id}`));
      });
      await page.keyboard.press("Tab");
      assert.equal(await focused(page), "r1");
      for (const key of ["ArrowDown", "ArrowDown", "Space"]) await page.keyboard.press(key);
      assert.deepEqual([await focused(page), await selected(page)], ["r3", "r3"]);
      await page.keyboard.press("Tab");
      assert.equal(await focused(page), "Open 3");
      await page.keyboard.press("Enter");
      assert.deepEqual((await page.evaluate("heard")).slice(-3), ["keyDown r3", "keyDown r3", "rowClick r3"]);
      assert.deepEqual(await axeViolations(page), []);
    },
  );

  QUnit.test("a finger's moves tell of the cell under it", async (assert) => {
    const page = await openGrid({}, { hasTouch: true, head: "<style>td { touch-action: none }</style>" });
    await run(page, (table) => void table.on("cellPointerUp", (e) => (window.ended = e.row.id)));
    const session = await page.context().newCDPSession(page);
    for (const [type, id] of [["touchStart", "r1"], ["touchMove", "r2"], ["touchEnd"]]) {
      const box = id && (await cell(page, id, 1).boundingBox());
      await session.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: box ? [{ x: box.x + 30, y: box.y + box.height / 2 }] : [],
      });
    }
    assert.equal(await (await page.waitForFunction("window.ended")).jsonValue(), "r2");
  });

  QUnit.test.each(
    "an inserted row animates for as long as the table and the user say",
    {
      usual: [{}, [200]],
      longer: [{ attributes: 'data-animation-duration="900"' }, [900]],
      off: [{ attributes: 'data-animate="false"' }, []],
      "reduced motion": [{ reducedMotion: "reduce" }, []],
    },
    async (assert, [options, expected]) => {
      const page = await openGrid({}, options);
      const durations = await run(page, async (table) => {
        const id = table.data.insertRow(1, { n: 99 });
        await table.settled();
        return [
          table.data
            .getRow(id)
            .element.getAnimations()
            .map(({ effect }) => effect.getTiming().duration),
          table.getPlugin("sort").animationDuration,
        ];
      });
      assert.deepEqual(durations, [expected, expected[0] ?? 0]);
    },
  );

  QUnit.test.each(
    "a bar reaches from zero to its value, behind the cell's own text",
    ["ltr", "rtl"],
    async (assert, dir) => {
      const rows = ["$300", "-$100", "$150", "n/a"].map((text) => `<tr><td>${text}</td></tr>`).join("");
      const page = await open(
        `<table id="t" dir="${dir}" data-zero-table data-features="format"><thead><tr><th data-formatter="bar">Gain</th></tr></thead><tbody>${rows}</tbody></table>`,
      );
      const bars = () =>
        page.locator(".zt-bar").evaluateAll((all) =>
          all.map((bar) => {
            const { insetInlineStart, width } = getComputedStyle(bar, "::before");
            const shares = [insetInlineStart, width].map((size) =>
              Math.round((parseFloat(size) / bar.getBoundingClientRect().width) * 8),
            );
            return `${bar.textContent} ${shares}`;
          }),
        );
      assert.deepEqual(await bars(), ["$300 2,6", "-$100 0,2", "$150 2,3"]);
      await run(page, (table) => table.data.setDataAt(0, "gain", 700));
      assert.deepEqual((await bars()).slice(0, 2), ["$700 1,7", "-$100 0,1"]);
    },
  );
});
