import type { Value } from "../api/values.js";
import type { Events } from "../runtime/events.js";
import type { Faults } from "../runtime/faults.js";
import type { Options } from "../runtime/options.js";
import { type Content, sourceOf } from "../values/content.js";
import {
  dayOfYear,
  learnMapping,
  type Mapping,
  type Pair,
  withNearestYear,
  withYearOf,
} from "../values/seen-mapping.js";
import { settleColumn } from "../values/settle-column.js";
import type { ColumnReader, Source } from "../values/types.js";
import { ColumnCells, EXAMPLES, FEW_ROWS } from "./column-cells.js";
import type { Records } from "./records.js";
import type { TableRow } from "./row.js";

/** After a field, it names the column as a person sees it. */
export const SEEN = ":seen";

/** Whether a cell shows a text, and has another for machines. */
function isMachine(content: Content): boolean {
  return (
    typeof content === "object" && !content.control && !!content.text && typeof content.source === "object"
  );
}

/** A column as a person sees it: the text of cells whose value is meant for machines, and text with its line breaks. */
export class SeenCells extends ColumnCells {
  readonly #own: ColumnCells;
  readonly #records: Records;
  readonly #options: Options;
  readonly #events: Events;
  #differs?: boolean;
  /** Both outlast their cells, so that a label can come back after its last cell was edited. */
  readonly #ownOf = new Map<Value, Value>();
  readonly #seenOf = new Map<Value, Value>();
  /** A date of the column for each day of the year that it has. */
  readonly #days = new Map<number, string>();
  #mapping?: Mapping;
  #isLearnt = false;

  constructor(records: Records, options: Options, events: Events, faults: Faults, own: ColumnCells) {
    super(records, options, events, faults, { ...own.options, field: own.options.field + SEEN }, own.index);
    this.#own = own;
    this.#records = records;
    this.#options = options;
    this.#events = events;
  }

  /** Whether any cell shows, or has shown, something other than its value. */
  get differs(): boolean {
    const own = this.#own;
    const isCandidate = (row: TableRow) => {
      const content = own.content(row);
      return typeof content === "object" && (content.lines || isMachine(content));
    };
    const { rows } = this.#records;
    // An object has no text but its value.
    return (this.#differs ??=
      !rows[0]?.record && rows.some((row) => isCandidate(row) && this.value(row) !== own.value(row)));
  }

  /** Reads a typed text. A date without a year gets that of the cell whose day is nearest. */
  readSeen(text: string): Value {
    const seen = this.readTyped(text);
    if (!/^--\d/.test(`${seen}`)) return seen;
    return withNearestYear(this.#noteDays(), seen as string);
  }

  #noteDays(): Map<number, string> {
    if (!this.#days.size) {
      for (const date of this.list())
        if (/^\d{4}-..-../.test(`${date}`)) this.#days.set(dayOfYear(`${date}`), `${date}`);
    }
    return this.#days;
  }

