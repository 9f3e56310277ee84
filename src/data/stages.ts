import { computed, signal } from "@preact/signals-core";
import type { EventName, TableEvent } from "../api/events.js";
import type { Events, Listener } from "../runtime/events.js";
import type { Faults } from "../runtime/faults.js";
import type { Scheduler } from "../runtime/scheduler.js";

/** The version of all stages of one table, and the one way in which a stage runs its listeners. */
export type Stages = ReturnType<typeof createStages>;

export function createStages(events: Events, faults: Faults, scheduler: Scheduler) {
  const version = signal(0);

  /** Reports a listener that has spoiled the arguments of its event. */
  function refuse({ callback, plugin }: Listener, name: string, message: string): void {
    faults.blame(callback, faults.error("invalid-result", message), name, plugin?.name);
  }

  return {
    /** Has every stage run again. */
    invalidate(): void {
      scheduler.request();
      version.value = version.peek() + 1;
    },

    /** Gives the result of a stage, which is kept until something that its listeners read changes. */
    create<Name extends EventName, Item, Result = Item[]>(stage: Stage<Name, Item, Result>): () => Result {
      const { name, key, input, takesPart, lend, accept, finish } = stage;
      // A listener that asks for the result of its own stage gets what the stage holds so far.
      let soFar: Item[] | undefined;
      const result = computed(() => {
        void version.value;
        let items = input();
        const event = events.create(name) as StageEvent<Name>;
        const lists = event as unknown as Record<string, Item[]>;
        stage.prepare?.(event);
        for (const listener of events.listeners(name)) {
          if (takesPart?.(listener, event) === false) continue;
          const { length } = (lists[key] = soFar = items = lend?.(items, listener) ?? items);
          events.send(event, [listener]);
          const left = lists[key];
          stage.after?.(event, listener);
          if (left === items && left.length === length) continue;
          const accepted = Array.isArray(left) && accept(left);
          if (!accepted) refuse(listener, name, `e.${key} must stay an array of ${stage.holds ?? key}.`);
          soFar = items = accepted || items.flatMap((item) => accept([item]) || []);
        }
        if (event.defaultPrevented) items = input();
        soFar = undefined;
        return (finish?.(items, event) ?? items) as Result;
      });
      return () => (soFar ? ((stage.meanwhile?.(soFar) ?? soFar) as Result) : result.value);
    },

    refuse,
  };
}

type StageEvent<Name extends EventName> = TableEvent<Name> & { cancelBubble: boolean };

/** A list that passes through the listeners of an event, as `event[key]`. */
interface Stage<Name extends EventName, Item, Result> {
  name: Name;
  key: string;
  /** What the list holds, in the words of an error. */
  holds?: string;
  input(): Item[];
  /** Gives the event its other arguments. */
  prepare?(event: StageEvent<Name>): void;
  takesPart?(listener: Listener, event: StageEvent<Name>): boolean;
  /** The list to hand to a listener, which may change it in place. */
  lend?(items: Item[], listener: Listener): Item[];
  /** Checks the event's other arguments. */
  after?(event: StageEvent<Name>, listener: Listener): void;
  /** What a listener left in the event, fit for the next one, or `false` if it is not valid. */
  accept(items: Item[]): Item[] | false;
  meanwhile?(items: Item[]): Result;
  finish?(items: Item[], event: StageEvent<Name>): Result;
}
