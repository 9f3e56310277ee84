import { URL_FORMAT } from "#plugins/group/stored.js";
import { isError, mount, press, shownRows } from "../../support/tables.js";
import { click } from "../selection/grid.js";
import { heading, ORDERS, orders, ordersHtml, outline } from "./orders.js";

const focused = () => {
  const row = document.activeElement.closest("tr");
  return row.dataset.id ?? row.textContent.split(" ")[0];
};

async function walk(table, key, count, modifiers) {
  const met = [];
  while (count--) {
    press(document.activeElement, key, modifiers);
    await table.settled();
    met.push(focused());
  }
  return met.join(" ");
}

QUnit.module("group, with selection", () => {
  QUnit.test(
    "a heading's box selects the whole group, and shows how much of it is selected",
    async (assert) => {
      const table = orders("city", { selection: { checkboxes: true }, pagination: 3 });
      const box = () => heading(table, "Oslo").querySelector("input");
      box().click();
      await table.settled();
      assert.deepEqual(table.selection.getRowIds(), ["a", "d", "f"]);
      assert.deepEqual([box().checked, box().getAttribute("aria-label")], [true, "Select Oslo 3 rows"]);
      table.selection.select(["d", "b"]);
      await table.settled();
      assert.true(box().indeterminate);
      box().click();
      await table.settled();
      box().click();
      assert.deepEqual(table.selection.getRowIds(), ["b"]);
    },
  );

  QUnit.test("among the page's own boxes, it ticks those of its rows", async (assert) => {
    const html = ordersHtml()
      .replace("<th>", "<th></th><th>")
      .replace(/data-id="(\w)">/g, '$&<td><input type="checkbox" name="ids" value="$1"></td>');
    const table = mount(`<form>${html}</form>`, {
      features: { group: "city", selection: { checkboxes: "page" } },
    });
    table.group.collapse(["Oslo"]);
    await table.settled();
    heading(table, "Oslo").querySelector("input").click();
    await table.settled();
    assert.deepEqual(new window.FormData(table.element.parentNode).getAll("ids"), ["a", "d", "f"]);
  });

  QUnit.test("arrow keys visit headings and step over what is folded, across pages", async (assert) => {
    const table = orders("city", { selection: "cell", pagination: 2 });
    table.group.collapse(["Oslo"]);
    await table.settled();
    table.data.getRow("e").cell("status").focus();
    assert.equal(await walk(table, "ArrowDown", 6), "Lima b Oslo (Blank) c c");
    assert.equal(await walk(table, "ArrowUp", 7), "(Blank) Oslo b Lima e Kyiv NameCityStatusDuePrice");
    assert.equal(await walk(table, "End", 1, { ctrlKey: true }), "c");
    assert.equal(table.element.querySelectorAll("[tabindex='0']").length, 1);
  });

  QUnit.test("Enter on a heading folds it, and the focus stays", async (assert) => {
    const table = orders("city", { selection: true });
    heading(table, "Oslo").cells[0].focus();
    assert.equal(await walk(table, "Enter", 1), "Oslo");
    assert.false((await outline(table)).includes(" a "));
    assert.equal(document.activeElement.tabIndex, 0);
  });

  QUnit.test("a range and a paste leave folded rows out", async (assert) => {
    const table = orders("city", { selection: "range", clipboard: true, editing: { editable: true } });
    table.group.collapse(["Oslo"]);
    table.selection.selectRange({ row: "b", field: "status" }, { row: "c", field: "status" });
    assert.deepEqual(table.selection.getRowIds(), ["b", "c"]);
    await click(table, "b", "status");
    const paste = new window.Event("paste", { bubbles: true, cancelable: true });
    paste.clipboardData = { getData: (kind) => (kind === "text/plain" ? "One\nTwo" : "") };
    document.activeElement.dispatchEvent(paste);
    await table.settled();
    assert.deepEqual(
      [..."bac"].map((id) => table.data.getData(id, "status")),
      ["One", "Paid", "Two"],
    );
  });
});

