import { open, pageHtml, seen, seenList, serve, tableHtml, takeProblems, visit } from "../support/browser.js";

const withState = (store, id = "t") =>
  tableHtml(12, {
    attributes: `id="${id}" data-zero-table data-page-size="5" data-features='{"state":"${store}"}'`,
  });
const button = (page, name) => page.getByRole("button", { name, exact: true }).first();
const query = async (page) => (await seen(page), new URL(await page.evaluate("location.href")).search);
const back = (page) =>
  page.evaluate(() => new Promise((resolve) => (addEventListener("popstate", resolve), history.back())));

/** Two pages that link to each other, the first with a table. */
function site(table, script, bodyAttributes = "") {
  const page = (body) =>
    pageHtml(`<div ${bodyAttributes}>${body}</div>`, {
      head: script ? `<script src="/vendor/${script}"></script>` : "",
    });
  serve("/list", page(`<a href="/other">Other</a>${table}`));
  serve("/other", page("<h1>Elsewhere</h1>"));
  return visit("/list");
}

async function leaveAndReturn(page) {
  await page.getByRole("link", { name: "Other" }).click();
  await page.getByText("Elsewhere").waitFor();
  await page.evaluate(() => history.back());
  await page.waitForSelector(".zt-pager");
}

const LIBRARIES = {
  Turbo: ["turbo.js"],
  "htmx 2": ["htmx-2.js", 'hx-boost="true"'],
  "htmx 4": ["htmx.js", 'hx-boost:inherited="true"'],
};

QUnit.module("going back", () => {
  QUnit.test.each(
    "a restored page has one set of working controls and the server's order",
    LIBRARIES,
    async (assert, library) => {
      const page = await site(tableHtml(12), ...library);
      await page.evaluate("window.sameDocument = true");
      for (let round = 0; round < 2; round++) {
        await button(page, "Name").click();
        await button(page, "Next page").click();
        assert.strictEqual(await seenList(page), "12 1 3 5 7");
        await leaveAndReturn(page);
        assert.deepEqual(
          [
            await seenList(page),
            await page.locator("zt-controls").count(),
            await page.locator(".zt-sort").count(),
            await page.locator("tbody tr").count(),
          ],
          ["1 2 3 4 5", 2, 2, 12],
        );
      }
      assert.true(await page.evaluate("window.sameDocument"));
    },
  );

  QUnit.test.each("state in the address comes back, step by step", LIBRARIES, async (assert, library) => {
    const page = await site(withState("url"), ...library);
    await button(page, "Name").click();
    await seen(page);
    await button(page, "Next page").click();
    await leaveAndReturn(page);
    assert.deepEqual([await query(page), await seenList(page)], ["?t.sort=name&t.page=2", "12 1 3 5 7"]);
    await back(page);
    await page.waitForSelector("tbody:not([hidden]) #r2");
    assert.deepEqual([await query(page), await seenList(page)], ["?t.sort=name", "2 4 6 8 10"]);
  });

  QUnit.test("the back-forward cache keeps the page, and it works on", async (assert) => {
    const page = await site(withState("session"));
    await page.evaluate(() =>
      addEventListener("pageshow", ({ persisted }) => (document.title = `cached: ${persisted}`)),
    );
    await button(page, "Name").click();
    // Driven without Playwright's own navigation tracking, which does not follow a page into this cache.
    const devTools = await page.context().newCDPSession(page);
    const run = async (expression) =>
      (
        await devTools
          .send("Runtime.evaluate", { expression, returnByValue: true, awaitPromise: true })
          .catch(() => ({}))
      ).result?.value;
    const until = async (expression) => {
      const end = Date.now() + 60_000;
      while (!(await run(expression))) if (Date.now() > end) throw new Error(`never true: ${expression}`);
    };
    await run("document.links[0].click()");
    await until("location.pathname === '/other' && document.readyState === 'complete'");
    await run("history.back()");
    await until("location.pathname === '/list' && document.title !== 'Test'");
    await run("document.querySelector('[aria-label=\"Next page\"]').click()");
    assert.deepEqual(await run("[document.title, t.tBodies[0].rows[0].id]"), ["cached: true", "r12"]);
  });
});

