import { STRICT_POLICY } from "../../scripts/server.mjs";
import { isWhollyOnTop } from "../support/bootstrap.js";
import { axeViolations, open, origin, pageHtml, serve, takeProblems, visit } from "../support/browser.js";
import { lines, run, servedTable } from "../support/served-table.js";

const HEAD = '<thead><tr><th>Name</th><th data-priority="1">City</th><th>N</th></tr></thead>';
const BOOTSTRAP =
  '<link rel="stylesheet" href="/vendor/bootstrap.css"><script src="/vendor/bootstrap.js"></script>';
const record = (n, attributes = "") =>
  `<tr id="r${n}" ${attributes}><td>Name${n}</td><td>City${n}</td><td>${n}</td></tr>`;
const fetched = (n, url = `/more?n=${n}`) => record(n, `data-details-url="${url}"`);
const child = (content, attributes = "") =>
  `<tr data-zt-child ${attributes}><td colspan="3">${content}</td></tr>`;
const many = (count, row) => Array.from({ length: count }, (_, y) => row(y + 1)).join("");
const tableHtml = (rows, features, attributes = "") =>
  `<table id="t" data-zero-table data-features='${JSON.stringify({ details: true, ...features })}' ${attributes}>${HEAD}<tbody>${rows}</tbody></table>`;
const main = (html) => `<main><h1>Orders</h1>${html}</main>`;
const toggle = (n) => `#r${n} .zt-details-toggle`;
const panelText = async (page) => (await run(page, () => {}), (await page.innerText("tr.zt-details")).trim());

