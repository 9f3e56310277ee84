import { registerType } from "#src/plugin/register-type.js";
import { ascending, column, reads } from "./column.js";

QUnit.module("values: settling a column", () => {
  reads("placeholders are blank among values", "number", [
    ["30", 30],
    ["", null],
    ["n/a", null],
    ["NA", null],
    ["None", null],
    ["—", null],
    ["\u00a0\u200b", null],
    [null, null],
    [NaN, null],
  ]);
  reads("real words are kept among words", "text", [
    ["NA", "NA"],
    ["None", "None"],
    ["DE", "DE"],
    ["***", "***"],
    ["[draft]", "[draft]"],
    ["—", null],
    ["\u200e", null],
  ]);
  reads("an empty column is text", "text", [["", null]]);
  reads(
    "machine text has a decimal point beside the page's comma",
    "number",
    [
      [{ machine: "1.050" }, 1.05],
      ["2,5", 2.5],
      ["1.050", 1050],
      [7, 7],
    ],
    "de",
  );
  reads("machine dates mix with written ones", "date", [
    [{ machine: "2031-03-02" }, "2031-03-02"],
    ["25/01/2031", "2031-01-25"],
  ]);
  reads("machine text may be any text", "text", [
    [{ machine: "high" }, "high"],
    [{ machine: "" }, null],
  ]);
  reads(
    "data-type overrides the cells",
    "number",
    [
      ["007", 7],
      ["x", "x"],
      ["y", "y"],
    ],
    { type: "number" },
  );
  reads("data-type text turns detection off", "text", [["1,200", "1,200"]], { type: "text" });
  reads("a sample number sets the decimal mark", "number", [["1.050", 1050]], { format: "1.000,00" });

  QUnit.test("a date pattern sets the order and is reported in short", (assert) => {
    const { values, format, alternative } = column(["03/11/2031"], { format: "DD/MM/YYYY" });
    assert.deepEqual([values, format, alternative], [["2031-11-03"], "dmy", undefined]);
  });

  QUnit.test("a few values among many blanks or one repeated word are found", (assert) => {
    assert.strictEqual(column([...Array(5000).fill(""), "1.5"]).type, "number");
    assert.strictEqual(column([...Array(20).fill("pending"), "1.5", "1.25"]).type, "number");
  });

  QUnit.test("a date pattern alone makes a date column", (assert) => {
    const { type, values } = column(["1.2.31", "soon", "later"], { format: "dd.mm.yy" });
    assert.deepEqual([type, values[0]], ["date", "2031-02-01"]);
  });

  QUnit.test("other libraries' names for the types are understood", (assert) => {
    const names = {
      text: ["string"],
      number: ["num", "numeric", "currency", "int", "float"],
      date: ["datetime"],
      boolean: ["bool"],
    };
    for (const [name, aliases] of Object.entries(names))
      for (const type of aliases) assert.strictEqual(column(["1.2.3"], { type }).type, name, type);
  });

  QUnit.test("values are found in a long column that one word fills", (assert) => {
    for (const start of [1, 4321, 9997]) {
      const cells = Array(10_000).fill("TBD").toSpliced(start, 3, "$1.50", "$20", "$3");
      assert.strictEqual(column(cells).type, "number", `from row ${start}`);
    }
  });

  QUnit.test("a pattern that repeats every few rows does not decide the type", (assert) => {
    for (let length = 4800; length < 5400; length += 48) {
      for (const period of [4, 5, 10]) {
        const cells = Array.from({ length }, (_, row) => (row % period ? `${row}.5` : `Group ${row}`));
        assert.strictEqual(column(cells).type, "number", `${length} rows, every ${period}`);
      }
    }
  });

  QUnit.test("a bad hint is refused with the valid ones", (assert) => {
    const refuses = (hints, message) =>
      assert.throws(
        () => column(["1"], hints),
        (error) => error instanceof RangeError && message.test(error.message),
      );
    refuses({ type: "constructor" }, /"constructor".*number.*date/);
    refuses({ type: "date", format: "long" }, /"long".*dmy/);
    refuses({ type: "number", format: "dmy" }, /"dmy".*1\.234,5/);
  });

  QUnit.test("any value has a sort key", (assert) => {
    const { sortKey } = column(["2031-01-05"]);
    assert.deepEqual([null, 5, true, "soon"].map(sortKey), [null, 5, 1, "soon"]);
  });

  QUnit.test("a cell of a megabyte is stray text in every type", (assert) => {
    for (const type of [undefined, "number", "date", "duration", "version", "ip", "month"]) {
      for (const piece of ["1", "1,", "[", "1h ", "*", "٣"]) {
        const cell = piece.repeat(1e6);
        const { values, sortKey } = column([cell], { type });
        assert.true(values[0] === cell && sortKey(cell) === cell);
      }
    }
  });
});

QUnit.module("values: registerType", () => {
  QUnit.test("a type without detect applies only by name, and is given the hints", (assert) => {
    registerType("test-echo", { parse: (text, { locale, format }) => `${text} ${locale} ${format}` });
    assert.deepEqual(column(["a"]).values, ["a"]);
    assert.deepEqual(column(["a", "-"], { type: "test-echo", format: "f" }).values, ["a en f", null]);
  });

  QUnit.test("a type with detect is tried before the built-in ones, and orders its values", (assert) => {
    registerType("test-grade", {
      detect: (text) => text.endsWith(" kyu"),
      parse: (text) => (text.endsWith(" kyu") ? parseInt(text) : undefined),
      sortKey: (value) => (typeof value === "number" ? -value : value),
    });
    assert.deepEqual(ascending(["1 kyu", "unranked", "9 kyu"]), ["9 kyu", "1 kyu", "unranked"]);
  });

  QUnit.test("one text after thousands of a program's numbers still decides the format", (assert) => {
    const { type, format, values } = column([...Array(3000).fill(1.25), "1.234,5"]);
    assert.deepEqual([type, format, values.slice(-2)], ["number", "1.234,5", [1.25, 1234.5]]);
  });

  QUnit.test("a taken name or a missing parse is refused", (assert) => {
    assert.throws(
      () => registerType("date", { parse() {} }),
      (error) => error.code === "duplicate-type",
    );
    assert.throws(
      () => registerType("test-empty", {}),
      (error) => error.code === "invalid-type",
    );
  });
});