QUnit.module("state", () => {
  QUnit.test("Back and Forward step through changes, and typing a word is one step", async (assert) => {
    const page = await open(withState("url"), { suffix: "?keep=1" });
    await button(page, "Name").click();
    for (const typed of ["o", "od", "odd"]) {
      await seen(page);
      await page.getByRole("searchbox").fill(typed);
    }
    assert.strictEqual(await query(page), "?keep=1&t.q=odd&t.sort=name");
    await back(page);
    assert.deepEqual(
      [await seenList(page), await page.getByRole("searchbox").inputValue()],
      ["2 4 6 8 10", ""],
    );
    await back(page);
    assert.deepEqual([await seenList(page), await query(page)], ["1 2 3 4 5", "?keep=1"]);
    await page.goForward();
    await page.goForward();
    assert.strictEqual(await seenList(page), "1 3 5 7 9");
  });

  QUnit.test.each(
    "two tables each get their own state back on reload",
    ["url", "local", "session"],
    async (assert, store) => {
      const page = await open(withState(store) + withState(store, "u"));
      await button(page, "Name").click();
      await page.getByRole("button", { name: "Page 3" }).last().click();
      await seen(page);
      await seen(page, { table: "#u" });
      await page.reload();
      assert.deepEqual(
        [await seenList(page), await seenList(page, { table: "#u" })],
        ["2 4 6 8 10", "11 12"],
      );
    },
  );

  QUnit.test.each(
    "storage that fails gives a warning and a working table",
    {
      blocked: [
        `Object.defineProperty(window, "localStorage", { get() { throw new DOMException("denied", "SecurityError"); } })`,
        /denied/,
      ],
      full: [
        `for (let size = 2 ** 22, n = 0; size >= 1; ) try { localStorage.setItem(n++, "x".repeat(size)); } catch { size /= 2; }`,
        /quota/,
      ],
    },
    async (assert, [init, pattern]) => {
      const page = await open(withState("local"), { init });
      await button(page, "Name").click();
      assert.strictEqual(await seenList(page), "2 4 6 8 10");
      assert.true(takeProblems().some((text) => text.includes("not saved") && pattern.test(text)));
    },
  );
});

QUnit.module("leaving the document", () => {
  QUnit.test("after 100 cycles no listener, observer, timer or row is retained", async (assert) => {
    const init = () => {
      const { setTimeout, clearTimeout } = window;
      const { observe, disconnect } = MutationObserver.prototype;
      const live = (window.live = new Set());
      window.setTimeout = (run, ms) => {
        const id = setTimeout(() => (live.delete(id), run()), ms);
        return live.add(id) && id;
      };
      window.clearTimeout = (id) => (live.delete(id), clearTimeout(id));
      MutationObserver.prototype.observe = function (...args) {
        observe.apply(live.add(this) && this, args);
      };
      MutationObserver.prototype.disconnect = function () {
        disconnect.call((live.delete(this), this));
      };
    };
    const page = await open("<div id=box></div>", { init });
    const devTools = await page.context().newCDPSession(page);
    const cycle = (count) =>
      page.evaluate(
        async ([html, count]) => {
          const box = document.querySelector("#box");
          for (let round = 0; round < count; round++) {
            box.innerHTML = html;
            await Promise.resolve();
            const table = ZeroTable.get("#t");
            (window.made ??= []).push(new WeakRef(table), new WeakRef(table.data.allRows()[7].element));
            table.sort.toggle("name");
            table.search.set(round % 2 ? "odd" : "item");
            await Promise.resolve();
            box.querySelector("[type=search]").dispatchEvent(new Event("input"));
            box.replaceChildren();
            await table.settled();
          }
        },
        [withState("session"), count],
      );
    const measure = async () => {
      await page.evaluate(() => new Promise(requestAnimationFrame));
      for (let round = 0; round < 3; round++) await devTools.send("HeapProfiler.collectGarbage");
      const { jsEventListeners } = await devTools.send("Memory.getDOMCounters");
      const inPage = await page.evaluate(() => [
        window.live.size,
        window.made.filter((each) => each.deref()).length,
        CSS.highlights.get("zt-search").size,
        document.adoptedStyleSheets.length,
      ]);
      return [jsEventListeners, ...inPage];
    };
    await cycle(2);
    const [listeners] = await measure();
    await cycle(100);
    assert.deepEqual(
      await measure(),
      [listeners, 1, 0, 0, 0],
      "only the page's one watcher for new tables is left",
    );
  });
});
