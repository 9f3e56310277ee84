// The rules on what may import what.
import { FLOORS, importsOf, onImports, partsOf, resolveImport } from "./layout.mjs";

const rule = (create) => ({ meta: { type: "problem", schema: [] }, create });

/**
 * The kernel imports no plugin, a plugin imports only its own files, `zero-table/core` and `zero-table/kit`, the kit
 * its own files and the core, a language only the core, and the adapters only their own files and the error class.
 */
export const importLimits = rule((context) => {
  const [area, folder, ...rest] = partsOf(context.filename);
  return onImports(context, (source) => {
    const isRelative = source.startsWith(".");
    const [toArea, toFolder] = isRelative ? partsOf(resolveImport(context.filename, source)) : [];
    const namesThisPackage = /^(zero-table|#)/.test(source);
    if (area === "src" && (namesThisPackage || (isRelative && toArea !== "src")))
      return "The kernel knows no plugin: import only from within src/.";
    if (area === "adapters" && toArea !== "adapters" && source !== "../src/runtime/errors.js")
      return "The adapters run without a table: import only their own files and the error class.";
    if (area === "locales" && source !== "zero-table/core")
      return 'A language imports only "zero-table/core".';
    if (area === "kit" && toArea !== "kit" && source !== "zero-table/core")
      return 'The kit imports only its own files and "zero-table/core".';
    const isPreset = !rest.length;
    const isAllowed = isRelative
      ? toArea === "plugins" && (isPreset || toFolder === folder)
      : !namesThisPackage || /^zero-table\/(core|kit)$/.test(source);
    if (area === "plugins" && !isAllowed)
      return 'A plugin imports only its own files, "zero-table/core" and "zero-table/kit".';
  });
});

/** The import paths `zero-table/core` and `zero-table/testing`, which stand above every floor. */
const ENTRIES = ["index.ts", "testing.ts"];

function placeOf(file) {
  const [, first, ...rest] = partsOf(file);
  if (ENTRIES.includes(first)) return { folder: first, floor: FLOORS.length };
  const folder = rest.length ? first : "";
  return { folder, floor: FLOORS.findIndex((folders) => folders.includes(folder)) };
}

/** A folder of the kernel imports only from itself and from the floors below it. */
export const floors = rule((context) => {
  const from = placeOf(context.filename);
  const nameOf = ({ folder }) => `src/${folder}`;
  return {
    Program(node) {
      if (from.floor < 0)
        context.report({ node, message: `${nameOf(from)} is on no floor. See lint/layout.mjs.` });
    },
    ...onImports(context, (source) => {
      const file = resolveImport(context.filename, source);
      if (!source.startsWith(".") || partsOf(file)[0] !== "src") return;
      const to = placeOf(file);
      if (to.folder !== from.folder && to.floor >= from.floor)
        return `${nameOf(to)} is not below ${nameOf(from)}. Have what you need handed in.`;
      if (from.folder === "data" && to.folder === "markup")
        return "src/data reaches the markup only through a row source.";
    }),
  };
});

/** The files from `file` to `goal`, if imports lead there. */
function pathTo(goal, file, seen = new Set()) {
  if (file === goal) return [file];
  if (seen.has(file)) return;
  seen.add(file);
  for (const next of importsOf(file)) {
    const path = pathTo(goal, next, seen);
    if (path) return [file, ...path];
  }
}

/** No file is imported, by however many steps, by a file that it imports. */
export const noCircles = rule((context) =>
  onImports(context, (source) => {
    const path = source.startsWith(".") && pathTo(context.filename, resolveImport(context.filename, source));
    return path && `This import runs in a circle: ${path.map((file) => partsOf(file).at(-1)).join(" → ")}.`;
  }),
);
