/** Runs in the page. It uses every feature that a table has, so that the functions of a sample are called. */
export async function tour() {
  const library = window.library ?? ZeroTable;
  const element = document.querySelector("table");
  // A sample that only sets defaults or registers something starts no table.
  const table = window.startsTable ? library.get(element) : library.enhance(element);
  if (!table) throw new Error("the table was not enhanced");
  const settle = async () => (await new Promise(requestAnimationFrame), table.settled());
  await settle();
  if (!table.data.total()) throw new Error("the table has no rows");

  const columns = table.columns.all().filter((column) => "type" in column);
  for (const { field } of table.sort ? columns : []) {
    table.sort.set([{ field }]);
    table.data.rows();
  }
  table.search?.clear();
  table.filter?.clearFilters();
  await settle();

  const { id } = table.data.getRowAt(0);
  for (const { field } of table.editing ? columns : []) {
    if (!table.editing.start(id, field)) continue;
    const input = document.querySelector(".zt-editor input");
    if (input?.matches(":not([type=date])")) input.value = input.type === "color" ? "#0000ff" : "7";
    table.editing.commit();
    table.editing.cancel();
    await table.settled();
    const cell = table.data.getRow(id).cell(field);
    cell?.dispatchEvent(new KeyboardEvent("keydown", { key: "Delete", bubbles: true }));
    table.editing.cancel();
  }
  if (table.selection) {
    table.selection.select(
      table.data
        .rows()
        .map((row) => row.id)
        .slice(0, 2),
    );
    await settle();
    element.tBodies[0].rows[0].cells[0].focus();
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "Rope");
    document.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
  }
  await table.export?.download("csv");

  for (const { field } of table.filter ? columns.slice(0, 6) : []) {
    table.commands.execute("filter.open", field);
    await table.settled();
    document.querySelector(".zt-filter-panel button:not([class])")?.click();
  }
  table.filter?.setFilters([{ field: columns[0].field, operator: "notBlank" }]);
  await settle();

  for (const menu of document.querySelectorAll("body > select")) menu.dispatchEvent(new Event("change"));
  table.server?.refresh();
  table.responsive?.setResponsive(true);
  await settle();
  if (document.querySelector("[data-zt-card]") && !element.querySelector(".zt-card"))
    throw new Error("the template made no card");
}
