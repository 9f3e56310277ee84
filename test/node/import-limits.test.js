import { ESLint } from "eslint";

QUnit.test.each(
  "the linter keeps the import limits",
  {
    "the kernel imports a plugin": ["src/view/x.ts", "../../plugins/sort/index.js", 1],
    "the kernel imports a preset": ["src/x.ts", "zero-table/all", 1],
    "a plugin imports the kernel's inside": ["plugins/sort/x.ts", "../../src/table-instance.js", 1],
    "a plugin imports another": ["plugins/sort/x.ts", "../search/sieve.js", 1],
    "an adapter imports a plugin": ["adapters/x.ts", "../plugins/search/sieve.js", 1],
    "an adapter imports the kernel": ["adapters/x.ts", "zero-table/core", 1],
    "the kit imports a plugin": ["kit/x.ts", "../plugins/sort/index.js", 1],
    "the kit imports the kernel's inside": ["kit/x.ts", "../src/table-instance.js", 1],
    "the kernel imports the kit": ["src/x.ts", "zero-table/kit", 1],
    "a plugin imports the kit": ["plugins/sort/x.ts", "zero-table/kit", 0],
    "a plugin imports its own file": ["plugins/sort/x.ts", "./types.js", 0],
    "a plugin imports the public exports": ["plugins/sort/x.ts", "zero-table/core", 0],
  },
  async (assert, [filePath, source, count]) => {
    assert.timeout(120_000);
    const [{ messages }] = await new ESLint().lintText(`import "${source}";`, { filePath });
    assert.deepEqual(
      messages.map(({ ruleId }) => ruleId),
      Array(count).fill("project/import-limits"),
    );
  },
);

const TYPE = (source) => `export type { X } from "${source}";`;
const USE = (code) => `export const use = (table: never) => ${code};`;

QUnit.test.each(
  "the linter keeps the floors, and keeps plugins apart",
  {
    "data imports the view": ["src/data/x.ts", 'import "../view/slots.js";', "project/floors"],
    "data imports the markup": ["src/data/x.ts", 'import "../markup/grid.js";', "project/floors"],
    "a type from above": ["src/runtime/x.ts", TYPE("../data/row.js"), "project/floors"],
    "a type from above, inline": [
      "src/view/x.ts",
      'export type X = import("../live/links.js").X;',
      "project/floors",
    ],
    "a folder on the same floor": ["src/live/x.ts", TYPE("../plugin/plugin.js"), "project/floors"],
    "the contract imports a part": ["src/api/x.ts", TYPE("../runtime/errors.js"), "project/floors"],
    "a folder on no floor": ["src/other/x.ts", "export const x = 1;", "project/floors"],
    "a floor below": ["src/view/x.ts", 'import "../data/row.js";'],
    "a circle of types": ["src/data/row.ts", TYPE("./columns.js"), "project/no-circles"],
    "a circle in a plugin": ["plugins/sort/sort-rows.ts", 'import "./index.js";', "project/no-circles"],
    "a circle in the contract": ["src/api/rows.ts", TYPE("./events.js")],
    "a value in the contract": ["src/api/x.ts", "export const x = 1;", "no-restricted-syntax"],
    "a global of the DOM in data": ["src/data/x.ts", "export const x = document;", "no-restricted-globals"],
    "a type of the DOM in data": ["src/data/x.ts", "export type X = HTMLElement;", "no-restricted-syntax"],
    "a look into an element in data": ["src/data/x.ts", USE("table.element!.id"), "no-restricted-syntax"],
    "a plugin looks another up": [
      "plugins/sort/x.ts",
      USE('table.getPlugin("server")'),
      "project/no-neighbours",
    ],
    "a plugin calls another": ["plugins/sort/x.ts", USE("table.scroll?.toRow(1)"), "project/no-neighbours"],
    "a plugin calls another's column method": [
      "plugins/sort/x.ts",
      USE("table.columns.hide(1)"),
      "project/no-neighbours",
    ],
    "a plugin unpacks another": [
      "plugins/sort/x.ts",
      USE("{ const { search } = table; return search; }"),
      "project/no-neighbours",
    ],
    "a plugin reads another's key": [
      "plugins/sort/x.ts",
      USE('table.store.get("search.state")'),
      "project/no-neighbours",
    ],
    "a plugin calls itself": ["plugins/sort/x.ts", USE('table.sort.set(table.store.get("sort.state"))')],
    "a plugin names another in its manifest": [
      "plugins/sort/x.ts",
      USE('({ manifest: { check: table.getPlugin("server") } })'),
    ],
  },
  async (assert, [filePath, code, ...rules]) => {
    assert.timeout(120_000);
    const [{ messages }] = await new ESLint().lintText(code, { filePath });
    assert.deepEqual(
      messages.map(({ ruleId }) => ruleId),
      rules,
    );
  },
);

QUnit.test("a comment does not switch a rule off", async (assert) => {
  const code = '// eslint-disable-next-line project/floors\nimport "../view/slots.js";';
  const [{ messages }] = await new ESLint().lintText(code, { filePath: "src/data/x.ts" });
  assert.true(messages.some(({ ruleId }) => ruleId === "project/floors"));
});
