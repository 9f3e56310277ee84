import type { Column, ColumnOptions } from "../api/columns.js";
import type { SortKey, Value } from "../api/values.js";
import { messageOf } from "../runtime/errors.js";
import type { Events } from "../runtime/events.js";
import type { Faults } from "../runtime/faults.js";
import type { Options } from "../runtime/options.js";
import {
  type Content,
  contentOf,
  type RichContent,
  searchTextIn,
  sourceOf,
  textIn,
  type Written,
} from "../values/content.js";
import { settleAgain } from "../values/settle-again.js";
import { settleColumn } from "../values/settle-column.js";
import type { ColumnReader, Source } from "../values/types.js";
import { learnWriter, type ValueWriter } from "../values/write-value.js";
import { examplesAmong, readNumbers } from "./plain-numbers.js";
import type { Records, RowCache } from "./records.js";
import type { CellReader, TableRow } from "./row.js";

/** Up to this many rows, a change settles the type anew; a longer column has evidence enough. */
export const FEW_ROWS = 1000;
/** How many cells show a column's format. */
export const EXAMPLES = 100;

/** The cells of one column: read when first needed, then cached by the rows' slots. */
export class ColumnCells implements CellReader, RowCache {
  readonly #records: Records;
  readonly #tableOptions: Options;
  readonly #events: Events;
  readonly #faults: Faults;
  readonly options: ColumnOptions;
  /** The column's place in the markup, or -1. */
  readonly index: number;
  #contents?: (Content | undefined)[];
  #values?: (Value | undefined)[];
  #reader?: ColumnReader;
  /** How the column was read before its caches were dropped. */
  readonly #earlier?: ColumnReader;
  /** How many rows there were when the type was settled. */
  #evidence = 0;
  /** The reader that has seen every cell, and so can order them. */
  #ordering?: ColumnReader;
  #writer?: ValueWriter;
  #numbers?: [Float64Array | undefined];
  #repeats?: [ColumnReader, Map<string, Value>];
  #list?: Value[];
  #isListCurrent = false;
  #isHeld = false;
  /** The same column as a person sees it. It is made when first asked for. */
  seen?: () => { textFor(value: Value): string | undefined };

  constructor(
    records: Records,
    tableOptions: Options,
    events: Events,
    faults: Faults,
    options: ColumnOptions,
    index = -1,
    before?: ColumnCells,
  ) {
    this.#records = records;
    this.#tableOptions = tableOptions;
    this.#events = events;
    this.#faults = faults;
    this.#earlier = before && (before.#reader ?? before.#earlier);
    this.options = options;
    this.index = index;
  }

  /** A new description of the column, which a plugin may change freely. */
  describe(): Column {
    const reader = () => this.reader;
    return {
      ...this.options,
      get type() {
        return reader().type;
      },
      get format() {
        return reader().format;
      },
      get guessed() {
        return !!reader().alternative;
      },
    };
  }

  get reader(): ColumnReader {
    return this.#reader ?? this.#settle();
  }

  #settle(): ColumnReader {
    const { rows, slots } = this.#records;
    const examples = this.numbers && examplesAmong(this.numbers);
    if (!examples) this.#contents ??= new Array(slots);
    const sources = examples ?? rows.map((row) => sourceOf(this.content(row)));
    this.#evidence = rows.length;
    return (this.#reader = this.settleOn(sources, this.#reader ?? this.#earlier));
  }

