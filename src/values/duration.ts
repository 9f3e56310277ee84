import { decimalFormats, readDecimal, rounded } from "./decimal.js";
import type { ColumnType } from "./types.js";

const TERM = /(\d[\d.,]*) ?([mµμun]s|[smhdw])(?:(?:econd|ec|inute|in|r|our|ay|eek)s?)?[, ]*/g;
const CLOCK = /^(\d+(:[0-5]\d){1,2}(\.\d+)?|0|)$/;
const SECONDS: Record<string, number> = {
  ns: 1e-9,
  us: 1e-6,
  µs: 1e-6,
  μs: 1e-6,
  ms: 0.001,
  s: 1,
  m: 60,
  h: 3600,
  d: 86400,
  w: 604800,
};

/** What the parts of a clock come to, with the seconds last. */
export function secondsOf(parts: string[]): number {
  return parts.reduce((sum, part) => sum * 60 + +part, 0);
}

/** Lengths of time, in seconds: "1h 5m", "1:02:10", "59:30" (minutes and seconds) or "PT1H5M". */
export const duration: ColumnType = () => ({
  formats: decimalFormats,
  parse(text, format, source) {
    // A machine's number is in seconds already.
    if (typeof source !== "string" && isFinite(+text)) return +text;
    let total = 0;
    const clock = (/^PT/.test(text) ? text.slice(2).toLowerCase() : text).replace(
      TERM,
      (_, digits: string, unit: string) => {
        total += readDecimal(digits, format, source) * SECONDS[unit];
        return "";
      },
    );
    if (!CLOCK.test(clock)) return;
    return rounded(total + secondsOf(clock.split(":")));
  },
  // A column in one unit keeps its numbers as they are written, and its "m" may well be metres.
  suits: (has) =>
    has(/\d:\d|^PT/) || Object.keys(SECONDS).filter((unit) => has(RegExp(`\\d ?${unit}(?!s)`))).length > 1,
});
