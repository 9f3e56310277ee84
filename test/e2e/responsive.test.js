import { axeViolations, open, seenList } from "../support/browser.js";

const STYLE =
  "<style>body{margin:0;font:16px sans-serif}td,th{white-space:nowrap}td>i{display:inline-block;width:146px}</style>";
const NAMES = ["Cy", "Al", "Bo"];

/** Four columns of 150 px each. */
function tableHtml({
  features = { responsive: true },
  priorities = [],
  extra = (n) => `x${n}`,
  inside = "",
  attributes = "",
} = {}) {
  const headers = ["Name", "City", "Note", "Extra"].map(
    (text, x) => `<th${priorities[x] ? ` data-priority="${priorities[x]}"` : ""}>${text}</th>`,
  );
  const rows = NAMES.map(
    (name, n) =>
      `<tr id="r${n}">${[name, `c${n}`, `n${n}`, extra(n)].map((text) => `<td><i>${text}</i></td>`).join("")}</tr>`,
  );
  return `<table id="t" ${attributes} data-zero-table='${JSON.stringify({ features })}'>${inside}<thead><tr>${headers.join("")}</tr></thead><tbody>${rows.join("")}</tbody></table>`;
}

function openBox(width, html, options = {}) {
  return open(`<main><h1>Test</h1><form id="box" style="width:${width}px">${html}</form></main>`, {
    ...options,
    head: STYLE + (options.head ?? ""),
  });
}

/** Waits for the resize to be seen and drawn. */
function settle(page) {
  return page.evaluate(async () => {
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    await ZeroTable.get("#t").settled();
  });
}

async function resize(page, width) {
  await page.evaluate((px) => (document.querySelector("#box").style.width = `${px}px`), width);
  await settle(page);
}

/** "cards", or the headers on show. */
async function layoutOf(page) {
  await settle(page);
  return page.evaluate(() =>
    document.querySelector("#t").hasAttribute("data-responsive")
      ? "cards"
      : [...document.querySelectorAll("#t>thead th")]
          .filter((cell) => cell.offsetWidth)
          .map((cell) => cell.textContent)
          .join(" "),
  );
}

const formEntries = (page) =>
  page.evaluate(() => String(new URLSearchParams(new FormData(document.forms[0]))));

