/** Styles elements until the next redraw. A finished animation holds each style, so the markup is untouched. */
export class HeldStyles {
  readonly #styles = new Map<Element, Keyframe>();
  /** Used again, since a cancelled animation slows its element's styling until it is collected. */
  readonly #animations = new WeakMap<Element, Animation>();

  set(element: Element, styles: Keyframe): void {
    if (!element.animate) return;
    const merged = { ...this.#styles.get(element), ...styles };
    const animation = this.#animations.get(element) ?? element.animate(null, { fill: "forwards" });
    this.#styles.set(element, merged);
    this.#animations.set(element, animation);
    (animation.effect as KeyframeEffect).setKeyframes([merged]);
    animation.finish();
  }

  clear(): void {
    for (const element of this.#styles.keys()) this.#animations.get(element)!.cancel();
    this.#styles.clear();
  }
}
