import type { Plugin } from "../api/plugin.js";
import type { Faults } from "../runtime/faults.js";
import { phaseOf } from "./plugin.js";
import { hasPlugin, instantiate, notRegistered } from "./registry.js";

/** A plugin's dependencies, each in its long form. */
export function dependenciesOf(plugin: Plugin): { name: string; required: boolean; reason?: string }[] {
  return (plugin.definition.dependencies ?? []).map((dependency) => ({
    required: true,
    ...(typeof dependency === "string" ? { name: dependency } : dependency),
  }));
}

/** Orders new plugins by phase, each after its dependencies, and loads the required ones that are missing. */
export function inSetUpOrder(
  wanted: readonly Plugin[],
  attached: readonly Plugin[],
  element: HTMLTableElement | null,
  faults: Faults,
): Plugin[] {
  const ordered = new Map<string, Plugin>();
  const visit = (plugin: Plugin, above: string[]): void => {
    const chain = [...above, plugin.name];
    if (ordered.has(plugin.name)) return;
    for (const { name, required, reason } of dependenciesOf(plugin)) {
      const path = [...chain, name].join(" → ");
      const dependency = wanted.find((other) => other.name === name);
      if (
        attached.some((other) => other.name === name) ||
        ordered.has(name) ||
        (!required && (!dependency || chain.includes(name)))
      )
        continue;
      if (chain.includes(name))
        throw faults.error("dependency-cycle", `plugins require each other: ${path}. Make one optional.`);
      if (!hasPlugin(name)) {
        throw faults.error(
          "missing-dependency",
          `${path}${reason ? ` (${reason})` : ""}: ${notRegistered(name)}`,
        );
      }
      visit(dependency ?? instantiate(name, undefined, element), chain);
    }
    ordered.set(plugin.name, plugin);
  };
  for (const plugin of [...wanted].sort((a, b) => phaseOf(a) - phaseOf(b))) visit(plugin, []);
  return [...ordered.values()];
}
