import { enhance, Phase, TableInstance } from "zero-table/all";
import {
  expand,
  find,
  mount,
  numbered,
  people,
  plugin,
  render,
  shown,
  shownRows,
  tableHtml,
  takeLogged,
  PEOPLE,
} from "../../support/tables.js";

const wide = (text, more) => ({ render: (_, x) => (x ? undefined : text), ...more });
const texts = async (table, column) => (await shown(table, column)).join(" ");

/** Heads the rows by a field. The values in the store key `folded` show only their heading. */
function headings(field) {
  return plugin({
    listen: {
      attach() {
        this.store.extend("folded", []);
      },
      arrangeRows(e) {
        const groups = new Map();
        for (const row of e.lines) groups.set(row.text(field), [...(groups.get(row.text(field)) ?? []), row]);
        const heads = new Map();
        e.lines = [...groups].flatMap(([value, rows]) => {
          const heading = wide(`[${value}]`, { key: value, className: "head" });
          for (const row of rows) heads.set(row, [heading]);
          return this.store.get("folded").includes(value) ? heading : rows;
        });
        const { above } = e;
        e.above = (line) => [...above(line), ...(heads.get(line) ?? [])];
      },
      revealRow() {
        this.store.set("folded", []);
      },
    },
  });
}

const SERVERS = `<table><thead><tr><th>Name<th>N<tbody><tr data-zt-static><td>top<td>
  <tr><td colspan=2>X<tr><td>b<td>2<tr data-zt-child><td>b1<td><tr><td>a<td>1<tr class=sortbottom><td>sum<td>3</table>`;

