import { ADDED, KEPT } from "../markup/marks.js";
import { createElement } from "./create-element.js";
import { forward, stopForwarding } from "./forwarding.js";
import { restoreContent } from "./restore.js";

const holders = new WeakMap<Node, Element>();
/** For each document, what watches the content of holders. That is in no table, where a change would be seen. */
const observers = new WeakMap<Document, MutationObserver>();

/**
 * Keeps the server's nodes that a plugin threw out of a row or a cell, where a framework can go on changing them.
 * `before` is what the element had until then. Gives the step that puts them back.
 */
export function keepContent(element: HTMLElement, before: ChildNode[]): () => void {
  const added = [...element.childNodes].filter((node) => !before.includes(node));
  const lost = before.filter((node) => !element.contains(node));
  // An empty cell gets a holder too: a morph would take the text that is put into it for the server's, and change it.
  const isFilled = !before.length && !!element.textContent;
  if (element.hasAttribute(ADDED) || !(lost.length || isFilled))
    return () => added.some((node) => element.contains(node)) && element.replaceChildren(...before);
  // Form fields have to stay in the document to submit; anything else is better out of its text.
  const hasFields = lost.some(
    (node) => (node as Element).matches?.("[name]") || (node as Element).querySelector?.("[name]"),
  );
  const tag = hasFields ? (element.localName === "tr" ? "td" : "span") : "template";
  const holder = createElement(element.ownerDocument, tag, { hidden: true, [KEPT]: true });
  const content = (holder as HTMLTemplateElement).content ?? holder;
  content.append(...lost);
  element.append(holder);
  forward(element, content);
  if (!hasFields) watchContent(holder, content);
  return () => {
    stopForwarding(element);
    // Without the holder, outside code has rewritten the element, and its content is the one to keep.
    if (lost.length === before.length) restoreContent(element);
    else if (holder.parentNode === element) element.replaceChildren(...before);
  };
}

/** Passes a change within a `<template>` on to the template itself, which the table's watcher sees. */
function watchContent(holder: Element, content: Node): void {
  const document = holder.ownerDocument;
  const Observer = document.defaultView?.MutationObserver;
  if (!Observer) return;
  if (!observers.has(document)) {
    const touch = ({ target }: MutationRecord) => holders.get(target.getRootNode())?.setAttribute(KEPT, "");
    observers.set(document, new Observer((records) => records.forEach(touch)));
  }
  holders.set(content, holder);
  observers
    .get(document)!
    .observe(content, { subtree: true, childList: true, characterData: true, attributes: true });
}
