import type { ColumnOptions } from "./columns.js";
import type { Message } from "./messages.js";
import type { Plugin } from "./plugin.js";
import type { Icon } from "./plugin-definition.js";
import type { RowData } from "./rows.js";

/** What each plugin takes under `features`. Add yours by declaration merging. */
export interface Features {}

/** What `enhance` finds a table by: a selector, the element, or a jQuery object. */
export type Target = string | Element | ArrayLike<Element>;

/** The options of a table. A plugin adds those of its `optionOverrides` by declaration merging. */
export interface TableOptions<Data = RowData> extends KernelOptions<Data> {}

/** The options that a table has with no plugin. */
export interface KernelOptions<Data = RowData> {
  table?: Target;
  /** Switches registered plugins on or off, by shorthand or with their options. */
  features?: Features;
  plugins?: (string | Plugin)[];
  /** Matched to the markup by `field`. */
  columns?: ColumnOptions[];
  /** Rows to show in place of the markup's: objects, or arrays with `fields`. */
  data?: Data[] | unknown[][];
  fields?: string[];
  /** The field that identifies a row. */
  idField?: string;
  /** How many rows at the top of a table without `<thead>` are its header. Detected when left out. */
  headerRows?: number;
  /** The most rows of other pages that the browser's Find can reach. */
  findLimit?: number;
  /** Defaults to the nearest `lang`. */
  locale?: string;
  messages?: Record<string, Message>;
  icons?: Record<string, Icon>;
  /** `false` asks plugins not to animate. */
  animate?: boolean;
  /** How many milliseconds an animation takes. The usual is 200. */
  animationDuration?: number;
}
