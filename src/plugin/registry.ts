import type { Plugin, PluginOf } from "../api/plugin.js";
import type { OwnedProperty, PluginDefinition } from "../api/plugin-definition.js";
import { messageOf, ZeroTableError } from "../runtime/errors.js";
import { unknownName } from "../runtime/suggest.js";
import { checkDefinition } from "./check-definition.js";
import { PluginInstance } from "./plugin.js";

const definitions = new Map<string, PluginDefinition>();

/** The options that each known plugin owns, also for plugins that are not registered. */
export const ownedProperties = new Map<string, OwnedProperty[]>();

/** Registers a plugin, and gives its definition back. */
export function createPlugin<Options extends object = object, Members extends object = object>(
  definition: PluginDefinition<Options, Members> & ThisType<Plugin<Options> & Members>,
): PluginDefinition<Options, Members> {
  const plugin = definition?.name;
  if (typeof plugin !== "string" || !plugin) {
    throw new ZeroTableError("invalid-plugin", 'a plugin needs a name, such as "acme.overdue".');
  }
  const taken = definitions.get(plugin);
  if (taken && definition.manifest?.yields) return definition;
  if (taken && !taken.manifest?.yields) {
    throw new ZeroTableError(
      "duplicate-plugin",
      "this name is taken. Choose another, or register it only once.",
      { plugin },
    );
  }
  checkDefinition(definition as PluginDefinition);
  definitions.set(plugin, definition as PluginDefinition);
  declarePlugin(plugin, definition.manifest?.ownedProperties);
  return definition;
}

/** Whether a plugin of this name is registered. */
export function hasPlugin(name: string): boolean {
  return definitions.has(name);
}

/** Tells of a plugin that is loaded separately, so that using its options without it is explained. */
export function declarePlugin(name: string, properties: OwnedProperty[] = []): void {
  ownedProperties.set(name, [...(ownedProperties.get(name) ?? []), ...properties]);
}

/** Says that a plugin is not registered, and what to do about it. */
export function notRegistered(name: string): string {
  return ownedProperties.has(name)
    ? `the "${name}" plugin is not in this bundle. Load plugins/${name}.min.js, or import "zero-table/plugins/${name}".`
    : unknownName("plugin", name, new Set([...definitions.keys(), ...ownedProperties.keys()]));
}

/** Makes an instance of a registered plugin. `options` may be a shorthand. */
export function loadPlugin<Name extends string>(
  name: Name,
  options?: object | true | string | number,
): PluginOf<Name> {
  return instantiate(name, options) as PluginOf<Name>;
}

/** Makes an instance; errors name `element` as their table. */
export function instantiate(name: string, options: unknown, element?: HTMLTableElement | null): Plugin {
  const definition = definitions.get(name);
  if (!definition) throw new ZeroTableError("unknown-plugin", notRegistered(name), { element });
  const plugin = new PluginInstance(definition);
  Object.setPrototypeOf(
    plugin,
    Object.create(
      PluginInstance.prototype,
      Object.getOwnPropertyDescriptors(definition.pluginPrototype ?? {}),
    ),
  );
  configure(plugin, options, element);
  try {
    definition.init?.call(plugin);
  } catch (cause) {
    throw new ZeroTableError("plugin-error", `"init" failed: ${messageOf(cause)}`, {
      element,
      plugin: name,
      event: "init",
      cause,
    });
  }
  return plugin;
}

/** Sets options on an instance, from an object or a shorthand. */
export function configure(plugin: Plugin, given: unknown, element?: HTMLTableElement | null): void {
  if (given === undefined) return;
  const { shorthand, manifest } = plugin.definition;
  const isOptions = typeof given === "object" && !(manifest?.takesList && Array.isArray(given));
  const options = isOptions ? given : shorthand?.call(plugin, given as true);
  if (given !== true && (!options || typeof options !== "object")) {
    const message = `${JSON.stringify(given)} is no shorthand of this plugin. Give true, false or an object of options.`;
    throw new ZeroTableError("invalid-option", message, { element, plugin: plugin.name });
  }
  for (const [name, value] of Object.entries(options ?? {}))
    PluginInstance.prototype.setOption.call(plugin, name as never, value as never);
}
