// Where a file stands in the project, and what it imports.
import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import ts from "typescript";

export const ROOT = resolve(import.meta.dirname, "..");

/** The kernel's floors from the ground up. `""` is the files of `src/` itself, which build a table. */
export const FLOORS = [
  ["api"],
  ["values", "runtime"],
  ["markup"],
  ["data"],
  ["view"],
  ["plugin", "live"],
  [""],
  ["page"],
];

/** The folders and the name of a file, from the project's root. */
export function partsOf(path) {
  return relative(ROOT, path).split(sep);
}

/** The source file that a relative import means. */
export function resolveImport(from, source) {
  return resolve(dirname(from), source.replace(/\.js$/, ".ts"));
}

const cache = new Map();

/** The source files that a file on disk imports or exports from, types included. */
export function importsOf(file) {
  if (!file.endsWith(".ts") || !existsSync(file)) return [];
  const { mtimeMs } = statSync(file);
  if (cache.get(file)?.mtimeMs !== mtimeMs) {
    const sources = ts
      .preProcessFile(readFileSync(file, "utf8"))
      .importedFiles.map(({ fileName }) => fileName);
    const imports = sources
      .filter((source) => source.startsWith("."))
      .map((source) => resolveImport(file, source));
    cache.set(file, { mtimeMs, imports });
  }
  return cache.get(file).imports;
}

/** A rule's visitors for every way to name another module. `check` gives a problem's message, if there is one. */
export function onImports(context, check) {
  const visit = (node) => {
    const source = node.source ?? node.id ?? node.argument?.literal;
    const message = typeof source?.value === "string" && check(source.value);
    if (message) context.report({ node: source, message });
  };
  return {
    ImportDeclaration: visit,
    ImportExpression: visit,
    ExportAllDeclaration: visit,
    ExportNamedDeclaration: visit,
    TSImportType: visit,
    TSModuleDeclaration: visit,
  };
}
