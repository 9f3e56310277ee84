import { setAttribute } from "./attributes.js";

/** On an element that a rule styles; holds the rule's number. */
const RULED = "data-zt-style";

let ruleCount = 0;

/**
 * Styles that leave the markup as it is: a finished animation holds those of each element. A property that the
 * browser does not animate goes into a rule, which finds its element by a mark.
 */
export type HeldStyles = ReturnType<typeof createHeldStyles>;

export function createHeldStyles() {
  const byElement = new Map<Element, Keyframe>();
  /** Used again, since a cancelled animation slows its element's styling until it is collected. */
  const animations = new WeakMap<Element, Animation>();
  const rules = new Map<Element, CSSStyleRule>();
  const sheets = new Map<Document, CSSStyleSheet>();

  /** Important, yet of no specificity, it ranks as an animation does: over inline styles, under `!important`. */
  function addRule(element: Element): CSSStyleRule {
    const root = element.isConnected ? (element.getRootNode() as Document) : element.ownerDocument;
    let sheet = sheets.get(root);
    if (!sheet) {
      sheets.set(root, (sheet = new element.ownerDocument.defaultView!.CSSStyleSheet()));
      root.adoptedStyleSheets.push(sheet);
    }
    setAttribute(element, RULED, `${++ruleCount}`);
    const rule = sheet.cssRules[sheet.insertRule(`:where([${RULED}="${ruleCount}"]){}`)] as CSSStyleRule;
    rules.set(element, rule);
    return rule;
  }

  return {
    /** Adds to an element's styles. */
    set(element: Element, styles: Keyframe): void {
      if (!element.animate) return;
      const merged = { ...byElement.get(element), ...styles };
      // Backwards too, since WebKit may put the start after the time of the next frame.
      const animation = animations.get(element) ?? element.animate(null, { fill: "both" });
      const effect = animation.effect as KeyframeEffect;
      byElement.set(element, merged);
      animations.set(element, animation);
      // Twice, since WebKit leaves out a custom property that has no value to start from.
      effect.setKeyframes([merged, merged]);
      // Or the browser drops it for good once it is empty, or another covers it.
      animation.persist();
      animation.finish();
      const [held] = effect.getKeyframes();
      for (const [key, value] of Object.entries(styles as Record<string, string>)) {
        if (key in held) continue;
        const name = key.replace(/[A-Z]|^webkit/g, "-$&");
        const rule = rules.get(element) ?? (CSS.supports(name, value) && addRule(element));
        if (rule) rule.style.setProperty(name, value, "important");
      }
    },

    /** Takes all styles off. */
    clear(): void {
      for (const element of byElement.keys()) animations.get(element)!.cancel();
      for (const element of rules.keys()) setAttribute(element, RULED, undefined);
      for (const [root, sheet] of sheets)
        root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
      byElement.clear();
      rules.clear();
      sheets.clear();
    },
  };
}
