import { signal } from "@preact/signals-core";
import type { Features, KernelOptions, TableOptions } from "../api/options.js";
import type { Faults } from "./faults.js";

/** The options of every table on the page, under its markup's and its script's. */
export const defaults: TableOptions & { features: Features } = { features: {} };

type Layer = Record<string, unknown>;

/** What a table's element says of its options. */
export interface MarkupOptions {
  get(name: string): unknown;
  language(): string | undefined;
}

/** The kernel's options, and which of them are lists, or objects that merge by key. */
export const KERNEL_OPTIONS: Record<keyof KernelOptions, "array" | "object" | 0> = {
  features: "object",
  messages: "object",
  icons: "object",
  plugins: "array",
  columns: "array",
  data: "array",
  fields: "array",
  table: 0,
  idField: 0,
  headerRows: 0,
  findLimit: 0,
  locale: 0,
  animate: 0,
  animationDuration: 0,
};

/** One table's options: the script's over the markup's over `defaults`. Reads are tracked. */
export type Options = ReturnType<typeof createOptions>;

export function createOptions(faults: Faults) {
  const script = signal<Layer>({});
  const fallbacks: Layer = { ...defaults, features: { ...defaults.features } };
  let locale: [given: string, valid: string] | undefined;

  function get<Name extends keyof TableOptions>(name: Name): TableOptions[Name];
  function get(name: string): unknown;
  function get(name: string): unknown {
    const layers = [own(options.script, name), options.markup?.get(name), own(fallbacks, name)];
    if (own(KERNEL_OPTIONS, name) === "object") return Object.assign({}, ...layers.reverse());
    if (name === "plugins") return layers.reverse().flatMap((layer) => layer ?? []);
    return layers.find((value) => value !== undefined);
  }

  function validLocale(given: string): string {
    try {
      return Intl.NumberFormat.supportedLocalesOf(given.replaceAll("_", "-"))[0] ?? "en";
    } catch {
      faults.warn(`"${given}" is no language tag, so "en" is used. Correct lang or locale.`);
      return "en";
    }
  }

  const options = {
    markup: undefined as MarkupOptions | undefined,

    get script(): Layer {
      return script.value;
    },

    set script(layer: Layer) {
      script.value = layer;
    },

    /** Lays `layer` over the script's. */
    add(layer: object): void {
      const merged: Layer = { ...options.script, ...layer };
      for (const [name, kind] of Object.entries(KERNEL_OPTIONS)) {
        if (!kind) continue;
        const value = (layer as Layer)[name];
        const isList = kind === "array";
        for (const given of [value, options.markup?.get(name)]) {
          if (given === undefined || (typeof given === "object" && given && Array.isArray(given) === isList))
            continue;
          throw faults.error("invalid-option", `"${name}" must be an ${kind}.`);
        }
        if (value && !isList) merged[name] = { ...(options.script[name] as Layer), ...value };
      }
      options.script = merged;
    },

    get,

    /** The tag as it is written. Never the visitor's language: a table reads the same for everyone. */
    get language(): string {
      return get("locale") || options.markup?.language() || "en";
    },

    /** The language if `Intl` has formats for it, else "en". */
    get locale(): string {
      const given = options.language;
      if (locale?.[0] !== given) locale = [given, validLocale(given)];
      return locale[1];
    },
  };
  return options;
}

/** A property of `object` itself, so that a name such as `constructor` is an ordinary one. */
export function own(object: object, name: string): unknown {
  return Object.hasOwn(object, name) ? (object as Layer)[name] : undefined;
}
