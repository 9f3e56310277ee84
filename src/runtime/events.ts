import { untracked } from "@preact/signals-core";
import type { BaseEvent, EventDetail, EventName, TableEvent } from "../api/events.js";
import type { Plugin } from "../api/plugin.js";
import type { FireOptions, TableInstance } from "../api/table.js";
import type { Faults } from "./faults.js";
import { Phase } from "./phase.js";
import { kebabCase } from "./suggest.js";

/** A callback, and the plugin that it belongs to. */
export interface Listener {
  callback: (event: never) => unknown;
  phase: number;
  plugin?: Pick<Plugin, "name"> & Partial<Plugin>;
}

/** Stands in the place of a plugin for the kernel's own listeners. */
export const KERNEL = { name: "" };

const MAX_DEPTH = 64;
const BUBBLES_TO_DOM = /^(ready|error)$|Change$/;

class MutableEvent implements BaseEvent {
  declare type: string;
  declare table: TableInstance;
  defaultPrevented = false;
  cancelBubble = false;

  preventDefault(): void {
    this.defaultPrevented = true;
  }

  stopPropagation(): void {
    this.cancelBubble = true;
  }
}

/** A table's listeners. Lists are replaced, never changed, so a listener may add or remove others. */
export type Events = ReturnType<typeof createEvents>;

export function createEvents(table: TableInstance, faults: Faults, onListeners: (name: string) => void) {
  const byName = new Map<string, Listener[]>();
  const firing: string[] = [];
  /** The chain of a loop that is being unwound. */
  let loop: string | undefined;

  function listeners(name: string): Listener[] {
    return byName.get(name) ?? [];
  }

  function on(
    name: string,
    callback: Listener["callback"],
    plugin?: Listener["plugin"],
    phase: number = Phase.default,
  ) {
    const all = [...listeners(name), { callback, phase, plugin }];
    const priorityOf = ({ plugin }: Listener) =>
      plugin === KERNEL ? -Infinity : (plugin?.definition?.manifest?.hookPriority?.[name as EventName] ?? 0);
    replace(
      name,
      all.sort((a, b) => priorityOf(a) - priorityOf(b) || a.phase - b.phase),
    );
  }

  function replace(name: string, listeners: Listener[]): void {
    byName.set(name, listeners);
    onListeners(name);
  }

  function create<Name extends EventName>(type: Name, detail?: EventDetail<Name>): TableEvent<Name> {
    return Object.assign(new MutableEvent(), detail, { type, table }) as never;
  }

  /** Passes `event` through `hearers`, then bubbles it from the table if `domDetail` is given. */
  function send(event: BaseEvent, hearers = listeners(event.type), domDetail?: object | false): void {
    const { type } = event;
    if (firing.length >= MAX_DEPTH) loop ??= [...new Set(firing)].join(" → ");
    // Nothing fires until a loop has unwound: one that branches would never end otherwise.
    if (loop) return;
    firing.push(type);
    for (const { callback, plugin } of hearers) {
      if ((event as MutableEvent).cancelBubble) break;
      faults.attempt(callback, type, plugin, event);
    }
    if (domDetail) emit(type, domDetail);
    firing.pop();
    if (loop && !firing.length) {
      const message = `events fire each other without end (${loop}). Fire only when something changed.`;
      loop = undefined;
      faults.report(faults.error("event-loop", message, { event: type }));
    }
  }

  function emit(name: string, detail?: object): boolean {
    const { element } = table;
    const type = `zerotable:${kebabCase(name)}`;
    const Event = element?.ownerDocument.defaultView?.CustomEvent;
    const init = { detail: { ...detail, table }, bubbles: true, composed: true, cancelable: true };
    return !Event || element.dispatchEvent(new Event(type, init));
  }

  return {
    /** Whether `ready` has been fired. */
    isReady: false,
    listeners,

    /** Callers ask this before they build an event, so that one that nobody hears costs nothing. */
    has(name: EventName): boolean {
      return !!byName.get(name)?.length;
    },

    on,

    /** Adds a listener of the kernel's own, which comes before all others. */
    first<Name extends EventName>(name: Name, callback: (event: TableEvent<Name>) => void): void {
      on(name, callback, KERNEL, -Infinity);
    },

    off(name: string, callback?: Listener["callback"], plugin?: Listener["plugin"]): void {
      const stays = (listener: Listener) =>
        listener.plugin !== plugin || (callback && listener.callback !== callback);
      replace(name, listeners(name).filter(stays));
    },

    clear(): void {
      byName.clear();
    },

    create,

    fire<Name extends EventName>(
      name: Name,
      detail?: EventDetail<Name>,
      to?: FireOptions["to"],
    ): TableEvent<Name> {
      const event = create(name, detail);
      const hears = ({ plugin }: Listener) => !plugin?.definition || to!(plugin as Plugin);
      // An effect that fires an event must not come to depend on what the listeners read.
      untracked(() =>
        send(event, to && listeners(name).filter(hears), BUBBLES_TO_DOM.test(name) && (detail ?? {})),
      );
      return event;
    },

    send,
    /** Bubbles a DOM event from the table: `sortChange` becomes `zerotable:sort-change`. */
    emit,
  };
}
