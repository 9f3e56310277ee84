// A user's test.
import "zero-table";
import {
  mountTable,
  type CellDescription,
  type MountedTable,
  type TableDescription,
} from "zero-table/testing";

const head: CellDescription[] = ["Name", { text: "Age", "data-type": "number" }];
const description: TableDescription = {
  head,
  rows: [
    ["Ada", 36],
    [null, true],
  ],
  document,
  features: { pagination: 1 },
};

export async function check(): Promise<[string[][], HTMLTableRowElement[], string[]]> {
  const mounted: MountedTable = mountTable(description);
  await mounted.click("th button");
  await mounted.click(mounted.container);
  await mounted.press("alt+pagedown", mounted.rows()[0]);
  mounted.table.sort.clear();
  mounted.destroy();
  return [mounted.texts(), mounted.rows(), mounted.errors.map(({ code }) => code)];
}
