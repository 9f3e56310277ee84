import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, relative, resolve, sep } from "node:path";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import typescript from "@rollup/plugin-typescript";
import { PLUGINS } from "./scripts/plugin-names.mjs";
import { innerNames } from "./scripts/inner-names.mjs";
import { licences } from "./scripts/licences.mjs";
import { cssAsText, inputSourceMaps, oxc, sizeBudget, terser } from "./scripts/rollup-plugins.mjs";

const ENTRIES = { "zero-table/core": "src/index.ts", "zero-table/kit": "kit/index.ts" };
const { version } = JSON.parse(readFileSync("package.json", "utf8"));
const TITLE = `ZeroTable ${version}, MIT`;
const locales = readdirSync("locales").map((file) => basename(file, ".ts"));

/** The source of a built module, as seen from its map. TypeScript's own path leads out of the package. */
function sourceOf(_, mapFile) {
  const source = relative("dist/esm", mapFile).replace(/\.js\.map$/, ".ts");
  return relative(dirname(mapFile), source);
}

/** One module for each source file, so that all entry points share one kernel and one registry. */
const modules = {
  input: [
    ...Object.values(ENTRIES),
    "src/testing.ts",
    "adapters/index.ts",
    "plugins/basic.ts",
    "plugins/all.ts",
    ...PLUGINS.map((name) => `plugins/${name}/index.ts`),
    ...locales.map((tag) => `locales/${tag}.ts`),
  ],
  external: ["@preact/signals-core", "fflate"],
  // The tests import inner modules, whose exports must all be there.
  treeshake: false,
  plugins: [
    { name: "entries", resolveId: (id) => (id in ENTRIES ? resolve(ENTRIES[id]) : null) },
    cssAsText(),
    typescript({
      declaration: true,
      stripInternal: true,
      outDir: "dist/esm",
      inlineSources: true,
      noEmitOnError: true,
    }),
  ],
  output: {
    dir: "dist/esm",
    preserveModules: true,
    preserveModulesRoot: ".",
    sourcemap: true,
    sourcemapPathTransform: sourceOf,
  },
};

// ASCII only, since a browser reads a script in the encoding of its page, which need not be UTF-8.
const minify = (mangle = true) =>
  terser({ ecma: 2022, compress: { passes: 2 }, mangle, format: { comments: /^!/, ascii_only: true } });

/** Floor by floor, since gzip only sees 32 KB back, and the files of a floor are most alike. */
function entryOf(preset) {
  const imports = ["values", "markup", "view", "live", "runtime", "data", "plugin"]
    .flatMap((floor) =>
      readdirSync(`dist/esm/src/${floor}`)
        .sort()
        .map((file) => `./dist/esm/src/${floor}/${file}`),
    )
    .filter((file) => file.endsWith(".js"))
    .map((file) => `import "${file}";`);
  return `${imports.join("")} export * from "./dist/esm/plugins/${preset}.js";`;
}

const innerMembers = new RegExp(`^(${innerNames().join("|")})$`);

function script(preset, file, gzipLimit) {
  return {
    input: "script",
    plugins: [
      {
        name: "entry",
        resolveId: (id) => (id === "script" ? resolve("script.js") : null),
        load: (id) => (id === resolve("script.js") ? entryOf(preset) : null),
      },
      inputSourceMaps(),
      nodeResolve({ browser: true }),
      licences(TITLE),
      minify({ properties: { regex: innerMembers } }),
      oxc(),
      sizeBudget(gzipLimit),
    ],
    output: {
      file,
      format: "iife",
      name: "ZeroTable",
      sourcemap: true,
      // A second copy steps back, so that there is one registry and one instance for each table.
      intro:
        "if (globalThis.ZeroTable?.enhance) return globalThis.ZeroTable; globalThis.ZeroTable = exports;",
    },
  };
}

/** A script that adds to the `ZeroTable` of a main script, unless `isLoaded` says that it has been added. */
function addOn(input, file, isLoaded = "false") {
  const kernel = resolve("dist/esm/src") + sep;
  const problem = `ZeroTable: load zero-table.min.js or zero-table.basic.min.js before ${file}.`;
  return {
    input: `dist/esm/${input}`,
    external: (id) => id.startsWith(kernel),
    plugins: [
      inputSourceMaps(),
      nodeResolve({ browser: true }),
      licences(TITLE),
      {
        name: "guard",
        banner: `if (!globalThis.ZeroTable) throw Error("${problem}"); if (!${isLoaded}) (() => {`,
        footer: "})();",
      },
      minify(),
    ],
    output: {
      file: `dist/${file}`,
      format: "iife",
      name: "addOn",
      globals: () => "ZeroTable",
      sourcemap: true,
    },
  };
}

export default [
  modules,
  script("basic", "dist/zero-table.basic.min.js", 79 * 1024),
  script("all", "dist/zero-table.min.js", 186 * 1024),
  ...PLUGINS.map((name) =>
    addOn(`plugins/${name}/index.js`, `plugins/${name}.min.js`, `ZeroTable.hasPlugin("${name}")`),
  ),
  ...locales.map((tag) => addOn(`locales/${tag}.js`, `locales/${tag}.min.js`)),
];
