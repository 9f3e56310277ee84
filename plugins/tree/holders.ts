import type { Holders, Nesting } from "./model.js";

/** Keeps the latest nesting as it is until a single row is asked about, since a map of all objects would slow the start. */
export function createHolders(): Holders {
  const holders = new WeakMap<object, object>();
  let latest: Nesting | undefined;

  function settled(): WeakMap<object, object> {
    const { items = [], parents = [] } = latest ?? {};
    latest = undefined;
    (items as object[]).forEach((item, at) => {
      if (parents[at] < 0) holders.delete(item);
      else if (Object(item) === item) holders.set(item, items[parents[at]] as object);
    });
    return holders;
  }

  return {
    get: (key) => settled().get(key),
    set: (key, holder) => void settled().set(key, holder),

    note(nesting, replacesAll) {
      if (!replacesAll) settled();
      latest = nesting;
    },

    parentsOf(rows) {
      const { items, parents } = latest ?? {};
      const isSame = items?.length === rows.length && rows.every(({ record }, at) => record === items[at]);
      return isSame ? parents : undefined;
    },
  };
}
