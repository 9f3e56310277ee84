import type { Tree } from "./model.js";

/** Lists nested objects depth first, each once, and notes in `holders` which one holds which. */
export function flatten(tree: Tree, data: readonly unknown[], field: string): unknown[] {
  const { holders } = tree;
  const flat: unknown[] = [];
  const met = new Set<unknown>();
  const waiting = data.toReversed();
  const waitingHolders = new Array<object | undefined>(waiting.length);
  while (waiting.length) {
    const item = waiting.pop() as Record<string, unknown>;
    const holder = waitingHolders.pop();
    // What is no object is passed on, for the table to refuse.
    if (Object(item) === item) {
      if (met.has(item)) {
        if (holder) tree.warn(`an object is in "${field}" twice, or within itself. It is shown once.`);
        continue;
      }
      met.add(item);
      if (holder) holders.set(item, holder);
      else holders.delete(item);
    }
    flat.push(item);
    const children = item?.[field];
    for (let at = Array.isArray(children) ? children.length : 0; at--;) {
      waiting.push((children as unknown[])[at]);
      waitingHolders.push(item);
    }
  }
  return flat;
}

/** Makes records of the children in `data` for as long as `childrenField` is set. */
export function followNestedData(tree: Tree): void {
  let field: string | undefined;
  let stop: (() => void) | undefined;
  tree.store.effect(() => {
    const wanted = tree.getOption("childrenField");
    if (wanted === field) return;
    field = wanted;
    stop?.();
    // Listening has the data read again, which other tables are spared.
    stop = wanted ? tree.table.on("readData", (e) => (e.data = flatten(tree, e.data, wanted))) : undefined;
  });
  tree.onRemove(() => stop?.());
}
