import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { TableInstance } from "zero-table/all";
import { open } from "../support/browser.js";
import { openInCalc } from "../support/calc.js";

const DELIMITERS = [",", ";", "\t", "|"];
const BEFORE = ["", "x;", "x,", "x\t", "x\n", "x\r", "x\r\n", "x|", "x ", 'x";', '";"'];
const BETWEEN = ["", " ", "\0", '"', '""', "\u0001", "\u200b", "\ufeff", "\u00a0", " \0 "];
const FORMULAS = BEFORE.flatMap((before) =>
  BETWEEN.flatMap((between) => ["", ";", ",y"].map((after) => `${before}${between}=1+1${after}`)),
);

/** Calc's settings for text: the separators, the quote, UTF-8, and whether it trims spaces. */
const textFilter = (separators, quote = 34, trims = false) =>
  `Text - txt - csv (StarCalc):${[...separators].map((sign) => sign.charCodeAt(0)).join("/")},${quote},76,1,,1033,false,false,false,false,${trims}`;
const READERS = {
  commas: textFilter(","),
  semicolons: textFilter(";"),
  tabs: textFilter("\t"),
  "all three": textFilter(",;\t", 34, true),
  "bars and spaces too, with no quotes": textFilter(",;\t| ", "", true),
};

const formulasIn = (cells) => cells.filter(({ formula }) => formula).map(({ formula }) => formula);

/** A table of text whose headers are the first line. */
function tableOf([headers, ...data]) {
  const columns = headers.map((header, x) => ({
    field: `f${x}`,
    header,
    formatter: (_, row) => row.data.raw[x],
  }));
  const rows = data.map((raw) => ({ raw, ...Object.fromEntries(raw.map((_, x) => [`f${x}`, "x"])) }));
  return new TableInstance({ data: rows, columns, features: { export: true, format: true } });
}

/** What a real copy of one column puts on the clipboard. */
async function copy(cells, attributes = 'data-type="text"') {
  const rows = cells.map((text) => `<tr><td>${text}</td></tr>`).join("");
  const page = await open(
    `<table data-zero-table data-features="clipboard"><thead><tr><th ${attributes}>A</th></tr></thead><tbody>${rows}</tbody></table>`,
  );
  await page.evaluate(() =>
    addEventListener("copy", ({ clipboardData }) => {
      globalThis.copied = ["html", "plain"].map((kind) => clipboardData.getData(`text/${kind}`));
    }),
  );
  await page.locator("td").first().click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("ControlOrMeta+c");
  return page.evaluate(() => globalThis.copied);
}

QUnit.module("in LibreOffice Calc", (hooks) => {
  hooks.beforeEach((assert) => assert.timeout(300_000));

  QUnit.test.each("no exported text runs when it is split on", READERS, async (assert, filter) => {
    const lines = [
      ["=2+2", "x;=2+2;", "x,=2+2,"],
      ...FORMULAS.flatMap((text) => [
        [text, "a", text],
        ["a", text, "b"],
      ]),
    ];
    const table = tableOf(lines);
    const files = DELIMITERS.map((delimiter) => [
      `${JSON.stringify(delimiter)}.csv`,
      `\ufeff${table.export.csv({ delimiter, formatted: true })}`,
    ]);
    // The start of each file without its apostrophes, which shows that this reader does run formulas.
    const unguarded = files
      .map(([, text]) => text.split("\r\n", 5).join("\r\n").replaceAll("'", ""))
      .join("\r\n");
    const { "control.csv": control, ...sheets } = await openInCalc(
      { "control.csv": unguarded, ...Object.fromEntries(files) },
      filter,
    );
    assert.true(
      control.some(({ text, formula }) => formula && text === "2"),
      "the control computes",
    );
    for (const [name, cells] of Object.entries(sheets)) {
      assert.true(cells.length > FORMULAS.length, `${name} was read`);
      assert.deepEqual(formulasIn(cells).slice(0, 5), [], name);
    }
  });

  QUnit.test("a workbook keeps every digit, and runs nothing", async (assert) => {
    const numbers = ["-1234567890123456", "1234567890123456", "-12345678901234.56", "-18.5"];
    const data = numbers.map((n) => ({ n, text: `=1+${n.length}` }));
    const table = new TableInstance({ data, features: { export: true } });
    const { "a.xlsx": cells } = await openInCalc({ "a.xlsx": table.export.xlsx() }, "Calc MS Excel 2007 XML");
    assert.deepEqual(
      cells.slice(2).map(({ text }) => text),
      data.flatMap(Object.values),
    );
    assert.deepEqual(
      cells.filter(({ type }) => type === "float").map(({ text }) => text),
      ["-18.5"],
    );
  });

  QUnit.test("a copy shows as it was, with no apostrophe, and nothing in it runs", async (assert) => {
    const texts = ["+47 555 01", "+4755501", "+1-555-0100", "- item", "-5", "@me", "00417", "'tis", "'=1+1"];
    texts.push("=1+1", "+1+1", "-A1", "@SUM(1)", "x;=1+1;", "x,=1+1,", "=1+1\n=2+2");
    const [html, plain] = await copy(texts.map((text) => text.replace("\n", "<br>")));
    const [numbers] = await copy(["-1234567890123456", "-18.5"], "");
    // The filter that Calc's Paste uses too.
    const pasted = await openInCalc(
      { "texts.html": html, "numbers.html": numbers, "control.html": html.replace(/ sdnum=".*?"/g, "") },
      "HTML (StarCalc)",
    );
    assert.deepEqual(
      pasted["texts.html"],
      texts.map((text) => ({ text, type: "string", formula: null })),
    );
    assert.deepEqual(
      pasted["numbers.html"].map(({ text, type }) => `${type} ${text}`),
      ["string -1234567890123456", "float -18.5"],
    );
    assert.deepEqual(formulasIn(pasted["control.html"]), ["of:=1+1"], "without the marks it computes");

    const unformatted = await openInCalc(
      { "plain.csv": plain, "control.csv": plain.replaceAll("'", "") },
      READERS["all three"],
    );
    assert.deepEqual(
      [formulasIn(unformatted["plain.csv"]), unformatted["plain.csv"][0].text],
      [[], texts[0]],
    );
    assert.true(formulasIn(unformatted["control.csv"]).includes("of:=1+1"), "the control computes");
  });

  QUnit.test(
    "the subtotals of groups come to the table's figures when Calc works them out",
    async (assert) => {
      const data = ["Oslo a 1", "Oslo b 2", "Oslo b 6", "Lima a 40"].map((line) => {
        const [city, kind, n] = line.split(" ");
        return { city, kind, sum: +n, avg: +n };
      });
      const columns = Object.keys(data[0]).map((field) => ({ field, aggregate: /sum|avg/.exec(field)?.[0] }));
      const table = new TableInstance({ data, columns, features: { export: true, group: "city+kind" } });
      // Without the figures that the file brings, so that Calc has to use the formulas.
      const files = unzipSync(table.export.xlsx());
      const sheet = "xl/worksheets/sheet1.xml";
      files[sheet] = strToU8(strFromU8(files[sheet]).replace(/(?<=<\/f>)<v>.*?<\/v>/g, ""));
      const { "a.xlsx": cells } = await openInCalc({ "a.xlsx": zipSync(files) }, "Calc MS Excel 2007 XML");
      assert.deepEqual(
        cells.filter(({ formula }) => formula).map(({ text }) => +text),
        [40, 40, 40, 40, 9, 3, 1, 1, 8, 4],
      );
    },
  );
});
