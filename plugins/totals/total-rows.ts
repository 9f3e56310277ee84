import type { Aggregate, Arrangement, Column, ExtraLine, Line, Row } from "zero-table/core";
import { inAscii } from "zero-table/kit";
import { type Placed, placeFigures } from "./placed-figures.js";
import { recognise, type Setting } from "./recognise.js";
import { remember, type Sums } from "./sums.js";
import type { Totals, Verdict } from "./types.js";
import { type Wording, wordingOf } from "./wording.js";

/** What a total row says under one column. A cell that spans several says it under each. */
export interface Entry {
  text: string;
  figures: (Placed & { verdict?: Verdict })[];
  /** The records that its figures were last tried against. */
  triedOn?: object;
  /** Whether it was there while no filter was on. */
  isOfAllRows?: boolean;
}

/** One of the server's rows that may hold totals. */
export interface TotalRow {
  entries: Map<string, Entry>;
  /** Whether it is a total at all. A static row may be anything, and a footer may repeat the header. */
  isTotal?: boolean;
  /** Whether it stands with a section, and not on every page. */
  isInSection?: boolean;
  section?: object;
  kind?: ExtraLine["kind"];
  /** Its words, and what they say. */
  label?: string;
  wording?: Wording;
}

const textIn = (row: Row, { field, value }: Column) => (value ? "" : inAscii(row.text(field)));

/** What is known of a row's figures, each with the field that it stands under. */
function verdictsOf(row?: TotalRow): [field: string, verdict: Verdict][] {
  return [...(row?.entries ?? [])].flatMap(([field, { figures }]) =>
    figures.flatMap(({ verdict }): [string, Verdict][] => (verdict ? [[field, verdict]] : [])),
  );
}

/** Finds the server's footer and total rows, and keeps what their figures are. */
export type TotalRows = ReturnType<typeof createTotalRows>;

