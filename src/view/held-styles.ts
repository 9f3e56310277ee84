/** Styles that leave the markup as it is: a finished animation holds those of each element. */
export class HeldStyles {
  readonly #styles = new Map<Element, Keyframe>();
  /** Used again, since a cancelled animation slows its element's styling until it is collected. */
  readonly #animations = new WeakMap<Element, Animation>();

  /** Adds to an element's styles. */
  set(element: Element, styles: Keyframe): void {
    if (!element.animate) return;
    const merged = { ...this.#styles.get(element), ...styles };
    // Backwards too, since WebKit may put the start after the time of the next frame.
    const animation = this.#animations.get(element) ?? element.animate(null, { fill: "both" });
    this.#styles.set(element, merged);
    this.#animations.set(element, animation);
    // Twice, since WebKit leaves out a custom property that has no value to start from.
    (animation.effect as KeyframeEffect).setKeyframes([merged, merged]);
    // Or the browser drops it for good once it is empty, or another covers it.
    animation.persist();
    animation.finish();
  }

  /** Takes all styles off. */
  clear(): void {
    for (const element of this.#styles.keys()) this.#animations.get(element)!.cancel();
    this.#styles.clear();
  }
}
