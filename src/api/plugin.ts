import type { TableError } from "./errors.js";
import type { MessageValues } from "./messages.js";
import type { PluginDefinition } from "./plugin-definition.js";
import type { PluginStore } from "./store.js";
import type { TableInstance } from "./table.js";

/** Attributes for `createElement`: `true` is an empty one, `false` and `undefined` none, a function a listener. */
export type Attributes = Record<string, string | number | boolean | undefined | ((event: never) => unknown)>;

/** Where a control can stand: above or below the table. */
export type Slot = "top" | "bottom";

/** What `table.getPlugin(name)` gives, by name. Add yours by declaration merging. */
export interface Plugins {}

/** What `loadPlugin` and `getPlugin` give for a name. */
export type PluginOf<Name> = Name extends keyof Plugins ? Plugins[Name] : Plugin<Record<string, unknown>>;

/** The instances of a definition, for an entry in `Plugins`. */
export type InstanceOf<Definition> =
  Definition extends PluginDefinition<infer Options, infer Members> ? Plugin<Options> & Members : never;

/** A plugin instance: `this` in the functions of a definition. What it adds goes away when it is removed. */
export interface Plugin<Options extends object = object> {
  readonly name: string;
  readonly definition: PluginDefinition;
  /** Aborts when the plugin is removed. Give it to `addEventListener` and `fetch`. */
  readonly signal: AbortSignal;
  /** The table, from `attach` until removal. */
  get table(): TableInstance;
  get store(): PluginStore;
  /** False under reduced motion, and where the table sets `animate: false`. */
  get animate(): boolean;
  /** The table's `animationDuration` in milliseconds, or 0 where `animate` is false. */
  get animationDuration(): number;
  /** The table's option where `optionOverrides` maps one and it is set, else this instance's, else the default. */
  getOption<Name extends keyof Options & string>(
    name: Name,
    table?: Pick<TableInstance, "getOption">,
  ): Options[Name];
  setOption<Name extends keyof Options & string>(name: Name, value: Options[Name]): void;
  /** Runs the pipeline again and redraws. Changes to the store and to options do so by themselves. */
  requestRender(): void;
  /** Fires only `afterRenderCell`, `afterRenderRow` and `afterRender` again. */
  requestAfterRender(): void;
  /** Makes `table.settled()` wait for `work` as well. */
  waitFor(work: PromiseLike<unknown>): void;
  /** Calls `cleanUp` when the plugin is removed. */
  onRemove(cleanUp: () => void): void;
  /** Bubbles the DOM event `zerotable:<name>` from the table. Gives `false` if a listener prevented it. */
  emit(name: string, detail?: object): boolean;
  /** An error that names this plugin and its table, ready to throw. */
  error(code: string, message: string): TableError;
  /** Logs a warning that names this plugin and its table, once. */
  warn(message: string): void;
  /** The text for `key`, from the table's `messages`, else those registered for its language, else the definition's. */
  message(key: string, values?: MessageValues): string;
  /** A decorative `<span class="zt-icon">`, filled from the table's `icons` or else the definition's. */
  icon(name: string): HTMLElement;
  /** Tells screen readers, after the next redraw. A function is asked for its text then. */
  announce(text: string | (() => string)): void;
  /** Makes an element. Strings become text, and an attribute such as `onclick` takes a function. */
  createElement<Tag extends keyof HTMLElementTagNameMap>(
    tag: Tag,
    attributes?: Attributes,
    ...children: (Node | string)[]
  ): HTMLElementTagNameMap[Tag];
  /**
   * Puts a control above or below the table, or into an element such as a header cell.
   * Give a function, and a table without a view makes no control at all.
   */
  mount(where: Slot | Element, control: Element | (() => Element)): void;
  /** Moves the content of one of the server's cells into `wrapper`, and `wrapper` into the cell. */
  wrap(cell: Element, wrapper: Element): void;
  /** Sets an attribute in the server's markup so that it can be restored; `undefined` restores it now. */
  setAttribute(element: Element, name: string, value: string | null | undefined): void;
  /** Styles an element until the next redraw, without touching its markup. Properties are in camelCase. */
  setStyle(element: Element, styles: Record<string, string>): void;
  /** Shows other text in one of the server's text nodes until the next redraw. Call it in `afterLayout`. */
  setText(node: Text, text: string): void;
  /** Makes a button run a command, and be disabled while the command cannot run. */
  bind(button: HTMLButtonElement, command: string, argument?: unknown): HTMLButtonElement;
}
