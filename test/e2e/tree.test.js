import { STRICT_POLICY } from "../../scripts/server.mjs";
import { axeViolations, open, pageHtml, seenList, serve, takeProblems, visit } from "../support/browser.js";
import { json, run } from "../support/served-table.js";

const row = (id, attributes = "") => `<tr id="${id}" ${attributes}><td>${id}</td><td>${id.length}</td></tr>`;
const ROWS = ["a", "a1", "a11", "a2", "b", "b1", "c", "c1"]
  .map((id) => row(id, `data-parent="${id.slice(0, -1)}"`))
  .join("");

/** Opens a strict page whose table starts from its markup alone. */
async function openTree(features, { rows = ROWS, attributes = "", ...context } = {}) {
  const table = `<table id="t" data-zero-table data-features='${JSON.stringify({ tree: true, ...features })}' ${attributes} aria-label="Parts">
    <thead><tr><th>Name</th><th>Size</th></tr></thead><tbody>${rows}</tbody></table>`;
  serve("/page", {
    body: pageHtml(`<main><h1>Parts</h1>${table}</main>`),
    headers: { "content-security-policy": STRICT_POLICY },
  });
  const page = await visit("/page", context);
  await run(page, () => {});
  return page;
}

/** Presses the keys, and gives the row with the focus after each, with the index of its cell if that has it. */
async function walk(page, ...keys) {
  const stops = [];
  for (const key of keys) {
    await page.keyboard.press(key);
    await run(page, () => {});
    stops.push(
      await page.evaluate(({ activeElement: element } = document) => {
        const name = element.closest("tr")?.cells[0].textContent;
        return element.cellIndex === undefined ? name : `${name}:${element.cellIndex}`;
      }),
    );
  }
  return stops.join(" ");
}

