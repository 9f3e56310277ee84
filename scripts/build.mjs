// Builds dist/ afresh. With `--if-stale` it keeps a dist/ that is the build of these very sources, because npm runs
// `prepare` on `npm ci`, on `npm pack`, and twice on an install from git.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const ROLLUP = "node_modules/rollup/dist/bin/rollup";
const STAMP = ".cache/built";
const SOURCES = ["src", "kit", "plugins", "adapters", "locales", "scripts"];
const SETTINGS = ["package.json", "rollup.config.mjs", "tsconfig.json", "package-lock.json"];

function filesIn(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path).flatMap((name) => filesIn(join(path, name)));
}

function digest(paths) {
  const hash = createHash("sha256");
  for (const file of paths.flatMap(filesIn).sort()) hash.update(`${file}\0`).update(readFileSync(file));
  return hash.digest("hex");
}

// Taken before the build, so that a source that is saved meanwhile counts as changed.
const inputs = digest([...SOURCES, ...SETTINGS]);
const stamp = () => `${inputs} ${digest(["dist"])}`;
const isCurrent = () => existsSync(STAMP) && readFileSync(STAMP, "utf8") === stamp();

if (!process.argv.includes("--if-stale") || !isCurrent()) {
  if (!existsSync(ROLLUP)) {
    console.error('The build needs the dev dependencies. Run "npm ci --include=dev" first.');
    process.exit(1);
  }
  // Or the output of a source that has gone would be packed.
  rmSync("dist", { recursive: true, force: true });
  // All goes to stderr, since stdout is where `npm pack` gives its result.
  const { status } = spawnSync(process.execPath, [ROLLUP, "--config", "--failAfterWarnings"], {
    stdio: ["ignore", 2, 2],
  });
  if (status !== 0) process.exit(status ?? 1);
  mkdirSync(".cache", { recursive: true });
  writeFileSync(STAMP, stamp());
}
