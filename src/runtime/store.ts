import { computed, effect, signal, type Signal } from "@preact/signals-core";
import type { PluginStore, StoreKeys } from "../api/store.js";
import type { Faults } from "./faults.js";
import type { Scheduler } from "./scheduler.js";
import { unknownName } from "./suggest.js";

interface Entry {
  state: Signal<unknown>;
  owner: string;
  writable: boolean;
}

/** Holds the entries of one table's store, each owned by a plugin. */
export type Store = ReturnType<typeof createStore>;

export function createStore(faults: Faults, scheduler: Scheduler) {
  const entries = new Map<string, Entry>();

  function has(key: string): boolean {
    return entries.has(key);
  }

  function get<Key extends keyof StoreKeys>(key: Key): StoreKeys[Key] {
    return entry(key).state.value as StoreKeys[Key];
  }

  function set(key: string, value: unknown): void {
    const { state, writable } = entry(key);
    if (!writable)
      throw faults.error("store-key-computed", `"${key}" is computed. Set what it is computed from.`);
    if (Object.is(state.peek(), value)) return;
    scheduler.request();
    try {
      state.value = value;
    } catch (cause) {
      // Effects never throw, so this is the signals library giving up on a cycle.
      throw faults.error(
        "effect-loop",
        `effects set "${key}" in an endless loop. Set it only when it differs.`,
        { cause },
      );
    }
  }

  function entry(key: string): Entry {
    const entry = entries.get(key);
    if (entry) return entry;
    throw faults.error("unknown-store-key", unknownName("store key", key, entries.keys()));
  }

  return {
    has,
    get,
    set,

    /** The view of the store for `plugin`, which hands each clean-up to `onRemove`. */
    ownedBy(plugin: { name: string }, onRemove: (cleanUp: () => void) => void): PluginStore {
      const add = (key: string, state: Signal<unknown>, writable: boolean) => {
        const taken = entries.get(key);
        if (taken) {
          const message = `the store key "${key}" belongs to "${taken.owner}". Choose another.`;
          throw faults.error("duplicate-store-key", message, { plugin: plugin.name });
        }
        entries.set(key, { state, writable, owner: plugin.name });
        onRemove(() => entries.delete(key));
      };
      return {
        has: (key) => has(key),
        get: (key) => get(key),
        set: (key, value) => set(key, value),
        extend: (key, initial) => add(key, signal(initial), true),
        computed: (key, compute) =>
          add(
            key,
            computed(() => faults.attempt(compute, key, plugin)),
            false,
          ),
        effect(run) {
          const stop = effect(() => {
            const cleanUp = faults.attempt(run, "effect", plugin);
            if (typeof cleanUp === "function")
              return () => faults.attempt(cleanUp as () => void, "effect clean-up", plugin);
          });
          onRemove(stop);
          return stop;
        },
      };
    },
  };
}
