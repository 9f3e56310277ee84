import { placesIn, writeDigits } from "./write-amount.js";

const TERM = /\d[\d.,]*( ?([mµμun]s|[smhdw])[a-z]*)/gi;
const SECONDS: Record<string, number> = { w: 604800, d: 86400, h: 3600, m: 60, s: 1, ms: 1e-3, ns: 1e-9 };

function writeClock(seconds: number, clocks: string[]): string {
  const places = Math.max(0, ...clocks.map((text) => placesIn(text.split(":").at(-1)!, ".")));
  const [whole, fraction] = writeDigits(seconds, ".", "", Math.min(places, 9)).split(".");
  const minutes = Math.floor(+whole / 60);
  // Two parts stay two, which is also right where the page means hours and minutes by them.
  const hasHours = clocks.some((text) => (+whole >= 3600 ? /:.*:/ : /^0+:.*:/).test(text));
  const isAlwaysLong = clocks.every((text) => /:.*:/.test(text));
  const parts = hasHours || isAlwaysLong ? [Math.floor(minutes / 60), minutes % 60] : [minutes];
  const isPadded = clocks.some((text) => /^0\d:/.test(text));
  const clock = [...parts, +whole % 60].map((part, at) => `${part}`.padStart(at || isPadded ? 2 : 1, "0"));
  return clock.join(":") + (fraction ? `.${fraction}` : "");
}

/** Writes a length of time as the examples are written: "1:02:10", "1h 5m", "2 hours, 1 minute" or "1.5 ms". */
export function writeDuration(seconds: number, examples: readonly string[], mark: string): string {
  if (seconds < 0) return `-${writeDuration(-seconds, examples, mark)}`;
  const clocks = examples.filter((text) => /\d:\d/.test(text));
  /** How each unit is spelled, by its seconds. A plural wins, since it shows that there is one. */
  const words = new Map<number, string>();
  let hasSeveral = false;
  for (const text of examples)
    [...text.matchAll(TERM)].forEach(([, word, unit], at) => {
      const size = SECONDS[unit.toLowerCase()] ?? 1e-6;
      if (word.length > (words.get(size)?.length ?? 0)) words.set(size, word);
      hasSeveral ||= at > 0;
    });
  if (clocks[0] || !words.size) return writeClock(seconds, clocks);

  let units = [...words.keys()].sort((a, b) => b - a);
  const hasDecimals = examples.some((text) => /\d[.,]\d/.test(text));
  const isSingle = !hasSeveral && (hasDecimals || units.at(-1)! < 1);
  if (isSingle) units = [units.find((size) => size <= seconds) ?? units.at(-1)!];
  const smallest = units.at(-1)!;
  let left = +writeDigits(seconds / smallest, ".", "", 0, isSingle || hasDecimals ? 2 : 0);
  const terms = units.flatMap((size) => {
    const step = Math.round(size / smallest);
    const count = size === smallest ? left : Math.floor(left / step);
    left -= count * step;
    const word = words
      .get(size)!
      .replace(/(?<=[a-z]{2})s$|(?<=second|minute|hour|day|week)$/, count === 1 ? "" : "s");
    return count ? writeDigits(count, mark, "", 0, 2) + word : [];
  });
  const isIso = examples.some((text) => text.startsWith("PT"));
  const between = /\d ?[a-z]+([, ]*)\d/i.exec(examples.join("|"))?.[1] ?? (isIso ? "" : " ");
  return (isIso ? "PT" : "") + (terms.join(between) || `0${words.get(smallest)}`);
}