QUnit.module("responsive: choosing a layout", () => {
  QUnit.test(
    "a breakpoint follows the container, not the window, and tells of each change",
    async (assert) => {
      const page = await openBox(900, tableHtml({ features: { responsive: 700 } }), {
        viewport: { width: 360, height: 600 },
      });
      await page.evaluate(() => {
        window.heard = [];
        document.addEventListener("zerotable:responsive-change", ({ detail }) =>
          window.heard.push([detail.isResponsive, detail.width, detail.breakpoint]),
        );
      });
      assert.equal(await layoutOf(page), "Name City Note Extra");
      await resize(page, 699);
      assert.equal(await layoutOf(page), "cards");
      await resize(page, 400);
      await resize(page, 700);
      assert.equal(await layoutOf(page), "Name City Note Extra");
      assert.deepEqual(await page.evaluate(() => window.heard), [
        [true, 699, 700],
        [false, 700, 700],
      ]);
      assert.equal(await page.evaluate(() => ZeroTable.get("#t").responsive.getWidth()), 700);
    },
  );

  QUnit.test("of several breakpoints the narrowest that fits applies", async (assert) => {
    const breakpoints = [
      { maxWidth: 500, cardLayout: true },
      { maxWidth: 900, hiddenColumns: ["note"] },
      { maxWidth: 700, hiddenColumns: ["note", "city"] },
    ];
    const page = await openBox(1000, tableHtml({ features: { responsive: { breakpoints } } }));
    const steps = [];
    for (const width of [901, 900, 700, 500]) {
      await resize(page, width);
      steps.push([
        await layoutOf(page),
        await page.evaluate(() => ZeroTable.get("#t").responsive.getActiveBreakpoint()?.maxWidth),
      ]);
    }
    assert.deepEqual(steps, [
      ["Name City Note Extra", undefined],
      ["Name City Extra", 900],
      ["Name Extra", 700],
      ["cards", 500],
    ]);
  });

  QUnit.test(
    "with no settings it folds columns by priority, turns to cards, and comes back",
    async (assert) => {
      const page = await openBox(800, tableHtml({ priorities: [0, 0, 2, 1] }));
      const steps = [];
      for (const width of [800, 550, 400, 250, 400, 550, 800]) {
        await resize(page, width);
        steps.push(await layoutOf(page));
      }
      const down = ["Name City Note Extra", "Name City Extra", "Name City"];
      assert.deepEqual(steps, [...down, "cards", ...down.toReversed()]);
    },
  );

  QUnit.test("a width that wavers at the threshold changes the layout once", async (assert) => {
    const page = await openBox(800, tableHtml());
    const need = await page.evaluate(() => {
      window.changes = 0;
      ZeroTable.get("#t").on("responsiveChange", () => window.changes++);
      return document.querySelector("#t").offsetWidth;
    });
    for (const offset of [-3, 3, -3, 15, -2, 15]) await resize(page, need + offset);
    assert.equal(await page.evaluate(() => window.changes), 1);
  });

  QUnit.test("a table that props a flex item open still turns to cards", async (assert) => {
    const page = await open(
      `<div id="box" style="display:flex;width:900px"><nav style="flex:0 0 100px"></nav><div style="flex:1">${tableHtml()}</div></div>`,
      { head: STYLE },
    );
    assert.equal(await layoutOf(page), "Name City Note Extra");
    await resize(page, 400);
    assert.equal(await layoutOf(page), "cards");
    await resize(page, 900);
    assert.equal(await layoutOf(page), "Name City Note Extra");
  });

  QUnit.test("a container that shrinks to its content gets the table back", async (assert) => {
    const page = await openBox(300, `<div style="width:fit-content">${tableHtml()}</div>`);
    assert.equal(await layoutOf(page), "cards");
    await resize(page, 900);
    assert.equal(await layoutOf(page), "Name City Note Extra");
  });

  QUnit.test("a table that starts hidden is fitted when it is shown", async (assert) => {
    const page = await openBox(300, `<div id="tab" hidden>${tableHtml()}</div>`);
    await page.evaluate(() => (document.querySelector("#tab").hidden = false));
    assert.equal(await layoutOf(page), "cards");
  });

  QUnit.test("hiding a column lets the others come back", async (assert) => {
    const page = await openBox(550, tableHtml({ features: { responsive: true, visibility: true } }));
    assert.equal(await layoutOf(page), "cards");
    await page.evaluate(() => ZeroTable.get("#t").columns.hide("note"));
    assert.equal(await layoutOf(page), "Name City Extra");
  });

  QUnit.test("widening a column past the container does not turn the table into cards", async (assert) => {
    const page = await openBox(
      700,
      tableHtml({ features: { responsive: true, resize: true, sticky: true } }),
    );
    await page.evaluate(() => ZeroTable.get("#t").columns.setWidth("name", 600));
    assert.equal(await layoutOf(page), "Name City Note Extra");
    await resize(page, 300);
    assert.equal(await layoutOf(page), "cards");
    assert.true(await page.evaluate(() => document.querySelector("#r0").offsetWidth <= 300));
  });
});

