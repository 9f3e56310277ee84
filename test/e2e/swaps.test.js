import { open, rowsHtml, seen, seenList, serve, tableHtml } from "../support/browser.js";
import { settle } from "../support/examples.js";

const library = (name) => ({ head: `<script src="/vendor/${name}"></script>` });

/** Sorts downwards, searches for the odd rows and turns to page 2. */
async function browse(page) {
  await page.getByRole("button", { name: "N", exact: true }).click({ clickCount: 2 });
  await page.getByRole("searchbox").fill("odd");
  await seen(page);
  await page.getByRole("button", { name: "Next page" }).click();
}

/** The rows on show, all records in the server's order, and how many there are of each control. */
async function look(page) {
  const shown = await seenList(page);
  const rest = await page.evaluate(() => [
    ZeroTable.get("#t")
      .data.allRows()
      .map((row) => row.text("n"))
      .join(" "),
    document.querySelectorAll("#t tbody tr").length,
    ["[type=search]", ".zt-pager", ".zt-sort", "[aria-sort]"]
      .map((selector) => document.querySelectorAll(selector).length)
      .join(),
  ]);
  return [shown, ...rest];
}

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index).join(" ");
const REPLACED = ["13 11", range(10, 23), 14, "1,1,2,1"];

QUnit.module("swaps by other libraries", () => {
  for (const script of ["htmx-2.js", "htmx.js"]) {
    QUnit.test.each(
      `${script} swaps rows, and the sort, search and page stay`,
      {
        "the body's content": ["#t tbody", "innerHTML", rowsHtml(14, { from: 10 }), REPLACED],
        "the body": ["#t tbody", "outerHTML", `<tbody>${rowsHtml(14, { from: 10 })}</tbody>`, REPLACED],
        "rows at the end": [
          "#t tbody",
          "beforeend",
          rowsHtml(2, { from: 15 }),
          ["5 3 1", range(1, 16), 16, "1,1,2,1"],
        ],
        "a parked row": [
          "#r14",
          "outerHTML",
          rowsHtml(1, { from: 15 }),
          ["5 3 1", `${range(1, 13)} 15`, 14, "1,1,2,1"],
        ],
        "a row on show": ["#r1", "delete", " ", ["3", range(2, 14), 13, "1,1,2,1"]],
      },
      async (assert, [target, swap, reply, expected]) => {
        serve("/rows", reply);
        const page = await open(
          `<button hx-get="/rows" hx-target="${target}" hx-swap="${swap}">Load</button>${tableHtml(14)}`,
          library(script),
        );
        await browse(page);
        await Promise.all([page.waitForResponse("**/rows"), page.getByText("Load").click()]);
        await page.waitForFunction(
          () => !document.querySelector(".htmx-request, .htmx-settling, .htmx-added"),
        );
        assert.deepEqual(await look(page), expected);
      },
    );

    QUnit.test(`${script} replaces the whole table, and one set of controls is left`, async (assert) => {
      serve("/table", tableHtml(14, { from: 10 }));
      const page = await open(
        `<button hx-get="/table" hx-target="#t" hx-swap="outerHTML">Load</button>${tableHtml(14)}`,
        library(script),
      );
      await browse(page);
      await page.getByText("Load").click();
      await page.waitForSelector("#r23", { state: "attached" });
      await page.waitForFunction(() => !document.querySelector(".htmx-request, .htmx-settling, .htmx-added"));
      assert.deepEqual(await look(page), [range(10, 14), range(10, 23), 14, "1,1,2,0"]);
    });
  }

  const fresh = tableHtml(14, { from: 10 });
  QUnit.test.each(
    "a morph to fresh HTML keeps the sort, search and page",
    {
      "idiomorph, the table": ["idiomorph.js", `Idiomorph.morph(t, html)`, fresh],
      "idiomorph, the container": [
        "idiomorph.js",
        `Idiomorph.morph(box, html, { morphStyle: "innerHTML" })`,
        `<p>New</p>${fresh}<div>End</div>`,
      ],
      "idiomorph, the body": [
        "idiomorph.js",
        `Idiomorph.morph(t.tBodies[0], html, { morphStyle: "innerHTML" })`,
        rowsHtml(14, { from: 10 }),
      ],
      "htmx, the container": [
        "htmx.js",
        `htmx.swap({ text: html, target: box, sourceElement: box, swap: "innerMorph" })`,
        fresh,
      ],
      "a Turbo stream": [
        "turbo.js",
        `Turbo.renderStreamMessage(html)`,
        `<turbo-stream action="replace" method="morph" target="t"><template>${fresh}</template></turbo-stream>`,
      ],
    },
    async (assert, [script, code, html]) => {
      for (const strip of [(text) => text, (text) => text.replace(/ id="r\d+"/g, "")]) {
        const page = await open(`<div id="box">${strip(tableHtml(14))}</div>`, library(script));
        await browse(page);
        for (let round = 0; round < 2; round++) {
          await page.evaluate(`{ const html = ${JSON.stringify(strip(html))}; ${code}; }`);
          // A stream takes itself out of the page once it is rendered.
          await page.waitForFunction(
            () => !document.querySelector("turbo-stream, .htmx-settling, .htmx-added"),
          );
          await settle(page);
          assert.deepEqual(await look(page), REPLACED);
        }
        await page.getByRole("button", { name: "N", exact: true }).click();
        assert.strictEqual(await seenList(page), "11 13 15 17 19");
      }
    },
  );

  QUnit.test.each(
    "jQuery changes the body, though its selector also matches the parked rows' one",
    {
      html: ["html", rowsHtml(14, { from: 10 }), REPLACED],
      replaceWith: ["replaceWith", `<tbody>${rowsHtml(14, { from: 10 })}</tbody>`, REPLACED],
      append: ["append", rowsHtml(2, { from: 15 }), ["5 3 1", range(1, 16), 16, "1,1,2,1"]],
      empty: ["empty", "", ["", "", 0, "1,1,2,1"]],
    },
    async (assert, [method, html, expected]) => {
      const page = await open(tableHtml(14), library("jquery.js"));
      await browse(page);
      await page.evaluate(`$("#t tbody").${method}(${JSON.stringify(html)}); 0`);
      assert.deepEqual(await look(page), expected);
    },
  );

  QUnit.test("Turbo streams add, replace and remove rows", async (assert) => {
    const page = await open(tableHtml(14).replace("<tbody>", '<tbody id="rows">'), library("turbo.js"));
    await browse(page);
    const stream = (action, target, html = "") =>
      `<turbo-stream action="${action}" target="${target}"><template>${html}</template></turbo-stream>`;
    await page.evaluate(
      (html) => window.Turbo.renderStreamMessage(html),
      stream("append", "rows", rowsHtml(1, { from: 17 })) +
        stream("replace", "r14", rowsHtml(1, { from: 15 })) +
        stream("remove", "r1"),
    );
    await page.waitForSelector("#r1", { state: "detached" });
    assert.deepEqual(await look(page), ["7 5 3", `${range(2, 13)} 15 17`, 14, "1,1,2,1"]);
  });

  QUnit.test(
    "Stimulus controllers on rows stay connected, and one hears the table's events",
    async (assert) => {
      const html = tableHtml(9, {
        extra: () => '<button data-controller="count" data-action="count#add">0</button>',
      });
      const page = await open(
        `<div data-controller="title" data-action="zerotable:sort-change->title#show">${html}</div>`,
        library("stimulus.js"),
      );
      await page.evaluate(() => {
        const { Application, Controller } = window.Stimulus;
        const application = Application.start();
        application.register(
          "count",
          class extends Controller {
            clicks = 0;
            add() {
              this.element.textContent = ++this.clicks;
            }
          },
        );
        application.register(
          "title",
          class extends Controller {
            show({ detail }) {
              document.title = detail.sort[0]?.direction ?? "none";
            }
          },
        );
      });
      await page.click("#r1 button");
      for (let click = 0; click < 4; click++)
        await page.getByRole("button", { name: "N", exact: true }).click();
      await page.click("#r1 button");
      assert.deepEqual([await page.textContent("#r1 button"), await page.title()], ["2", "asc"]);
    },
  );
});