  /** The values by slot, if the column is long and has nothing but a program's numbers. */
  get numbers(): Float64Array | undefined {
    const isOwn =
      this.#records.rows[FEW_ROWS]?.record &&
      this.seen &&
      !this.options.value &&
      !this.#events.has("readCell");
    return isOwn ? (this.#numbers ??= [readNumbers(this.#records, this.options.field)])[0] : undefined;
  }

  protected settleOn(sources: Source[], earlier?: ColumnReader): ColumnReader {
    const { field, type, format, element } = this.options as Column;
    const locale = this.#tableOptions.locale;
    try {
      this.#reader = settleAgain(sources, { locale, type, format }, earlier);
    } catch (cause) {
      this.#reader = settleColumn(sources, { locale, type: "text" });
      this.#faults.report(
        this.#faults.error("invalid-column", `column "${field}" is read as text: ${messageOf(cause)}`, {
          cause,
        }),
      );
    }
    const { alternative, format: chosen } = this.#reader;
    if (alternative) {
      const remedy = element === undefined ? "in its options" : "on its header";
      this.#faults.warn(
        `column "${field}" is read as "${chosen}", a guess from the language "${locale}"; "${alternative}" fits too. Set data-format="${chosen}" ${remedy} to settle it.`,
      );
    }
    return this.#reader;
  }

  /** Reads a text as a person types it, who may use the other decimal mark. */
  readTyped(text: string): Value {
    const { read, fits } = this.reader;
    const hasComma = (0.5).toLocaleString(this.#tableOptions.locale).includes(",");
    const others = [text, ...(hasComma ? [text.replace(",", ".")] : [])].map((machine) => read({ machine }));
    const value = read(text);
    return fits(value) ? value : (others.find((other) => typeof other === "number") ?? value);
  }

  /** The text of a value, in the format of the cells that the column has. It outlasts those cells. */
  format(value: Value): string {
    const shown = this.seen?.().textFor(value);
    if (shown !== undefined) return shown;
    if (this.#writer) return this.#writer(value);
    const { rows } = this.#records;
    const step = Math.ceil(rows.length / EXAMPLES);
    const examples = Array.from({ length: Math.ceil(rows.length / step) }, (_, at) => rows[at * step])
      .map((row) => ({ text: this.text(row), value: this.value(row) }))
      .filter(({ text, value }) => text && value !== null);
    const writer = learnWriter(examples, this.reader, this.#tableOptions.locale);
    // In a long column of blanks, looking again at each write would cost too much.
    if (examples.length || step > 1) this.#writer = writer;
    return writer(value);
  }

  written(value: Value): Written {
    const { read } = this.reader;
    // Text that is not a value as it stands, such as "$5", is meant to be read as the column reads it.
    const isReadFrom = (source: Source) =>
      read(source) === value || (typeof value === "string" && read(value) !== value);
    return { value, text: this.format(value), isReadFrom };
  }

  text(row: TableRow, forSearch?: boolean): string {
    const content = this.content(row);
    return forSearch ? searchTextIn(content) : textIn(content);
  }

  value(row: TableRow): Value {
    let value = this.#values?.[row.slot];
    if (value !== undefined) return value;
    const { field } = this.options;
    const content = this.content(row);
    value = this.finish(row, content);
    const values =
      this.#contents?.[row.slot] === undefined ? [] : (this.#values ??= new Array(this.#records.slots));
    // Stored first, so that a listener that asks for this very cell gets an answer.
    values[row.slot] = value;
    if (this.#events.has("readCell") && this.seen) {
      const element = row.cellSource.cellOf?.(row, this.index) ?? null;
      const detail = { row, column: this.describe(), field, element, text: textIn(content), value };
      values[row.slot] = value = this.#events.fire("readCell", detail).value ?? null;
    }
    return value;
  }

  protected finish(_: TableRow, content: Content): Value {
    const { reader } = this;
    if (typeof content !== "string") return reader.read(sourceOf(content));
    // Many columns repeat a few texts, which are then read once each.
    if (this.#repeats?.[0] !== reader) this.#repeats = [reader, new Map()];
    const [, known] = this.#repeats;
    if (known.size > FEW_ROWS) return reader.read(content);
    return known.get(content) ?? known.set(content, reader.read(content)).get(content)!;
  }

  /** The value of each record. The array is replaced when one of them differs, and only then. */
  list(): readonly Value[] {
    const rows = this.#records.all();
    if (!this.#isListCurrent) {
      this.#contents ??= new Array(this.#records.slots);
      const list = rows.map((row) => this.value(row));
      const before = this.#list;
      if (list.length !== before?.length || list.some((value, at) => value !== before[at])) this.#list = list;
      // Form controls and computed values are not cached, so a column that has any is read each time.
      this.#isListCurrent = rows.every((row) => this.#values?.[row.slot] !== undefined);
    }
    return this.#list!;
  }

  sortKey(row: TableRow): SortKey {
    return this.keyOf(this.value(row));
  }

  keyOf(value: Value): SortKey {
    const { reader } = this;
    if (this.#ordering !== reader) {
      this.#ordering = reader;
      const rows = reader.type === "text" ? [] : this.#records.rows;
      // A short column's values may be cached from an earlier reader. A long one's are not parsed twice.
      for (const row of rows)
        void (rows[FEW_ROWS] ? this.value(row) : reader.read(sourceOf(this.content(row))));
    }
    return reader.sortKey(value);
  }

  content(row: TableRow): Content {
    let content = this.#contents?.[row.slot];
    if (content !== undefined) return content;
    content = this.read(row);
    if (typeof content === "object" && content.control) row.revision = undefined;
    // Showing a few rows that are quick to read again does not pay for a cache as long as the table.
    else if (row.slot >= 0 && !this.options.value && (this.#contents || !row.cellSource.isQuick))
      (this.#contents ??= new Array(this.#records.slots))[row.slot] = content;
    return content;
  }

  protected read(row: TableRow): Content {
    const { field, value } = this.options;
    if (value) return contentOf(this.#faults.attempt(value, `value of ${field}`, undefined, row));
    return row.cellSource.read(row, this.index, field);
  }

  /** A text that is the same for as long as the cell's content is, whatever becomes of the column's type. */
  print(row: TableRow): string {
    const content = this.content(row);
    return JSON.stringify((content as RichContent).lines ?? sourceOf(content));
  }

  /** Whether the cell no longer holds what was read from it. A cell that was never read counts as unchanged. */
  isStale(row: TableRow): boolean {
    const cached = this.#contents?.[row.slot];
    return cached !== undefined && JSON.stringify(cached) !== JSON.stringify(this.read(row));
  }

  forget(row: TableRow): void {
    this.#isListCurrent = false;
    this.#numbers = undefined;
    if (this.#contents) this.#contents[row.slot] = undefined;
    if (this.#values) this.#values[row.slot] = undefined;
  }

  /** Keeps the type and the format that the cells show now, unless they are a guess. `false` lets go of them. */
  hold(isWanted: boolean): void {
    const canHold = () =>
      this.#records.rows.some((row) => this.value(row) !== null) && !this.reader.alternative;
    this.#isHeld = isWanted && (this.#isHeld || canHold());
    // Learns how values are written, while the cells that show it are there.
    if (isWanted) this.format(null);
  }

  /** New or changed cells may be the evidence that a short column, or a guess, was waiting for. */
  reconsider(): boolean {
    this.#isListCurrent = false;
    this.#numbers = undefined;
    const { length } = this.#records.rows;
    const isOpen = Math.min(length, this.#evidence) < FEW_ROWS || this.#reader?.alternative;
    if (!this.#reader || !isOpen || this.#isHeld) return false;
    const { type, format, read, sortKey } = this.#reader;
    const wasOrdered = this.#ordering === this.#reader;
    const settled = this.#settle();
    // The column's unit can change while its type and format stay.
    const readsOtherwise = (content?: Content) =>
      content !== undefined && read(sourceOf(content)) !== settled.read(sourceOf(content));
    // And so can the way in which its texts are ordered.
    const ordersOtherwise = (value?: Value) => value !== undefined && sortKey(value) !== this.keyOf(value);
    const changed =
      settled.type !== type ||
      settled.format !== format ||
      !!this.#contents?.slice(0, EXAMPLES).some(readsOtherwise) ||
      (wasOrdered && !!this.#values?.slice(0, FEW_ROWS).some(ordersOtherwise));
    if (changed) this.#values = this.#list = undefined;
    if (changed) this.#writer = undefined;
    return changed;
  }
}
