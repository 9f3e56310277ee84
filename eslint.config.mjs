import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";
import { floors, importLimits, noCircles } from "./lint/imports.mjs";
import { noNeighbours } from "./lint/no-neighbours.mjs";

const HTML_SINKS = ["innerHTML", "outerHTML", "insertAdjacentHTML"];

/** What only a browser has. The kernel has a scheduler of its own. */
const DOM_NAMES = Object.keys(globals.browser).filter(
  (name) => !(name in globals.node) && !/^scheduler$/i.test(name),
);
const NO_DOM = "src/data has no DOM: go through the row source.";

const rules = {
  "import-limits": importLimits,
  floors,
  "no-circles": noCircles,
  "no-neighbours": noNeighbours,
};

export default [
  { ignores: ["dist", ".cache"] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  {
    rules: {
      // The empty interfaces are there for plugins to merge into.
      "@typescript-eslint/no-empty-object-type": ["error", { allowInterfaces: "always" }],
      "@typescript-eslint/no-unsafe-declaration-merging": "off",
    },
  },
  {
    files: ["src/**", "kit/**", "plugins/**", "adapters/**", "locales/**"],
    ignores: ["**/*.css"],
    plugins: { project: { rules } },
    // So that no file can make itself an exception.
    linterOptions: { noInlineConfig: true },
    rules: {
      "project/import-limits": "error",
      "project/no-circles": "error",
      "no-eval": "error",
      "no-new-func": "error",
      "no-restricted-properties": [
        "error",
        ...HTML_SINKS.map((property) => ({ property, message: "Text stays text." })),
      ],
    },
  },
  // The one place where text becomes HTML: a server's bare rows, a `rawHtml` column, and an entity to look up.
  { files: ["kit/parse-html.ts"], rules: { "no-restricted-properties": "off" } },
  { files: ["src/**/*.ts"], rules: { "project/floors": "error" } },
  { files: ["plugins/*/**/*.ts"], rules: { "project/no-neighbours": "error" } },
  {
    files: ["src/api/**"],
    rules: {
      "project/no-circles": "off",
      "no-restricted-syntax": [
        "error",
        {
          selector:
            "Program > :not([importKind=type], [exportKind=type], TSInterfaceDeclaration, TSTypeAliasDeclaration)",
          message: "src/api holds only types.",
        },
      ],
    },
  },
  {
    files: ["src/data/**"],
    rules: {
      "no-restricted-globals": ["error", ...DOM_NAMES.map((name) => ({ name, message: NO_DOM }))],
      "no-restricted-syntax": [
        "error",
        { selector: `TSTypeReference > Identifier[name=/^(${DOM_NAMES.join("|")})$/]`, message: NO_DOM },
        { selector: "MemberExpression[object.property.name=element]", message: NO_DOM },
        {
          selector: "MemberExpression > TSNonNullExpression.object[expression.property.name=element]",
          message: NO_DOM,
        },
      ],
    },
  },
  {
    files: ["*.mjs", "lint/*.mjs", "scripts/**/*.mjs", "bench/**/*.mjs", "examples/**/*.mjs"],
    languageOptions: { globals: globals.node },
  },
  {
    files: ["examples/**/*.js", "bench/**/*.mjs"],
    languageOptions: { globals: { ...globals.browser, ZeroTable: "readonly" } },
  },
  {
    files: ["test/**/*.{js,jsx}"],
    languageOptions: {
      globals: { ...globals.node, ...globals.browser, QUnit: "readonly", ZeroTable: "readonly" },
    },
  },
];
