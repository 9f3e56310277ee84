import { batch, signal, untracked } from "@preact/signals-core";
import type { Plugin } from "../api/plugin.js";
import type { TableInstance } from "../api/table.js";
import type { Stages } from "../data/stages.js";
import type { Commands } from "../runtime/commands.js";
import type { Events, Listener } from "../runtime/events.js";
import type { Faults } from "../runtime/faults.js";
import type { Options } from "../runtime/options.js";
import type { Scheduler } from "../runtime/scheduler.js";
import type { Store } from "../runtime/store.js";
import { createController } from "../view/roots.js";
import type { Surface } from "../view/surface.js";
import { attachments, phaseOf, type PluginReach } from "./plugin.js";
import { addTableMethods } from "./table-methods.js";

/** Sent to the plugin itself, and so never among the table's listeners. */
const PRIVATE_EVENTS = ["attach", "detach"];

/** Ties one plugin after another to a table, and takes away all that it added. */
export type Attacher = ReturnType<typeof createAttacher>;

export function createAttacher(
  table: TableInstance,
  options: Options,
  events: Events,
  faults: Faults,
  scheduler: Scheduler,
  stages: Stages,
  store: Store,
  commands: Commands,
  surface?: Surface,
) {
  const attached = signal<Plugin[]>([]);
  const reach: PluginReach = { table, options, events, faults, scheduler, stages, surface };

  function claim(plugin: Plugin): void {
    const { table, faults } = reach;
    const cleanUps: (() => void)[] = [];
    const onRemove = (cleanUp: () => void) => void cleanUps.push(cleanUp);
    const controller = createController(table.element);
    attachments.set(plugin, {
      ...reach,
      controller,
      cleanUps,
      store: store.ownedBy(plugin, onRemove),
    });
    Object.assign(plugin, { signal: controller.signal });
    addTableMethods(plugin, table, faults, onRemove);
    for (const [name, command] of Object.entries(plugin.definition.commands ?? {}))
      onRemove(commands.add(name, command, plugin));
  }

  function start(plugin: Plugin): void {
    const { events, surface, scheduler, cleanUps } = attachments.get(plugin)!;
    const { listen = {}, styles } = plugin.definition;
    if (styles && surface) cleanUps.push(surface.addStyles(styles));
    tell(plugin, "attach");
    // Listeners and queries come after `attach`, so that they can count on the state that it sets up.
    batch(() => {
      attached.value = [...attached.value, plugin];
      for (const [name, callback] of Object.entries<Listener["callback"]>(listen)) {
        if (PRIVATE_EVENTS.includes(name)) continue;
        events.on(name, callback, plugin, phaseOf(plugin));
        cleanUps.push(() => events.off(name, undefined, plugin));
      }
    });
    scheduler.request();
    if (events.isReady) tell(plugin, "ready");
  }

  function tell(plugin: Plugin, name: "attach" | "detach" | "ready"): void {
    const { events } = reach;
    const callback = plugin.definition.listen?.[name];
    if (callback) events.send(events.create(name), [{ callback, plugin, phase: 0 }]);
  }

  function cleanUp(plugin: Plugin): void {
    const { controller, cleanUps = [] } = attachments.get(plugin) ?? {};
    batch(() => {
      controller?.abort();
      for (const cleanUp of cleanUps.reverse()) reach.faults.attempt(cleanUp, "clean-up", plugin);
      attached.value = attached.value.filter((other) => other !== plugin);
    });
    attachments.delete(plugin);
  }

  return {
    /** In the order of set-up. A signal, so that an effect that makes a query follows who can answer it. */
    attached,

    /** Every clash is found before any plugin is told that it is attached. */
    attach(plugins: readonly Plugin[]): void {
      try {
        for (const plugin of plugins) claim(plugin);
      } catch (error) {
        for (const plugin of plugins) cleanUp(plugin);
        throw error;
      }
      for (const plugin of plugins) untracked(() => start(plugin));
    },

    /** Removes plugins, the last to be set up first. */
    detach(unwanted: readonly Plugin[]): void {
      const { surface, scheduler } = reach;
      const remove = () => {
        for (const plugin of attached.value.filter((other) => unwanted.includes(other)).reverse()) {
          untracked(() => tell(plugin, "detach"));
          cleanUp(plugin);
        }
      };
      if (surface) surface.whileReleased(remove);
      else remove();
      scheduler.request();
    },
  };
}