QUnit.module("details in a browser", () => {
  QUnit.test(
    "a fragment is fetched once under a strict policy, by keyboard, and passes axe",
    async (assert) => {
      let answer;
      serve("/more", ({ request }) => {
        assert.step(request.headers.accept);
        return new Promise((resolve) => (answer = resolve));
      });
      const body = pageHtml(main(tableHtml(fetched(1) + record(2) + record(3) + child("note"))));
      serve("/page", { body, headers: { "content-security-policy": STRICT_POLICY } });
      const page = await visit("/page");
      const asked = page.waitForRequest(/more/);
      await page.press(toggle(1), "Enter");
      await asked;
      assert.equal((await page.innerText("tr.zt-details")).trim(), "Loading…");
      await page.press(toggle(3), "Space");
      assert.deepEqual(await axeViolations(page), []);
      answer("<p>Zoë’s items</p><script>document.title = 'ran'</script>");
      assert.equal(await panelText(page), "Zoë’s items");
      await page.press(toggle(1), "Enter");
      assert.deepEqual(await axeViolations(page), []);
      await page.keyboard.press("Enter");
      assert.equal(await panelText(page), "Zoë’s items");
      assert.equal(await page.locator("#t script").count(), 0);
      assert.verifySteps(["text/html"]);
    },
  );

  QUnit.test("a whole page gives its main part, or the element that the address names", async (assert) => {
    serve("/more", { status: 301, headers: { location: "/more/" }, body: "" });
    serve("/more/", pageHtml('<nav>Menu</nav><main>All <b id="part">part</b></main>', { script: "" }));
    serve("/none", { status: 204, body: "" });
    const page = await open(tableHtml(fetched(1) + fetched(2, "/more/#part") + fetched(3, "/none")));
    await run(page, (table) => ["r1", "r2", "r3"].forEach(table.details.open));
    assert.deepEqual(await page.locator("tr.zt-details td").allTextContents(), [
      "All part",
      "part",
      "There are no details.",
    ]);
  });

  QUnit.test("each failure says what it is, and Retry mends it", async (assert) => {
    const signIn = "You may have to sign in again.";
    const failed = "The details could not be loaded.";
    serve("/login", "<p>Welcome</p>");
    for (const [answer, text] of [
      [{ status: 500, body: "Oops" }, failed],
      [{ type: "application/json", body: "{}" }, failed],
      [{ status: 403, body: "No" }, signIn],
      [{ status: 302, headers: { location: "/login" }, body: "" }, signIn],
      [pageHtml('<input type="password">', { script: "" }), signIn],
      [() => new Promise(() => {}), "The server took too long."],
    ]) {
      serve("/more", answer);
      const page = await open(
        main(tableHtml(fetched(1), { details: { timeoutMs: answer.call ? 50 : 30000 } })),
      );
      await page.click(toggle(1));
      assert.equal(await page.innerText("#t [role=alert]"), text);
      if (answer.status === 500) assert.deepEqual(await axeViolations(page), []);
      assert.true(takeProblems().some((problem) => problem.includes(text)));
      serve("/more", "Here");
      await run(page, (table) => table.getPlugin("details").setOption("timeoutMs", 30000));
      await page.press(".zt-details-retry", "Enter");
      assert.equal(await panelText(page), "Here");
    }
  });

  QUnit.test("an address on another origin is not asked, nor one that an id does not fit", async (assert) => {
    serve("/more", () => (assert.step("asked"), "More"));
    const rows = fetched(1, `${origin.replace("localhost", "127.0.0.1")}/more`) + record(2, 'data-id=".."');
    const page = await open(tableHtml(rows, { details: "/more/x/{id}" }));
    await page.click(toggle(1));
    await page.locator(".zt-details-retry").waitFor();
    assert.equal(await page.locator(toggle(2)).count(), 0);
    assert.true(/no id that fits[^]*own origin/.test(takeProblems().join()));
    assert.verifySteps([]);
  });

  QUnit.test("removing the plugin ends a request quietly", async (assert) => {
    serve("/more", () => new Promise(() => {}));
    const page = await open(tableHtml(fetched(1)));
    await Promise.all([page.waitForRequest(/more/), page.click(toggle(1))]);
    await Promise.all([
      page.waitForEvent("requestfailed"),
      run(page, (table) => void table.unuse("details")),
    ]);
    assert.deepEqual(await lines(page), ["Name1 | City1 | 1"]);
  });

  QUnit.test("data rows take their address from the url option", async (assert) => {
    serve("/orders/a%20b", "Found");
    const page = await open('<table id="t"></table>');
    await page.evaluate(
      () => void ZeroTable.enhance("#t", { data: [{ id: "a b" }], features: { details: "/orders/{id}" } }),
    );
    await page.click(".zt-details-toggle");
    assert.equal(await panelText(page), "Found");
  });

  for (const htmx of ["htmx", "htmx-2"]) {
    QUnit.test(`${htmx} works in a fragment, and its swap of the rows leaves that open`, async (assert) => {
      serve("/more", '<button id="go" hx-get="/done" hx-swap="outerHTML">Go</button>');
      serve("/done", "Done");
      serve("/body", fetched(2) + fetched(1));
      const swap = `<button id="swap" hx-get="/body" hx-target="#t > tbody" hx-swap="${htmx === "htmx" ? "innerMorph" : "innerHTML"}">Swap</button>`;
      const page = await open(swap + tableHtml(fetched(1)), {
        head: `<script src="/vendor/${htmx}.js"></script>`,
      });
      await page.click(toggle(1));
      await page.click("#go");
      await page.getByText("Done").waitFor();
      await page.click("#swap");
      await page.locator(toggle(2)).waitFor();
      assert.deepEqual(await lines(page), ["Name2 | City2 | 2", "Name1 | City1 | 1", "Done"]);
      assert.equal(await page.locator(".zt-details-toggle").count(), 2);
    });
  }

  QUnit.test(
    "Stimulus, a Turbo frame and a nested table keep their state while out of sight",
    async (assert) => {
      serve(
        "/more",
        `<button id="count" data-controller="count" data-action="count#up">0</button>
      <turbo-frame id="frame" src="/frame"></turbo-frame>
      <table id="inner" data-zero-table><thead><tr><th>Item</th></tr></thead><tbody><tr><td>b</td></tr><tr><td>a</td></tr></tbody></table>`,
      );
      serve("/frame", () => (assert.step("frame"), '<turbo-frame id="frame">Framed</turbo-frame>'));
      const head = `<script src="/vendor/turbo.js"></script><script src="/vendor/stimulus.js"></script><script>
      Stimulus.Application.start().register("count", class extends Stimulus.Controller {
        n = 0;
        up() { this.element.textContent = ++this.n; }
      });</script>`;
      const page = await open(
        tableHtml(
          many(4, (n) => fetched(n)),
          { selection: "row" },
          'data-page-size="2"',
        ),
        { head },
      );
      await page.click(toggle(1));
      await page.getByText("Framed").waitFor();
      await page.click("#count");
      await page.click("#inner .zt-sort");
      await page.click("#inner td >> nth=0");
      await page.keyboard.press("ArrowDown");
      await page.click(toggle(1));
      await page.click(toggle(1));
      await run(page, (table) => void table.pagination.goTo(2));
      await run(page, (table) => void table.pagination.goTo(1));
      await page.click("#count");
      assert.equal(await page.innerText("#count"), "2");
      assert.deepEqual(await page.locator("#inner td:visible").allInnerTexts(), ["a", "b"]);
      assert.deepEqual(await run(page, (table) => [table.sort.get(), table.selection.getRowIds()]), [[], []]);
      assert.verifySteps(["frame"]);
    },
  );

  QUnit.test(
    "the address keeps them open through a reload, and a long one fetches only what is near",
    async (assert) => {
      let count = 0;
      serve("/more", ({ url }) => (count++, `More ${url.searchParams.get("n")}`));
      const html = tableHtml(
        many(400, (n) => fetched(n)),
        { state: "url", pagination: false },
      );
      const page = await open(html);
      await page.click(toggle(2));
      await page.waitForURL(/t\.details=r2$/);
      await page.reload();
      assert.equal(await panelText(page), "More 2");
      count = 0;
      const all = await open(html, { suffix: `?t.details=${many(400, (n) => `r${n},`)}` });
      await run(all, () => {});
      await all.locator("#r400 + tr").scrollIntoViewIfNeeded();
      await all.getByText("More 400").waitFor();
      assert.true(count < 80, `${count} requests`);
    },
  );

  QUnit.test("Find opens a child row, a hidden one on another page, and closed content", async (assert) => {
    serve("/more", "a fetched walrus");
    const rows =
      fetched(1) + record(2) + child("a closed heron") + record(3) + child("a hidden otter", "hidden");
    const links = ["walrus", "heron", "otter"].map(
      (word, n) => `<a id="find${n}" href="#:~:text=${word}">Find</a>`,
    );
    const page = await open(links.join(" ") + tableHtml(rows, {}, 'data-page-size="2"'));
    await page.click(toggle(1));
    await panelText(page);
    await page.click(toggle(1));
    for (const n of [2, 1, 0]) {
      await page.waitForFunction((n) => document.querySelectorAll("[hidden=until-found]")[n], n);
      await page.click(`#find${n}`);
      await page.locator(`${toggle(n + 1)}[aria-expanded=true]`).waitFor();
    }
    assert.deepEqual(
      (await lines(page)).filter((line) => line[0] === "a"),
      ["a fetched walrus", "a closed heron"],
    );
  });

  QUnit.test("a form sends closed fields, and stops at an invalid one", async (assert) => {
    serve("/more", '<input name="fetched" required aria-label="Note">');
    const rows = fetched(1) + record(2) + child('<input name="child" value="c">');
    const page = await open(`<form action="/sent">${tableHtml(rows)}<button id="send">Send</button></form>`);
    serve("/sent", "Thanks");
    await page.click(toggle(1));
    await panelText(page);
    await page.click(toggle(1));
    await page.click("#send");
    await page.locator("[name=fetched]:focus").waitFor();
    await page.keyboard.type("f");
    await page.click(toggle(1));
    await page.click("#send");
    await page.waitForURL(/sent/);
    assert.equal(new URL(page.url()).search, "?child=c&fetched=f");
  });

  QUnit.test("one toggle opens folded columns and details, and in a card they are joined", async (assert) => {
    const wide = (n) => record(n).replace(`City${n}`, "W".repeat(40));
    const html = main(tableHtml(wide(1) + child("note") + wide(2), { responsive: true, selection: true }));
    const page = await open(html, { viewport: { width: 380, height: 600 } });
    await page.click(toggle(1));
    assert.equal(await page.locator("#t tbody button").count(), 2, "one for each record");
    assert.true(await page.locator("#r1 [data-header=City]").isVisible());
    assert.true(await page.getByText("note").isVisible());
    assert.deepEqual(await axeViolations(page), []);
    await run(page, (table) => table.responsive.setResponsive(true));
    const [card, details] = await Promise.all(
      ["#r1", "#r1 + tr"].map((row) => page.locator(row).boundingBox()),
    );
    assert.deepEqual([details.x, details.width], [card.x, card.width]);
    assert.closeTo(details.y, card.y + card.height, 0.5);
    assert.equal(await page.locator("#t tbody button").count(), 1);
    assert.deepEqual(await axeViolations(page), []);
  });

  QUnit.test(
    "content stays in view in a table that scrolls sideways, and its modal on top",
    async (assert) => {
      serve(
        "/more",
        `<p id="more">${"word ".repeat(90)}</p><button id="show" data-bs-toggle="modal" data-bs-target="#modal">Show</button>
      <div class="modal" id="modal"><div class="modal-dialog"><div class="modal-content p-5">Modal</div></div></div>`,
      );
      const rows = fetched(1) + record(2) + child('<p id="note">note</p>');
      const html = `<div id="box" style="width:400px;overflow:auto">${tableHtml(rows, { sticky: true }, 'class="table" style="width:1200px"')}</div>`;
      const page = await open(html.replace("<th>Name", '<th data-pinned="start">Name'), { head: BOOTSTRAP });
      await run(page, (table) => ["r1", "r2"].forEach(table.details.open));
      await page.$eval("#box", (box) => (box.scrollLeft = 600));
      for (const id of ["#more", "#note"]) {
        const { x, width } = await page.locator(id).boundingBox();
        assert.true(x >= 0 && x + width <= 400 && width > 300, `${id} is at ${x}, ${width} wide`);
      }
      await page.click("#show");
      await page.locator(".modal.show").waitFor();
      assert.true(await isWhollyOnTop(page, ".modal-content"));
    },
  );

  QUnit.test(
    "scrolling through 100,000 rows leaves nothing behind, and an open row stays open",
    async (assert) => {
      const page = await open(main('<table id="t"></table>'));
      await page.evaluate(() => {
        const data = Array.from({ length: 100_000 }, (_, id) => ({ id, name: `Name${id}` }));
        const render = (row) =>
          Object.assign(document.createElement("textarea"), { rows: 9, ariaLabel: row.id });
        ZeroTable.enhance("#t", { data, features: { virtual: 300, details: { render } } });
      });
      await page.click(".zt-details-toggle >> nth=1");
      await page.fill("textarea", "typed");
      for (const index of [500, 50_000, 99_999])
        await page.evaluate((y) => ZeroTable.get("#t").scroll.toRow(y), index);
      await page.getByText("Name99999").waitFor();
      assert.equal(await page.locator("textarea").count(), 1);
      assert.equal(
        await page.locator(".zt-details-toggle").count(),
        await run(page, (table) => table.getStats().renderedRows),
      );
      await run(page, (table) => table.scroll.toRow(0));
      assert.equal(await page.inputValue("tr.zt-details textarea"), "typed");
      assert.deepEqual(await axeViolations(page), []);
    },
  );

  QUnit.test(
    "child rows from a server's html replies fold, and stay open from page to page",
    async (assert) => {
      const rows = (from) => [from, from + 1].map((n) => record(n) + child(`note ${n}`)).join("");
      const { page } = await servedTable(
        {
          head: "<th>Name</th><th>City</th><th>N</th>",
          body: rows(1),
          attributes: 'data-total-rows="4" data-page-size="2"',
          server: { protocol: "html" },
          features: { details: true },
        },
        (params) =>
          `<table id="t" data-total-rows="4">${HEAD}<tbody>${rows(params.get("page") === "2" ? 3 : 1)}</tbody></table>`,
      );
      await page.click(toggle(1));
      await run(page, (table) => void table.pagination.goTo(2));
      await page.click(toggle(4));
      assert.deepEqual(await lines(page), ["Name3 | City3 | 3", "Name4 | City4 | 4", "note 4"]);
      await run(page, (table) => void table.pagination.goTo(1));
      assert.deepEqual(await lines(page), ["Name1 | City1 | 1", "note 1", "Name2 | City2 | 2"]);
    },
  );

  QUnit.test(
    "a printout has the open details of all pages and fetches none, and a file has none",
    async (assert) => {
      const rows = record(1) + child("closed") + record(2) + child("open") + fetched(3);
      const page = await open(tableHtml(rows, { export: true }, 'data-page-size="1"'));
      page.on("request", (request) => assert.step(request.url()));
      await run(page, (table) => ["r2", "r3"].forEach(table.details.open));
      await page.emulateMedia({ media: "print" });
      await page.locator("#r3").waitFor();
      assert.deepEqual(await lines(page), [
        "Name1 | City1 | 1",
        "Name2 | City2 | 2",
        "open",
        "Name3 | City3 | 3",
      ]);
      assert.false(await page.locator(toggle(1)).isVisible());
      assert.false(/open|Details/.test(await run(page, (table) => table.export.csv())));
      assert.verifySteps([]);
    },
  );
});
