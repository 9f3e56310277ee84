import { enhance } from "zero-table/all";
import { mount, PEOPLE, render, tableHtml } from "../../support/tables.js";

/** Two new controls each time, of which the second is called "wanted". */
function controls(tag = "button") {
  const box = document.createElement("span");
  box.innerHTML =
    tag === "summary"
      ? '<button>a</button><details><summary class="wanted">b</summary></details>'
      : '<button>a</button><button class="wanted">b</button>';
  return box;
}

const SOURCES = {
  markup: (options) => mount(tableHtml(["Name", "Age", "City"], PEOPLE), options),
  data: (options) =>
    enhance(render("<table></table>").firstChild, {
      data: PEOPLE.map(([name, age, city]) => ({ name, age, city })),
      ...options,
    }),
};

const CHANGES = {
  "a sort": (table) => table.sort.set([{ field: "name", direction: "asc" }]),
  "an edit": (table) => table.data.setData(table.data.getRowId(0), "age", 9),
  "a new row": (table) => table.data.addRow({ name: "New" }),
  "a hidden column": (table) => table.columns.hide("age"),
};

async function check(assert, table, rowOf) {
  table.responsive?.setResponsive(true);
  await table.settled();
  const wanted = () => rowOf().querySelector(":scope > :not([hidden]) .wanted");
  wanted().focus();
  for (const [name, change] of Object.entries(CHANGES)) {
    change(table);
    await table.settled();
    assert.strictEqual(document.activeElement, wanted(), name);
  }
}

for (const [source, create] of Object.entries(SOURCES)) {
  QUnit.module(`focus in rendered content, on ${source}`, () => {
    for (const [kind, more] of Object.entries({
      alone: {},
      grid: { selection: true },
      cards: { responsive: true },
    })) {
      const features = { visibility: true, ...more };

      QUnit.test(`it stays on the same control of a column's render: ${kind}`, async (assert) => {
        for (const tag of ["button", "summary"]) {
          const columns = [
            { field: "name" },
            { field: "age" },
            { field: "city", render: () => controls(tag) },
          ];
          const table = create({ columns, features });
          const row = table.data.getRowAt(0);
          await check(assert, table, () => row.element);
        }
      });

      QUnit.test(`it stays on the same control of a line's render: ${kind}`, async (assert) => {
        const table = create({ features });
        table.on("arrangeRows", (e) =>
          e.bottom.push({
            key: "k",
            className: "line",
            render: ({ field }) => (field === "city" ? controls() : ""),
          }),
        );
        await check(assert, table, () => table.element.querySelector(".line"));
      });
    }

    QUnit.test("it stays on the same control of a custom card that has changed", async (assert) => {
      let count = 0;
      const cardRenderer = () => Object.assign(controls(), { title: ++count });
      const table = create({ features: { visibility: true, responsive: { cardRenderer } } });
      const row = table.data.getRowAt(0);
      await check(assert, table, () => row.element);
    });
  });
}
