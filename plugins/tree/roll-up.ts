import type { Aggregate, Row } from "zero-table/core";
import { aggregateOf, type Total, totalOf } from "zero-table/kit";
import type { Figures, Outline, Place, Tree } from "./model.js";

/** More rows than these are passed up to a parent as one, so that a deep tree is not read once for each level. */
const MANY_ROWS = 20;

/** How a column is rolled up, if it is. */
export function rollUpOf(tree: Tree, field: string): Aggregate | undefined {
  const { table } = tree;
  const rollUp = tree.getOption("rollUp");
  if (!rollUp) return;
  if (rollUp !== true) return rollUp.includes(field) ? (aggregateOf(table, field) ?? "sum") : undefined;
  const aggregate = aggregateOf(table, field);
  // A count of names is meant for the footer, and a parent keeps its own name.
  return aggregate === "count" || aggregate === "distinct" ? undefined : aggregate;
}

/** Gives each parent's figure in a column that is rolled up. It is worked out when first asked for. */
export function figuresOf(tree: Tree, outline: Outline, field: string): Figures | undefined {
  const aggregate = rollUpOf(tree, field);
  if (!aggregate) return;
  const { places, context } = outline;
  const hasSubtotals = tree.store.get("tree.subtotals");
  const counts = ({ row, children }: Place) =>
    !children || (!hasSubtotals && !context.has(row) && row.get(field) !== null);
  const totals = new Map<Place, Total>();
  const passedUp = new Map<Place, Row[]>();

  /** The rows of a branch, or fewer that have the same sum, least or greatest value. */
  const condensedRowsOf = (top: Place): Row[] => {
    for (let at = top.end - 1; !passedUp.has(top); at--) {
      const place = places[at];
      if (!place.children || passedUp.has(place)) continue;
      const rows = place.children.flatMap((child) => passedUp.get(child) ?? child.row);
      if (counts(place)) rows.push(place.row);
      passedUp.set(
        place,
        rows[MANY_ROWS] ? condense(rows, field, aggregate, totalOf(tree, field, aggregate, rows)) : rows,
      );
    }
    return passedUp.get(top)!;
  };
  const rowsOf = (place: Place) =>
    aggregate === "sum" || aggregate === "min" || aggregate === "max"
      ? condensedRowsOf(place)
      : places
          .slice(place.index, place.end)
          .filter(counts)
          .map(({ row }) => row);

  return (row) => {
    const place = outline.placeOf(row);
    if (!place?.children) return;
    if (!totals.has(place)) totals.set(place, totalOf(tree, field, aggregate, rowsOf(place)));
    return totals.get(place);
  };
}

/** One row that stands for these. Amounts in several currencies have no one value, and stay as they are. */
function condense(rows: Row[], field: string, aggregate: Aggregate, { value }: Total): Row[] {
  if (value === null) return rows.filter((row) => row.get(field) !== null);
  if (aggregate !== "sum") return [rows.find((row) => row.get(field) === value)!];
  // The text tells the currency, which a zero often lacks.
  const text = (rows.find((row) => typeof row.get(field) === "number" && row.get(field)) ?? rows[0]).text(
    field,
  );
  return [{ get: () => value, text: () => text } as unknown as Row];
}

/** Gives the figure that a cell shows in place of its own value, if any. */
export function createFigures(tree: Tree): (row: Row, field: string) => Total | undefined {
  // Made anew for other rows or other options.
  tree.store.computed("tree.figures", () => {
    const { data, columns } = tree.table;
    data.count();
    const { found } = tree;
    return new Map(found && columns.all().map(({ field }) => [field, figuresOf(tree, found, field)]));
  });
  return (row, field) =>
    tree.getOption("rollUp") ? tree.store.get("tree.figures")?.get(field)?.(row) : undefined;
}
