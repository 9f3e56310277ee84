import { enhance } from "zero-table/all";
import { PEOPLE, plugin, render, tableHtml } from "../../support/tables.js";

const form = (rows) => render(`<form>${tableHtml(["Name", "Age", "City"], rows)}</form>`).firstChild;

QUnit.module("what revealRow is after", () => {
  QUnit.test("validation and Find reach a node that a plugin keeps for a record", (assert) => {
    const around = form(PEOPLE);
    const field = Object.assign(document.createElement("input"), { required: true });
    const keeper = plugin({
      listen: { revealRow: ({ row, target }) => assert.step(`${row.text("name")} ${target === field}`) },
      queries: {
        getRowOfHidden(node) {
          return node === field ? this.table.data.getRowAt(1) : undefined;
        },
      },
    });
    enhance(around.firstChild, { features: { [keeper]: true } }).element.append(field);
    around.checkValidity();
    field.dispatchEvent(new window.Event("beforematch", { bubbles: true }));
    assert.verifySteps(["adam true", "adam true"]);
  });

  QUnit.test("the server's error is named by the row that has it", async (assert) => {
    const element = form(PEOPLE).firstChild;
    const html = '<tr id="faulty" data-zt-child><td colspan="3"><input aria-invalid="true"></td></tr>';
    element.tBodies[0].rows[1].insertAdjacentHTML("afterend", html);
    const spy = plugin({ listen: { revealRow: ({ target }) => assert.step(target.id) } });
    await enhance(element, { features: { [spy]: true } }).settled();
    assert.verifySteps(["faulty"]);
  });
});
