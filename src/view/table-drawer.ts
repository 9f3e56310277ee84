import type { Column } from "../api/columns.js";
import type { ExtraLine } from "../api/lines.js";
import type { Showing } from "../data/lines.js";
import type { TableRow } from "../data/row.js";
import { ADDED } from "../markup/marks.js";
import type { Events } from "../runtime/events.js";
import type { ColumnFitter } from "./column-fitter.js";
import { createElement } from "./create-element.js";
import type { HeldStyles } from "./held-styles.js";
import type { HeldTexts } from "./held-texts.js";
import type { LinePlacer } from "./line-placer.js";
import type { LineRenderer } from "./line-renderer.js";
import type { RowRenderer } from "./row-renderer.js";
import type { Structure } from "./structure.js";

/** Places the lines on show, fits them to the columns, and renders each. It costs those lines, and no more. */
export type TableDrawer = ReturnType<typeof createTableDrawer>;

export function createTableDrawer(
  structure: Structure,
  placer: LinePlacer,
  fitter: ColumnFitter,
  renderer: RowRenderer,
  lineRenderer: LineRenderer,
  styles: HeldStyles,
  texts: HeldTexts,
  events: Events,
  signal: AbortSignal,
) {
  /** What the last redraw showed, and whether it held the widths. */
  let last:
    | { matching: object; columns: object; fitted: readonly Column[]; first?: object; held: boolean }
    | undefined;

  return {
    draw(
      showing: Showing,
      matching: readonly TableRow[],
      columns: readonly Column[],
      isPrint: boolean,
    ): void {
      const { table, shape } = structure;
      const { rows } = showing;
      const lines = [...showing.lines, ...showing.foot];
      texts.clear();
      const isSameTable = last?.matching === matching && last.columns === columns;
      const holdWidths = isSameTable && (last!.held || last!.first !== rows[0]);
      const { isScroll } = events.fire("planRedraw", { isScroll: false });
      const plan = events.fire("beforeLayout", { rows, columns, standAlone: [], holdWidths, isPrint });
      const widths = plan.holdWidths ? fitter.measure(plan.columns) : [];
      const fittedBefore = last?.fitted ?? [];
      last = { matching, columns, fitted: plan.columns, first: rows[0], held: plan.holdWidths };

      const wanted = new Set(rows);
      const standAlone = new Set(plan.standAlone);
      const columnsFor = (row: TableRow) => (standAlone.has(row) ? columns : plan.columns);
      const mayKeep = isScroll && isSameTable && !shape.grid.hasRowSpans;
      const spare = mayKeep ? renderer.recycle(wanted) : (renderer.reset(wanted), []);
      const kept = new Set<Element | null>();
      for (const shown of mayKeep ? renderer.onShow.values() : []) {
        if (haveSameFields(shown.columns, columnsFor(shown.row))) kept.add(shown.element);
        else renderer.undo(shown);
      }
      for (const row of rows)
        row.element ??= spare.pop() ?? createElement(table.ownerDocument, "tr", { [ADDED]: true });
      lineRenderer.show(lines.filter((line) => (line as ExtraLine).render));

      const [bodies, isAsSent] = placer.place(showing, matching);
      const bodiesNeedIt = shape.grid.hasRowSpans
        ? !isAsSent || standAlone.size > 0
        : rows.some((row) => row.record);
      const finish = fitter.fit(plan, columns, [...bodies.values()], bodiesNeedIt, kept);
      widths.forEach((width, x) => width && styles.set(plan.columns[x].element!, { width }));

      for (const row of wanted) {
        if (signal.aborted) return;
        if (kept.has(row.element)) renderer.afterRender(renderer.onShow.get(row.element)!);
        else renderer.render(row, columnsFor(row), (x) => fitter.cell(row.element!, x));
      }
      lineRenderer.render(
        plan.columns,
        mayKeep && haveSameFields(fittedBefore, plan.columns),
        renderer.pressed,
      );
      const isHeard = events.has("afterLayout");
      const cells = finish(isHeard);
      if (isHeard) events.fire("afterLayout", { rows, columns: plan.columns, cells, lines });
    },
  };
}

function haveSameFields(a: readonly Column[], b: readonly Column[]): boolean {
  return a === b || (a.length === b.length && a.every(({ field }, x) => field === b[x].field));
}
