import type { Row } from "zero-table/core";
import type { Tree } from "./model.js";

/** The keys by which an object says that it has children to fetch, also as Python, Ruby and PHP spell them. */
export const MARKS = ["childrenUrl", "hasChildren", "children_url", "has_children"];

/** What a template writes for a parent that is not there. */
export const NO_PARENT = /^(None|null|nil|undefined|0|)$/i;

/** Whether an id was made up by the table, and so may be another row's after a reload. */
export const isGenerated = (id: string): boolean => /^zt-\d+$/.test(id);

/** What stands for a row in `holders`. */
export const keyOf = (row: Row): object => row.record ?? row.element!;

/** A mark of a row. An empty attribute is `true`, and one that a template wrote for "no" is `false`. */
export function markOf({ record, element }: Row, name: "childrenUrl" | "hasChildren" | "expanded"): unknown {
  if (record) return record[name] ?? record[MARKS[MARKS.indexOf(name) + 2]];
  const text = element!.dataset[name];
  if (text === "") return name !== "childrenUrl";
  return text && !/^(false|None|null|0)$/i.test(text) && text;
}

/** The id of a row's parent, where it names one or none. `isKnown` chooses between a cell's text and its value. */
export function parentIdOf(
  row: Row,
  field: string | undefined,
  isKnown: (id: string) => boolean,
): string | undefined {
  if (row.record) {
    const id = field && row.record[field];
    return id === undefined ? id : String(id);
  }
  if (!field) return row.element!.getAttribute("data-parent")?.trim();
  const text = row.text(field);
  return !text || isKnown(text) ? text : String(row.get(field));
}

/** Gives the test for a `<tr>` that has or is a parent, and so is a record though it may look like a total or a heading. */
export function claimRows(tree: Tree): (element: HTMLTableRowElement) => boolean {
  const { element: table, data } = tree.table;
  const field = tree.getOption("parentField");
  let linked: Set<Element | null> | undefined;
  const findLinked = () => {
    const found = new Set<Element | null>();
    if (!field && !table!.querySelector("tr[data-parent]")) return found;
    // Without its column, the forest reports the field.
    if (field && !tree.table.columns.has(field)) return found;
    const rows = [...table!.querySelectorAll<HTMLTableRowElement>(":scope>tbody>tr")].map((each) =>
      data.createRow(each),
    );
    const byId = new Map(rows.map((row) => [row.id, row]));
    for (const row of rows) {
      const parent = byId.get(parentIdOf(row, field, (id) => byId.has(id))!);
      if (parent) found.add(row.element).add(parent.element);
    }
    return found;
  };
  return (element) =>
    !tree.table.getOption("data") &&
    (element.matches("[data-parent],[data-children-url],[data-has-children]") ||
      (linked ??= findLinked()).has(element));
}

/** Has the rows read again when other code changes a mark, which is no change to their cells. */
export function watchMarks(tree: Tree): void {
  const { element } = tree.table;
  const Observer = element?.ownerDocument.defaultView?.MutationObserver;
  if (!Observer) return;
  const observer = new Observer((changes) => {
    const isOfRow = ({ target }: MutationRecord) => target.parentNode?.parentNode === element;
    if (changes.some(isOfRow)) tree.table.refresh([]);
  });
  const names = ["parent", "id", "expanded", "children-url", "has-children"];
  observer.observe(element, {
    subtree: true,
    attributeFilter: ["id", ...names.map((name) => `data-${name}`)],
  });
  tree.onRemove(() => observer.disconnect());
}
