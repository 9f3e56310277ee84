import { computed } from "@preact/signals-core";
import type { Arrangement, ExtraLine, Line } from "../api/lines.js";
import type { Queries } from "../api/queries.js";
import { KERNEL } from "../runtime/events.js";
import type { Faults } from "../runtime/faults.js";
import type { ObjectSource } from "./object-source.js";
import type { Pipeline } from "./pipeline.js";
import { TableRow } from "./row.js";
import type { Stages } from "./stages.js";

/** What one redraw shows: every line in order, and the rows among them. */
export interface Showing {
  lines: Line[];
  rows: TableRow[];
  /** What goes into the `<tfoot>`. It is not among `lines`. */
  foot: ExtraLine[];
}

/** What `arrangeRows` left. */
interface Arranged {
  /** What takes a place on a page. Pagers and scrollers know only rows, so an empty row stands for any other line. */
  places: TableRow[];
  around?: Omit<Arrangement, "lines">;
  searches?: number;
  indexes?: Map<TableRow, number>;
}

const MANY_SEARCHES = 300;
const NONE = () => [];

/** Whether a line is a row, and not a heading, a total or a detail. */
export function isRow(line: Line): line is TableRow {
  return line instanceof TableRow;
}

function isLine(line?: ExtraLine): boolean {
  return isRow(line!) || typeof line?.render === "function" || !!line?.element;
}

function areLines(lines: unknown): lines is Line[] {
  return Array.isArray(lines) && lines.every(isLine);
}

/**
 * The indexes of the lines that are no rows. Most lines are matching rows in their order, and those are known without
 * a look at them, which for 100,000 would cost more than the redraw.
 */
function findOthers(lines: readonly Line[], matching: readonly TableRow[]): number[] {
  const others: number[] = [];
  for (let at = 0, next = 0; at < lines.length; at++, next++) {
    const line = lines[at];
    if (next < matching.length && Object.is(line, matching[next])) continue;
    if (isRow(line)) next = line.position;
    else others.push(at);
  }
  return others;
}

/** Runs `arrangeRows` on the matching rows, has a page chosen from the result, and adds the lines that go with it. */
export type Lines = ReturnType<typeof createLines>;

export function createLines(
  pipeline: Pipeline,
  stages: Stages,
  objects: ObjectSource,
  faults: Faults,
  pickRows: (matching: Parameters<Queries["pickRows"]>[0]) => unknown,
) {
  /** Leads from a line that takes a place to its empty row, and back. */
  const standIns = new WeakMap<Line, TableRow>();
  const meant = new WeakMap<TableRow, Line>();
  const placeOf = (line: Line) => {
    if (!standIns.has(line)) {
      const standIn = Object.defineProperty(objects.wrap({}), "element", {
        get: () => line.element ?? null,
      });
      standIns.set(line, standIn);
      meant.set(standIn, line);
    }
    return standIns.get(line)!;
  };
  const placesOf = (lines: Line[]) => {
    if (lines === pipeline.matching()) return lines as TableRow[];
    const places = lines.slice();
    for (const at of findOthers(lines, pipeline.matching())) places[at] = placeOf(lines[at]);
    return places as TableRow[];
  };
  let sound: Omit<Arrangement, "lines">;
  const arranged: () => Arranged = stages.create<"arrangeRows", Line, Arranged>({
    name: "arrangeRows",
    key: "lines",
    input: pipeline.matching,
    prepare: (event) =>
      Object.assign(event, (sound = { top: [], bottom: [], foot: [], above: NONE, below: NONE }), {
        top: [],
        bottom: [],
        foot: [],
      }),
    lend: (lines, { plugin }) => (plugin !== KERNEL && lines === pipeline.matching() ? lines.slice() : lines),
    after(event, listener) {
      const refuse = (key: string) =>
        stages.refuse(listener, event.type, `e.${key} must give an array of lines.`);
      for (const key of ["top", "bottom", "foot"] as const) {
        if (areLines(event[key])) sound[key] = [...event[key]];
        else refuse(key);
        event[key] = [...sound[key]];
      }
      for (const key of ["above", "below"] as const) {
        const earlier = sound[key];
        const given = event[key];
        if (given === earlier) continue;
        // It is called long after its listener, and a fault must not cost the lines of the others.
        event[key] = sound[key] = (line) => {
          const lines = faults.attempt(given, event.type, listener.plugin, line);
          if (areLines(lines)) return lines;
          if (lines) refuse(key);
          return earlier(line);
        };
      }
    },
    accept: (lines) => findOthers(lines, pipeline.matching()).every((at) => isLine(lines[at])) && lines,
    meanwhile: (lines) => ({ places: placesOf(lines) }),
    finish: (lines) => ({ places: placesOf(lines), around: sound }),
  });
  const paged = pipeline.paging(() => {
    const rows = arranged().places;
    // A copy, since a listener may change it in place.
    return (pickRows({ rows, start: pipeline.start, count: count() }) as TableRow[]) ?? rows.slice();
  }, count);
  const shown: { value: Showing } = computed(() => surround(paged()));

  function surround(places: TableRow[]): Showing {
    const { top, bottom, foot, above, below } = arranged().around!;
    const met = new Set<Line>();
    const lines: Line[] = [];
    const add = (line: Line) => {
      if (met.has(line)) return;
      met.add(line);
      above(line).forEach(add);
      lines.push(line);
      below(line).forEach(add);
    };
    top.forEach(add);
    for (const place of places) add(meant.get(place) ?? place);
    bottom.forEach(add);
    const rows = lines.filter(isRow);
    const isSame = rows.length === places.length && rows.every((row, y) => row === places[y]);
    return { lines, rows: isSame ? places : rows, foot: foot.filter((line) => line.render) };
  }

  /** How many lines take a place, also those of rows that are elsewhere. */
  function count(): number {
    return pipeline.count() + arranged().places.length - pipeline.matching().length;
  }

  return {
    /** The lines of the page on show, or of all pages. */
    showing(isAll: boolean): Showing {
      return isAll ? surround(arranged().places) : shown.value;
    },

    count,

    at(index: number): Line | undefined {
      const place = arranged().places[index - pipeline.start];
      return meant.get(place) ?? place;
    },

    /** The index of a line among those, or -1. */
    indexOf(line: Line): number {
      const now = arranged();
      const place = standIns.get(line) ?? (line as TableRow);
      if (now.places === pipeline.matching()) return pipeline.indexOf(place);
      // An index costs as much as a few hundred searches, and most arrangements are asked only a few times.
      if ((now.searches = (now.searches ?? 0) + 1) < MANY_SEARCHES) {
        const at = now.places.indexOf(place);
        return at < 0 ? at : at + pipeline.start;
      }
      now.indexes ??= new Map(now.places.map((each, y) => [each, y + pipeline.start]));
      return now.indexes.get(place) ?? -1;
    },
  };
}
