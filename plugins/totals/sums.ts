import type { Aggregate, Row, Value } from "zero-table/core";
import { type Total, totalOf } from "zero-table/kit";
import type { Totals, TotalScope } from "./types.js";

type Rows = readonly Row[];

const PAGE_FIELD = ":scope > tbody :is(input,select,textarea):not([data-zt-ui],[data-zt-ui] *)";

/** Gives what a map has under a key, and makes it first if need be. */
export function remember<Key, Item>(
  map: { get(key: Key): Item | undefined; set(key: Key, item: Item): unknown },
  key: Key,
  make: () => Item,
): Item {
  let item = map.get(key);
  if (item === undefined) map.set(key, (item = make()));
  return item;
}

/** Finds the rows of each scope, and sums them up once for as long as they stay the same. */
export type Sums = ReturnType<typeof createSums>;

export function createSums(plugin: Totals) {
  const { table, store } = plugin;
  const { data } = table;
  const count = (rows: Rows) => table.query("getCountedRows", rows)[0] ?? rows;
  store.computed("totals.records", () => ({ rows: data.records() }));
  store.computed("totals.matching", () => {
    const rows = data.rows();
    return { rows, counted: count(rows) };
  });

  // A list of rows is replaced when they change, so whatever is kept under it goes with it.
  const scopes = new WeakMap<Rows, Partial<Record<TotalScope, Rows>>>();
  const counted = new WeakMap<Rows, Rows>();
  const sections = new WeakMap<Rows, Map<unknown, Row[]>>();
  const haveFields = new WeakMap<object, boolean>();
  const totals = new WeakMap<Rows, Map<string, Map<Aggregate, [total: Total, values: unknown]>>>();

  function matching(): Rows {
    // Lets the store know of the writes in an open batch.
    data.records();
    const now = store.get("totals.matching");
    counted.set(now.rows, now.counted);
    return now.rows;
  }

  /** The rows from the page's first up to the next page's first, and so also those that are folded away. */
  function onPage(): Rows {
    const [range] = table.query("getRange");
    if (!range || !table.query("getPageSize")[0] || table.query("hasRowsElsewhere")[0]) return matching();
    const indexAt = (place: number): number => {
      const line = data.getLineAt(place);
      if (!line) return data.count();
      const row = "id" in line ? line : line.rows?.[0];
      return row ? data.indexOf(row) : indexAt(place + 1);
    };
    return matching().slice(indexAt(range.start), indexAt(range.end));
  }

  function selected(): Rows {
    const ids = table.query("getSelection")[0]?.rowIds ?? [];
    return ids.flatMap((id) => data.getRow(id) ?? []);
  }

  /** A copy to keep things under. Only the table's own list tells another plugin that no search is meant. */
  function allRows(): Rows {
    const rows = data.allRows();
    const own = count(data.records());
    counted.set(rows, own === data.records() ? rows : own);
    return rows;
  }

  function rowsOf(scope: TotalScope): Rows {
    if (scope === "matching") return matching();
    const known = remember(scopes, matching(), () => ({}) as Partial<Record<TotalScope, Rows>>);
    if (scope === "all") return (known.all ??= allRows());
    const rows = scope === "page" ? onPage() : selected();
    const before = known[scope];
    const isSame =
      before === rows || (before?.length === rows.length && rows.every((row, y) => row === before[y]));
    return (known[scope] = isSame ? before! : rows);
  }

  const isFiltered = () =>
    table.query("hasRowsElsewhere")[0]
      ? table
          .query("getCriteria")
          .some((criteria) =>
            Object.entries(criteria).some(([kind, asked]) => kind !== "sort" && (asked as string)?.length),
          )
      : data.count() < data.total();

  return {
    rowsOf,
    isFiltered,

    /** Whether the browser has only some of the rows of a scope. */
    isPartial(scope: TotalScope = "matching"): boolean {
      if (!table.query("hasRowsElsewhere")[0] || scope === "page" || scope === "selected") return false;
      const isOpen = table.query("isCountOpen")[0];
      return isOpen || data.count() > matching().length || (scope === "all" && isFiltered());
    },

    /** The figure that a server has given for a scope. */
    remote(field: string, scope: TotalScope = "matching"): Value | undefined {
      const [given = {}] = table.query("getRemoteTotals");
      const fits = scope === "matching" || (scope === "all" && !isFiltered());
      return fits && Object.hasOwn(given, field) ? given[field] : undefined;
    },

    /** Those of these rows that count in a total. */
    counted(rows: Rows): Rows {
      return remember(counted, rows, () => count(rows));
    },

    inSection(rows: Rows, section: unknown): Rows {
      const bySection = remember(sections, rows, () => {
        const lists = new Map<unknown, Row[]>();
        for (const row of rows) remember(lists, row.section, (): Row[] => []).push(row);
        return lists;
      });
      return remember(bySection, section, (): Row[] => []);
    },

    total(field: string, aggregate: Aggregate, rows: Rows): Total {
      const hasFields = remember(
        haveFields,
        store.get("totals.records"),
        () => !data.records()[0]?.record && !!table.element?.querySelector(PAGE_FIELD),
      );
      // A form field changes unseen, and a function may read any of them.
      const values = hasFields && (typeof aggregate === "function" ? {} : data.values(field));
      const known = remember(
        remember(totals, rows, () => new Map()),
        field,
        () => new Map(),
      );
      if (known.get(aggregate)?.[1] !== values)
        known.set(aggregate, [totalOf(plugin, field, aggregate, rows), values]);
      return known.get(aggregate)[0];
    },
  };
}
