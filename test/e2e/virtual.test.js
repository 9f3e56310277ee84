import { axeViolations, open, tableHtml } from "../support/browser.js";
/* global box, rest, look, topOf, table */

QUnit.module("virtual in a browser");

/** Runs in the page: what the tests look at and do. */
function addTools() {
  const box = document.querySelector("#t");
  const frame = () => new Promise(requestAnimationFrame);
  const rest = async () => (await frame(), await frame(), await ZeroTable.get(box).settled());
  /** The rows that can be seen: their numbers, the offset of the first, and whether they fill the box in order. */
  const look = () => {
    const top = box.getBoundingClientRect().top + box.clientTop + box.tHead.offsetHeight;
    const bottom = top - box.tHead.offsetHeight + box.clientHeight;
    const rows = [...box.tBodies[0].rows]
      .filter((row) => getComputedStyle(row).opacity !== "0")
      .map((row) => ({ n: Number(row.cells[0].textContent), box: row.getBoundingClientRect() }))
      .filter((row) => row.box.bottom > top + 3 && row.box.top < bottom - 3);
    const isFull =
      rows[0]?.box.top <= top + 14 &&
      rows.at(-1).box.bottom >= bottom - 14 &&
      rows.every(({ n }, y) => !y || Math.abs(n - rows[y - 1].n) === 1);
    return { first: rows[0]?.n, last: rows.at(-1)?.n, offset: rows[0]?.box.top - top, isFull };
  };
  const scrollTo = async (top) => ((box.scrollTop = top), await rest(), look());
  const topOf = (n) =>
    [...box.tBodies[0].rows].find((row) => row.cells[0].textContent === `${n}`).getBoundingClientRect().top;
  Object.assign(window, { box, rest, look, scrollTo, topOf });
}

/** A page with `count` rows of data, numbered from 1. `options` runs in the page. */
async function openData(count, options = () => ({}), context) {
  const page = await open('<main><h1>Rows</h1><table id="t" class="zt-theme"></table></main>', context);
  await page.evaluate(addTools);
  await page.evaluate(`{
    const data = Array.from({ length: ${count} }, (_, index) => ({ n: index + 1, name: "item " + (index % 97) }));
    const { features, ...options } = (${options})();
    window.table = ZeroTable.enhance("#t", { data, features: { virtual: 400, ...features }, ...options });
    rest();
  }`);
  return page;
}

QUnit.test(
  "both ends of a million rows are reached, and small steps move pixel for pixel",
  async (assert) => {
    const page = await openData(1_000_000);
    const end = await page.evaluate(() => scrollTo(1e9));
    assert.propContains(end, { last: 1_000_000, isFull: true });
    const middle = await page.evaluate(() => scrollTo(box.scrollHeight / 2));
    assert.true(middle.isFull && Math.abs(middle.first - 500_000) < 100, JSON.stringify(middle));
    const moves = await page.evaluate(async () => {
      const moves = [];
      for (const step of [150, 150, 150, -150, -150, -150]) {
        const { first } = look();
        const before = topOf(first + 5);
        await scrollTo(box.scrollTop + step);
        moves.push(Math.round((before - topOf(first + 5)) / 5) * 5);
      }
      return moves;
    });
    assert.deepEqual(moves, [150, 150, 150, -150, -150, -150]);
    const asked = await page.evaluate(async () => (table.scroll.toRow(765_432), await rest(), look()));
    assert.true(asked.first === 765_433 && Math.abs(asked.offset) < 2, JSON.stringify(asked));
    assert.propContains(await page.evaluate(() => table.getStats()), { firstVisibleRow: 765_432 });
    assert.true((await page.locator("tr").count()) < 40);
    assert.propContains(await page.evaluate(() => scrollTo(0)), { first: 1, isFull: true });
  },
);

QUnit.test("rows of uneven height leave no gap and never jump, up to the very top", async (assert) => {
  const page = await openData(5000, () => ({
    features: {
      virtual: { height: 400, rowHeight: (row, index) => (index < 40 ? 40 : 40 + (index % 5) * 25) },
    },
  }));
  const faults = await page.evaluate(async () => {
    const faults = [];
    table.scroll.toRow(90);
    await rest();
    if (look().first !== 91) faults.push(look());
    for (let round = 0; round < 60 && box.scrollTop > 200; round++) {
      const { first } = look();
      const before = topOf(first);
      const now = await scrollTo(box.scrollTop - 200);
      if (!now.isFull || Math.abs(topOf(first) - before - 200) > 2)
        faults.push([first, topOf(first) - before]);
    }
    return faults;
  });
  assert.deepEqual(faults, []);
  assert.propContains(await page.evaluate(() => scrollTo(0)), { first: 1, isFull: true });
  assert.propContains(await page.evaluate(() => scrollTo(1e9)), { last: 5000, isFull: true });
});

