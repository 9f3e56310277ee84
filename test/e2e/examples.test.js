import { readFileSync } from "node:fs";
import { PLUGINS } from "../../scripts/plugin-names.mjs";
import { axeViolations, seen, visit } from "../support/browser.js";
import { FILES, settle, visitExample } from "../support/examples.js";

const countries = (page, column = 0) => seen(page, { table: "#countries", column });
const button = (page, name) => page.getByRole("button", { name, exact: true });

QUnit.module("examples", () => {
  QUnit.test("the first page links to every other folder of examples", (assert) => {
    const index = readFileSync("examples/index.html", "utf8");
    const unlinked = FILES.filter(
      (path) => path !== "/index.html" && !index.includes(`href="${path.replace(/(.)\/[^/]*$/, "$1/")}`),
    );
    assert.deepEqual(unlinked, []);
  });

  QUnit.test("the countries sort by area and are searched without accents", async (assert) => {
    const page = await visit("/");
    await button(page, "Area").click({ clickCount: 2 });
    assert.deepEqual((await countries(page)).slice(0, 2), ["Russia", "Canada"]);
    await page.getByRole("searchbox").fill("bogota");
    assert.deepEqual([await countries(page), await axeViolations(page)], [["Colombia"], []]);
  });

  QUnit.test("the form sends every row", async (assert) => {
    const page = await visit("/form.html");
    await button(page, "Price").click();
    await button(page, "Send").click();
    await page.waitForURL("**/echo");
    const sent = (await page.textContent("body")).match(/(?<=quantity-)\d+/g);
    assert.deepEqual(sent.map(Number), [...Array(18).keys()]);
  });

  QUnit.test("htmx swaps the rows, and the sort stays", async (assert) => {
    const page = await visit("/htmx/");
    await button(page, "Area").click({ clickCount: 2 });
    await button(page, "Oceania").click();
    await page.waitForSelector("#aus");
    assert.strictEqual((await countries(page))[0], "Australia");
  });

  QUnit.test("Turbo comes back to the same sort", async (assert) => {
    const page = await visit("/turbo/");
    await button(page, "Area").click();
    await page.getByRole("link", { name: "On to Asia" }).click();
    await page.waitForSelector("#afg");
    await page.goBack();
    await page.waitForSelector("#mco");
    assert.deepEqual((await countries(page)).slice(0, 2), ["Vatican City", "Monaco"]);
    assert.deepEqual(await page.locator("summary").allTextContents(), ["index.html", "trust-own-server.js"]);
  });

  QUnit.test(
    "the example with everything on lacks only the plugins for large tables and nested rows",
    async (assert) => {
      const page = await visitExample("/everything.html");
      assert.deepEqual(
        await page.evaluate(
          (all) => all.filter((name) => !ZeroTable.get("#orders").getPlugin(name)),
          PLUGINS,
        ),
        ["details", "group", "server", "tree", "virtual"],
      );
    },
  );

  QUnit.test("its search box and buttons share one line at any width", async (assert) => {
    const page = await visitExample("/everything.html");
    for (const width of [1280, 768, 360]) {
      await page.setViewportSize({ width, height: 720 });
      await settle(page);
      const controls = [page.getByRole("searchbox"), button(page, "Export"), button(page, "Columns")];
      const boxes = await Promise.all(controls.map((control) => control.boundingBox()));
      assert.strictEqual(new Set(boxes.map(({ y }) => Math.round(y))).size, 1, `${width} px`);
    }
  });
});

QUnit.module("an example's source", () => {
  const read = (path) => readFileSync(`examples${path}`, "utf8").trimEnd();
  const listings = (page) => page.locator("example-source code").allTextContents();

  QUnit.test("every example has it", (assert) => {
    assert.deepEqual(
      FILES.filter((path) => !/src="\/source.js".*<example-source/s.test(read(path))),
      [],
    );
  });

  QUnit.test("it is the file as sent, less most rows, and the page's own script", async (assert) => {
    const page = await visitExample("/plugins/zebra.html");
    const [html, ...others] = await listings(page);
    const lines = read("/plugins/zebra.html").split("\n");
    lines.splice(lines.indexOf("<tbody>") + 3, 33, "<!-- 33 more rows -->");
    assert.deepEqual([html, others], [lines.join("\n"), [read("/plugins/zebra.js")]]);
  });

  QUnit.test("a style sheet loads when it is unfolded, and all is legible", async (assert) => {
    const page = await visitExample("/editing/");
    assert.strictEqual((await listings(page))[2], "");
    await page.locator("summary", { hasText: "editing.css" }).press("Enter");
    await page.waitForSelector("example-source code:empty", { state: "detached" });
    assert.strictEqual((await listings(page))[2], read("/editing/editing.css"));
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      assert.deepEqual(await axeViolations(page), [], colorScheme);
    }
  });
});

