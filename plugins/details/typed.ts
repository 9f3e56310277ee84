type Field = HTMLInputElement;

/** What the fields of some content hold, each under its name or id and its place among those that share it. */
export type Entries = Map<string, string>;

function fieldsIn(root: Element): [key: string, field: Field][] {
  const counts = new Map<string, number>();
  return [...root.querySelectorAll<Field>("input:not([type=file]),select:not([multiple]),textarea")].map(
    (field) => {
      const name = field.name || field.id;
      return [`${counts.set(name, (counts.get(name) ?? 0) + 1).get(name)} ${name}`, field];
    },
  );
}

const isTicked = ({ type }: Field) => type === "checkbox" || type === "radio";
const entryOf = (field: Field) => (isTicked(field) ? `${field.checked}` : field.value);

/** Reads the fields of some content. */
export function readEntries(root: Element): Entries {
  return new Map(fieldsIn(root).map(([key, field]) => [key, entryOf(field)]));
}

/** Puts what was `typed` into content that was rendered anew, except where a field no longer starts as it did at `first`. */
export function carryEntries(root: Element, first: Entries, typed: Entries): void {
  for (const [key, field] of fieldsIn(root)) {
    const entry = typed.get(key);
    if (entry === undefined || entry === first.get(key) || entryOf(field) !== first.get(key)) continue;
    if (isTicked(field)) field.checked = entry === "true";
    else field.value = entry;
  }
}
