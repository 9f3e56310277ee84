import { SAID } from "../markup/marks.js";

/** The server's texts that plugins show others for. The element around each notes the first, for a copy of the table. */
export type HeldTexts = ReturnType<typeof createHeldTexts>;

export function createHeldTexts() {
  const held = new Map<Text, [parent: Element, first: string, shown: string]>();

  return {
    set(node: Text, text: string): void {
      const parent = node.parentElement!;
      const first = held.get(node)?.[1] ?? node.data;
      if (text === node.data) return;
      held.set(node, [parent, first, (node.data = text)]);
      const pairs = [...held.values()].flatMap(([other, ...texts]) => (other === parent ? [texts] : []));
      parent.setAttribute(SAID, JSON.stringify(pairs));
    },

    /** Gives each text back, unless other code has written to it since. A morph takes the note off. */
    clear(): void {
      for (const [node, [parent, first, shown]] of held)
        if (node.data === shown && parent.hasAttribute(SAID)) node.data = first;
      for (const [parent] of held.values()) parent.removeAttribute(SAID);
      held.clear();
    },
  };
}

/** Gives an element of a copied table its first texts back. */
export function restoreTexts(element: Element): void {
  try {
    for (const [first, shown] of JSON.parse(element.getAttribute(SAID)!)) {
      // Saved HTML joins the text nodes that stand side by side.
      const node = [...element.childNodes].find((each) => each.nodeValue?.includes(shown));
      if (node) node.nodeValue = node.nodeValue!.replace(shown, () => first);
    }
  } catch {
    // A note that cannot be read restores nothing.
  }
  element.removeAttribute(SAID);
}
