import type { Plugin } from "../api/plugin.js";
import type { Faults } from "../runtime/faults.js";
import type { Scheduler } from "../runtime/scheduler.js";
import type { Slots } from "./slots.js";

/** Tells screen readers what plugins have to say. Of one plugin's announcements in one task only the last is spoken. */
export type Announcer = ReturnType<typeof createAnnouncer>;

export function createAnnouncer(slots: Slots, scheduler: Scheduler, faults: Faults) {
  const waiting = new Map<Plugin, string | (() => string)>();

  function speak(): void {
    const texts = [...waiting]
      .filter(([plugin]) => !plugin.signal.aborted)
      .map(([plugin, text]) => (typeof text === "string" ? text : faults.attempt(text, "announce", plugin)));
    waiting.clear();
    if (texts.length) slots.announce(texts.join(". "));
  }

  return {
    announce(text: string | (() => string), plugin: Plugin): void {
      waiting.set(plugin, text);
      // Queued behind the redraw that the same change asks for.
      scheduler.waitFor(
        Promise.resolve()
          .then()
          .then(() => speak()),
      );
    },
  };
}
