import { enhance } from "zero-table/all";
import { addStyles, nextFrame } from "../support/geometry.js";
import { numbered, PEOPLE, people, plugin, render, shownRows, tableHtml } from "../support/tables.js";

/** Some engine, or each, holds none of these in an animation as it holds a width. */
const AWKWARD = {
  "--myTone": "3px",
  scrollMarginTop: "7px",
  overscrollBehaviorX: "contain",
  display: "flex",
  direction: "rtl",
  contain: "paint",
};

function styled(table = people()) {
  const name = plugin({});
  table.use(name);
  return { table, name, styler: table.getPlugin(name), cell: shownRows(table)[0].cells[0] };
}

function read(element, names = Object.keys(AWKWARD)) {
  const style = getComputedStyle(element);
  return Object.fromEntries(names.map((name) => [name, style[name] ?? style.getPropertyValue(name)]));
}

/** A plugin that gives the first cell on show these styles in each redraw. */
function styling(styles) {
  return plugin({
    listen: {
      afterLayout({ rows }) {
        this.setStyle(rows[0].element.cells[0], styles);
      },
    },
  });
}

QUnit.module("geometry: setStyle", () => {
  QUnit.test("any property holds on its element alone, until the next redraw", async (assert) => {
    const { table, name, styler, cell } = styled();
    await table.settled();
    const before = read(cell);
    const sheets = document.adoptedStyleSheets.length;
    for (const [property, value] of Object.entries(AWKWARD)) styler.setStyle(cell, { [property]: value });
    assert.deepEqual(read(cell), AWKWARD);
    assert.deepEqual(read(cell.nextElementSibling), before);
    table.unuse(name);
    await table.settled();
    assert.deepEqual(read(cell), before);
    assert.false(cell.hasAttributes());
    assert.equal(document.adoptedStyleSheets.length, sheets);
  });

  QUnit.test("a later value replaces an earlier one, and an empty one takes it back", async (assert) => {
    const { table, styler, cell } = styled();
    await table.settled();
    for (const [given, direction, tone] of [
      [{ direction: "rtl", "--tone": "1" }, "rtl", "1"],
      [{ direction: "ltr", "--tone": "2" }, "ltr", "2"],
      [{ direction: "rtl" }, "rtl", "2"],
      [{ direction: "" }, "ltr", "2"],
    ]) {
      styler.setStyle(cell, given);
      assert.deepEqual(read(cell, ["direction", "--tone"]), { direction, "--tone": tone });
    }
  });

  QUnit.test("a custom property reaches the page's rules, and leaves the markup alone", (assert) => {
    addStyles("td { padding-left: var(--indent) } td::before { content: var(--mark) }");
    const table = people({ plugins: [styling({ "--indent": "33px", "--mark": '"a"' })] });
    const [cell] = shownRows(table)[0].cells;
    assert.equal(getComputedStyle(cell).paddingLeft, "33px");
    assert.equal(getComputedStyle(cell, "::before").content, '"a"');
    assert.false(cell.hasAttributes());
  });

  QUnit.test("it wins over an inline style, and loses to !important", (assert) => {
    addStyles("td { scroll-margin-left: 1px !important; contain: style !important }");
    const html = tableHtml(["A"], [["a"]]).replace("<td", '<td style="scroll-margin-top:1px;direction:ltr"');
    const element = render(html).firstChild;
    enhance(element, { plugins: [styling({ ...AWKWARD, scrollMarginLeft: "9px" })] });
    const cell = element.querySelector("td");
    assert.deepEqual(read(cell), { ...AWKWARD, contain: "style" });
    assert.equal(getComputedStyle(cell).scrollMarginLeft, "1px");
  });

  QUnit.test("a value that is none does nothing", (assert) => {
    const table = people({ plugins: [styling({ contain: "paint}td{opacity:0.5", width: "NaNpx" })] });
    const [cell] = shownRows(table)[0].cells;
    assert.deepEqual(read(cell, ["contain", "opacity"]), { contain: "none", opacity: "1" });
    assert.false(cell.hasAttributes());
  });

  QUnit.test("display: none hides a cell of a row that was parked, and no longer", async (assert) => {
    const table = numbered(30, { plugins: [styling({ display: "none" })] });
    table.pagination.goTo(2);
    await table.settled();
    const [cell] = shownRows(table)[0].cells;
    assert.equal(cell.offsetWidth, 0);
    table.destroy();
    assert.true(cell.offsetWidth > 0);
  });

  QUnit.test("an element that had no styles, or was animated by the page, takes new ones", async (assert) => {
    const { table, styler, cell } = styled();
    const other = cell.nextElementSibling;
    await table.settled();
    styler.setStyle(cell, {});
    styler.setStyle(other, { opacity: "0.5" });
    const fade = other.animate({ opacity: 1 }, { fill: "forwards" });
    await fade.finished;
    await nextFrame();
    await nextFrame();
    fade.cancel();
    for (const element of [cell, other]) {
      styler.setStyle(element, { paddingTop: "9px" });
      assert.equal(getComputedStyle(element).paddingTop, "9px");
    }
  });

  QUnit.test("it works in a shadow root, and destroy leaves nothing there", (assert) => {
    const root = render("<div></div>").firstChild.attachShadow({ mode: "open" });
    root.innerHTML = tableHtml(["Name", "Age", "City"], PEOPLE);
    const before = root.innerHTML;
    const table = enhance(root.firstChild, { plugins: [styling(AWKWARD)] });
    assert.deepEqual(read(root.querySelector("td")), AWKWARD);
    table.destroy();
    assert.equal(root.innerHTML, before);
    assert.deepEqual([root.adoptedStyleSheets.length, root.getAnimations().length], [0, 0]);
  });

  QUnit.test("a clone is restored", (assert) => {
    const element = render(tableHtml(["Name", "Age", "City"], PEOPLE)).firstChild;
    const before = element.outerHTML;
    enhance(element, { plugins: [styling(AWKWARD)] });
    const clone = render("").appendChild(element.cloneNode(true));
    enhance(clone, { plugins: [] }).destroy();
    assert.equal(clone.outerHTML, before);
  });
});
