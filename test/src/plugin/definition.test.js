import * as ZeroTable from "zero-table/all";
import { isError, mount, people, plugin, shown, tableHtml, takeLogged } from "../../support/tables.js";

const { createPlugin, loadPlugin, TableInstance } = ZeroTable;

QUnit.module("plugin definitions", () => {
  createPlugin({
    name: "namespace.name",
    defaultOptions: { someOption: "someValue", foo: 20 },
    optionOverrides: { someOption: "someOption", foo: "bar" },
    init: null,
    listen: {},
    pluginPrototype: {},
    tableKey: {},
  });

  QUnit.test("an option comes from the table under the name that overrides it", (assert) => {
    const instance = loadPlugin("namespace.name");
    const table = new TableInstance({ someOption: "otherValue", foo: 0, bar: 10 });
    assert.strictEqual(instance.getOption("someOption"), "someValue");
    assert.strictEqual(instance.getOption("someOption", table), "otherValue");
    assert.strictEqual(instance.getOption("foo", table), 10);
  });

  QUnit.test("0, false and an empty string count as set", (assert) => {
    const instance = loadPlugin("namespace.name", { foo: 1 });
    for (const bar of [0, false, ""])
      assert.strictEqual(instance.getOption("foo", new TableInstance({ bar })), bar);
    assert.strictEqual(instance.getOption("foo", new TableInstance({ bar: undefined })), 1);
  });

  QUnit.test("instances do not share options", (assert) => {
    const [first, second] = [loadPlugin("namespace.name"), loadPlugin("namespace.name")];
    first.setOption("foo", 1);
    assert.deepEqual([first.getOption("foo"), second.getOption("foo")], [1, 20]);
  });

  QUnit.test("an override may be written in markup, and script wins over it", (assert) => {
    const html = tableHtml(["A"], [[1]], 'data-bar="7" data-plugins="namespace.name"');
    assert.strictEqual(mount(html).getPlugin("namespace.name").getOption("foo"), 7);
    assert.strictEqual(mount(html, { bar: 8 }).getPlugin("namespace.name").getOption("foo"), 8);
  });

  QUnit.test("this is the instance in every function of a definition", async (assert) => {
    const seen = {};
    const note = (where) =>
      function () {
        seen[where] = this;
      };
    const name = plugin({
      init: note("init"),
      shorthand: note("shorthand"),
      listen: { attach: note("attach"), afterRender: note("listener") },
      pluginPrototype: { member: note("member") },
      tableKey: { method: note("method"), space: { method: note("namespace") } },
      commands: { run: { execute: note("command") } },
      queries: { ask: note("query") },
      manifest: { configRules: [{ severity: "warn", message: "", check: note("rule") }] },
    });
    const table = people({ features: { [name]: true } });
    const instance = table.getPlugin(name);
    const { method } = table;
    method();
    instance.member();
    table.space.method();
    table.commands.execute("run");
    table.query("ask");
    assert.strictEqual(Object.keys(seen).length, 10);
    assert.true(Object.values(seen).every((value) => value === instance));
    assert.strictEqual(instance.table, table);
  });

  QUnit.test("a shorthand becomes options, and an object is taken as it is", (assert) => {
    const name = plugin({
      defaultOptions: { from: 1 },
      shorthand: (from) => (from === true ? {} : { from }),
    });
    const from = (setting) =>
      people({ features: { [name]: setting } })
        .getPlugin(name)
        .getOption("from");
    assert.deepEqual([from(true), from(5), from(0), from({ from: 9 })], [1, 5, 0, 9]);
    assert.throws(
      () => people({ features: { sort: "yes" } }),
      isError("invalid-option", /"sort".*"yes" is no shorthand/),
    );
  });

  QUnit.test("a definition that yields gives way, whichever comes first", (assert) => {
    const manifest = { yields: true };
    const [late, early] = ["test.late", "test.early"].map((name) => ({ name }));
    createPlugin({ name: late.name, manifest });
    for (const definition of [late, early, { name: early.name, manifest }]) createPlugin(definition);
    assert.strictEqual(loadPlugin(late.name).definition, late);
    assert.strictEqual(loadPlugin(early.name).definition, early);
    assert.throws(() => createPlugin({ name: late.name }), isError("duplicate-plugin"));
  });

  QUnit.test("a name can be registered once", (assert) => {
    assert.throws(() => createPlugin({ name: "sort" }), isError("duplicate-plugin", /"sort"/));
    assert.throws(() => createPlugin({}), isError("invalid-plugin", /needs a name/));
    assert.throws(() => plugin({ listen: { ready: 1 } }), isError("invalid-plugin", /listen\.ready/));
  });

  QUnit.test("an unknown name gets the nearest known one", (assert) => {
    assert.throws(() => loadPlugin("serach"), isError("unknown-plugin", /Did you mean "search"/));
    assert.throws(
      () => people({ features: { paginaton: false } }),
      isError("unknown-plugin", /#people.*"pagination"/),
    );
    assert.throws(() => people({ plugins: ["zzzzzzzzzzzz"] }), isError("unknown-plugin", /Known: .*sort/));
  });

  QUnit.test("an instance serves one table, and a name serves many", (assert) => {
    const name = plugin({});
    const instance = loadPlugin(name);
    people({ plugins: [instance] });
    assert.throws(() => people({ plugins: [instance] }), isError("plugin-in-use"));
    assert.notStrictEqual(
      people({ plugins: [name] }).getPlugin(name),
      people({ plugins: [name] }).getPlugin(name),
    );
  });

  QUnit.test("an instance of a built-in replaces the preset's", async (assert) => {
    const table = people({ plugins: [loadPlugin("pagination", 2)] });
    assert.deepEqual(await shown(table), ["Zoë", "adam"]);
  });

  QUnit.test("namespaces merge, and a method given twice names both plugins", (assert) => {
    const first = plugin({ tableKey: { tools: { a: () => 1 }, columns: { first: () => 3 } } });
    const second = plugin({ tableKey: { tools: { b: () => 2 } } });
    const third = plugin({ tableKey: { other: () => 0, tools: { a: () => 0 } } });
    const table = people({ plugins: [first, second] });
    assert.deepEqual([table.tools.a(), table.tools.b(), table.columns.first()], [1, 2, 3]);
    assert.throws(
      () => table.use(third),
      isError("duplicate-method", new RegExp(`tools.a.*${first}.*${third}`)),
    );
    assert.deepEqual([table.other, table.getPlugin(third), table.tools.a()], [undefined, undefined, 1]);
    assert.throws(
      () => table.use(plugin({ tableKey: { destroy() {} } })),
      isError("duplicate-method", /ZeroTable and/),
    );
    table.unuse(first);
    assert.deepEqual(Object.keys(table.tools), ["b"]);
    assert.false("first" in table.columns);
    table.unuse(second);
    assert.false("tools" in table);
  });

  QUnit.test("messages and icons come from the definition unless the table replaces them", (assert) => {
    const name = plugin({
      messages: { hi: { one: "{count} cat", other: "{count} cats" } },
      icons: { star: "*" },
    });
    const plain = people({ plugins: [name] }).getPlugin(name);
    assert.deepEqual(
      [plain.message("hi", { count: 1 }), plain.message("hi", { count: 1200 })],
      ["1 cat", "1,200 cats"],
    );
    assert.strictEqual(plain.icon("star").textContent, "*");
    const custom = people({
      plugins: [name],
      locale: "de",
      messages: { hi: "{count} Katzen" },
      icons: { star: "<b>" },
    }).getPlugin(name);
    assert.strictEqual(custom.message("hi", { count: 1200 }), "1.200 Katzen");
    assert.strictEqual(custom.icon("star").innerHTML, "&lt;b&gt;");
  });

  QUnit.test("a table can ask plugins not to animate", (assert) => {
    assert.false(people({ animate: false }).getPlugin("sort").animate);
    assert.true(people().getPlugin("sort").animate);
  });

  QUnit.test("using the table before attach says so", (assert) => {
    const name = plugin({
      init() {
        this.store.extend("early", 1);
      },
    });
    assert.throws(() => loadPlugin(name), isError("plugin-error", /"init" failed.*listen\.attach/));
    assert.deepEqual(takeLogged(), []);
  });
});