  /** The column's own value for a text that a person has typed. */
  toOwn(text: string): Value {
    if (!this.#learn()) return this.#own.readTyped(text);
    const seen = this.readSeen(text);
    const own = this.#ownOf.get(seen) ?? this.#mapping?.toOwn(seen);
    return own ?? (this.reader.type === "text" ? this.#own.readTyped(text) : seen);
  }

  /** The text that shows one of the column's own values, where the cells tell it. */
  textFor(own: Value): string | undefined {
    if (this.#records.rows[0]?.record) return;
    const seen = this.#learn() && own !== null ? (this.#seenOf.get(own) ?? this.#mapping?.toSeen(own)) : null;
    // A `data-order` may only repeat the amount, and then the texts alone know how one is written.
    const isAmount = typeof own === "number" && !this.#ownOf.size && this.reader !== this.#own.reader;
    if (isAmount && this.reader.type === this.#own.reader.type) return this.format(own);
    return seen === null || seen === undefined ? undefined : this.format(seen);
  }

  /** Says whether there is anything to translate. */
  #learn(): boolean {
    if (!this.#isLearnt && this.differs) {
      const pairs = this.#records.rows
        .filter((row) => isMachine(this.#own.content(row)))
        .map((row): Pair => [this.#own.value(row), this.value(row)])
        .filter(([, seen]) => seen !== null);
      for (const [own, seen] of pairs) {
        this.#ownOf.set(seen, own);
        this.#seenOf.set(own, seen);
      }
      const step = Math.ceil(pairs.length / EXAMPLES);
      this.#mapping = learnMapping(pairs.filter((_, index) => index % step === 0)) ?? this.#mapping;
      // How the cells are written is learnt while they are still there.
      if (pairs[0]) this.format(null);
      this.#noteDays();
    }
    this.#isLearnt = true;
    return this.#ownOf.size > 0;
  }

  protected override read(row: TableRow): Content {
    const content = this.#own.content(row);
    if (typeof content !== "object") return content;
    if (isMachine(content)) return content.text;
    const { lines } = content;
    return lines && this.#own.reader.type === "text" ? { ...content, text: lines, source: lines } : content;
  }

  /** Where day and month could be either way round, the column's own order tells which. */
  protected override settleOn(sources: Source[], earlier?: ColumnReader): ColumnReader {
    const own = this.#own;
    const { rows } = this.#records;
    // With no values, as after a cut or a server's empty answer, the column stays what it was.
    if (earlier && sources.every((source) => source === "")) return earlier;
    if (!rows.some((row) => isMachine(own.content(row)))) return own.reader;
    const hints = { locale: this.#options.locale, type: own.options.type === "text" ? "text" : undefined };
    const reader = settleColumn(sources, hints);
    // A date that shows as "3 days ago" is still best met as a date.
    if (reader.type === "text" && /date|time/.test(own.reader.type) && own.reader.fits(own.value(rows[0])))
      return own.reader;
    if (!reader.alternative) return reader;
    const readers = [reader.format, reader.alternative].map((format) =>
      settleColumn(sources, { ...hints, type: reader.type, format }),
    );
    const [ours, theirs] = readers.map(({ read, sortKey }) => {
      const keys = rows.slice(0, EXAMPLES).map((row, y) => [own.sortKey(row)!, sortKey(read(sources[y]))!]);
      return keys.flatMap(([a, b]) => keys.filter(([c, d]) => a < c && b > d)).length;
    });
    return readers[+(theirs < ours)];
  }

  protected override finish(row: TableRow, content: Content): Value {
    const own = this.#own.value(row);
    const { reader } = this;
    const original = this.#own.content(row);
    const seen = reader.read(sourceOf(content));
    // A listener that gives the cell another value has the last word.
    if (this.#events.has("readCell") && own !== this.#own.reader.read(sourceOf(original))) return own;
    // Among dates, an empty cell's machine value only gives it a place.
    if (!this.text(row) && reader !== this.#own.reader && reader.type === "date") return null;
    if (!isMachine(original) || own === null) return seen;
    if (typeof seen === "number") return isRounded(own, seen, this.text(row), reader.type) ? own : seen;
    if (typeof seen !== "string" || !/date|time/.test(reader.type)) return seen;
    if (!reader.fits(seen)) return typeof own === "string" && reader.fits(own) ? own : seen;
    const dated = seen.startsWith("--") ? withYearOf(own, seen) : seen;
    return `${own}`.startsWith(dated) ? own : dated;
  }

  override reconsider(): boolean {
    if (this.#records.rows.length < FEW_ROWS) this.#isLearnt = false;
    this.#differs ||= undefined;
    return super.reconsider();
  }
}

/** Whether a number is shown to its last digit. Sizes may also count in 1,024s. */
function isRounded(own: Value, seen: number, text: string, type: string): boolean {
  const step = seen ? Math.abs(seen / +text.replace(/\D/g, "")) : 1;
  return typeof own === "number" && Math.abs(own - seen) <= step * 0.501 + (type === "size" ? seen / 10 : 0);
}
