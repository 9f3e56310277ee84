import type { PluginDefinition } from "../api/plugin-definition.js";
import { withOrigin, ZeroTableError } from "../runtime/errors.js";
import { nearMiss } from "../runtime/suggest.js";

const KEYS: Record<keyof PluginDefinition, 0> = {
  name: 0,
  defaultOptions: 0,
  optionOverrides: 0,
  init: 0,
  listen: 0,
  pluginPrototype: 0,
  tableKey: 0,
  phase: 0,
  dependencies: 0,
  styles: 0,
  shorthand: 0,
  commands: 0,
  queries: 0,
  messages: 0,
  icons: 0,
  manifest: 0,
};

/** Warns of each key that is all but a known one, and refuses listeners that would never be heard. */
export function checkDefinition(definition: PluginDefinition): void {
  const origin = { plugin: definition.name };
  const known = Object.keys(KEYS);
  for (const key of Object.keys(definition)) {
    // Also the singular of a key, or its noun: `style`, `listeners`.
    const meant =
      key in KEYS
        ? undefined
        : (known.find((other) => other === `${key}s` || key === `${other}ers`) ?? nearMiss(key, known));
    const message = `a definition has no key "${key}". Did you mean "${meant}"?`;
    if (key === "listeners") throw new ZeroTableError("invalid-plugin", message, origin);
    if (meant) console.warn(withOrigin(message, origin));
  }
  for (const [event, priority] of Object.entries(definition.manifest?.hookPriority ?? {})) {
    if (!Number.isFinite(priority))
      throw new ZeroTableError("invalid-plugin", `manifest.hookPriority.${event} must be a number.`, origin);
  }
  for (const [event, listener] of Object.entries(definition.listen ?? {})) {
    if (typeof listener !== "function")
      throw new ZeroTableError("invalid-plugin", `listen.${event} must be a function.`, origin);
  }
}
