import { PLUGINS as NAMES } from "../../scripts/plugin-names.mjs";
import { openWindow, play, SEEDS } from "./together/play.js";

// `PLUGIN=sort` keeps only that plugin's pairs.
const PAIRS = NAMES.flatMap((name, index) => NAMES.slice(index + 1).map((other) => [name, other])).filter(
  // The rows of a tree cannot be grouped.
  (pair) => pair.includes(process.env.PLUGIN ?? pair[0]) && `${pair}` !== "group,tree",
);

QUnit.module("plugins together", (hooks) => {
  hooks.beforeEach((assert) => assert.timeout(1_200_000));

  for (const seed of SEEDS) {
    QUnit.test(`in pairs, seed ${seed}`, async (assert) => {
      // Much of a run is waiting for frames, so several windows share the pairs. They also share one clipboard.
      const withClipboard = PAIRS.filter((pair) => pair.includes("clipboard"));
      const others = PAIRS.filter((pair) => !pair.includes("clipboard"));
      const work = async (...queues) => {
        const page = await openWindow();
        for (const queue of queues)
          for (let pair; (pair = queue.shift());)
            assert.deepEqual(await play(page, pair, seed, 1), [], `${pair}`);
      };
      assert.expect(PAIRS.length);
      await Promise.all([work(withClipboard, others), work(others), work(others)]);
    });
  }
});
