import { existsSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { transform } from "lightningcss";
import { minifySync } from "oxc-minify";
import { minify } from "terser";

/** Imports a style sheet as minified text. */
export function cssAsText() {
  return {
    name: "css-as-text",
    transform(code, filename) {
      if (!filename.endsWith(".css")) return null;
      const css = transform({ filename, code: Buffer.from(code), minify: true }).code.toString();
      return { code: `export default ${JSON.stringify(css)};`, map: { mappings: "" } };
    },
  };
}

/** Lets a bundle of built modules map back to the TypeScript. */
export function inputSourceMaps() {
  return {
    name: "input-source-maps",
    load(id) {
      if (!existsSync(`${id}.map`)) return null;
      return { code: readFileSync(id, "utf8"), map: readFileSync(`${id}.map`, "utf8") };
    },
  };
}

/** Minifies in this thread. Rollup's own plugin starts a new one for each bundle, where Terser loads and warms up anew. */
export function terser(options) {
  return {
    name: "terser",
    async renderChunk(source) {
      const { code, map } = await minify(source, { ...options, sourceMap: true });
      return { code, map: JSON.parse(map) };
    },
  };
}

/** Minifies once more. Oxc names variables alike in every function, which gzips better than Terser's result. */
export function oxc() {
  return {
    name: "oxc",
    renderChunk(source, { fileName }) {
      const { code, map, errors } = minifySync(fileName, source, {
        compress: { target: "es2022" },
        codegen: { removeWhitespace: true, asciiOnly: true, legalComments: "inline" },
        sourcemap: true,
      });
      if (errors.length) this.error(errors[0].message);
      return { code, map };
    },
  };
}

/** Prints a bundle's gzipped size, and fails the build past `limit` bytes. */
export function sizeBudget(limit) {
  return {
    name: "size-budget",
    writeBundle({ file }) {
      const size = gzipSync(readFileSync(file), { level: 9 }).length;
      const report = `${file}: ${(size / 1024).toFixed(1)} KB gzipped, of ${limit / 1024} KB`;
      if (size > limit) this.error(report);
      console.log(report);
    },
  };
}
