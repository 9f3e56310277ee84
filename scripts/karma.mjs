// Runs the QUnit suites in a real browser, against the minified script:
// `node scripts/karma.mjs chrome|firefox|webkit [test files or folders]`.
import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import karma from "karma";
import chromeLauncher from "karma-chrome-launcher";
import firefoxLauncher from "karma-firefox-launcher";
import karmaQUnit from "karma-qunit";
import { rollup } from "rollup";
import { CHROME_FLAGS, findChrome, findOnPath } from "./find-browser.mjs";
import { requireWebKit } from "./webkit.mjs";
import webKitLauncher from "./webkit-launcher.mjs";

const BUNDLE = ".cache/browser-tests.js";
const SUITES = ["test/src", "test/plugins", "test/geometry"];
const LAUNCHERS = { chrome: "Chromium", firefox: "FirefoxHeadless", webkit: "WebKit" };
const [browser = "chrome", ...paths] = process.argv.slice(2);

function testsIn(path) {
  if (path.endsWith(".test.js")) return [resolve(path)];
  return readdirSync(path, { recursive: true })
    .filter((file) => file.endsWith(".test.js"))
    .map((file) => resolve(path, file));
}

async function bundleTests() {
  const files = (paths.length ? paths : SUITES).flatMap(testsIn);
  if (!files.length) throw new Error(`There is no test in ${paths.join(", ")}.`);
  const entry = files.map((file) => `import ${JSON.stringify(file)};`).join("\n");
  const bundle = await rollup({
    input: "tests",
    external: ["zero-table/all", "zero-table/core"],
    plugins: [
      {
        name: "entry",
        resolveId: (id) => (id === "tests" ? id : null),
        load: (id) => (id === "tests" ? entry : null),
      },
      // By the `sideEffects` of package.json, every test file would be left out.
      nodeResolve({ browser: true, ignoreSideEffectsForRoot: true }),
    ],
    onwarn(warning) {
      if (!["CIRCULAR_DEPENDENCY", "INVALID_ANNOTATION"].includes(warning.code))
        throw new Error(warning.message);
    },
  });
  await bundle.write({ file: BUNDLE, format: "iife", globals: () => "ZeroTable" });
}

if (!Object.hasOwn(LAUNCHERS, browser))
  throw new Error(`The browser is one of ${Object.keys(LAUNCHERS).join(", ")}, not "${browser}".`);
if (browser === "webkit") {
  requireWebKit();
} else if (browser === "firefox") {
  process.env.FIREFOX_BIN ??= findOnPath(["firefox", "firefox-esr"]) ?? "";
  if (!process.env.FIREFOX_BIN) throw new Error("Firefox is not on PATH. Install it, or set FIREFOX_BIN.");
} else {
  process.env.CHROME_BIN = await findChrome();
}
await bundleTests();

const config = await karma.config.parseConfig(
  null,
  {
    basePath: process.cwd(),
    frameworks: ["qunit"],
    plugins: [karmaQUnit, chromeLauncher, firefoxLauncher, webKitLauncher],
    files: ["dist/zero-table.min.js", BUNDLE],
    listenAddress: "127.0.0.1",
    hostname: "127.0.0.1",
    browsers: [LAUNCHERS[browser]],
    customLaunchers: {
      // Chromium's sandbox does not start for root.
      Chromium: {
        base: "ChromeHeadless",
        flags: [...CHROME_FLAGS, ...(process.getuid?.() === 0 ? ["--no-sandbox"] : [])],
      },
    },
    // QUnit's own three seconds are too few on a busy machine.
    client: { qunit: { filter: process.env.qunit_config_filter, testTimeout: 30_000 } },
    reporters: ["dots"],
    singleRun: true,
    captureTimeout: 180_000,
    browserNoActivityTimeout: 180_000,
    pingTimeout: 120_000,
  },
  { promiseConfig: true, throwErrors: true },
);
let hasRun = false;
// Karma prints "SUCCESS" for a run without tests, and gives 0 for one that a signal cut short.
const server = new karma.Server(config, (code) => {
  if (!hasRun) console.error("FAILED: no test ran, or the run was cut short.");
  process.exit(hasRun ? code : 1);
});
server.on("run_complete", (_, { success, failed }) => (hasRun = success + failed > 0));
await server.start();
