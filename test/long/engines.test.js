import { readFileSync } from "node:fs";
import { origin } from "../support/browser.js";
import { ENGINES } from "../support/engines.js";

const AXE = readFileSync("node_modules/axe-core/axe.min.js", "utf8");
const MAX_TABS = 60;

async function settle() {
  await new Promise((resolve) => setTimeout(resolve, 20));
  for (const table of document.querySelectorAll("table[data-zt]")) await ZeroTable.get(table).settled();
}

for (const [name, start] of Object.entries(ENGINES)) {
  QUnit.module(`by keys and with axe, in ${name}`, (hooks) => {
    let browser;
    hooks.before(async () => (browser = await start()));
    hooks.after(() => browser?.close());

    const ask = (question, argument) =>
      browser.evaluate(`(${settle})().then(() => (${question})(${JSON.stringify(argument)}))`);
    const go = (path) => browser.go(origin + path);
    const textOf = (selector) =>
      ask((each) => document.querySelector(each).innerText.replace(/\s+/g, " ").trim(), selector);
    const countOf = (selector) =>
      ask(
        (each) => [...document.querySelectorAll(each)].filter(({ offsetHeight }) => offsetHeight).length,
        selector,
      );
    const isAt = (selector) => ask((each) => document.activeElement.matches(each), selector);

    async function press(...keys) {
      for (const key of keys) await browser.press(key).then(() => ask(() => {}));
    }

    async function tabTo(selector) {
      for (let count = 0; count < MAX_TABS; count++) {
        await press("Tab");
        if (await isAt(selector)) return;
      }
      throw new Error(`Tab does not reach ${selector}`);
    }

    async function violations() {
      await browser.evaluate(`(function () { ${AXE}\n }).call(window)`);
      return ask(async () => {
        const found = await window.axe.run({ preload: false, resultTypes: ["violations"] });
        return found.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 120)}`);
      });
    }

    QUnit.test("totals follow a search and a tick", async (assert) => {
      await go("/totals/");
      await tabTo(".zt-search input");
      await press(..."alder", "Enter");
      assert.true((await textOf("#invoices tfoot")).includes("$120.00"));
      await tabTo("#jobs td");
      await press("Space");
      assert.equal(await textOf("#jobs .zt-total-selected .zt-total-label"), "Selected (1)");
      assert.deepEqual(await violations(), []);
    });

    QUnit.test("a group folds and is selected", async (assert) => {
      await go("/group/");
      await tabTo(".zt-group-by > button");
      await press("Enter");
      assert.equal(await countOf("#orders tbody tr:not(.zt-group)"), 0);
      await tabTo(".zt-group > td");
      await press("ArrowDown", "Space", "ArrowRight", "Enter");
      assert.equal(await textOf("td:focus"), "Kyiv 5 rows");
      assert.equal(await countOf("#orders tr[aria-selected=true]"), 5);
      assert.deepEqual(await violations(), []);
    });

    QUnit.test("details are fetched, entered and closed", async (assert) => {
      await go("/details/");
      await tabTo(".zt-details-toggle");
      await press("Enter");
      assert.deepEqual(
        [await countOf(".zt-details table"), await isAt(".zt-details-toggle[aria-expanded=true]")],
        [1, true],
      );
      assert.deepEqual(await violations(), []);
      await press("Space");
      assert.deepEqual(
        [await countOf("tr.zt-details"), await isAt(".zt-details-toggle[aria-expanded=false]")],
        [0, true],
      );
      await press("Enter");
      await tabTo(".zt-details *");
    });

    QUnit.test("a tree is walked, closed, opened and fetched", async (assert) => {
      await go("/tree/");
      await tabTo("#people");
      await press("ArrowDown", "ArrowDown");
      assert.true(await isAt("#eng[aria-level='3']"));
      await press("ArrowLeft", "ArrowLeft");
      assert.deepEqual([await isAt("#pay[aria-expanded=false]"), await countOf("#eng")], [true, 0]);
      await press("ArrowRight");
      assert.equal(await countOf("#eng"), 1);
      await tabTo("#files tr");
      await press("ArrowRight", "ArrowDown");
      assert.true(await isAt("#files tr[aria-level='2']"));
      assert.deepEqual(await violations(), []);
    });
  });
}
