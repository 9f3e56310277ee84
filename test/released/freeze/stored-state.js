import { isDeepStrictEqual } from "node:util";
import { observe, openTable } from "../support/stored-table.js";
import { SCENARIOS } from "./scenarios.js";

/** Changes a table that keeps its state in `store`, and gives what that left behind. */
async function use({ change, ...scenario }, store) {
  const opened = openTable(scenario, { store });
  const { table, window } = opened;
  await table.settled();
  const start = table.state.getSnapshot();
  await change(table);
  const seen = await observe(opened);
  const snapshot = table.state.getSnapshot();
  const unchanged = Object.keys(start).filter((part) => isDeepStrictEqual(start[part], snapshot[part]));
  if (unchanged.join() !== "version")
    throw new Error(`Change these in scenarios.js: ${unchanged.join(", ")}.`);
  const address = window.location.pathname + window.location.search;
  const left = {
    seen,
    snapshot,
    address,
    local: { ...window.localStorage },
    session: { ...window.sessionStorage },
  };
  table.destroy();
  return left;
}

/** For each scenario: the table, what the build stored of it in each way, and what it showed when it did. */
export async function freezeStoredState() {
  const stored = {};
  for (const [name, scenario] of Object.entries(SCENARIOS)) {
    const { address, snapshot, seen } = await use(scenario, "url");
    const { local } = await use(scenario, "local");
    const { session } = await use(scenario, "session");
    stored[name] = {
      html: scenario.html,
      options: scenario.options,
      snapshot,
      address,
      local,
      session,
      seen,
    };
  }
  return stored;
}