QUnit.module("group, in the view state", () => {
  QUnit.test("a snapshot brings levels and folds to another table", async (assert) => {
    const first = orders({ by: ["city", "due:year"] }, { state: true });
    first.group.collapse(["Oslo", 2031]);
    first.group.collapse([null]);
    const snapshot = first.state.getSnapshot();
    assert.deepEqual(snapshot.group, {
      by: ["city", "due:year"],
      collapsed: false,
      except: [["Oslo", "2031"], [null]],
    });
    const second = orders(true, { state: true });
    second.state.apply(snapshot);
    assert.equal(await outline(second), await outline(first));
    second.state.reset();
    assert.equal(await outline(second), "a b c d e f");
  });

  QUnit.test("a configured function comes back from a snapshot", async (assert) => {
    const by = (row) => row.get("price") > 20;
    const table = orders({ by }, { state: true });
    table.group.collapse([true]);
    const [snapshot, before] = [table.state.getSnapshot(), await outline(table)];
    table.group.set("city");
    table.state.apply(snapshot);
    assert.equal(await outline(table), before);
  });

  QUnit.test("the address is readable, and holds any value", (assert) => {
    const state = { by: ["city", "due:month"], collapsed: false, except: [["Lima"], ["Oslo", "2031-03"]] };
    assert.deepEqual(URL_FORMAT.write(state), { group: "city,due:month", collapsed: "Lima,Oslo.2031-03" });
    const odd = { by: ["a,b"], collapsed: true, except: [["all"], [null, "~"], ["1.5", "~2c", "x,y"]] };
    assert.deepEqual(URL_FORMAT.read(URL_FORMAT.write(odd)), odd);
  });

  QUnit.test.each(
    "what is of no use in a stored part is dropped",
    [
      [null],
      [7],
      [{ by: "city" }],
      [{ by: ["gone", 1, {}, "fn:3", "constructor"], except: [["Oslo"], 4, [{}]] }],
    ],
    async (assert, [group]) => {
      const table = orders(true, { state: true });
      table.state.apply({ version: 1, group });
      assert.equal(await outline(table), "a b c d e f");
    },
  );
});

QUnit.module("group, with a server's rows", () => {
  const records = ORDERS.map(([id, city, status]) => ({
    id,
    name: id,
    city: city || "Rome",
    status,
    price: 1,
  }));
  const inOrder = records.toSorted((a, b) => a.city.localeCompare(b.city));
  const served = (features, rows = inOrder) =>
    mount(ordersHtml("", []), {
      features: { group: "city", ...features },
      idField: "name",
      onDataRequest: ({ startRow, endRow, query: { sort } }) => ({
        data: (sort[0]?.field === "city" ? inOrder : rows).slice(startRow, endRow),
        totalRows: rows.length,
      }),
    });
  const firstCells = async (table) => (
    await table.settled(),
    shownRows(table)
      .map((row) => row.cells[0].textContent)
      .join(" ")
  );

  QUnit.test("rows that arrive in order get headings with no figures", async (assert) => {
    const table = served({ pagination: 3 });
    assert.equal(await firstCells(table), "Kyiv e Lima b Oslo a");
    assert.equal(heading(table, "Oslo").textContent, "Oslo");
    assert.deepEqual(table.group.list()[2], { value: "Oslo", count: null, totals: {}, children: [] });
  });

  QUnit.test("a collapsed group shifts no page", async (assert) => {
    const table = served({ pagination: 3 });
    await table.settled();
    table.group.collapse(["Oslo"]);
    table.pagination.next();
    assert.equal(await firstCells(table), "Oslo Rome c");
    assert.equal(table.pagination.get().count, 6);
  });

  QUnit.test(
    "rows out of order get none, until the user's choice has the server sort them",
    async (assert) => {
      const table = served({ pagination: 6 }, records);
      assert.equal(await firstCells(table), "a b c d e f");
      table.group.set([]);
      await table.settled();
      const menu = table.element.parentNode.querySelector(".zt-group-by select");
      menu.value = "city";
      menu.dispatchEvent(new window.Event("change"));
      assert.equal(await firstCells(table), "Kyiv e Lima b Oslo a d f Rome c");
    },
  );

  QUnit.test("under a scroller they cannot collapse, and an error says so", async (assert) => {
    const table = served({ virtual: true });
    await table.settled();
    assert.equal(heading(table, "Oslo").querySelector("button"), null);
    assert.throws(() => table.group.collapse(["Oslo"]), isError("incompatible-plugins", /pager/));
  });
});