QUnit.module("responsive: details", () => {
  const withField = (attributes = "") =>
    tableHtml({
      priorities: [0, 0, 0, 1],
      extra: (n) => `<input name="f${n}" size="4" aria-label="f" ${attributes}>`,
    });

  QUnit.test("a click or a key opens the row's own cells below it, and no column moves", async (assert) => {
    const page = await openBox(550, withField());
    const lefts = (row) =>
      page.$$eval(`${row}>*`, (cells) => cells.slice(0, 3).map((cell) => cell.getBoundingClientRect().left));
    await settle(page);
    const before = await lefts("#r0");
    assert.false(await page.isVisible("[name=f1]"));
    await page.click("#r1 .zt-more");
    await page.fill("[name=f1]", "typed");
    assert.deepEqual(await lefts("#r0"), before);
    assert.true((await lefts("#r1")).every((left, x) => Math.abs(left - before[x]) < 6));
    const [name, field, next] = await Promise.all(
      ["#r1>td", "[name=f1]", "#r2"].map((selector) => page.locator(selector).first().boundingBox()),
    );
    assert.true(field.y >= name.y + name.height && next.y >= field.y + field.height);
    assert.deepEqual(await axeViolations(page), []);

    await page.focus("#r1 .zt-more");
    await settle(page);
    await page.keyboard.press("Enter");
    await settle(page);
    assert.false(await page.isVisible("[name=f1]"));
    assert.true(
      await page.evaluate(() => document.activeElement.matches("#r1 .zt-more[aria-expanded=false]")),
    );
    assert.equal(await formEntries(page), "f0=&f1=typed&f2=");
  });

  QUnit.test("a click on the button counts right after typing in a field", async (assert) => {
    const page = await openBox(550, withField());
    await page.click("#r1 .zt-more");
    await page.fill("[name=f1]", "typed");
    // The field's change redraws the row while the button is held down.
    await page.hover("#r1 .zt-more");
    await page.mouse.down();
    await settle(page);
    await page.mouse.up();
    assert.false(await page.isVisible("[name=f1]"));
  });

  QUnit.test("a folded column is still searched", async (assert) => {
    const page = await openBox(550, tableHtml({ priorities: [0, 0, 0, 1] }));
    await page.fill("[type=search]", "x2");
    assert.equal(await seenList(page), "Bo");
  });

  QUnit.test("an invalid field opens its details and takes the focus", async (assert) => {
    const page = await openBox(550, `${withField("required")}<button id="send">Send</button>`);
    await page.click("#send");
    assert.equal(await page.evaluate(() => document.activeElement.name), "f0");
  });
});

QUnit.module("responsive: cards", () => {
  QUnit.test("cells are stacked and labelled, and are still a table to a screen reader", async (assert) => {
    const hiddenColumns = ["note", { field: "name", showValue: true }];
    const page = await openBox(
      320,
      tableHtml({ features: { responsive: { hiddenColumns, cardRowHeight: 120, animate: false } } }),
    );
    await settle(page);
    const cells = await page.$$eval("#r0>td", (all) =>
      all.map((cell) => [getComputedStyle(cell, "::before").content, cell.offsetTop, cell.offsetHeight]),
    );
    assert.deepEqual(
      cells.map(([label, , height]) => height && label),
      ["none", '"City"', 0, '"Extra"'],
    );
    assert.true(cells[0][1] < cells[1][1] && cells[1][1] < cells[3][1]);
    assert.equal((await page.locator("#r0").boundingBox()).height, 120);
    assert.equal(await page.getByRole("table").getByRole("columnheader").count(), 3);
    assert.equal(await page.getByRole("table").getByRole("cell").count(), 9);
    assert.deepEqual(await axeViolations(page), []);
  });

  QUnit.test("a labelled menu sorts them, and shows a sort that came from elsewhere", async (assert) => {
    const page = await openBox(320, tableHtml());
    await page.getByLabel("Sort by").selectOption({ label: "Name, descending" });
    assert.equal(await seenList(page), "Cy Bo Al");
    await page.evaluate(() => ZeroTable.get("#t").sort.set([{ field: "name" }]));
    assert.equal(await page.getByLabel("Sort by").inputValue(), "asc name");
    await page.getByLabel("Sort by").selectOption({ label: "Default order" });
    assert.equal(await seenList(page), "Cy Al Bo");
    await resize(page, 900);
    assert.false(await page.getByLabel("Sort by").isVisible());
  });

  QUnit.test("the Filter button shows the header, with whatever controls it has", async (assert) => {
    const page = await openBox(320, tableHtml());
    const headerHeight = () => page.evaluate(() => document.querySelector("#t>thead").offsetHeight);
    const button = page.locator(".zt-card-controls button");
    assert.false(await button.isVisible());
    await page.evaluate(() => {
      if (!ZeroTable.hasPlugin("filter")) ZeroTable.createPlugin({ name: "filter" });
      ZeroTable.get("#t").use("filter");
    });
    assert.equal(await headerHeight(), 0);
    await button.click();
    assert.true((await headerHeight()) > 20);
    await page.click("th .zt-sort");
    assert.equal(await seenList(page), "Al Bo Cy");
  });

  QUnit.test(
    "the hidden header shows while the keyboard is in it, and always without hideHeader",
    async (assert) => {
      const page = await openBox(320, tableHtml());
      const headerHeight = () => page.evaluate(() => document.querySelector("#t>thead").offsetHeight);
      await page.getByLabel("Sort by").focus();
      await page.keyboard.press("Tab");
      assert.true((await headerHeight()) > 20);
      await page.focus("[type=search]");
      assert.equal(await headerHeight(), 0);
      await page.evaluate(() =>
        ZeroTable.get("#t").setOptions({ features: { responsive: { hideHeader: false } } }),
      );
      assert.true((await headerHeight()) > 20);
    },
  );

  QUnit.test("a nested table keeps its look", async (assert) => {
    const page = await openBox(
      320,
      tableHtml({
        extra: () => '<table class="inner"><tr><td data-header="A">a</td><td>b</td></tr></table>',
      }),
    );
    assert.equal(await layoutOf(page), "cards");
    const looks = await page.$$eval("#r0 .inner, #r0 .inner *", (all) =>
      all.map((each) => getComputedStyle(each).display + getComputedStyle(each, "::before").content),
    );
    assert.deepEqual(looks, [
      "tablenone",
      "table-row-groupnone",
      "table-rownone",
      "table-cellnone",
      "table-cellnone",
    ]);
  });

  QUnit.test("they fade in, except under reduced motion", async (assert) => {
    for (const [reducedMotion, name] of [
      ["no-preference", "zt-fade"],
      ["reduce", "none"],
    ]) {
      const page = await openBox(320, tableHtml(), { reducedMotion });
      assert.equal(await page.$eval("#t>tbody", (body) => getComputedStyle(body).animationName), name);
    }
  });

  QUnit.test("a template takes the place of the cells, whose fields still submit", async (assert) => {
    const inside = "<template data-zt-card><b>{{ row.name }}</b> of {{row.city}}</template>";
    const page = await openBox(
      320,
      tableHtml({ inside, extra: (n) => `<input name="f${n}" value="v${n}">` }),
    );
    assert.equal((await page.innerText("#r1")).trim(), "Al of c1");
    assert.equal(await formEntries(page), "f0=v0&f1=v1&f2=v2");
    await resize(page, 1000);
    assert.true(await page.isVisible("[name=f1]"));
    assert.equal(await page.locator(".zt-card").count(), 0);
  });

  QUnit.test("a custom card is kept while the container is resized", async (assert) => {
    const inside = '<template data-zt-card><input aria-label="{{ row.name }}"></template>';
    const page = await openBox(320, tableHtml({ inside }));
    await page.getByLabel("Al", { exact: true }).fill("typed");
    await resize(page, 400);
    assert.equal(await page.evaluate(() => document.activeElement.value), "typed");
  });
});

