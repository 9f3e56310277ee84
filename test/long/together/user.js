import { PLUGINS } from "./plugins.js";

const KEYS = `ArrowDown ArrowUp ArrowLeft ArrowRight Shift+ArrowDown Shift+ArrowRight PageDown PageUp Home End
  Control+Home Control+End Tab Shift+Tab Enter F2 7 Escape Delete Space Control+z Alt+PageDown`.split(/\s+/);
// Not the menus and pickers, whose pop-ups are windows of their own.
const ANYTHING = ":is(#t, zt-controls, .zt-filter-panel) :is(th, td, button, input:not([type=date]))";
const HEIGHT = 480;

/** The size of the window at the start. */
export const VIEWPORT = { width: 1000, height: HEIGHT };

/** Works a page with the real mouse and keyboard, by a seed. After each action, it waits and has the page inspected. */
export class User {
  #page;
  #state;
  #onReport;
  /** What was done so far, to tell with a failure. */
  log = [];

  constructor(page, seed, onReport) {
    this.#page = page;
    this.#state = [...seed].reduce((hash, letter) => (hash * 131 + letter.charCodeAt(0)) % 2147483646, 7) + 1;
    this.#onReport = onReport;
  }

  below(limit) {
    this.#state = (this.#state * 48271) % 2147483647;
    return Math.floor((this.#state / 2147483647) * limit);
  }

  pick(choices) {
    return choices[this.below(choices.length)];
  }

  /** Calls a method of the page's inspector. */
  ask(method, ...values) {
    const call = ([name, list]) =>
      new Promise((resolve, reject) => {
        // A table that never comes to rest fails here, where the steps that led to it are known.
        setTimeout(() => reject(new Error(`${name} hangs`)), 60_000);
        Promise.resolve(window.inspector[name](...list)).then(resolve, reject);
      });
    return this.#page.evaluate(call, [method, values]);
  }

  async #did(action) {
    this.log.push(action);
    this.#onReport(await this.ask("report"));
    return true;
  }

  #aim(selector) {
    return this.ask("aim", selector, this.below(1000));
  }

  /** Clicks one of the elements that match and can be hit, and says whether there was one. */
  async click(selector, { clickCount = 1, key } = {}) {
    const { mouse, keyboard } = this.#page;
    const target = await this.#aim(selector);
    if (!target) return false;
    if (key) await keyboard.down(key);
    await mouse.click(target.x, target.y, { clickCount });
    if (key) await keyboard.up(key);
    return this.#did(`${key ?? ""} click ×${clickCount} ${target.name}`.trim());
  }

  async drag(selector, right, down = 0) {
    const { mouse } = this.#page;
    const target = await this.#aim(selector);
    if (!target) return;
    await mouse.move(target.x, target.y);
    await mouse.down();
    await mouse.move(Math.max(1, target.x + right), target.y + down, { steps: 2 });
    await mouse.up();
    await this.#did(`drag ${target.name} by ${right}, ${down}`);
  }

  async press(...keys) {
    for (const key of keys) {
      if (/^(Space|Enter|Alt)/.test(key) && (await this.ask("isInPicker"))) continue;
      await this.#page.keyboard.press(key);
      await this.#did(`press ${key}`);
    }
  }

  /** Types over the text of the field that has the focus. */
  async fill(text) {
    const { keyboard } = this.#page;
    await keyboard.press("Control+a");
    await (text ? keyboard.insertText(text) : keyboard.press("Delete"));
    await this.#did(`fill in "${text}"`);
  }

  /** Takes the next entry of a menu. */
  async choose(selector) {
    if (await this.ask("focus", selector)) await this.press(this.pick(["ArrowDown", "ArrowDown", "ArrowUp"]));
  }

  async wheel(down) {
    const target = await this.#aim("#t");
    if (!target) return;
    await this.#page.mouse.move(target.x, target.y);
    await this.#page.mouse.wheel(0, down);
    await this.#did(`wheel ${down}`);
  }

  async resize(width) {
    await this.#page.setViewportSize({ width, height: HEIGHT });
    await this.#did(`resize to ${width}`);
  }

  /** Has the page's own script do something. */
  async script(method, ...values) {
    await this.#did(`${method} ${(await this.ask(method, ...values)) ?? ""}`);
  }

  /** The things that this user can do with these plugins: each plugin's move, and those that aim at none. */
  moves(names) {
    return [
      ...names.map((name) => () => PLUGINS[name].move(this)),
      () => this.click(ANYTHING, { clickCount: 1 + this.below(2) }),
      () => this.press(this.pick(KEYS), this.pick(KEYS)),
      () => this.resize(this.pick([380, 700, 1000, 1300])),
      () => this.script(this.pick(["swapRow", "swapRow", "swapBody", "morph"]), this.below(1000)),
    ];
  }

  shuffle(list) {
    const left = [...list];
    return list.map(() => left.splice(this.below(left.length), 1)[0]);
  }
}
