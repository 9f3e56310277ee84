import { PLUGINS as NAMES } from "../../scripts/plugin-names.mjs";
import { PLUGINS } from "../long/together/plugins.js";

QUnit.module("plugins together", () => {
  QUnit.test("the random user knows every plugin", (assert) => {
    assert.deepEqual(Object.keys(PLUGINS).sort(), NAMES);
  });
});
