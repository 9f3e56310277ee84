/* global Idiomorph */
import { check, idOf, rowsOnShow, view } from "./checks.js";
import { FIELDS, ORDERS, rowHtml } from "./orders.js";
import { PLUGINS } from "./plugins.js";

const form = document.forms[0];
const markup = form.innerHTML;
const bodyMarkup = form.querySelector("tbody").innerHTML;
const reached = new Set();
const errors = [];
const frame = () => new Promise(requestAnimationFrame);
const orderOf = (id) => ORDERS.find((order) => order.id === id);
let table;
let names;

/** Waits until a frame passes in which nothing is drawn or scrolled. */
async function rest() {
  let isMoving;
  const stop = table.on("afterRender", () => (isMoving = true));
  const position = () => `${scrollY} ${table.element.scrollTop} ${table.element.scrollLeft}`;
  do {
    await table.settled();
    const before = position();
    isMoving = false;
    await frame();
    // Observers of size and position report after the frame's callbacks, and the plugins answer them a task later.
    for (let tasks = 0; tasks < 2; tasks++) await new Promise((resolve) => setTimeout(resolve));
    await table.settled();
    isMoving ||= position() !== before;
  } while (isMoving);
  stop();
}

/** With unsaved changes, `server` leaves it to the page to fetch the user's rows again. */
async function afterSwap() {
  await table.settled();
  if (table.data.changedRows().length) table.server?.refresh();
}

/** The middle of what can be seen of an element, unless something covers it. */
function pointOn(element) {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const x = Math.round((Math.max(left, 0) + Math.min(right, innerWidth)) / 2);
  const y = Math.round((Math.max(top, 0) + Math.min(bottom, innerHeight)) / 2);
  const name = [
    idOf(element.closest("tr") ?? element),
    element.closest("td,th")?.classList[0],
    element.localName,
  ];
  const text = element.ariaLabel ?? element.textContent.slice(0, 12);
  return (
    element.contains(document.elementFromPoint(x, y)) && { x, y, name: `${name.join(" ").trim()} "${text}"` }
  );
}

/** The page's side of a run: it starts the table, plays the page's own script, and checks what is on show. */
window.inspector = {
  copied: "",

  start(features) {
    names = Object.keys(features).filter((name) => features[name]);
    const columns = FIELDS.map((field) =>
      Object.assign({ field }, ...names.map((name) => PLUGINS[name].columns?.[field])),
    );
    form.addEventListener("submit", (event) => event.preventDefault());
    form.addEventListener("zerotable:error", ({ detail }) => errors.push(detail.error.message));
    addEventListener("copy", ({ clipboardData }) => (this.copied ||= clipboardData.getData("text/plain")));
    table = window.table = ZeroTable.enhance("#t", { features, columns });
    names = names.filter((name) => table.getPlugin(name));
    for (const name of names) {
      const { event, proof = () => true } = PLUGINS[name];
      if (event) table.on(event, (detail) => proof(table, detail) && reached.add(name));
    }
    return names;
  },

  async report() {
    await rest();
    for (const name of names) if (!PLUGINS[name].event && PLUGINS[name].proof(table)) reached.add(name);
    const query = table.server && {
      sort: table.sort?.get() ?? [],
      search: table.search ? table.store.get("search.state").query : "",
      filters: table.filter?.getFilters() ?? [],
    };
    const missed = names.filter((name) => !reached.has(name));
    return { problems: [...errors, ...check(table)], missed, query, ...view(table) };
  },

  /** A point on one of the elements that match. If none is in sight, it scrolls to one. */
  async aim(selector, choice) {
    const find = () =>
      [...document.querySelectorAll(selector)].filter(
        (each) => each.checkVisibility() && !each.closest(":disabled, [hidden]"),
      );
    const inSight = () => find().map(pointOn).filter(Boolean);
    for (let tries = 0; tries < 3 && find().length && !inSight().length; tries++) {
      find()[(choice + tries) % find().length].scrollIntoView({ block: "center", inline: "center" });
      await rest();
    }
    const points = inSight();
    return points[choice % points.length];
  },

  focus(selector) {
    document.querySelector(selector)?.focus();
    return document.activeElement.matches(selector);
  },

  /** How far to scroll for the first row to be just past the top of the window. */
  distanceToRows: () => Math.round(table.element.tBodies[0].getBoundingClientRect().top) + 20,

  isInPicker: () => document.activeElement.matches("select, [type=date]"),

  /** Replaces a row on show with the server's, as htmx does. */
  swapRow(choice) {
    const rows = rowsOnShow(table);
    const row = rows[choice % rows.length];
    if (row) row.outerHTML = rowHtml(orderOf(idOf(row)), !table.server);
    return row && idOf(row);
  },

  swapBody() {
    table.element.tBodies[0].innerHTML = bodyMarkup;
    return afterSwap();
  },

  morph() {
    Idiomorph.morph(form, markup, { morphStyle: "innerHTML" });
    return afterSwap();
  },

  writeCell(choice) {
    const ids = rowsOnShow(table).map(idOf);
    const id = ids[choice % ids.length];
    if (id) table.data.setData(id, "price", choice);
    return id;
  },

  sortByGroups() {
    if (!table.group.get().length) table.group.set("city");
    if (table.server) table.sort?.set([{ field: table.group.get()[0].field ?? table.group.get()[0] }]);
  },

  refetch: () => table.server.refresh(),

  /** Goes back through the address's history, or where that has no step, resets the view. */
  async goBack() {
    if (!location.search) return void table.state.reset();
    history.back();
    await new Promise((resolve) => addEventListener("popstate", resolve, { once: true }));
  },

  /** Lifts what can keep a plugin out of reach. */
  async clearView() {
    table.editing?.cancel();
    table.search?.clear();
    table.filter?.clearFilters();
    table.group?.expandAll();
    table.tree?.expandAll();
    for (const field of table.columns.getHidden?.() ?? []) table.columns.show(field);
    for (const field of FIELDS) table.columns.setWidth?.(field, null);
  },

  /** Takes the edits back and destroys the table. Gives the markup as it is then, and as it was. */
  async finish() {
    table.editing?.cancel();
    while (table.history?.canUndo()) table.history.undo();
    for (const { id, data } of table.data.changedRows()) {
      for (const field of FIELDS)
        if (data[field] !== orderOf(id)[field]) table.data.setData(id, field, orderOf(id)[field]);
    }
    await rest();
    table.destroy();
    await frame();
    const leftovers = [
      ...errors,
      ...[...document.body.children].filter((child) => child !== form).map((child) => child.outerHTML),
      ...document.getAnimations().map(({ effect }) => `styles on ${effect.target.localName}`),
    ];
    return { after: form.innerHTML, before: markup, leftovers };
  },
};