QUnit.module("lines", () => {
  QUnit.test(
    "a heading is drawn, and is not counted, searched, selected, exported or told of as a row",
    async (assert) => {
      const table = people({ plugins: [headings("city")], features: { export: true, selection: true } });
      const told = [];
      table.on("afterRenderRow", (e) => told.push(e.row.text("name")));
      assert.strictEqual(await texts(table), "[Oslo] Zoë Émile [Lima] adam [Kyiv] Bea");
      assert.deepEqual(told, ["Zoë", "Émile", "adam", "Bea"]);
      table.commands.execute("selection.all");
      assert.deepEqual(
        [
          table.data.count(),
          table.data.rows().length,
          table.data.countLines(),
          table.selection.getRowIds().length,
        ],
        [4, 4, 4, 4],
      );
      assert.strictEqual(find(table, ".zt-range").textContent, "1–4 of 4");
      assert.deepEqual(table.export.csv().trim().split(/\r?\n/).slice(1), PEOPLE.map(String));
      table.search.set("[Oslo]");
      assert.strictEqual(await texts(table), "");
    },
  );

  QUnit.test(
    "a heading takes no place on a page, and repeats on each that it has rows on",
    async (assert) => {
      const table = numbered(8, { plugins: [headings("parity")], pageSize: 3 });
      assert.strictEqual(await texts(table), "[odd] 1 3 5");
      table.pagination.next();
      assert.strictEqual(await texts(table), "[odd] 7 [even] 2 4");
    },
  );

  QUnit.test("folded records stay in rows(), and their heading takes one place", async (assert) => {
    const table = numbered(8, { plugins: [headings("parity")], pageSize: 3 });
    table.store.set("folded", ["odd"]);
    assert.strictEqual(await texts(table), "[odd] [even] 2 4");
    const { data } = table;
    assert.deepEqual([data.count(), data.countLines(), table.pagination.get().pages], [8, 5, 2]);
    assert.deepEqual(
      [0, 1].map((y) => data.indexOfLine(data.getRowAt(y))),
      [-1, 1],
    );
    table.reveal(data.getRowAt(7));
    assert.strictEqual(
      await texts(table),
      "[even] 6 8",
      "its plugin unfolds a row, and then the pager finds it",
    );
  });

  QUnit.test("a search whose rows are all folded away does not say that nothing matches", async (assert) => {
    const table = people({ plugins: [headings("city")] });
    table.store.set("folded", ["Oslo"]);
    table.search.set("oslo");
    assert.deepEqual([await texts(table), find(table, ".zt-no-match").hidden], ["[Oslo]", true]);
  });

  QUnit.test("a pager that knows only rows pages folded groups too", async (assert) => {
    const pager = plugin({
      phase: Phase.page,
      listen: { processRows: (e) => (e.rows = e.rows.filter((row) => row.get("n") !== 4).slice(0, 3)) },
    });
    const table = numbered(8, { plugins: [headings("parity"), pager], features: { pagination: false } });
    table.store.set("folded", ["odd"]);
    assert.strictEqual(await texts(table), "[odd] [even] 2 6");
  });

  QUnit.test("records can go with another, as a tree's descendants go with their root", async (assert) => {
    const table = numbered(6, { pageSize: 2 });
    table.on("arrangeRows", (e) => {
      const rows = e.lines;
      e.lines = rows.filter((row) => row.get("parity") === "odd");
      e.below = (line) => (line.get("parity") === "odd" ? [rows[line.get("n")]] : []);
    });
    const indexes = [];
    table.on("afterRenderRow", (e) => indexes.push(e.rowIndex));
    assert.deepEqual([await texts(table), indexes], ["1 2 3 4", [0, 1, 2, 3]]);
  });

  QUnit.test(
    "the server's headings, child rows and static rows are lines that a plugin sees and can change",
    async (assert) => {
      const table = mount(SERVERS);
      const names = (lines) => lines.map(({ element }) => element.cells[0].textContent).join();
      const stop = table.on("arrangeRows", (e) => {
        assert.step([e.top, e.above(e.lines[0]), e.below(e.lines[0]), e.bottom].map(names).join(" "));
        e.below = () => [];
        e.bottom.push(wide("mine"));
      });
      assert.strictEqual(await texts(table), "top X b a sum mine");
      assert.verifySteps(["top X b1 sum"]);
      stop();
      assert.strictEqual(await texts(table), "top X b b1 a sum");
    },
  );

  QUnit.test(
    "a record that is folded away takes its child row along, and destroy gives all back",
    async (assert) => {
      const container = render(SERVERS);
      const before = container.innerHTML;
      const table = enhance(container.firstChild, { plugins: [headings("name")] });
      assert.strictEqual(await texts(table), "top X [b] b b1 [a] a sum");
      table.store.set("folded", ["b"]);
      assert.strictEqual(await texts(table), "top [b] X [a] a sum");
      table.destroy();
      assert.strictEqual(container.innerHTML, before);
    },
  );

  QUnit.test("a header that is in the body stays above a plugin's lines", async (assert) => {
    const table = mount("<table><tr><th>Name<th>N<tr><td>a<td>1</table>");
    table.on("arrangeRows", (e) => (e.top = [wide("first")]));
    assert.strictEqual(await texts(table), "Name first a");
  });

  QUnit.test(
    "a line's cells stand under their columns when these are moved or hidden, and are text",
    async (assert) => {
      const table = people({ features: { visibility: true, reorder: true } });
      const total = {
        sum: "135",
        render({ field }, x) {
          return field === "age" ? this.sum : x ? undefined : "<b>Sum";
        },
      };
      table.on("arrangeRows", (e) => e.bottom.push(total));
      const last = async () => (await table.settled(), expand([total.element])[0].join(" "));
      assert.strictEqual(await last(), "<b>Sum 135 135");
      table.columns.move("age", 2);
      assert.strictEqual(await last(), "<b>Sum <b>Sum 135");
      table.columns.hide("name");
      assert.strictEqual(await last(), "<b>Sum 135");
    },
  );

  QUnit.test("no row span reaches across a line", async (assert) => {
    const table = mount("<table><thead><tr><th>A<th>B<tbody><tr><td rowspan=2>x<td>1<tr><td>2</table>");
    table.on("arrangeRows", (e) => (e.above = (line) => (line === e.lines[1] ? [wide("between")] : [])));
    await table.settled();
    assert.strictEqual(expand(shownRows(table)).join(" "), "x,1 between,between x,2");
  });

  QUnit.test(
    "a line with the key of an earlier one keeps its row and the focus, and loses it when it leaves",
    async (assert) => {
      const table = people();
      let line;
      table.on("arrangeRows", (e) => {
        if (e.lines.length) e.top.push((line = wide(document.createElement("button"), { key: "k" })));
      });
      await table.settled();
      const { element } = line;
      element.querySelector("button").focus();
      table.sort.toggle("age");
      await table.settled();
      assert.true(line.element === element && document.activeElement === element.querySelector("button"));
      table.search.set("nobody");
      await table.settled();
      assert.deepEqual([line.element, element.isConnected], [null, false]);
    },
  );

  QUnit.test("a page turn, and a change in what below reads, arrange nothing again", async (assert) => {
    const table = numbered(500, {
      pageSize: 2,
      plugins: [
        plugin({
          listen: {
            attach() {
              this.store.extend("open", 0);
            },
          },
        }),
      ],
    });
    const counts = { arranged: 0, asked: 0 };
    table.on("arrangeRows", (e) => {
      counts.arranged++;
      e.below = (line) => (counts.asked++, line.get?.("n") === table.store.get("open") ? [wide("more")] : []);
    });
    await table.settled();
    table.pagination.next();
    table.store.set("open", 3);
    assert.strictEqual(await texts(table), "3 more 4");
    assert.deepEqual(counts, { arranged: 1, asked: 2 + 3 });
  });

  QUnit.test(
    "rows that other code adds get their heading, and a copy of the table has none left over",
    async (assert) => {
      const table = people({ plugins: [headings("city")] });
      table.element.tBodies[0].insertAdjacentHTML("beforeend", "<tr><td>Cy<td>5<td>Lima");
      assert.strictEqual(await texts(table), "[Oslo] Zoë Émile [Lima] adam Cy [Kyiv] Bea");
      const copy = enhance(render(table.element.outerHTML).firstChild);
      assert.strictEqual(await texts(copy), "Zoë adam Émile Bea Cy");
    },
  );

  QUnit.test(
    "a line that other code's new row follows does not change where that row goes",
    async (assert) => {
      const table = people({ plugins: [headings("city")] });
      shownRows(table)[3].insertAdjacentHTML("afterend", "<tr><td>Cy<td>5<td>Lima");
      assert.strictEqual(await texts(table), "[Oslo] Zoë Émile [Lima] adam Cy [Kyiv] Bea");
      assert.strictEqual(table.data.total(), 5);
    },
  );

  QUnit.test("rows are arranged with data, and with no element", async (assert) => {
    const data = PEOPLE.map(([name, , city]) => ({ name, city }));
    const table = mount(tableHtml(["Name", "City"], []), { data, plugins: [headings("city")] });
    const bare = new TableInstance({ data, plugins: [headings("city")] });
    for (const each of [table, bare]) each.store.set("folded", ["Oslo"]);
    assert.strictEqual(await texts(table), "[Oslo] [Lima] adam [Kyiv] Bea");
    assert.deepEqual([bare.data.count(), bare.data.countLines()], [4, 3]);
  });

  QUnit.test.each(
    "a faulty listener is reported, and the rows and the server's lines stay",
    {
      "no list": [(e) => (e.lines = null), "invalid-result"],
      "no line in the list": [(e) => e.lines.push({ name: "x" }), "invalid-result"],
      "no line at the top": [(e) => e.top.push("x"), "invalid-result"],
      "no list from below": [(e) => (e.below = () => "x"), "invalid-result"],
      "no function": [(e) => (e.above = []), "plugin-error"],
      "a function that throws": [(e) => (e.above = (line) => line.no.such), "plugin-error"],
    },
    async (assert, [arrangeRows, code]) => {
      const name = plugin({ listen: { arrangeRows } });
      assert.strictEqual(await texts(mount(SERVERS, { plugins: [name] })), "top X b b1 a sum");
      assert.deepEqual(
        takeLogged().map((error) => [error.code, error.plugin]),
        [[code, name]],
      );
    },
  );

  QUnit.test("a render that throws is reported once, and the table is drawn", async (assert) => {
    const table = people();
    const line = { render: (column) => column.no.such };
    table.on("arrangeRows", (e) => e.top.push(line));
    assert.deepEqual(await shown(table), ["", "Zoë", "adam", "Émile", "Bea"]);
    assert.deepEqual(
      takeLogged().map(({ code }) => code),
      ["plugin-error"],
    );
  });
});
