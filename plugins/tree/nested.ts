import type { Nesting, Tree } from "./model.js";

/** Lists nested objects depth first, each once. What is no object is passed on, for the table to refuse. */
export function flatten(tree: Tree, data: readonly unknown[], field: string): Nesting {
  const items: unknown[] = [];
  const parents: number[] = [];
  const met = new Set<unknown>();
  const waiting = data.toReversed();
  const waitingParents = waiting.map(() => -1);
  while (waiting.length) {
    const item = waiting.pop() as Record<string, unknown> | undefined;
    const parent = waitingParents.pop()!;
    if (met.size === met.add(item).size) {
      if (parent >= 0) tree.warn(`an object is in "${field}" twice, or within itself. It is shown once.`);
      continue;
    }
    const children = item?.[field];
    for (let at = Array.isArray(children) ? children.length : 0; at--;) {
      waiting.push((children as unknown[])[at]);
      waitingParents.push(items.length);
    }
    items.push(item);
    parents.push(parent);
  }
  return { items, parents };
}

/** Makes records of the children in `data` for as long as `childrenField` is set. */
export function followNestedData(tree: Tree): void {
  const { table } = tree;
  let field: string | undefined;
  let stop: (() => void) | undefined;
  const read = (e: { data: readonly unknown[] }) => {
    if (!field) return;
    const nesting = flatten(tree, e.data, field);
    tree.holders.note(nesting, e.data === table.getOption("data"));
    e.data = nesting.items;
  };
  tree.store.effect(() => {
    const wanted = tree.getOption("childrenField");
    if (wanted === field) return;
    field = wanted;
    stop?.();
    // Listening has the data read again, which other tables are spared.
    stop = wanted ? table.on("readData", read) : undefined;
  });
  tree.onRemove(() => stop?.());
}
