import { BLANK, PLACEHOLDER, plainText, textOf } from "./plain-text.js";
import { types } from "./registry.js";
import { settleFormat } from "./settle-format.js";
import { type Order, settleOrder } from "./settle-order.js";
import type { ColumnHints, ColumnReader, Parser, Search, Source } from "./types.js";

const SAMPLE_SIZE = 48;
/** The first few cells are all taken, since a column's only values may sit together. */
const TAKEN_IN_A_ROW = 4;

/** Distinct cells from the whole length of a column, by their plain text. */
function sampleOf(sources: readonly Source[]): Map<string, Source> {
  const sample = new Map<string, Source>();
  for (let index = 0, taken = 0; index < sources.length; index++) {
    const text = plainText(sources[index]);
    // A repeated word, such as "TBD", hides the values between no more than a blank does.
    if (PLACEHOLDER.test(text) || (sample.has(text) && !/\d/.test(text))) continue;
    sample.set(text, sources[index]);
    // Uneven steps cannot fall in with a pattern that repeats every few rows.
    if (++taken > TAKEN_IN_A_ROW) index += Math.floor((sources.length / SAMPLE_SIZE) * (1 + Math.sin(taken)));
  }
  return sample;
}

/** How many cells of a sample are of a parser's type, in any of its formats. */
function countFits(parser: Parser, sample: Map<string, Source>): number {
  const formats = parser.formats?.names ?? [undefined];
  return [...sample].filter(
    ([text, source]) =>
      parser.detect?.(source) ?? formats.some((format) => parser.parse(text, format, source) !== undefined),
  ).length;
}

/** The type that reads the most of the sample, if any reads enough of it. */
function detectType(parsers: Map<string, Parser>, sample: Map<string, Source>, has: Search): string {
  let type = "text";
  let best = 0;
  for (const [name, parser] of parsers) {
    if (best === sample.size) break;
    const fits = countFits(parser, sample);
    if (fits > Math.max(best, sample.size * (parser.quorum ?? 0.5)) && (parser.suits?.(has) ?? true)) {
      type = name;
      best = fits;
    }
  }
  return type;
}

/** The type that the page names, by its own name or by another library's, or implies with a date pattern. */
function hintedType({ type, format }: ColumnHints, parsers: Map<string, Parser>): string | undefined {
  if (!type) return /d.*y|y.*d/i.test(format ?? "") ? "date" : undefined;
  if (parsers.has(type)) return type;
  return type
    .replace(/^(num|numeric|currency|int|float)$/, "number")
    .replace(/^string$/, "text")
    .replace(/^datetime$/, "date")
    .replace(/^bool$/, "boolean");
}

function refuse(attribute: string, value: string, valid: string[]): never {
  throw new RangeError(`${attribute} "${value}" is not one of ${valid.join(" | ")}.`);
}

/**
 * Settles a column's type and format: from the page's hints first, its cells second and its language last.
 * Throws a `RangeError` for an unknown type or an unusable format.
 */
export function settleColumn(sources: readonly Source[], hints: ColumnHints): ColumnReader {
  const { locale } = hints;
  let format = hints.format;
  const sample = sampleOf(sources);
  const parsers = new Map(types.map(([name, create]) => [name, create(locale, [...sample.keys()])]));
  // A column that its sample shows to be text is never gone through.
  let texts: string[] | undefined;
  const allTexts = () => (texts ??= sources.map(plainText));
  const has = (pattern: RegExp) => allTexts().some((text) => pattern.test(text));

  const type = hintedType(hints, parsers) ?? detectType(parsers, sample, has);
  const { formats, parse, order, sortKey } =
    parsers.get(type) ?? refuse("data-type", type, [...parsers.keys()]);
  let alternative: string | undefined;
  if (formats && format) {
    const name = formats.normalize(format);
    format = formats.names.includes(name) ? name : refuse("data-format", format, formats.names);
  } else if (formats) {
    [format, alternative] = settleFormat(formats, allTexts(), locale, (index, name) =>
      parse(texts![index], name, sources[index]),
    );
  }

  /** A text that needs a format where no cell did, such as one typed in later, follows the language. */
  const readText = (text: string, source: Source) =>
    parse(text, format ?? (formats?.evidence.test(text) ? formats.guess(locale, text) : undefined), source);
  /** Some of the stray texts that have been read, since a sample easily misses a few. */
  const strays = new Set<string>();
  const mayBeLoose =
    /^(text|number|size|duration|date|time)$/.test(type) && hintedType(hints, parsers) !== "text";
  let loose: [Order?] | undefined;
  const settleLoose = (): [Order?] => {
    const seen = [...new Set([...sample.keys(), ...strays])];
    const isNeeded = mayBeLoose && (type === "text" || !seen.every(reader.fits));
    return isNeeded ? [settleOrder({ type, locale, sample: seen, texts: allTexts }, reader)] : [];
  };
  const reader: ColumnReader = {
    type,
    format,
    alternative,
    read(source) {
      if (typeof source !== "string" && typeof source !== "object") return isFinite(+source) ? source : null;
      const text = plainText(source);
      if ((type === "text" ? BLANK : PLACEHOLDER).test(text)) return null;
      const value = readText(text, source);
      if (value === undefined && type !== "text" && strays.size < SAMPLE_SIZE) strays.add(text);
      return value === undefined ? textOf(source) : value;
    },
    fits: (value) =>
      type === "text" || typeof value !== "string" || readText(plainText(value), value) !== undefined,
    sortKey(value) {
      if (value === null) return null;
      const key = (loose ??= settleLoose())[0]?.(value);
      if (key !== undefined) return key;
      // One dash is as good as another.
      if (type === "text" && typeof value === "string") return value.replace(/[‐-―−]/g, "-");
      // A string may be stray text or a plugin's own, so it is read again before it is trusted.
      const parsed = typeof value === "string" ? order && readText(plainText(value), value) : +value;
      return (
        sortKey?.(value) ??
        (typeof parsed === "string" ? order!(parsed) : ((parsed ?? value) as number | string))
      );
    },
  };
  return reader;
}