QUnit.test("scrolling reuses the elements, renders only new rows and keeps the widths", async (assert) => {
  const page = await openData(10_000);
  const result = await page.evaluate(async () => {
    const rendered = [];
    const released = [];
    table.on(
      "renderRow",
      ({ rowIndex, element }) => (rendered.push(rowIndex), (element.title ||= rowIndex + 1)),
    );
    table.on("releaseRow", ({ rowIndex }) => released.push(rowIndex));
    await scrollTo(2000);
    const rows = () => [...box.tBodies[0].rows];
    const widths = () => [...box.tHead.rows[0].cells].map((cell) => cell.offsetWidth).join();
    const [before, widthsBefore] = [rows(), widths()];
    rendered.length = released.length = 0;
    await scrollTo(2400);
    const counts = [rendered.length, released.length];
    await scrollTo(300_000);
    return {
      areFewRendered: counts.every((count) => count > 5 && count < 16),
      areReused: rows().filter((row) => !before.includes(row)).length < 3,
      areClean: rows().every((row) => row.title === row.cells[0].textContent),
      keepsWidths: widths() === widthsBefore,
      fillsBox: Math.abs(box.tHead.offsetWidth - box.clientWidth) < 3,
    };
  });
  for (const [name, holds] of Object.entries(result)) assert.true(holds, name);
  assert.deepEqual(await axeViolations(page), []);
});

QUnit.test(
  "a field keeps its focus and text while scrolled away, and typing brings it back",
  async (assert) => {
    const page = await openData(10_000, () => ({
      columns: [{ field: "n" }, { field: "name", render: () => document.createElement("input") }],
    }));
    await page.locator("#t input").nth(2).click();
    await page.keyboard.type("ab");
    assert.true((await page.evaluate(() => scrollTo(100_000))).isFull);
    await page.keyboard.type("c");
    const now = await page.evaluate(
      async () => (await rest(), { ...look(), text: document.activeElement.value }),
    );
    assert.propContains(now, { first: 3, text: "abc", isFull: true });
  },
);

QUnit.test("the server's rows scroll, follow a fragment, print in full and come back", async (assert) => {
  const page = await open(tableHtml(600, { attributes: 'id="t"' }));
  await page.evaluate(addTools);
  const before = await page.evaluate(() => box.outerHTML);
  await page.evaluate(
    () => ((window.table = ZeroTable.enhance(box, { features: { virtual: 300 } })), rest()),
  );
  assert.propContains(await page.evaluate(() => scrollTo(1e9)), { last: 600, isFull: true });
  const linked = await page.evaluate(
    async () => ((location.hash = "r300"), await rest(), await rest(), look()),
  );
  assert.true(linked.first <= 300 && linked.last > 300 && linked.isFull, JSON.stringify(linked));
  await page.emulateMedia({ media: "print" });
  await page.waitForFunction(() => box.tBodies[0].rows.length === 600);
  assert.true(await page.evaluate(() => box.offsetHeight > 6000));
  await page.emulateMedia({ media: "screen" });
  await page.waitForFunction(() => box.tBodies[0].rows.length < 60);
  assert.propContains(await page.evaluate(async () => (await rest(), look())), { first: linked.first });
  assert.equal(await page.evaluate(() => (table.destroy(), box.outerHTML)), before);
  assert.true(await page.evaluate(() => box.offsetHeight > 6000));
});

QUnit.test("a wide table stays virtual while its columns are resized", async (assert) => {
  const page = await openData(0, () => {
    const columns = Array.from({ length: 200 }, (_, x) => ({ field: `c${x}` }));
    const row = (y) => Object.fromEntries(columns.map(({ field }, x) => [field, `${y}:${x}`]));
    return { columns, data: Array.from({ length: 100 }, (_, y) => row(y)), features: { resize: true } };
  });
  const header = (field) => page.locator(`th:has([data-field=${field}])`);
  const measure = () =>
    page.evaluate(() => rest().then(() => [table.getStats().renderedColumns < 30, box.scrollWidth]));
  assert.deepEqual(await measure(), [true, 200 * 140]);
  await page.evaluate(() => (table.scroll.toCell(0, "c120"), rest()));
  const { x, y, width } = await header("c120").boundingBox();
  await page.mouse.move(x + width - 3, y + 5);
  await page.mouse.down();
  await page.mouse.move(x + width + 97, y + 5, { steps: 4 });
  await page.mouse.up();
  const after = await header("c120").boundingBox();
  assert.deepEqual([after.x, after.width], [x, 240]);
  await page.evaluate(() => (table.scroll.toCell(0, "c1"), rest()));
  assert.deepEqual(await measure(), [true, 200 * 140 + 100]);
  await header("c1").locator(".zt-resize").dblclick();
  await measure();
  assert.true((await header("c1").boundingBox()).width < 100, "a double click fits the content");
});

