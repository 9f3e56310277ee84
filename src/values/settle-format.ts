import type { Value } from "../api/values.js";
import type { Formats } from "./types.js";

/** A format that reads this many more cells than its rival has won, and the rest need not be parsed. */
const DECISIVE_LEAD = 20;

/**
 * Starts from the language's format, and lets each other one replace it by reading more cells. One that reads
 * as many, but differently, is the alternative. Gives no format when no cell depends on one.
 */
export function settleFormat(
  formats: Formats,
  texts: string[],
  locale: string,
  read: (index: number, format: string) => Value | undefined,
): [format?: string, alternative?: string] {
  const first = texts.find((text) => formats.evidence.test(text));
  if (!first) return [];
  let format = formats.guess(locale, first);
  let alternative: string | undefined;
  for (const rival of formats.names.filter((name) => name !== format)) {
    let lead = 0;
    let isDoubtful = false;
    for (let index = 0; index < texts.length && Math.abs(lead) < DECISIVE_LEAD; index++) {
      if (!formats.evidence.test(texts[index])) continue;
      const ours = read(index, format);
      const theirs = read(index, rival);
      lead += +(theirs === undefined) - +(ours === undefined);
      isDoubtful ||= ours !== theirs && !formats.isUnlikely(rival, texts[index]);
    }
    if (lead < 0) [format, alternative] = [rival, undefined];
    else if (!lead && isDoubtful) alternative ??= rival;
  }
  return [format, alternative];
}
