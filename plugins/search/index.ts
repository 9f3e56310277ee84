import { createPlugin, type Field, isData, Phase, type Row } from "zero-table/core";
import { Highlighter } from "./highlight.js";
import { holdsAny, parseQuery, RowMatcher, type RowTest } from "./match-rows.js";
import { createSearchBox } from "./search-box.js";
import styles from "./search.css";
import type { SearchOptions, SearchQuery, SearchState } from "./types.js";

export type * from "./types.js";

/** Each word of a list of queries is tried on each row, and stored state may come from anyone's link. */
const MAX_STORED_WORDS = 2000;

/** Keeps the rows that hold every typed word. */
export default createPlugin({
  name: "search",
  phase: Phase.filter,
  styles,
  defaultOptions: { debounceMs: 150, highlight: true, controls: true } as SearchOptions,
  optionOverrides: { debounceMs: "searchDebounceMs" },
  manifest: { events: ["beforeSearch", "searchChange"] },
  messages: {
    "search.label": "Search",
    "search.empty": "No matching rows",
    "search.count": { one: "{count} matching row", other: "{count} matching rows" },
    "search.cleared": "Search cleared",
  },

  pluginPrototype: {
    highlighter: undefined as Highlighter | undefined,
    notice: undefined as HTMLElement | undefined,
    matcher: undefined as RowMatcher | undefined,

    set(query: SearchQuery, fields?: readonly Field[]): void {
      const event = this.table.fire("beforeSearch", this.checked(query, fields));
      if (event.defaultPrevented) return;
      const state = this.checked(event.query, event.fields);
      const spell = (value: SearchState) =>
        JSON.stringify(value, (_, part) => (part instanceof RegExp ? [0, String(part)] : part));
      const isSame = spell(state) === spell(this.store.get("search.state"));
      this.store.set("search.state", state);
      if (isSame) return;
      this.table.fire("rewind");
      this.announce(() => this.describe());
      this.table.fire("searchChange", { ...state });
    },

    checked(query: SearchQuery, fields?: readonly Field[]): SearchState {
      const parts = [query as unknown].flat(32);
      if (
        !parts.every((part) => typeof part === "string" || part instanceof RegExp) ||
        (fields && !Array.isArray(fields))
      ) {
        throw this.error(
          "invalid-argument",
          "a query is a string, a RegExp or a list of them, and fields is a list.",
        );
      }
      return {
        query,
        fields: fields && [...new Set(fields.map((field) => this.table.columns.get(field).field))],
      };
    },

    alternatives() {
      return parseQuery(this.store.get("search.state").query);
    },

    fields(): string[] {
      const { columns } = this.table;
      // Sorted, so that moving a column does not have the rows read again.
      const searchable = columns.all().filter((column) => column.searchable ?? isData(column));
      return (
        this.store.get("search.state").fields?.filter(columns.has) ??
        searchable.map(({ field }) => field).sort()
      );
    },

    /** Child rows are in no column, so a search that names its fields leaves them out. */
    coversChildren(): boolean {
      return !this.store.get("search.state").fields;
    },

    testFor(query: SearchQuery): RowTest | undefined {
      const alternatives = parseQuery(query);
      if (!alternatives.length) return;
      const { data, columns } = this.table;
      const fields = this.fields();
      const hasChildren = this.coversChildren();
      if (
        this.matcher?.hasChildren !== hasChildren ||
        JSON.stringify(this.matcher.fields) !== JSON.stringify(fields)
      )
        this.matcher = new RowMatcher(
          data,
          fields,
          fields.some((field) => columns.get(field).value),
          hasChildren,
        );
      return this.matcher!.testFor(alternatives);
    },

    matching(rows: Row[]): Row[] {
      const test = this.testFor(this.store.get("search.state").query);
      return test ? rows.filter(test) : rows;
    },

    describe(): string {
      const count = this.table.data.count();
      return this.message(
        !this.alternatives().length ? "search.cleared" : count ? "search.count" : "search.empty",
        { count },
      );
    },
  },

  listen: {
    attach() {
      this.matcher = undefined;
      this.highlighter = new Highlighter(this.table.element);
      this.store.extend("search.state", { query: "", fields: undefined });
      if (this.getOption("controls"))
        this.mount("top", () => createSearchBox(this, (text) => this.testFor(text)));
      this.mount(
        "bottom",
        () => (this.notice = this.createElement("div", { class: "zt-no-match", hidden: true })),
      );
    },
    detach() {
      this.highlighter!.clear();
    },
    processRows(e) {
      e.rows = this.matching(e.rows);
    },
    afterRender(e) {
      const alternatives = this.alternatives();
      const isEmpty = alternatives.length > 0 && !e.rows.length && !this.table.data.count();
      this.notice!.hidden = !isEmpty;
      this.notice!.textContent = isEmpty ? this.message("search.empty") : "";
      this.highlighter!.clear();
      if (!alternatives.length || !this.getOption("highlight")) return;
      const fields = this.fields();
      const terms = new Set(alternatives.flat());
      for (const [index, row] of e.rows.entries()) {
        for (const field of fields) {
          const cell = row.cell(field);
          if (cell) this.highlighter!.mark(cell, terms);
        }
        if (this.coversChildren()) this.highlighter!.markChildren(row, e.rows[index + 1], terms);
      }
    },
    revealRow({ row }) {
      if (this.table.data.indexOf(row) < 0 && !this.matching([row]).length) this.set("");
    },
    applyState({ state: { search } }) {
      const fields = Array.isArray(search?.fields)
        ? search.fields.filter((field) => typeof field === "string" && this.table.columns.has(field))
        : [];
      const isText = [search?.query].flat().every((part) => typeof part === "string");
      if (isText && parseQuery(search!.query).flat().length > MAX_STORED_WORDS)
        throw this.error("state-too-large", `the search has more than ${MAX_STORED_WORDS} words.`);
      this.set(isText ? search!.query : "", fields.length ? fields : undefined);
    },
  },

  queries: {
    getCriteria() {
      return { search: `${this.store.get("search.state").query ?? ""}` };
    },
    getChildTextTest() {
      const terms = this.coversChildren() ? this.alternatives().flat() : [];
      return terms[0] ? (text) => holdsAny(text, terms) : undefined;
    },
    getState() {
      const { query, fields } = this.store.get("search.state");
      const parts = [query as unknown].flat(32);
      // A pattern is never stored: one that came back from a link could hang the tab.
      if (parts.some((part) => part instanceof RegExp)) return { search: { query: "" } };
      return { search: { query: typeof query === "string" ? query : (parts as string[]), fields } };
    },
  },

  tableKey: {
    search: {
      set(query, options) {
        this.set(query, options?.fields);
      },
      get() {
        return this.store.get("search.state").query;
      },
      clear() {
        this.set("");
      },
    },
  },
});
