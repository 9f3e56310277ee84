import { type Aggregate, type Column, type ExtraLine, nameOf, type TableEvent } from "zero-table/core";
import { alignAsColumns, foldedColumns, leadingColumn, writeTotal } from "zero-table/kit";
import type { Sums } from "./sums.js";
import type { Totals, TotalScope } from "./types.js";
import { NO_FIGURE } from "./write-figure.js";

/** How a column is summed up. One that has only a server's total has no aggregate. */
type Summed = Map<string, Aggregate | undefined>;

/** What says which rows a figure is of. */
export function labelOf(plugin: Totals, scope: TotalScope): string {
  const { table } = plugin;
  const isLoaded = scope === "page" && table.query("hasRowsElsewhere")[0] && !table.query("getPageSize")[0];
  return plugin.message(`totals.${isLoaded ? "loaded" : scope}`);
}

/** A figure, with the name of its aggregate where that needs saying. */
export function createFigure(plugin: Totals, text: string, aggregate?: Aggregate): HTMLElement {
  const name =
    typeof aggregate === "string" && aggregate !== "sum" && !!text && plugin.message(`totals.${aggregate}`);
  return plugin.createElement(
    "span",
    { class: "zt-total-figure", "data-name": name },
    plugin.createElement("bdi", {}, text || NO_FIGURE),
  );
}

/** Makes the footer's own lines, and finishes their cells. */
export function createLines(plugin: Totals, sums: Sums, laidOut: () => readonly Column[]) {
  const { table } = plugin;
  let isRendered = false;

  function createLine(scope: TotalScope, summed: Summed, isAlone: boolean): ExtraLine {
    const [only, another] = new Set(summed.values());
    // A lone line of averages is called so, which its figures need not repeat.
    const isNamed =
      isAlone && scope === "matching" && !another && /^(avg|min|max|median|count|distinct)$/.test(`${only}`);
    let rows: ReturnType<Sums["rowsOf"]>;

    function figureOf(field: string): HTMLElement {
      const aggregate = summed.get(field);
      const remote = sums.remote(field, scope) ?? undefined;
      const text =
        remote === undefined
          ? sums.total(field, aggregate!, sums.counted(rows)).text
          : writeTotal(table, field, remote, aggregate !== "avg");
      return createFigure(plugin, text, isNamed ? undefined : aggregate);
    }

    return {
      kind: "total",
      key: `totals.${scope}`,
      className: `zt-total zt-total-${scope}${scope === "page" && sums.isPartial() ? " zt-total-partial" : ""}`,
      render({ field }, index) {
        if (!index) rows = sums.rowsOf(scope);
        isRendered = true;
        const figure = summed.has(field) ? figureOf(field) : "";
        if (field !== leadingColumn(laidOut())?.field) return figure;
        const text = isNamed
          ? plugin.message(`totals.${only}`)
          : scope === "selected"
            ? plugin.message("totals.selected", { count: rows.length })
            : labelOf(plugin, scope);
        const label = plugin.createElement("span", { class: "zt-total-label" }, text);
        const folded = foldedColumns(table, laidOut())
          .filter((other) => summed.has(other.field))
          .map((other) =>
            plugin.createElement(
              "small",
              { class: "zt-total-note" },
              nameOf(other),
              " ",
              figureOf(other.field),
            ),
          );
        return figure || folded[0] ? plugin.createElement("span", {}, label, " ", figure, ...folded) : label;
      },
    };
  }

  return {
    /** A line for each scope that has a figure to show. `needsLine` tells the columns with no total in the server's rows. */
    arrange(
      aggregateOf: (column: Column) => Aggregate | undefined,
      needsLine: (column: Column) => boolean,
    ): ExtraLine[] {
      const scopes = plugin.getOption("scopes");
      const lines = new Map(scopes.map((scope) => [scope, new Map() as Summed]));
      for (const column of table.columns.all()) {
        const { field } = column;
        const aggregate = aggregateOf(column);
        for (const scope of scopes) {
          if (scope === "matching" && !needsLine(column)) continue;
          if ((sums.remote(field, scope) ?? null) !== null) lines.get(scope)!.set(field, aggregate);
          else if (aggregate) {
            // The rows that are here never pass for all of them.
            const own = sums.isPartial(scope) ? "page" : scope;
            lines.set(own, (lines.get(own) ?? new Map()).set(field, aggregate));
          }
        }
      }
      const filled = [...lines].filter(([, summed]) => summed.size);
      return filled.map(([scope, summed]) => createLine(scope, summed, !filled[1]));
    },

    /** Lines each figure up as its column's cells are, and says what each cell holds. */
    finish({ cells, rows }: TableEvent<"afterLayout">): void {
      if (!isRendered) return;
      isRendered = false;
      const own = cells.filter(({ element }) => element.parentElement!.matches("[data-zt-ui].zt-total"));
      alignAsColumns(plugin, own, rows[0]);
      own.forEach(({ element }) => {
        const role = element.querySelector(".zt-total-figure")
          ? "figure"
          : element.textContent
            ? "label"
            : "blank";
        element.dataset.ztTotal = role;
        if (role === "label") element.setAttribute("role", "rowheader");
        else if (element.getAttribute("role") === "rowheader") element.removeAttribute("role");
      });
    },
  };
}