QUnit.module("responsive: live pages", () => {
  const head = '<script src="/vendor/idiomorph.js"></script>';
  const labels = (page) => page.$$eval("#r1>td", (cells) => cells.map((cell) => cell.dataset.header).join());

  for (const target of ["#t", "#t>tbody", "#r1"]) {
    QUnit.test(`cards survive a morph of ${target} that changes no value`, async (assert) => {
      const html = tableHtml();
      const page = await openBox(320, html, { head });
      await page.evaluate(
        ([source, selector]) => {
          const fresh = new DOMParser().parseFromString(source, "text/html").querySelector(selector);
          window.Idiomorph.morph(document.querySelector(selector), fresh);
        },
        [html, target],
      );
      assert.equal(await layoutOf(page), "cards");
      assert.equal(await labels(page), "Name,City,Note,Extra");
    });
  }

  for (const [name, width, inside] of [
    ["open details", 550, ""],
    ["cards", 200, ""],
    ["custom cards", 200, "<template data-zt-card>{{ row.name }}</template>"],
  ]) {
    QUnit.test(`a clone with ${name} starts again, and destroy gives the markup back`, async (assert) => {
      const html = tableHtml({ priorities: [0, 0, 0, 1], inside, attributes: 'data-page-size="2"' });
      const page = await openBox(width, html);
      const before = await layoutOf(page);
      if (before !== "cards") await page.click(".zt-more");
      await page.evaluate(() =>
        document.querySelector("#box").replaceWith(document.querySelector("#box").cloneNode(true)),
      );
      assert.equal(await layoutOf(page), before);
      const [restored, sent] = await page.evaluate((source) => {
        ZeroTable.get("#t").destroy();
        return [
          document.querySelector("#box").innerHTML,
          new DOMParser().parseFromString(source, "text/html").body.innerHTML,
        ];
      }, html);
      assert.equal(restored, sent);
    });
  }
});
