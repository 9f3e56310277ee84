import { EXAMPLES, visitExample } from "../support/examples.js";
import { walkPage } from "../support/keyboard-walk.js";

QUnit.module("access: keyboard", () => {
  QUnit.test.each(
    "each control is reached, and shows that it has the focus",
    EXAMPLES,
    async (assert, path) => {
      await walkPage(assert, await visitExample(path));
    },
  );
});
