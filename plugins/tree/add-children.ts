import type { Row } from "zero-table/core";
import { tellHtmx } from "zero-table/kit";
import { isGenerated, keyOf, MARKS } from "./marks.js";
import type { Tree } from "./model.js";
import { flatten } from "./nested.js";
import type { Children } from "./types.js";

type Fields = Record<string, unknown>;

/** Makes fetched children records, as nobody's edit, and gives them. One whose id the table has is left out. */
export function addChildren(tree: Tree, parent: Row, given: Children): Row[] {
  const { holders } = tree;
  const { data } = tree.table;
  if (!Array.isArray(given)) throw Error('"loadChildren" must give a list');
  const parentField = tree.getOption("parentField");
  const { items, parents } = flatten(tree, given, tree.getOption("childrenField") ?? "");
  // All are made first, so that a bad one leaves the table as it was.
  const made: Row[] = [];
  for (const item of items as Fields[]) {
    const holder = made[parents[made.length]] ?? parent;
    const isObject = item && !item.nodeType && !Array.isArray(item);
    let fields = isObject && !parent.record ? inCamelCase(tree, item) : item;
    if (isObject && parentField && fields[parentField] === undefined && !isGenerated(holder.id))
      fields = { ...fields, [parentField]: holder.id };
    const row = data.createRow(fields as never, { toLoad: true });
    if (row.element) mark(row.element, fields, holder);
    const known = data.getRow(row.id);
    if (!known) holders.set(keyOf(row), keyOf(holder));
    made.push(known ?? row);
  }
  const before = parent.record ? undefined : placeAfter(data.records(), parent);
  const added = data.batch(() =>
    made.flatMap((row) =>
      data.getRow(row.id) ? [] : data.getRow(data.addRow(keyOf(row) as never, { before, isLoad: true }))!,
    ),
  );
  for (const { element } of added) if (element) tellHtmx(element);
  return added;
}

/** A header "Unit price" has the field `unitPrice`, which a back end may call `unit_price`. */
function inCamelCase({ table }: Tree, item: Fields): Fields {
  const rename = (key: string) =>
    table.columns.has(key) ? key : key.replace(/_(.)/g, (_, next) => next.toUpperCase());
  return Object.fromEntries(Object.entries(item).map(([key, value]) => [rename(key), value]));
}

/** The record that children go before, so that they are in their parent's part of the markup. */
function placeAfter(records: readonly Row[], parent: Row): Row | undefined {
  const next = records[records.indexOf(parent) + 1];
  return !next || next.section === parent.section ? next : parent;
}

/** Writes into a new `<tr>` what it needs to be a branch, also in a copy of the page. */
function mark({ dataset }: HTMLElement, item: Fields, holder: Row): void {
  if (!isGenerated(holder.id)) dataset.parent ??= holder.id;
  for (const name of MARKS.slice(0, 2)) if (item[name]) dataset[name] = String(item[name]);
}
