import { PLUGINS as NAMES } from "../../scripts/plugin-names.mjs";
import { openWindow, play, SEEDS } from "./together/play.js";

QUnit.module("plugins together", (hooks) => {
  hooks.beforeEach((assert) => assert.timeout(1_200_000));

  const without = {
    "with pages of groups": ["virtual", "server", "tree"],
    "with pages of a tree": ["virtual", "server", "group"],
    "with virtual groups": ["server", "tree"],
    "with a virtual tree": ["server", "group"],
    "with a server's pages": ["virtual"],
    "with a server's infinite scroll": ["virtual", "pagination"],
    "with virtual and a server": [],
  };
  for (const seed of SEEDS) {
    for (const [title, left] of Object.entries(without)) {
      QUnit.test(`all at once, ${title}, seed ${seed}`, async (assert) => {
        const names = NAMES.filter((name) => !left.includes(name));
        assert.deepEqual(await play(await openWindow(), names, seed, 2), []);
      });
    }
  }
});
