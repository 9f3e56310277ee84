import { fold, type Row, type TableData } from "zero-table/core";
import { createSieve } from "./sieve.js";
import type { SearchQuery } from "./types.js";

/** For a longer list of queries, folding a row once is quicker than sieving it for each. */
const MAX_SIEVES = 8;

/** One way for a row to match: all of these folded words and phrases, or a pattern. */
export type Alternative = string[] | RegExp;

/** The alternatives of a query. None means that nothing is searched for. */
export function parseQuery(query: SearchQuery): Alternative[] {
  // Without these flags a pattern keeps no position between cells.
  if (query instanceof RegExp) return [new RegExp(query.source, query.flags.replace(/[gy]/g, ""))];
  if (typeof query !== "string") return [...new Set(query)].flatMap(parseQuery);
  // A quote opens a phrase only at the start of a word, so that 24" is a word. One left open runs to the end.
  const parts = [...query.matchAll(/["“„«]([^"“”»]*)["“”»]?|\S+/g)];
  const terms = parts
    .map(([word, phrase]) => fold((phrase ?? word).replace(/\s+/g, " ")).trim())
    .filter(Boolean);
  return terms.length ? [[...new Set(terms)]] : [];
}

/** Whether a text has one of these folded words and phrases, or a line that fits one of these patterns. */
export function holdsAny(text: string, terms: readonly (string | RegExp)[]): boolean {
  const folded = fold(text);
  return terms.some((term) =>
    term instanceof RegExp ? text.split("\n").some((line) => term.test(line)) : folded.includes(term),
  );
}

/** Says whether a row matches. */
export type RowTest = (row: Row) => boolean;

/** Finds the matching rows for one set of fields. It reads a row once, and tries it once for each query. */
export class RowMatcher {
  readonly fields: readonly string[];
  readonly hasChildren: boolean;
  readonly #data: TableData;
  readonly #rough: (row: Row) => string | undefined;
  readonly #folded: (row: Row) => string;
  #last?: { key: string; test: RowTest };

  /** `isComputed` says that some field is not in the rows' markup, and `hasChildren` that child rows count too. */
  constructor(data: TableData, fields: readonly string[], isComputed: boolean, hasChildren: boolean) {
    this.fields = fields;
    this.hasChildren = hasChildren;
    this.#data = data;
    this.#rough = isComputed ? () => undefined : data.memo((row) => row.roughText);
    // Cells are joined by a line break, which no term holds, so no match runs across two.
    this.#folded = data.memo((row) =>
      fold(
        fields
          .map((field) => row.searchText(field).replaceAll("\n", " "))
          .concat(this.#childTextsOf(row))
          .join("\n"),
      ),
    );
  }

  #childTextsOf(row: Row): string[] {
    return (this.hasChildren && row.childText.match(/.+/g)) || [];
  }

  testFor(alternatives: readonly Alternative[]): RowTest {
    const key = JSON.stringify(alternatives.map((each) => (each instanceof RegExp ? String(each) : each)));
    if (this.#last?.key !== key) {
      const tests =
        alternatives.length > MAX_SIEVES && alternatives.every(Array.isArray)
          ? [this.#compileList(alternatives as string[][])]
          : alternatives.map((alternative) => this.#compile(alternative));
      this.#last = { key, test: this.#data.memo((row) => tests.some((test) => test(row))) };
    }
    return this.#last.test;
  }

  #compileList(alternatives: string[][]): RowTest {
    return (row) => {
      const text = this.#folded(row);
      return alternatives.some((terms) => terms.every((term) => text.includes(term)));
    };
  }

  #compile(alternative: Alternative): RowTest {
    if (alternative instanceof RegExp)
      return (row) =>
        this.fields.some((field) => alternative.test(row.searchText(field))) ||
        this.#childTextsOf(row).some((text) => alternative.test(text));
    const mayMatch = createSieve(alternative);
    const holdsAll = (text: string) => alternative.every((term) => text.includes(term));
    // Matches tend to be in one column, and a row that has one there needs no other cell read.
    let likely: string | undefined;
    return (row) => {
      const rough = this.#rough(row);
      const isLikely = rough === undefined ? rough : mayMatch(rough);
      if (isLikely === false) return false;
      if (isLikely && likely && holdsAll(fold(row.searchText(likely)))) return true;
      const text = this.#folded(row);
      if (!holdsAll(text)) return false;
      if (isLikely) likely = this.fields[text.split("\n").findIndex(holdsAll)];
      return true;
    };
  }
}
