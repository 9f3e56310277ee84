/** Tells a global htmx of new markup. Other frameworks notice it by themselves. */
export function tellHtmx(element: Element): void {
  const window = element.ownerDocument.defaultView as { htmx?: { process?(root: Element): void } } | null;
  window?.htmx?.process?.(element);
}
