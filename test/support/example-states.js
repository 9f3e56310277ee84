// Controls are found by class, since the examples are not all in English, and are worked by keys alone.
import { settle } from "./examples.js";

const first = (page, selector) => page.locator(`${selector}:visible`).first();
const has = async (page, selector) => (await first(page, selector).count()) > 0;

/** Gives the first table's value for a function of it. */
const ask = (page, question) => page.evaluate(`(${question})(ZeroTable.get("table[data-zt]"))`);

/** A state that Enter opens and Escape closes. */
async function* opened(page, name, opener, content) {
  if (!(await has(page, opener))) return;
  await first(page, opener).press("Enter");
  await first(page, content).focus();
  yield name;
  await page.keyboard.press("Escape");
  await page.locator(content).first().waitFor({ state: "hidden" });
}

/** One panel of each kind. */
async function* filterPanels(page) {
  const kinds = await ask(page, (table) =>
    table.columns
      .all()
      .filter(({ element }) => element?.querySelector(".zt-filter-button")?.checkVisibility())
      .map(({ filterType, filterOptions, type }) => filterType ?? (filterOptions ? "select" : type)),
  );
  for (const kind of new Set(kinds)) {
    await first(page, "table").locator(".zt-filter-button:visible").nth(kinds.indexOf(kind)).press("Enter");
    await first(page, ".zt-filter-panel :is(input, .statuses)").waitFor();
    yield `${kind} filter`;
    await page.keyboard.press("Escape");
    await page.waitForSelector(".zt-filter-panel:visible", { state: "detached" });
  }
}

async function* chips(page) {
  if (!(await ask(page, (table) => !!table.filter))) return;
  await ask(page, (table) =>
    table.filter.setFilters(
      table.columns
        .all()
        .filter(({ element }) => element?.querySelector("[class^=zt-filter]"))
        .slice(0, 2)
        .map(({ field }) => ({ field, operator: "notBlank" })),
    ),
  );
  yield "chips";
  await first(page, ".zt-filter-clearAll").press("Enter");
  await page.waitForSelector(".zt-filter-chip", { state: "detached" });
}

async function* selection(page) {
  if (!(await has(page, "[role=grid]"))) return;
  await first(page, "[role=grid] > tbody :is(th, tr:not(.zt-group, :has(th)) > td:nth-child(2))").press(
    "Shift+ArrowDown",
  );
  await first(page, "[aria-selected=true]").waitFor();
  yield "selection";
}

async function* editor(page) {
  if (!(await ask(page, (table) => !!table.getPlugin("editing")))) return;
  await first(page, 'tbody td:text-matches("^[$€]")').press("Enter");
  await first(page, ".zt-editor").waitFor();
  yield "editor";
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type("x");
  await page.keyboard.press("Enter");
  await first(page, ".zt-editor [aria-invalid=true]").waitFor();
  yield "invalid editor";
  await page.keyboard.press("Escape");
}

/** Narrows the window until columns fold away, and then until the rows are cards. */
async function* narrow(page) {
  if (!(await ask(page, (table) => !!table.getPlugin("responsive")))) return;
  const { width: start, height } = page.viewportSize();
  const resize = (width) => page.setViewportSize({ width, height }).then(() => settle(page));
  if (start > 800) await resize(800);
  if (await has(page, ".zt-more")) {
    await first(page, ".zt-more").press("Enter");
    await first(page, "[data-zt-row=open]").waitFor();
    yield "details";
  }
  await resize(320);
  if (!(await has(page, "[data-responsive]"))) return;
  yield "cards";
  if (!(await has(page, ".zt-card-controls > button"))) return;
  await first(page, ".zt-card-controls > button").press("Enter");
  yield "cards with their header";
}

/** Takes a page through each state that it has, and gives the state's name while it lasts. */
export async function* statesOf(page) {
  yield "start";
  for (const states of [
    filterPanels(page),
    chips(page),
    opened(page, "column chooser", "button:has(+ .zt-chooser)", ".zt-chooser input"),
    opened(page, "export menu", ".zt-export > button", ".zt-export > div > button"),
    selection(page),
    editor(page),
    narrow(page),
  ]) {
    for await (const name of states) {
      await settle(page);
      yield name;
    }
  }
}
