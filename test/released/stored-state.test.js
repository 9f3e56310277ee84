import { doctor, RELEASES } from "./support/releases.js";
import { observe, openTable, withoutAdditions } from "./support/stored-table.js";

const WAYS = {
  snapshot(stored) {
    const opened = openTable(stored, {});
    opened.table.state.apply(stored.snapshot);
    return opened;
  },
  address: (stored) => openTable(stored, { store: "url", address: stored.address }),
  localStorage: (stored) => openTable(stored, { store: "local", local: stored.local }),
  sessionStorage: (stored) => openTable(stored, { store: "session", session: stored.session }),
};

/** What a table shows and says after opening stored state, and the state that it then has. */
async function reopen(stored, way) {
  const opened = WAYS[way](stored);
  const seen = await observe(opened);
  const snapshot = opened.table.state.getSnapshot();
  opened.table.destroy();
  return withoutAdditions({ seen, snapshot }, stored);
}

for (const { version, json } of RELEASES) {
  QUnit.module(`the state that ${version} stored`, () => {
    for (const [name, stored] of Object.entries(json("stored-state.json"))) {
      for (const way of Object.keys(WAYS)) {
        QUnit.test(`${name} opens whole from its ${way}`, async (assert) => {
          const { seen, snapshot } = await reopen(stored, way);
          assert.deepEqual(seen, stored.seen);
          // A later format may spell the state otherwise.
          if (snapshot.version === stored.snapshot.version) assert.deepEqual(snapshot, stored.snapshot);
        });
      }
    }
  });
}

QUnit.module("the check of stored state", () => {
  const stored = RELEASES[0].json("stored-state.json")["a paged table"];
  const parts = Object.keys(stored.snapshot).filter((part) => part !== "version");

  QUnit.test.each(
    "sees it when a part is not opened",
    Object.fromEntries(parts.map((part) => [part, part])),
    async (assert, part) => {
      const { seen } = await reopen(
        { ...stored, snapshot: { ...stored.snapshot, [part]: undefined } },
        "snapshot",
      );
      assert.notDeepEqual(seen, stored.seen);
    },
  );

  QUnit.test("sees other rows when a parameter of the address is not understood", async (assert) => {
    const address = doctor(stored.address, "orders.sort=", "orders.order=");
    const { seen } = await reopen({ ...stored, address }, "address");
    assert.notDeepEqual(seen.rows, stored.seen.rows);
  });
});
