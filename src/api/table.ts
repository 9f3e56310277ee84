import type { TableColumns } from "./columns.js";
import type { TableCommands } from "./commands.js";
import type { EventDetail, EventName, TableEvent } from "./events.js";
import type { Line } from "./lines.js";
import type { TableOptions } from "./options.js";
import type { Plugin, PluginOf } from "./plugin.js";
import type { Queries } from "./queries.js";
import type { RowData } from "./rows.js";
import type { TableStore } from "./store.js";
import type { TableData } from "./table-data.js";

/** The methods and namespaces that plugins put on a table. Add yours by declaration merging. */
export interface TableMethods {}

/** How an event is fired. */
export interface FireOptions {
  /** Chooses the plugins that hear it. Listeners from `table.on` always do. */
  to?(plugin: Plugin): boolean;
}

/** One enhanced table. Without `options.table` it has no view and needs no DOM. */
export interface TableInstance<Data = RowData> extends TableMethods {
  readonly element: HTMLTableElement | null;
  readonly data: TableData<Data>;
  readonly columns: TableColumns;
  readonly store: TableStore;
  readonly commands: TableCommands;
  /** The table's language: its `locale` option, else the nearest `lang`, else `"en"`. */
  get locale(): string;
  /** Listens to an event, and gives a function that stops listening. `ready` is also heard when it has passed. */
  on<Name extends EventName>(name: Name, listener: (event: TableEvent<Name, Data>) => void): () => void;
  off<Name extends EventName>(name: Name, listener?: (event: TableEvent<Name, Data>) => void): void;
  /** Passes an event through the listeners, and gives it back as they left it. */
  fire<Name extends EventName>(name: Name, detail: EventDetail<Name>, options: FireOptions): TableEvent<Name>;
  fire<Name extends EventName>(
    name: Name,
    ...detail: object extends EventDetail<Name> ? [EventDetail<Name>?] : [EventDetail<Name>]
  ): TableEvent<Name>;
  /** An option from script, else from the markup, else from `defaults`. */
  getOption<Name extends keyof TableOptions>(name: Name): TableOptions<Data>[Name];
  /** Changes options. `features` switches plugins on and off. Options that are refused are not kept. */
  setOptions(given: TableOptions<Data>): void;
  /** Adds a plugin, by name or as an instance, and gives the instance. A name in use is left as it is. */
  use<Name extends string>(plugin: Name, options?: object | true | string | number): PluginOf<Name>;
  use<Instance extends Plugin>(plugin: Instance): Instance;
  /** Removes a plugin and all that it added. Refused while another plugin requires it. */
  unuse(name: string): void;
  getPlugin<Name extends string>(name: Name): PluginOf<Name> | undefined;
  /** Asks every plugin that has this query, and gives the list of answers. */
  query<Name extends keyof Queries>(
    name: Name,
    ...argument: Parameters<Queries[Name]>
  ): NonNullable<ReturnType<Queries[Name]>>[];
  /** Brings a row on show at once: plugins turn the page, or lift what hides it. Any line that takes a place will do. */
  reveal(row: Line<Data>, target?: Node): void;
  /** Reads the markup or the data again, or only the rows with these ids. Changes to the DOM need no call. */
  refresh(ids?: readonly (string | number)[]): void;
  /** Resolves when no redraw or request is pending. */
  settled(): Promise<void>;
  /** Removes the plugins and gives the markup back as it was, with the user's edits. */
  destroy(): void;
}
