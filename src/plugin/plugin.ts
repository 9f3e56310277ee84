import { signal, type Signal } from "@preact/signals-core";
import type { MessageValues } from "../api/messages.js";
import type { Attributes, Plugin, Slot } from "../api/plugin.js";
import type { Icon, PluginDefinition } from "../api/plugin-definition.js";
import type { PluginStore } from "../api/store.js";
import type { TableInstance } from "../api/table.js";
import { isUnset, readOption } from "../markup/data-attributes.js";
import type { Stages } from "../data/stages.js";
import { ZeroTableError } from "../runtime/errors.js";
import type { Events } from "../runtime/events.js";
import type { Faults } from "../runtime/faults.js";
import { translate } from "../runtime/messages.js";
import { type Options, own } from "../runtime/options.js";
import { Phase } from "../runtime/phase.js";
import type { Scheduler } from "../runtime/scheduler.js";
import type { Additions } from "../view/additions.js";
import { durationOf, mayAnimate } from "../view/animation.js";
import { createElement } from "../view/create-element.js";
import type { Surface } from "../view/surface.js";

/** The parts that the members of a plugin instance use. */
export interface PluginReach {
  table: TableInstance;
  options: Options;
  events: Events;
  faults: Faults;
  scheduler: Scheduler;
  stages: Stages;
  /** Absent for a table without an element. */
  surface?: Surface;
}

/** What ties a plugin instance to its table. */
export interface Attachment extends PluginReach {
  /** What the plugin has put into the page. */
  additions?: Additions;
  controller: AbortController;
  store: PluginStore;
  /** Run last to first when the plugin is removed. */
  cleanUps: (() => void)[];
}

/** Kept beside the instances, where a `pluginPrototype` cannot shadow it. */
export const attachments = new WeakMap<object, Attachment>();

/** The options that each instance was given. Tracked, so that what reads one follows it. */
export const givenOptions = new WeakMap<object, Signal<object>>();

/** A plugin's place in the order of set-up and of listeners. */
export function phaseOf(plugin: Plugin): number {
  return plugin.definition.phase ?? Phase.default;
}

/** The members that every plugin instance has. */
export class PluginInstance<Own extends object = object> implements Plugin<Own> {
  readonly name: string;
  readonly definition: PluginDefinition;
  declare readonly signal: AbortSignal;
  readonly #options = signal<object>({});

  constructor(definition: PluginDefinition) {
    this.name = definition.name;
    this.definition = definition;
    givenOptions.set(this, this.#options);
  }

  get #attachment(): Attachment {
    const attachment = attachments.get(this);
    if (attachment) return attachment;
    throw new ZeroTableError("not-attached", "it has no table now. Do this in listen.attach or later.", {
      plugin: this.name,
    });
  }

  get #surface(): Surface {
    const { surface, faults } = this.#attachment;
    if (surface) return surface;
    throw faults.error("no-view", "this table has no element. Check this.table.element first.", {
      plugin: this.name,
    });
  }

  get #document(): Document {
    return this.#surface && this.#attachment.table.element!.ownerDocument;
  }

  get #additions(): Additions {
    const attachment = this.#attachment;
    if (!attachment.additions) {
      const additions = (attachment.additions = this.#surface.createAdditions(this.name, phaseOf(this)));
      attachment.cleanUps.push(() => additions.remove());
    }
    return attachment.additions;
  }

  get table(): TableInstance {
    return attachments.get(this)?.table as TableInstance;
  }

  get store(): PluginStore {
    return this.#attachment.store;
  }

  get animate(): boolean {
    return mayAnimate(this.#attachment.options, this.table.element);
  }

  get animationDuration(): number {
    return durationOf(this.#attachment.options, this.table.element);
  }

  getOption<Name extends keyof Own & string>(
    name: Name,
    table: Pick<TableInstance, "getOption"> & Partial<Pick<TableInstance, "element">> = this.table,
  ): Own[Name] {
    const { optionOverrides = {}, defaultOptions = {} } = this.definition;
    const override = own(optionOverrides, name) as string | undefined;
    const fallback = own(defaultOptions, name);
    const { element } = table ?? {};
    let ofTable = override && table?.getOption(override as never);
    // An empty attribute switches a switch on. Where a value is due, it is a template variable that was not set.
    const takesValue = name in defaultOptions && fallback !== null && typeof fallback !== "boolean";
    if (
      override &&
      element &&
      takesValue &&
      isUnset(element, override) &&
      ofTable === readOption(element, override)
    )
      ofTable = undefined;
    const layers = [ofTable, own(this.#options.value, name), fallback];
    return layers.find((value) => value !== undefined) as Own[Name];
  }

  setOption<Name extends keyof Own & string>(name: Name, value: Own[Name]): void {
    attachments.get(this)?.scheduler.request();
    this.#options.value = { ...this.#options.peek(), [name]: value };
  }

  requestRender(): void {
    this.#attachment.stages.invalidate();
  }

  requestAfterRender(): void {
    this.#attachment.scheduler.request("after");
  }

  waitFor(work: PromiseLike<unknown>): void {
    this.#attachment.scheduler.waitFor(work);
  }

  onRemove(cleanUp: () => void): void {
    this.#attachment.cleanUps.push(cleanUp);
  }

  emit(name: string, detail?: object): boolean {
    return this.#attachment.events.emit(name, detail);
  }

  error(code: string, message: string): ZeroTableError {
    return new ZeroTableError(code, message, { element: this.table?.element, plugin: this.name });
  }

  warn(message: string): void {
    this.#attachment.faults.warn(message, this.name);
  }

  message(key: string, values: MessageValues = {}): string {
    return translate(this.#attachment.options, key, values, this.definition.messages ?? {});
  }

  icon(name: string): HTMLElement {
    const icon = own({ ...this.definition.icons, ...this.#attachment.options.get("icons") }, name) as
      Icon | undefined;
    const content =
      typeof icon === "function" ? icon() : typeof icon === "object" ? icon.cloneNode(true) : icon;
    const attributes = { class: "zt-icon", "data-icon": name, "aria-hidden": "true", "data-zt-ui": true };
    return createElement(this.#document, "span", attributes, content ? [content] : []);
  }

  announce(text: string | (() => string)): void {
    this.#attachment.surface?.announce(text, this);
  }

  createElement<Tag extends keyof HTMLElementTagNameMap>(
    tag: Tag,
    attributes: Attributes = {},
    ...children: (Node | string)[]
  ): HTMLElementTagNameMap[Tag] {
    return createElement(this.#document, tag, attributes, children);
  }

  mount(where: Slot | Element, control: Element | (() => Element)): void {
    if (this.#attachment.surface)
      this.#additions.mount(where, typeof control === "function" ? control() : control);
  }

  wrap(cell: Element, wrapper: Element): void {
    this.#additions.wrap(cell, wrapper);
  }

  setAttribute(element: Element, name: string, value: string | null | undefined): void {
    this.#additions.setAttribute(element, name, value);
  }

  setStyle(element: Element, styles: Record<string, string>): void {
    this.#surface.setStyle(element, styles);
  }

  setText(node: Text, text: string): void {
    this.#surface.setText(node, text);
  }

  bind(button: HTMLButtonElement, command: string, argument?: unknown): HTMLButtonElement {
    this.#surface.bind(button, command, argument, this.signal);
    return button;
  }
}