QUnit.test("a wide table draws the columns in view, beside a pinned one", async (assert) => {
  const page = await openData(0, () => {
    const columns = Array.from({ length: 200 }, (_, x) => ({
      field: `c${x}`,
      pinned: x ? undefined : "start",
    }));
    const row = (y) => Object.fromEntries(columns.map(({ field }, x) => [field, x ? `${y}:${x}` : y + 1]));
    return { columns, data: Array.from({ length: 500 }, (_, y) => row(y)), features: { sticky: true } };
  });
  const result = await page.evaluate(async () => {
    table.scroll.toCell(250, "c120");
    await rest();
    const { x, y, width } = box.getBoundingClientRect();
    const at = (left) => document.elementFromPoint(x + left, y + box.tHead.offsetHeight + 10);
    return {
      texts: [at(20), at(width / 2), at(width / 2 + 420)].map((cell) => cell.textContent),
      index: at(width / 2).ariaColIndex,
      count: box.ariaColCount,
      width: box.scrollWidth,
      isNarrowed: table.getStats().renderedColumns < 25,
    };
  });
  const texts = ["251", "250:120", "250:123"];
  assert.deepEqual(result, { texts, index: "121", count: "200", width: 28_000, isNarrowed: true });
});

QUnit.test("cards scroll too, and the position outlasts the change of layout", async (assert) => {
  const page = await openData(20_000, () => ({ features: { responsive: 500 } }));
  await page.evaluate(() => (table.scroll.toRow(7000), rest()));
  await page.setViewportSize({ width: 380, height: 700 });
  await page.waitForSelector("[data-responsive]");
  assert.propContains(await page.evaluate(async () => (await rest(), look())), { first: 7001, isFull: true });
  assert.propContains(await page.evaluate(() => scrollTo(1e9)), { last: 20_000, isFull: true });
});

QUnit.test("rows that are elsewhere get their space, and arrive without a jump", async (assert) => {
  const page = await openData(100, () => {
    ZeroTable.createPlugin({
      name: "test.part",
      phase: 90,
      listen: { processRows: (e) => void (e.part = { start: window.start ?? 0, count: 10_000_000 }) },
    });
    return { plugins: ["test.part"] };
  });
  const result = await page.evaluate(async () => {
    await scrollTo(3_000_000);
    const state = () => [box.scrollTop, table.getStats().firstVisibleRow];
    const [before, mark] = [state(), box.dataset.ztVirtual];
    window.start = table.query("getRange")[0].start;
    table.data.setRows(Array.from({ length: 100 }, (_, y) => ({ n: window.start + y + 1, name: "late" })));
    await rest();
    return { before, mark, after: state(), markAfter: box.dataset.ztVirtual, ...look() };
  });
  assert.propContains(result, { mark: "loading", markAfter: "", first: result.before[1] + 1, isFull: true });
  assert.deepEqual(result.after, result.before);
});

QUnit.test("a table that starts in a closed tab is right when that opens", async (assert) => {
  const page = await openData(5000, () => ((document.querySelector("main").hidden = true), {}));
  await page.evaluate(async () => (table.scroll.toRow(900), await rest(), (box.parentNode.hidden = false)));
  await page.waitForFunction(() => box.scrollTop > 0);
  assert.propContains(await page.evaluate(async () => (await rest(), look())), { first: 901, isFull: true });
});

QUnit.test("a field in a row's details keeps the focus while they are scrolled away", async (assert) => {
  const page = await openData(0, () => {
    const render = () => document.createElement("input");
    return { data: Array.from({ length: 5000 }, (_, id) => ({ id })), features: { details: { render } } };
  });
  await page.locator(".zt-details-toggle").first().click();
  await page.locator(".zt-details input").click();
  await page.evaluate(() => (table.scroll.toRow(3000), rest()));
  assert.equal(await page.evaluate(() => table.getStats().firstVisibleRow), 3000);
  await page.keyboard.type("kept");
  await page.evaluate(() => rest());
  assert.equal(await page.locator(".zt-details input").inputValue(), "kept");
  assert.equal(await page.evaluate(() => table.getStats().firstVisibleRow), 0);
});

QUnit.test("totals stay in view, and cover no row that is revealed", async (assert) => {
  const page = await openData(0, () => ({
    data: Array.from({ length: 5000 }, (_, id) => ({ id, n: 2 })),
    columns: [{ field: "id" }, { field: "n", aggregate: "sum" }],
    features: { totals: true },
  }));
  const [text, gap, clearance] = await page.evaluate(async () => {
    const row = table.data.getRow(2000);
    table.reveal(row);
    await rest();
    const [frame, foot, own] = [box, box.tFoot, row.element].map((each) => each.getBoundingClientRect());
    return [
      box.tFoot.textContent,
      frame.top + box.clientTop + box.clientHeight - foot.bottom,
      foot.top - own.bottom,
    ];
  });
  assert.deepEqual([text, Math.abs(gap) < 2, Math.abs(clearance) < 2], ["Total10000", true, true]);
});