QUnit.module("example plugins", () => {
  const names = (page, selector) => page.locator(`tbody tr${selector} > th`).allTextContents();

  QUnit.test("zebra stripes every second row after a sort", async (assert) => {
    const page = await visit("/plugins/zebra.html");
    await button(page, "Area").click();
    assert.deepEqual(
      await names(page, ".zebra"),
      (await countries(page)).filter((_, index) => index % 2),
    );
  });

  QUnit.test("threshold marks the large countries", async (assert) => {
    const page = await visit("/plugins/threshold.html");
    assert.deepEqual(await names(page, ":has(.over-threshold)"), [
      "Argentina",
      "Bolivia",
      "Brazil",
      "Canada",
      "Colombia",
    ]);
  });

  QUnit.test("row numbers start at five and run on over the pages", async (assert) => {
    const page = await visit("/plugins/row-numbers.html");
    await button(page, "Area").click();
    assert.strictEqual((await countries(page))[0], "5");
    await button(page, "Next page").click();
    assert.strictEqual((await countries(page))[0], "15");
  });

  QUnit.test("a highlight stays with its country", async (assert) => {
    const page = await visit("/plugins/highlighter.html");
    await page.locator("#can > td").first().click();
    await button(page, "Area").click({ clickCount: 2 });
    assert.deepEqual(
      [await names(page, ".highlighted"), await page.textContent("output")],
      [["Canada"], "1 row marked"],
    );
    await page.evaluate(() => ZeroTable.get("#countries").highlighter.clear());
    assert.deepEqual(await names(page, ".highlighted"), []);
    await page.locator("#can > td").first().press("Enter");
    assert.deepEqual(await names(page, ".highlighted"), ["Canada"], "by keyboard");
  });

  QUnit.test("the pager follows Ctrl+Left and Ctrl+Right, except in the search box", async (assert) => {
    const page = await visit("/plugins/pager.html");
    const place = () =>
      page
        .locator("main")
        .getByText(/^Page \d/)
        .textContent();
    assert.true(await button(page, "← Back").isDisabled());
    await page.getByRole("cell", { name: "Ottawa" }).click();
    for (const key of ["Right", "Right", "Left"]) await page.keyboard.press(`Control+Arrow${key}`);
    assert.strictEqual(await place(), "Page 2 of 4");
    await page.getByRole("searchbox").press("Control+ArrowRight");
    await button(page, "Forward →").click();
    assert.strictEqual(await place(), "Page 3 of 4");
  });

  QUnit.test("letter headings fold by click and by key, and are not counted", async (assert) => {
    const page = await visit("/plugins/letters.html");
    const range = () => page.textContent(".zt-range");
    assert.deepEqual(
      [(await countries(page)).slice(0, 5), await range()],
      [["▾ A (2)", "Antigua and Barbuda", "Argentina", "▾ B (5)", "Bahamas"], "1–10 of 35"],
    );
    await button(page, "▾ B (5)").click();
    assert.deepEqual(
      [(await countries(page)).slice(3, 5), await range()],
      [["▸ B (5)", "▾ C (5)"], "1–10 of 31"],
    );
    await page.keyboard.press("Enter");
    assert.deepEqual((await countries(page)).slice(3, 5), ["▾ B (5)", "Bahamas"], "the focus stayed");
    assert.deepEqual(await axeViolations(page), []);
  });

  QUnit.test("a heading gets its click though the table redraws while it is pressed", async (assert) => {
    const page = await visit("/plugins/letters.html");
    await button(page, "▾ A (2)").hover();
    await page.mouse.down();
    await page.evaluate(() => ZeroTable.get("#countries").getPlugin("letters").requestRender());
    await page.mouse.up();
    assert.deepEqual((await countries(page)).slice(0, 2), ["▸ A (2)", "▾ B (5)"]);
  });
});
