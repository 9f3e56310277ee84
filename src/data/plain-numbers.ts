import type { Records } from "./records.js";

/** A field's values by slot, with `NaN` for a blank, if all records are plain objects that have only numbers there. */
export function readNumbers({ rows, slots }: Records, field: string): Float64Array | undefined {
  const numbers = new Float64Array(slots).fill(NaN);
  for (let at = 0; at < rows.length; at++) {
    const { record, slot } = rows[at];
    const given = record![field] ?? NaN;
    if (typeof given !== "number" || Object.getPrototypeOf(record) !== Object.prototype) return;
    if (isFinite(given)) numbers[slot] = given;
  }
  return numbers;
}

/** A program's numbers are all written alike, so the first and one with decimals say all. Blanks alone give none. */
export function examplesAmong(numbers: Float64Array): number[] | undefined {
  const first = numbers.find((number) => isFinite(number));
  return first === undefined ? first : [first, numbers.find((number) => !!(number % 1)) ?? first];
}
