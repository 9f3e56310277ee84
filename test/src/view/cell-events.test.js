import { isError, numbered, people, plugin } from "../../support/tables.js";

const firstCell = (table) => table.data.getRowAt(0).cell(0);
const fire = (element, type) =>
  element.dispatchEvent(new window.MouseEvent(type, { bubbles: true, cancelable: true }));

QUnit.module("the order of single listeners", () => {
  QUnit.test(
    "hookPriority moves one listener, and leaves the plugin's others in their phase",
    async (assert) => {
      const heard = [];
      const noting = (name, more) =>
        plugin({
          listen: Object.fromEntries(
            ["processRows", "afterRender"].map((type) => [type, () => heard.push(`${type} ${name}`)]),
          ),
          ...more,
        });
      const hookPriority = { processRows: 100, afterRender: -50 };
      people({
        plugins: [
          noting("a", { phase: 400 }),
          noting("b", { manifest: { hookPriority } }),
          noting("c", { phase: 600 }),
        ],
      });
      assert.equal(
        `${heard}`,
        "processRows a,processRows c,processRows b,afterRender b,afterRender a,afterRender c",
      );
    },
  );

  QUnit.test("a late processRows listener still decides which rows match", (assert) => {
    const manifest = { hookPriority: { processRows: 1000 } };
    const firstThree = plugin({ manifest, listen: { processRows: (e) => (e.rows = e.rows.slice(0, 3)) } });
    assert.equal(numbered(60, { plugins: [firstThree] }).data.count(), 3);
  });

  QUnit.test("a priority that is no number is refused", (assert) => {
    assert.throws(
      () => plugin({ manifest: { hookPriority: { ready: "late" } } }),
      isError("invalid-plugin", /hookPriority\.ready/),
    );
  });
});

QUnit.module("pointer events", () => {
  QUnit.test("a move, a release and a click tell of their cell, and then of the row", (assert) => {
    const table = people();
    const heard = [];
    for (const type of ["cellPointerMove", "cellPointerUp", "cellClick", "rowClick"])
      table.on(type, (e) => heard.push([type, e.row.get("name"), e.rowIndex, e.element.localName].join(" ")));
    for (const type of ["pointermove", "pointerup", "click"]) fire(firstCell(table), type);
    fire(table.element.tHead.rows[0], "click");
    assert.deepEqual(heard, [
      "cellPointerMove Zoë 0 td",
      "cellPointerUp Zoë 0 td",
      "cellClick Zoë 0 td",
      "rowClick Zoë 0 tr",
    ]);
  });

  QUnit.test("preventing rowClick prevents the browser's action", (assert) => {
    const table = people();
    table.on("rowClick", (e) => e.preventDefault());
    assert.false(fire(firstCell(table), "click"));
  });
});

QUnit.module("a cell's signal", () => {
  QUnit.test(
    "in render, it lasts until the cell is rendered again, leaves, or the table goes",
    async (assert) => {
      const signals = [];
      const render = ({ signal, value }) => (value === 1 && signals.push(signal), `${value}`);
      const table = numbered(30, { columns: [{ field: "n", render }] });
      const aborted = async () => (await table.settled(), signals.map((signal) => +signal.aborted).join(""));
      table.getPlugin("sort").requestAfterRender();
      assert.equal(await aborted(), "0");
      table.refresh();
      assert.equal(await aborted(), "10");
      table.pagination.next();
      assert.equal(await aborted(), "11");
      table.pagination.previous();
      assert.equal(await aborted(), "110");
      table.destroy();
      assert.equal(await aborted(), "111");
    },
  );

  QUnit.test("in afterRenderCell, a listener that is added with it is there once", async (assert) => {
    const table = people();
    let count = 0;
    table.on("afterRenderCell", ({ element, signal }) =>
      element.addEventListener("click", () => count++, { signal }),
    );
    await table.settled();
    table.getPlugin("sort").requestAfterRender();
    await table.settled();
    fire(firstCell(table), "click");
    assert.equal(count, 1);
  });
});
