import { batch, untracked } from "@preact/signals-core";
import type { Update } from "../api/rows.js";
import type { Events } from "../runtime/events.js";
import type { Faults } from "../runtime/faults.js";
import type { Scheduler } from "../runtime/scheduler.js";
import type { Records } from "./records.js";

/** Gathers writes. Many of them cost one pass over the rows, and give one `dataChange`. */
export type Changes = ReturnType<typeof createChanges>;

export function createChanges(records: Records, events: Events, faults: Faults, scheduler: Scheduler) {
  const updates: Update[] = [];
  let depth = 0;
  let isPending = false;

  function freeze(): void {
    depth++;
  }

  function unfreeze(): void {
    if (!depth) throw faults.error("not-frozen", "unfreeze() has no freeze() before it.");
    if (--depth) return;
    publish();
    if (updates.length) events.fire("dataChange", { updates: updates.splice(0) });
  }

  /** Lets the pipeline know of the writes so far. Whatever reads the rows in order calls this first. */
  function publish(): void {
    if (!isPending) return;
    isPending = false;
    untracked(() => batch(() => records.rowSource.commit()));
  }

  return {
    freeze,
    unfreeze,

    batch<Result>(run: () => Result): Result {
      freeze();
      try {
        return batch(run);
      } finally {
        unfreeze();
      }
    },

    add(update: Update): void {
      updates.push(update);
      isPending = true;
      scheduler.request();
    },

    publish,
  };
}
