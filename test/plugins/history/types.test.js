import { enhance } from "zero-table/all";
import { render, tableHtml } from "../../support/tables.js";

const TEXTS = ["5 KB", "word", "$7.50", "yes", "3 May 2020", "1.2.3", "2h 5m", "12%", ""];
const VALUES = [...TEXTS, 5000, true];

const TABLES = {
  markup: (start) => [tableHtml(["Id", "X"], [["a", start]])],
  data: (start) => ["<table></table>", [{ id: "a", x: start }]],
};

// In a column of one row, each of these writes changes the type, and so what the earlier values would mean.
QUnit.test.each(
  "undo and redo give a cell its very text, whatever becomes of its column's type",
  TABLES,
  async (assert, make) => {
    const wrong = [];
    for (const [offset, start] of TEXTS.entries()) {
      const [html, data] = make(start);
      const table = enhance(render(html).firstChild, { data, idField: "id", features: { history: true } });
      const look = async () => (
        await table.settled(),
        JSON.stringify([
          table.data.getRow("a").element.cells[1].outerHTML,
          table.data.getData("a", "x"),
          data,
        ])
      );
      const states = [await look()];
      table.on("historyChange", (e) =>
        wrong.push(...e.skipped.map(({ data }) => `${start}: skipped ${data}`)),
      );
      let steps = 0;
      table.on("dataChange", () => steps++);
      for (let at = 1; at <= VALUES.length; at++) {
        table.data.setData("a", "x", VALUES[(at * (offset + 1) + offset) % VALUES.length]);
        states[steps] = await look();
      }
      const path = [...states.keys()];
      for (const [kind, stops] of [
        ["undo", path.toReversed()],
        ["redo", path],
        ["undo", path.toReversed()],
      ]) {
        for (const stop of stops.slice(1)) {
          table.history[kind]();
          if ((await look()) !== states[stop])
            wrong.push(`${start}: ${kind} gave ${await look()}, not ${states[stop]}`);
        }
      }
      if (table.data.changedRows().length) wrong.push(`${start}: still counts as changed`);
    }
    assert.deepEqual(wrong, []);
  },
);
