import type { Plugin } from "../api/plugin.js";
import type { TableInstance } from "../api/table.js";
import type { Columns } from "../data/columns.js";
import type { Faults } from "../runtime/faults.js";
import { type Options, own } from "../runtime/options.js";
import { hasPlugin, notRegistered, ownedProperties } from "./registry.js";

/** Checks the rules that plugins state about their options and about each other. */
export function checkManifests(plugins: readonly Plugin[], table: TableInstance, faults: Faults): void {
  for (const plugin of plugins) {
    const { manifest = {}, defaultOptions = {} } = plugin.definition;
    const object = (code: string, message: string, severity = "error") => {
      if (severity === "warn") faults.warn(message, plugin.name);
      else throw faults.error(code, message, { plugin: plugin.name });
    };
    for (const entry of manifest.incompatibleWith ?? []) {
      const { name, reason, severity } =
        typeof entry === "string" ? ({ name: entry } as Exclude<typeof entry, string>) : entry;
      if (!plugins.some((other) => other.name === name)) continue;
      object(
        "incompatible-plugins",
        `it does not work with "${name}"${reason ? ` (${reason})` : ""}. Switch one off.`,
        severity,
      );
    }
    // A proxy, since an instance may have options that have no default.
    const options = new Proxy(
      { ...defaultOptions },
      { get: (_, name) => plugin.getOption(name as never, table) },
    );
    for (const { id, check, message, severity } of manifest.configRules ?? []) {
      if (faults.attempt(check, "configRules", plugin, options, table))
        object("config-rule", id ? `${message} (${id})` : message, severity);
    }
  }
}

/** Refuses options that would silently do nothing, since the plugin that owns them is not loaded. */
export function checkOwnedProperties(
  plugins: readonly Plugin[],
  options: Options,
  columns: Columns,
  faults: Faults,
): void {
  for (const [name, properties] of ownedProperties) {
    // A table that switches a plugin off by name has not forgotten it.
    if (plugins.some((plugin) => plugin.name === name) || own(options.get("features")!, name) === false)
      continue;
    for (const entry of properties) {
      const { property, level = "column" } = typeof entry === "string" ? { property: entry } : entry;
      const fields = [...columns.source]
        .filter(([, cells]) => own(cells.options, property))
        .map(([field]) => `"${field}"`);
      if (level === "column" ? !fields.length : !options.get(property)) continue;
      const user =
        level !== "column"
          ? "the table sets"
          : fields[1]
            ? `columns ${fields.join(", ")} set`
            : `column ${fields} sets`;
      const key = /^\w+$/.test(name) ? name : `"${name}"`;
      const remedy = `Add features: { ${key}: true }${hasPlugin(name) ? "." : `; also, ${notRegistered(name)}`}`;
      throw faults.error(
        "missing-plugin",
        `${user} "${property}", but the "${name}" plugin is not loaded. ${remedy}`,
      );
    }
  }
}
