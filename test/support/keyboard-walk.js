/** More presses than any example has stops. */
const TRAPPED = 150;

/** Runs in the page: notes where the focus is, and whether it can be seen there. Says whether it is on anything. */
function noteFocus() {
  const element = document.activeElement;
  if (element === document.body) return false;
  const walk = (window.walk ??= { reached: new Set(), faults: new Set() });
  // A browser does not scroll sideways to what is partly in view, so a part is enough.
  const isUncovered = () =>
    [...element.getClientRects()].some(({ left, right, top, bottom }) => {
      const y = (Math.max(top, 0) + Math.min(bottom, innerHeight)) / 2;
      const xs = [left + 2, (left + right) / 2, right - 2];
      return xs.some((x) => element.contains(document.elementFromPoint(x, y)));
    });
  const { outlineStyle, outlineWidth, outlineColor } = getComputedStyle(element);
  const hasRing = outlineStyle !== "none" && outlineWidth !== "0px" && outlineColor !== "rgba(0, 0, 0, 0)";
  // The button in a date field has a ring of its own, which no script can see.
  const isInDateField = element.type === "date" && !element.matches(":focus");
  const report = (fault) => walk.faults.add(`${fault}: ${element.outerHTML.slice(0, 100)}`);
  if (!hasRing && !isInDateField) report("no ring");
  if (!isUncovered()) report("out of sight");
  // Each redraw makes a row's details button anew, so the row stands for it.
  walk.reached.add(element.matches(".zt-more") ? element.closest("tr") : element);
  return true;
}

/** Runs in the page. A grid's rows are all alike, so its header and its first row stand for them. */
function walkFaults() {
  const controls = ":is(a[href], button, input, select, summary, [role=separator], [role=grid] :is(td, th))";
  const missed = [...document.querySelectorAll(`${controls}:not(:disabled, [role=grid] > tbody > tr + tr *)`)]
    .filter((control) => control.checkVisibility())
    .filter(
      // In a treegrid, the keys of a toggle are on its row.
      (control) =>
        !window.walk.reached.has(
          control.matches(".zt-more, .zt-tree-toggle") ? control.closest("tr") : control,
        ),
    )
    .map((control) => `not reached: ${control.outerHTML.slice(0, 100)}`);
  return [...window.walk.faults, ...missed];
}

/** Presses a key, and notes in `window.walk` where the focus is then. Says whether it is on anything. */
export async function press(page, key) {
  await page.keyboard.press(key);
  return page.evaluate(noteFocus);
}

/** Goes along the focused row with an arrow key, and through each cell's controls with F2 and Tab. */
async function walkRow(page, row) {
  const counts = await row.evaluate(({ cells }) =>
    [...cells]
      .filter((cell) => cell.checkVisibility())
      .map((cell) => cell.querySelectorAll("a[href], button, input, [role=separator]").length),
  );
  await press(page, "Home");
  for (const count of counts) {
    for (let index = 0; index < count; index++) await press(page, index ? "Tab" : "F2");
    if (count) await press(page, "Escape");
    await press(page, "ArrowRight");
  }
}

/** Asserts that keys reach each control of a page, and that each shows its focus. */
export async function walkPage(assert, page) {
  let presses = 0;
  while (presses < TRAPPED && (await press(page, "Tab"))) presses++;
  assert.true(presses < TRAPPED, "Tab leaves the page in the end");
  for (const grid of await page.locator("[role=grid]").all()) {
    // First, since the way there turns the page, and a row that comes back has new controls.
    const totals = await grid.locator("tfoot > tr").all();
    if (totals[0]) await grid.locator("[tabindex='0']").press("Control+End");
    for (const total of totals) {
      await press(page, "ArrowDown");
      await walkRow(page, total);
    }
    await grid.locator("[tabindex='0']").press("Control+Home");
    await press(page, "ArrowUp");
    await walkRow(page, grid.locator("thead > tr").last());
    await press(page, "ArrowDown");
    await walkRow(page, grid.locator("tbody > tr").first());
  }
  for (const tree of await page.locator("[role=treegrid]").all()) {
    await tree.locator("tr[tabindex='0']").focus();
    await press(page, "Home");
    for (let left = await tree.locator("tr[aria-level]:visible").count(); --left;)
      await press(page, "ArrowDown");
  }
  assert.deepEqual(await page.evaluate(walkFaults), []);
}
