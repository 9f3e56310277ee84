import fc from "fast-check";
import { strFromU8, unzipSync } from "fflate";
import { readSheet } from "read-excel-file/node";
import { TableInstance } from "zero-table/all";

const SALES = [
  { item: "Rope", city: "Oslo", kind: "Tools", price: "$0.10" },
  { item: "Tar", city: "=1+1", kind: "Paint", price: "$5.00" },
  { item: "Nails", city: "Oslo", kind: "Tools", price: "$0.20" },
  { item: "Oil", city: "Oslo", kind: "Paint", price: "$7.00" },
];

function create(group, data = SALES, aggregate = "sum") {
  const columns = Object.keys(data[0]).map((field) => ({ field, ...(field === "price" && { aggregate }) }));
  return new TableInstance({ data: structuredClone(data), columns, features: { group, export: true } });
}

const read = (table, settings) => readSheet(Buffer.from(table.export.xlsx(settings)));
const worksheet = (table, settings) =>
  strFromU8(unzipSync(table.export.xlsx(settings))["xl/worksheets/sheet1.xml"]);

QUnit.module("group, with no DOM", () => {
  QUnit.test("groups are listed, folded and paged", (assert) => {
    const table = create("city");
    assert.deepEqual(table.group.list()[1], {
      value: "Oslo",
      count: 3,
      totals: { price: 7.3 },
      children: [],
    });
    table.group.collapse(["Oslo"]);
    assert.deepEqual([table.data.count(), table.data.countLines()], [4, 2]);
  });

  QUnit.test("Date objects group by month", (assert) => {
    const data = ["2031-03-31", "2031-04-01", "2031-03-01"].map((day) => ({ due: new Date(day) }));
    assert.deepEqual(
      create("due:month", data)
        .group.list()
        .map(({ value, count }) => [value, count]),
      [
        ["2031-03", 2],
        ["2031-04", 1],
      ],
    );
  });

  QUnit.test("any rows come out once each, with counts and sums that a plain loop agrees with", (assert) => {
    const row = fc.record({
      a: fc.constantFrom("x", "y", "", null, "__proto__"),
      b: fc.integer({ min: 0, max: 3 }),
      price: fc.integer({ min: -500, max: 500 }),
    });
    fc.assert(
      fc.property(fc.array(row, { minLength: 1, maxLength: 40 }), (data) => {
        const table = create(
          "a+b",
          data.map((each) => ({ ...each })),
        );
        const leaves = table.group
          .list()
          .flatMap(({ value, children }) => children.map((leaf) => [value, leaf]));
        const own = (a, b) => data.filter((each) => (each.a || null) === a && each.b === b);
        assert.deepEqual(
          leaves.map(([, { count, totals }]) => [count, totals.price]),
          leaves.map(([a, { value }]) => [
            own(a, value).length,
            own(a, value).reduce((sum, { price }) => sum + price, 0),
          ]),
        );
        assert.deepEqual(
          table.data.rows().map((each) => each.get("price")),
          leaves.flatMap(([a, { value }]) => own(a, value).map(({ price }) => price)),
        );
        assert.equal(table.data.count(), data.length);
      }),
    );
  });

  QUnit.test(
    "a workbook has headings, outline levels and subtotals, also of collapsed groups",
    async (assert) => {
      const table = create("city+kind");
      table.group.collapseAll();
      assert.deepEqual((await read(table, { columns: ["item", "price"] })).slice(1), [
        ["=1+1", 5],
        ["Paint", 5],
        ["Tar", 5],
        ["Oslo", 7.3],
        ["Paint", 7],
        ["Oil", 7],
        ["Tools", 0.3],
        ["Rope", 0.1],
        ["Nails", 0.2],
      ]);
      const xml = worksheet(table);
      assert.deepEqual(
        [...xml.matchAll(/<row r="\d+"(?: outlineLevel="(\d)")?/g)].map(([, level = "0"]) => level).join(""),
        "0012012122",
      );
      assert.deepEqual(
        xml.match(/(?<=<f>).*?(?=<\/f>)/g),
        ["D3:D4", "D4:D4", "D6:D10", "D7:D7", "D9:D10"].map((range) => `SUBTOTAL(9,${range})`),
      );
      assert.true(
        xml.startsWith(
          '<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetPr><outlinePr summaryBelow="0"/>',
        ),
      );
    },
  );

  QUnit.test("a figure that no formula gives is written as it is", async (assert) => {
    const mixed = SALES.map((sale, y) => ({ ...sale, price: y ? sale.price : "€0.10" }));
    for (const [table, settings, figure] of [
      [create("city", SALES, "median"), {}, 0.2],
      [create("city"), { formatted: true }, "$7.30"],
      [create("city", mixed), {}, "$7.20 + €0.10"],
    ]) {
      assert.deepEqual((await read(table, settings))[3], ["Oslo", null, null, figure]);
      assert.false(/<row r="4">(?:(?!<\/row>).)*<f>/.test(worksheet(table, settings)));
    }
  });

  QUnit.test("CSV and JSON stay plain records, in the order of the groups", (assert) => {
    const table = create("kind");
    assert.equal(table.export.csv({ columns: ["item"] }), "item\r\nTar\r\nOil\r\nRope\r\nNails\r\n");
    assert.equal(JSON.parse(table.export.json()).length, 4);
  });
});