export function createTotalRows(plugin: Totals, sums: Sums) {
  const { table, store } = plugin;
  const { data } = table;
  const known = new WeakMap<Element, TotalRow>();
  const haveEdits = new WeakMap<object, boolean>();
  let onEveryPage: HTMLTableRowElement[] = [];
  let inSections: HTMLTableRowElement[] = [];
  /** They tell how columns are summed up, also while a filter leaves no section. */
  let firstSubtotals: HTMLTableRowElement[] = [];
  let lastMatching: object | undefined;

  const rowOf = (element: Element) => remember(known, element, (): TotalRow => ({ entries: new Map() }));
  const inFooter = () =>
    [...(table.element?.tFoot?.rows ?? [])].filter((row) => !row.matches("[data-zt-ui]"));
  const whole = () => [...inFooter(), ...onEveryPage];

  function read(element: HTMLTableRowElement): void {
    const row = rowOf(element);
    const cells = data.createRow(element);
    const texts = plugin.columns.map((column) => textIn(cells, column));
    const own = texts.map((text, x) => (text === plugin.columns[x].header ? "" : text));
    const records = store.get("totals.records");
    const isOnlyRow = whole().length + inSections.length < 2;
    const label = (row.label = own.find((text) => /\p{L}{2}|[Øø⌀Σ∑]/u.test(text)) ?? "");
    // Words that come with a figure, as in "Average: 4.5", speak for the row only from its first cell.
    const speaksForRow = label === own[0] || !/\d/.test(label);
    const wording = (row.wording =
      wordingOf(speaksForRow ? label.replace(/\d.*/s, "") : "") ?? wordingOf(texts[0] ?? ""));

    plugin.columns.forEach((column, x) => {
      const text = own[x];
      if (row.entries.get(column.field)?.text !== text)
        row.entries.set(column.field, { text, figures: placeFigures(text, column) });
      const entry = row.entries.get(column.field)!;
      entry.isOfAllRows ||= !sums.isFiltered();
      const open = entry.figures.filter(({ verdict }) => !verdict);
      // Its rows may come after it. But what fits only since the user's edits fits by chance.
      if (!open[0] || entry.triedOn === records) return;
      const wasTried = entry.triedOn;
      entry.triedOn = records;
      if (wasTried && remember(haveEdits, records, () => data.changedRows().length > 0)) return;
      // "Paid" or "Budget" may well be equal to the total, and does not follow it.
      const isTotalOf = (other: HTMLTableRowElement) =>
        wordingOf(other.textContent.replace(/\d.*/s, "")) === "sum" &&
        textIn(data.createRow(other), column) === text;
      if (
        label &&
        !/sum|avg|count/.test(`${wording}`) &&
        whole().some((other) => other !== element && isTotalOf(other))
      )
        return;
      const all = sums.rowsOf("all");
      const candidates: Setting["candidates"] = [[all, false]];
      if (row.section && all[0]?.section !== all.at(-1)?.section)
        candidates[row.isInSection ? "unshift" : "push"]([sums.inSection(all, row.section), true]);
      const setting = { column, figures: entry.figures, wording, isOnlyRow, candidates };
      for (const figure of open) figure.verdict = recognise(plugin, sums, figure, setting);
    });

    const repeatsHeader = texts.some((text, x) => text !== own[x]) && !own.some(Boolean);
    const isStatic = element.parentNode !== table.element!.tFoot && !row.kind;
    // A featured row may well be equal to an average, so a static one needs a word or a sum.
    const hasSum = verdictsOf(row).some(([, { aggregate }]) => aggregate === "sum");
    row.isTotal = isStatic ? hasSum || (!!wording && wording !== "other") : !repeatsHeader;
  }

  return {
    /** Whether the server has any row that may be the total of the whole table. */
    exist: () => whole().length > 0,

    /** Takes note of the lines in the body, as the server sent them. */
    collect({ top, bottom, above, below }: Arrangement): void {
      const take = (lines: readonly Line[], section: object | undefined, isInSection: boolean) =>
        lines.flatMap((line) => {
          if ("id" in line || line.render || (line.kind ?? "total") !== "total") return [];
          Object.assign(rowOf(line.element!), { kind: line.kind, section, isInSection });
          return line.element!;
        });
      const records = data.records();
      const [first, last] = [records[0]?.section, records.at(-1)?.section];
      onEveryPage = [...take(top, first, false), ...take(bottom, last, false)];
      inSections = [];
      const rows = first === last ? [] : sums.rowsOf("matching");
      rows.forEach((row, y) => {
        if (row.section !== rows[y - 1]?.section) inSections.push(...take(above(row), row.section, true));
        if (row.section !== rows[y + 1]?.section) inSections.push(...take(below(row), row.section, true));
      });
      if (inSections[0]) firstSubtotals = inSections.slice(0, 10);
    },

    /** Reads the rows while they have the server's text: all of them if the records are others, else those on show. */
    read(onShow: readonly Line[] = []): void {
      const matching = sums.rowsOf("matching");
      const shown = onShow.flatMap((line) =>
        !("id" in line) && known.get(line.element!)?.isInSection ? line.element! : [],
      );
      for (const element of [...whole(), ...(matching === lastMatching ? shown : inSections)]) read(element);
      lastMatching = matching;
    },

    /** What is known of a row, if it is a total. */
    get(element: Element): TotalRow | undefined {
      const row = known.get(element);
      return row?.isTotal ? row : undefined;
    },

    /** How each column is summed up, as far as the figures tell. A sum comes before an average. */
    aggregates(): Map<string, Aggregate> {
      const found = new Map<string, Aggregate>();
      for (const element of [...whole(), ...firstSubtotals])
        for (const [field, { aggregate }] of verdictsOf(this.get(element)))
          if (typeof aggregate === "string" && (aggregate === "sum" || !found.has(field)))
            found.set(field, aggregate);
      return found;
    },
  };
}
