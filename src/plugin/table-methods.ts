import type { Plugin } from "../api/plugin.js";
import type { TableInstance } from "../api/table.js";
import type { Faults } from "../runtime/faults.js";

type Holder = Record<string, unknown>;

/** The plugin behind each added method, and the namespaces that plugins made. */
const owners = new WeakMap<object, string>();
const madeNamespaces = new WeakSet<object>();

/** The kernel's own namespaces that plugins may add to. */
const OPEN_NAMESPACES = ["columns", "data"];

/** Puts a plugin's `tableKey` on its table. Namespaces merge, and a method belongs to one plugin. */
export function addTableMethods(
  plugin: Plugin,
  table: TableInstance,
  faults: Faults,
  onRemove: (cleanUp: () => void) => void,
): void {
  const root = table as unknown as Holder;
  const clash = (path: string, taken: unknown) => {
    const owner = owners.get(Object(taken));
    const message = `table.${path} is given by both ${owner ? `"${owner}"` : "ZeroTable"} and "${plugin.name}". Rename one.`;
    return faults.error("duplicate-method", message);
  };
  const add = (holder: Holder, name: string, method: unknown, path: string) => {
    if (name in holder) throw clash(path, holder[name]);
    if (typeof method !== "function")
      throw plugin.error("invalid-plugin", `tableKey.${path} must be a function.`);
    owners.set((holder[name] = method.bind(plugin)), plugin.name);
    onRemove(() => {
      delete holder[name];
      if (madeNamespaces.has(holder) && !Object.keys(holder).length)
        delete root[path.slice(0, -name.length - 1)];
    });
  };
  for (const [key, entry] of Object.entries(plugin.definition.tableKey ?? {})) {
    if (typeof entry !== "object") {
      add(root, key, entry, key);
      continue;
    }
    for (const [name, method] of Object.entries(entry)) {
      if (!(key in root)) {
        madeNamespaces.add((root[key] = Object.create(null)));
        owners.set(root[key] as Holder, plugin.name);
      }
      const namespace = root[key] as Holder;
      if (!madeNamespaces.has(namespace) && !OPEN_NAMESPACES.includes(key)) throw clash(key, namespace);
      add(namespace, name, method, `${key}.${name}`);
    }
  }
}