QUnit.module("tree in a browser", () => {
  QUnit.test("the keys go through rows and cells, open and close, and turn the page", async (assert) => {
    const page = await openTree({ pagination: 2 });
    await page.locator("#t th button").last().focus();
    assert.strictEqual(
      await walk(page, "Tab", "ArrowRight", "ArrowDown", "ArrowDown", "ArrowLeft"),
      "a a a1 a2 a",
    );
    assert.strictEqual(
      await walk(page, "ArrowRight", "End", "ArrowDown", "Home", "Enter", "ArrowLeft"),
      "a:0 a:1 a1:1 a1:0 a1:0 a1",
    );
    assert.strictEqual(await seenList(page), "a a1 a11 a2 b");
    assert.deepEqual(await axeViolations(page), []);
    assert.strictEqual(
      await walk(page, "End", "ArrowUp", "ArrowUp", "Home", "ArrowLeft", "PageDown"),
      "c b a2 a a c",
    );
    assert.strictEqual(await page.locator('#t tr[tabindex="0"]').count(), 1);
  });

  QUnit.test("right to left, the left arrow opens", async (assert) => {
    const page = await openTree({}, { attributes: 'dir="rtl"' });
    await page.focus("#a");
    await walk(page, "ArrowLeft");
    assert.strictEqual(await seenList(page), "a a1 a2 b c");
  });

  QUnit.test("in a grid, the arrows and Enter open and close on the tree's cell", async (assert) => {
    const page = await openTree({ selection: "range" });
    await page.click("#a td >> nth=0", { position: { x: 35, y: 5 } });
    assert.strictEqual(await walk(page, "ArrowRight", "ArrowRight", "ArrowLeft"), "a:0 a:1 a:0");
    assert.strictEqual(await seenList(page), "a a1 a2 b c");
    assert.deepEqual(await axeViolations(page), []);
    await walk(page, "Enter");
    assert.strictEqual(await seenList(page), "a b c");
  });

  QUnit.test(
    "a click on a toggle is not the row's, and typing in a field or an editor is left alone",
    async (assert) => {
      const rows = ROWS.replace("<td>1</td>", '<td><input aria-label="Size" value="12"></td>');
      const page = await openTree({ editing: { editable: true } }, { rows });
      await page.evaluate(() =>
        document.querySelector("#b").addEventListener("click", () => (window.isClicked = true)),
      );
      await page.click("#b button");
      assert.false(await page.evaluate(() => !!window.isClicked));
      await page.focus("#a input");
      await walk(page, "ArrowRight", "ArrowDown", "End");
      assert.true(await page.evaluate(() => document.activeElement.matches("input")));
      await page.focus("#b td");
      await walk(page, "Enter", "End", "x", "ArrowLeft", "Enter");
      assert.strictEqual(await seenList(page), "a bx b1 c");
      await page.click("#b button");
      assert.strictEqual(await seenList(page), "a bx c");
    },
  );

  QUnit.test("each level is indented further, and cards pass axe", async (assert) => {
    const lefts = (page) =>
      page.evaluate(() =>
        ["a", "a1", "a11"].map((id) => {
          const range = new Range();
          range.selectNode(document.getElementById(id).cells[0].lastChild);
          return range.getBoundingClientRect().left;
        }),
      );
    for (const width of [900, 380]) {
      const page = await openTree(
        { tree: 2, responsive: { breakpoint: 500 } },
        { viewport: { width, height: 700 } },
      );
      const [first, second, third] = await lefts(page);
      assert.true(first + 10 < second && second + 10 < third, `${[first, second, third]}`);
      assert.deepEqual(await axeViolations(page), []);
      await page.click("#a .zt-tree-toggle");
      assert.strictEqual(await seenList(page), "a b b1 c c1");
    }
  });

  QUnit.test("the address keeps the open rows, and a link opens the way to its row", async (assert) => {
    const page = await openTree({ state: "url" });
    await page.click("#b button");
    await run(page, () => {});
    assert.strictEqual(new URL(page.url()).search, "?t.tree.open=b");
    await page.reload();
    assert.strictEqual(await seenList(page), "a b b1 c");
    await page.evaluate(() => (location.hash = "a11"));
    await page.locator("#a11").waitFor();
    assert.strictEqual(await seenList(page), "a a1 a11 a2 b b1 c");
  });

  QUnit.test("children come from an address, as rows, a page or JSON", async (assert) => {
    const rows = ["rows", "whole", "json", "none"]
      .map((name) => row(name, `data-children-url="/${name}"`))
      .join("");
    serve("/rows", row("r1") + row("r2", 'data-parent="r1"'));
    serve(
      "/whole",
      pageHtml(
        `<table><tr><td>menu</td></tr></table><table id="t"><tr><th>Name</th></tr>${row("w1")}</table>`,
      ),
    );
    serve("/json", json({ results: [{ id: 7, name: "<b>j1</b>", size: 2, children_url: "/none" }] }));
    serve("/none", json([]));
    const page = await openTree({}, { rows });
    for (const id of ["rows", "whole", "json", "none"]) await page.click(`#${id} button`);
    assert.strictEqual(await seenList(page), "rows r1 whole w1 json <b>j1</b> none");
    assert.strictEqual(await page.locator("#t tr[aria-expanded=false]").count(), 2);
  });

  QUnit.test("a page for signing in is a failure, and the keyboard can try again", async (assert) => {
    serve("/children", pageHtml("<form><table><tr><td><input type=password></td></tr></table></form>"));
    const page = await openTree({}, { rows: row("a", 'data-children-url="/children"') + row("b") });
    await page.focus("#a");
    await walk(page, "ArrowRight");
    assert.true(/did not load/.test(takeProblems()));
    assert.deepEqual(await axeViolations(page), []);
    serve("/children", row("a1"));
    assert.strictEqual((await walk(page, "Tab", "Enter", "ArrowDown")).slice(-4), "a a1");
  });

  QUnit.test("under virtual scrolling the focus stays, and End reaches the last row", async (assert) => {
    const page = await openTree({ tree: { parentField: "up" }, virtual: 300 }, { rows: "" });
    await run(page, (table) => {
      const data = Array.from({ length: 5000 }, (_, n) => ({
        id: n + 1,
        name: `n${n + 1}`,
        up: n % 10 && n + 1 - (n % 10),
      }));
      table.setOptions({ data });
    });
    await page.click("#t tbody button >> nth=1");
    assert.strictEqual(
      await walk(page, "ArrowDown", "End", "ArrowRight", "End", "Home"),
      "n12 n4991 n4991 n5000 n1",
    );
    assert.true((await page.locator("#t tbody tr").count()) < 60);
    assert.deepEqual(await axeViolations(page), []);
  });

  QUnit.test("a reply that is no HTML is never taken for markup", async (assert) => {
    serve("/children", { body: row("a1"), type: "text/plain" });
    const page = await openTree({}, { rows: row("a", 'data-children-url="/children"') });
    await page.click("#a button");
    await page.locator(".zt-tree-retry").waitFor();
    assert.strictEqual(await page.locator("#a1").count(), 0);
    assert.true(/neither JSON nor HTML/.test(takeProblems()));
  });

  QUnit.test("htmx works in fetched rows, and open branches outlast its swap and a morph", async (assert) => {
    const rows = ROWS + row("d", 'data-children-url="/children"');
    const table = (body) =>
      `<table id="t" data-zero-table data-features="tree"><thead><tr><th>Name</th><th>Size</th></tr></thead><tbody id="body">${body}</tbody></table>`;
    serve(
      "/children",
      '<tr id="d1"><td>d1</td><td><button hx-get="/rows" hx-target="#body">Reload</button></td></tr>',
    );
    serve("/rows", rows + row("b2", 'data-parent="b"'));
    const page = await open(table(rows), {
      head: '<script src="/vendor/htmx-2.js"></script><script src="/vendor/idiomorph.js"></script>',
    });
    for (const target of ["#b button", "#d button", "#d1 button"]) await page.click(target);
    await page.locator("#b2").waitFor();
    assert.strictEqual(await seenList(page), "a b b1 b2 c d d1");
    const moved = table(rows.replace('data-parent="c"', 'data-parent="b"'));
    await page.evaluate((html) => void window.Idiomorph.morph(document.querySelector("#t"), html), moved);
    assert.strictEqual(await seenList(page), "a b b1 c1 c d d1");
    assert.strictEqual(await page.locator("#t .zt-tree-toggle").count(), 3);
  });

  QUnit.test("a printout has the open rows of all pages, and an export all rows in order", async (assert) => {
    const page = await openTree({ pagination: 1, export: true });
    await page.click("#a button");
    await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
    assert.strictEqual(await seenList(page), "a a1 a2 b c");
    await page.evaluate(() => dispatchEvent(new Event("afterprint")));
    const text = await run(page, (table) => table.export.csv());
    assert.strictEqual(text.match(/^[a-c]\d*/gm).join(" "), "a a1 a11 a2 b b1 c c1");
  });
});
