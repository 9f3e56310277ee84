import type { Row } from "zero-table/core";
import type { Forest, Outline, Place } from "./model.js";

/** Arranges rows as a tree, in which siblings keep their order. One whose parent is not among them is a root. */
export function outlineOf(
  forest: Forest,
  given: readonly Row[],
  context: ReadonlySet<Row> = new Set(),
): Outline {
  const byIndex = new Array<Place | undefined>(forest.rows.length);
  const indexes = given.map((row, at) => (forest.rows[at] === row ? at : forest.indexOf(row)));
  const made = given.map((row, at) => {
    const place: Place = { row, parent: undefined, children: undefined, index: 0, end: 0, level: 0, rank: 0 };
    if (indexes[at] >= 0) byIndex[indexes[at]] = place;
    return place;
  });
  const roots: Place[] = [];
  made.forEach((place, at) => {
    const parentIndex = indexes[at] < 0 ? -1 : forest.parents[indexes[at]];
    const parent = (place.parent = parentIndex < 0 ? undefined : byIndex[parentIndex]);
    place.rank = (parent ? (parent.children ??= []) : roots).push(place);
  });

  const places: Place[] = [];
  for (let place: Place | undefined = roots[0]; place;) {
    place.index = places.push(place) - 1;
    place.level = place.parent ? place.parent.level + 1 : 0;
    let next: Place | undefined = place.children?.[0];
    for (; !next && place; place = place.parent) {
      place.end = places.length;
      next = (place.parent?.children ?? roots)[place.rank];
    }
    place = next;
  }
  return {
    places,
    rows: places.map(({ row }) => row),
    roots,
    context,
    placeOf: (line) => byIndex[forest.indexOf(line)],
  };
}

/** A place's ancestors, the nearest first. */
export function ancestorsOf(place: Place): Place[] {
  const ancestors: Place[] = [];
  for (let { parent } = place; parent; parent = parent.parent) ancestors.push(parent);
  return ancestors;
}
