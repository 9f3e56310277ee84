import type { ValueType } from "../api/values.js";
import { ZeroTableError } from "../runtime/errors.js";
import { textOf } from "../values/plain-text.js";
import { types } from "../values/registry.js";

/** Adds a type for the columns read from now on. It is tried before the built-in and earlier ones. */
export function registerType(name: string, definition: ValueType): void {
  if (!definition?.parse) {
    throw new ZeroTableError("invalid-type", `Type "${name}" needs parse(text).`);
  }
  if (types.some(([taken]) => taken === name)) {
    throw new ZeroTableError("duplicate-type", `Type "${name}" is taken: rename it.`);
  }
  types.unshift([
    name,
    (locale) => ({
      parse: (_, format, source) => definition.parse(textOf(source), { locale, format }),
      detect: (source) => !!definition.detect?.(textOf(source)),
      sortKey: (value) => definition.sortKey?.(value),
    }),
  ]);
}
