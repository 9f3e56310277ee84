import type { Plugin } from "../api/plugin.js";
import type { Additions } from "./additions.js";
import type { TakeClicks } from "./input.js";

/** What the view offers to plugins. */
export interface Surface {
  addStyles(css: string): () => void;
  /** Keeps what one plugin puts into the page. */
  createAdditions(owner: string, phase: number): Additions;
  setStyle(element: Element, styles: Record<string, string>): void;
  setText(node: Text, text: string): void;
  announce(text: string | (() => string), plugin: Plugin): void;
  bind(button: HTMLButtonElement, command: string, argument: unknown, signal: AbortSignal): void;
  takeClicks: TakeClicks;
  /** Surrounds the removal of plugins, so that they can take their marks off the rows while they still listen. */
  whileReleased(remove: () => void): void;
}
