/** Says that `name` is no known `kind`, and offers the nearest known name, or else lists them. */
export function unknownName(kind: string, name: unknown, known: Iterable<string>): string {
  const names = [...known];
  const typed = String(name).slice(0, 80);
  let nearest: string | undefined;
  let least = typed.length / 3 + 1;
  for (const candidate of names) {
    const distance = editDistance(typed.toLowerCase(), candidate.toLowerCase());
    if (distance < least) [nearest, least] = [candidate, distance];
  }
  const advice = nearest
    ? `Did you mean "${nearest}"?`
    : `Known: ${names.slice(0, 30).join(", ") || "none"}.`;
  return `there is no ${kind} "${typed}". ${advice}`;
}

/** The known name that an unknown one all but is: in other case, with other separators, or long and a letter off. */
export function nearMiss(name: string, known: readonly string[]): string | undefined {
  if (known.includes(name)) return;
  const plain = name.replace(/^on(?=[A-Z])|[-_]/g, "").toLowerCase();
  return known.find((other) => editDistance(plain, other.toLowerCase()) <= +(plain.length > 6));
}

/** A name as attributes and DOM events spell it: `pageSize` becomes `page-size`. */
export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, "-$&").toLowerCase();
}

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + (a[i] === b[j] ? 0 : 1)));
    }
    above = row;
  }
  return above[b.length];
}
