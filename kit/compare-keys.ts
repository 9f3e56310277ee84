import type { SortKey } from "zero-table/core";

const rankOf = (key: SortKey) => (key === null ? 2 : +(typeof key === "string"));

/** Orders two keys as a column sorts: values first, then text, then blanks, whatever the direction. */
export function compareKeys(a: SortKey, b: SortKey, collator: Intl.Collator, direction?: string): number {
  if (rankOf(a) !== rankOf(b)) return rankOf(a) - rankOf(b);
  const ascending =
    typeof a === "string" ? collator.compare(a, b as string) : +(a! > (b as number)) - +(a! < (b as number));
  return direction === "desc" ? -ascending : ascending;
}
