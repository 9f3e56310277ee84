import type { Target } from "../api/options.js";
import { ZeroTableError } from "../runtime/errors.js";

/** The first element that a target stands for. */
export function findTarget(target: Target): Element | null | undefined {
  if (typeof target !== "string")
    return (target as Element)?.nodeType ? (target as Element) : (target as ArrayLike<Element>)?.[0];
  try {
    return document.querySelector(target);
  } catch {
    return null;
  }
}

/** The table that a target stands for. Anything else is an error. */
export function resolveTarget(target: Target): HTMLTableElement {
  const element = findTarget(target);
  if (element?.localName === "table") return element as HTMLTableElement;
  const name = typeof target === "string" ? `"${target}"` : "the target";
  const problem = element ? `is a <${element.localName}>, not a <table>` : "matches no element";
  throw new ZeroTableError("not-a-table", `${name} ${problem}. Give a <table> that is in the page by now.`);
}
