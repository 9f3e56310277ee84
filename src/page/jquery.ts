import type { TableOptions } from "../api/options.js";
import { enhance } from "./enhance.js";

/** Adds `$(target).zeroTable(options)`. The presets do so by themselves where jQuery is a global. */
export function bridgeJQuery(jQuery = (globalThis as { jQuery?: { fn: object } }).jQuery): void {
  if (!jQuery?.fn) return;
  Object.assign(jQuery.fn, {
    zeroTable(this: ArrayLike<Element>, options?: TableOptions) {
      for (const element of Array.from(this)) enhance(element, options);
      return this;
    },
  });
}
