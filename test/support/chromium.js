import { chromium } from "playwright-core";
import {
  CHROME_FLAGS,
  findChrome,
  findInstalledChrome,
  findLightChrome,
} from "../../scripts/find-browser.mjs";
import { FONTS } from "./fonts.js";

/** These make a headless shell keep pages for Back, and place letters, as Chrome does. */
const SHELL_FLAGS = ["--enable-bfcache", "--font-render-hinting=none"];

const browsers = new Map();

function launch(executablePath) {
  return chromium.launch({
    executablePath,
    env: { ...process.env, ...FONTS },
    args: [...CHROME_FLAGS, ...SHELL_FLAGS],
    // Playwright switches the back-forward cache off, which users' browsers do not.
    ignoreDefaultArgs: ["--disable-back-forward-cache"],
  });
}

/** The browser of all the tests in this process, which starts when it is first asked for. */
export async function sharedBrowser(isFull) {
  const path = await (isFull ? findChrome() : findLightChrome());
  if (!browsers.has(path)) browsers.set(path, launch(path));
  return browsers.get(path);
}

/** Closes those that started. One that did not has failed its tests already. */
export async function closeBrowsers() {
  for (const { value } of await Promise.allSettled(browsers.values())) await value?.close();
}

/**
 * A test that needs Find, or typing to pick from a `<select>`. The npm package's browser has neither, so the test opens
 * its page with `fullBrowser`, and is skipped where no other is installed.
 */
export function testWithTextSearch(name, test) {
  QUnit.test.if(name, !!findInstalledChrome(), test);
}
