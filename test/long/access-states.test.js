import { axeViolations } from "../support/browser.js";
import { statesOf } from "../support/example-states.js";
import { EXAMPLES, settle, visitExample } from "../support/examples.js";
import { layoutFaults } from "../support/layout-faults.js";

/** A window of 1280 by 720 at 200%. */
const ZOOMED = { viewport: { width: 640, height: 360 }, deviceScaleFactor: 2 };

/** The colour scheme changes no markup, so only these rules can tell. */
const COLOUR_RULES = ["color-contrast", "link-in-text-block"];

const ALL_STATES = [
  "start",
  ...["text", "select", "date", "number", "boolean"].map((kind) => `${kind} filter`),
  ...["chips", "column chooser", "export menu", "selection", "editor", "invalid editor"],
  ...["details", "cards", "cards with their header"],
];

/** The listing is alike on every page, and examples.test.js checks it. */
const exclude = "example-source pre";

QUnit.module("access: every state of every example", () => {
  QUnit.test.each("axe-core finds nothing", EXAMPLES, async (assert, path) => {
    assert.timeout(300_000);
    const page = await visitExample(path);
    const states = [];
    for await (const state of statesOf(page)) {
      states.push(state);
      assert.deepEqual(await axeViolations(page, { exclude }), [], state);
    }
    if (path === "/everything.html") assert.deepEqual(states, ALL_STATES, "no state is passed over");
  });

  // One visit serves both, since going through the states is what takes the time.
  QUnit.test.each("in the dark at 200% zoom, all is legible and fits", EXAMPLES, async (assert, path) => {
    assert.timeout(300_000);
    const page = await visitExample(path, { ...ZOOMED, colorScheme: "dark" });
    for await (const state of statesOf(page)) {
      assert.deepEqual(await page.evaluate(layoutFaults), [], state);
      assert.deepEqual(await axeViolations(page, { exclude, runOnly: COLOUR_RULES }), [], state);
    }
    await page.setViewportSize({ width: 320, height: 360 });
    await settle(page);
    assert.deepEqual(await page.evaluate(layoutFaults), [], "at 320 px");
  });
});
