import type { Command } from "./commands.js";
import type { EventName, TableEvent } from "./events.js";
import type { Message } from "./messages.js";
import type { Queries } from "./queries.js";
import type { TableInstance, TableMethods } from "./table.js";

/** Text, a node to copy, or a function that makes one. */
export type Icon = string | Node | (() => Node | string);

/** Another plugin that this one needs. An optional one is only set up first when it is there. */
export type Dependency = string | { name: string; required?: boolean; reason?: string };

/** A column or table option that has no effect without its plugin. A table's option that `switchesOn` loads it. */
export type OwnedProperty =
  string | { property: string; level?: "column" | "table" | "config"; switchesOn?: boolean };

/** What a plugin states about itself, for the kernel to check. */
export interface Manifest<Options = Record<string, unknown>> {
  /** A bare name is a column option. */
  ownedProperties?: OwnedProperty[];
  /** `check` gives `true` when the rule is broken. */
  configRules?: {
    id?: string;
    severity: "warn" | "error";
    message: string;
    check(options: Options, table: TableInstance): unknown;
  }[];
  incompatibleWith?: (string | { name: string; reason?: string; severity?: "warn" | "error" })[];
  /** Plugins that step aside while this one is in use, and come back when it is removed. */
  replaces?: string[];
  /** Orders single listeners, lower first. The usual is 0, and among equals the phase decides. */
  hookPriority?: { [Name in EventName]?: number };
  /** Has a list under `features` go to `shorthand`, as a string does. */
  takesList?: boolean;
  /** Gives way to another definition of its name, whichever is registered first. */
  yields?: boolean;
  /** Promises that `processRows` never changes `data.records()` in place, which spares it a copy of them. */
  leavesRowsIntact?: boolean;
  /** The events that the plugin fires, for others to find in `getPlugin(name).definition`. */
  events?: (string | { type: string; description?: string })[];
}

// `void` lets a method return anything without making TypeScript infer it before `this` is known.
type Method = (...args: never[]) => void;

type DeclaredMethods = {
  [Key in keyof TableMethods]?: TableMethods[Key] extends Method
    ? TableMethods[Key]
    : Partial<TableMethods[Key]>;
};

/** What `createPlugin` takes. In each of its functions, `this` is the plugin instance. */
export interface PluginDefinition<Options extends object = object, Members extends object = object> {
  name: string;
  defaultOptions?: Options;
  /** For an option of the plugin, the name of the table option that overrides it. */
  optionOverrides?: { [Name in keyof NoInfer<Options>]?: string };
  /** Called when an instance is made, before it has a table. */
  init?: (() => void) | null;
  listen?: { [Name in EventName]?: (event: TableEvent<Name>) => void };
  /** Methods and properties of the instance. */
  pluginPrototype?: Members;
  /** Methods, or namespaces of methods, to add to the table. */
  tableKey?: DeclaredMethods & Record<string, Method | Record<string, Method>>;
  /** The order of set-up and of listeners, lower first. See `Phase`. */
  phase?: number;
  dependencies?: Dependency[];
  /** CSS text. */
  styles?: string;
  /** Turns what `features` gives, where that is no object, into options. */
  shorthand?(value: true | string | number): Partial<NoInfer<Options>> | undefined;
  commands?: Record<string, Command>;
  queries?: Partial<Queries>;
  /** The plugin's texts, which the table's `messages` option replaces by key. */
  messages?: Record<string, Message>;
  /** The plugin's icons, which the table's `icons` option replaces by name. */
  icons?: Record<string, Icon>;
  manifest?: Manifest<NoInfer<Options>>;
}
