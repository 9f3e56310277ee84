import * as ZeroTable from "zero-table/all";
import { openPage } from "./support/page.js";
import { RELEASES } from "./support/releases.js";
import {
  describeExports,
  describeMembers,
  lostEntries,
  readScript,
  runScripts,
  speaks,
} from "./support/run-time.js";

const BASIC = "zero-table/dist/zero-table.basic.min.js";

/** What a page has lost of a released script's exports, plugins and members. */
function lostIn(window, { exports, plugins, lacks }, allMembers) {
  const members = Object.fromEntries(Object.entries(allMembers).filter(([name]) => !lacks.includes(name)));
  return [
    ...lostEntries(exports, describeExports(window.ZeroTable)),
    ...plugins.filter((name) => !window.ZeroTable.hasPlugin(name)).map((name) => `plugin ${name} is gone`),
    ...lostEntries(members, describeMembers(window.ZeroTable, window, plugins, Object.keys(members))),
  ];
}

for (const { version, json } of RELEASES) {
  const { modules, scripts, plugins, members } = json("run-time.json");
  const prefix = "zero-table/locales/";
  const locales = Object.keys(modules).flatMap((path) =>
    path.startsWith(prefix) ? path.slice(prefix.length) : [],
  );

  QUnit.module(`what ${version} had at run time`, () => {
    QUnit.test("each import path has its exports", async (assert) => {
      for (const [path, exports] of Object.entries(modules))
        assert.deepEqual(lostEntries(exports, describeExports(await import(path))), [], path);
    });

    QUnit.test("a default export is the kernel, or the definition of the path's plugin", async (assert) => {
      for (const path of ["zero-table", "zero-table/all"]) {
        const exports = describeExports((await import(path)).default);
        assert.deepEqual(lostEntries(modules["zero-table/core"], exports), [], path);
      }
      for (const name of plugins)
        assert.strictEqual((await import(`zero-table/plugins/${name}`)).default.name, name);
    });

    QUnit.test("a table, its rows, its store and a plugin have their members in the modules", (assert) => {
      const found = describeMembers(ZeroTable, openPage(""), plugins, Object.keys(members));
      assert.deepEqual(lostEntries(members, found), []);
    });

    QUnit.test("each script has its exports, plugins and members", (assert) => {
      for (const [path, script] of Object.entries(scripts))
        assert.deepEqual(lostIn(runScripts([readScript(path)]), script, members), [], path);
    });

    QUnit.test("the plugins' scripts give the basic script every member", (assert) => {
      const addOns = plugins.map((name) => `zero-table/dist/plugins/${name}.min.js`);
      const window = runScripts([BASIC, ...addOns].map(readScript));
      assert.deepEqual(lostIn(window, { ...scripts[BASIC], plugins, lacks: [] }, members), []);
    });

    QUnit.test("each language translates a table, as a module and as a script", async (assert) => {
      const [page, scripted] = [openPage(""), runScripts([readScript(BASIC)])];
      for (const locale of locales) {
        await import(prefix + locale);
        scripted.eval(readScript(`zero-table/dist/locales/${locale}.min.js`));
        const said = [speaks(ZeroTable, page, locale), speaks(scripted.ZeroTable, scripted, locale)];
        assert.deepEqual(said, [true, true], locale);
      }
    });

    QUnit.test("package.json can be imported", (assert) => {
      assert.strictEqual(JSON.parse(readScript("zero-table/package.json")).name, "zero-table");
    });
  });
}

QUnit.test(
  "the check at run time names an export, a default and a method that a script has lost",
  (assert) => {
    const { scripts, members } = RELEASES[0].json("run-time.json");
    const window = runScripts([readScript(BASIC)]);
    const { loadPlugin, defaults } = window.ZeroTable;
    delete loadPlugin("sort").definition.tableKey.sort.toggle;
    defaults.features.search = false;
    window.ZeroTable.registerType = undefined;
    assert.deepEqual(lostIn(window, scripts[BASIC], members), [
      "registerType was function, and is undefined",
      "defaults.features.search was true, and is false",
      "table.sort.toggle was function, and is undefined",
    ]);
  },
);
