import type { ExtraLine } from "../api/lines.js";
import { isRow } from "../data/lines.js";
import type { Pipeline } from "../data/pipeline.js";
import type { Records } from "../data/records.js";
import type { TableRow } from "../data/row.js";
import type { Section } from "../markup/sections.js";
import type { Events } from "../runtime/events.js";
import { sectionOf, type Structure } from "./structure.js";

/** Arranges the server's own headings, child rows and static rows as lines, as any plugin could. */
export function arrangeServerLines(
  events: Events,
  structure: Structure,
  records: Records,
  pipeline: Pipeline,
): void {
  const known = new WeakMap<Element, ExtraLine>();
  const linesOf = (elements: readonly HTMLTableRowElement[] = [], kind?: ExtraLine["kind"]) =>
    elements.map((element) => {
      if (!known.has(element)) known.set(element, { element });
      return Object.assign(known.get(element)!, {
        kind: structure.shape.totals.has(element) ? "total" : kind,
      });
    });

  events.first("arrangeRows", (e) => {
    // The structure is not tracked, but the records are, and they change with it.
    records.all();
    const { top, bottom, headerRows, sections, children, errorsAbove } = structure.shape;
    const matching = pipeline.matching();
    const starts = new Map<Section, number>();
    /** The static rows of a row's section. `isDue` is told by how many places each stands after the row. */
    const fixed = (row: TableRow, isDue: (distance: number) => boolean) => {
      const section = sectionOf(row) ?? sections[0];
      if (!section?.fixed.length) return [];
      if (!starts.has(section))
        starts.set(section, sections[1] ? matching.findIndex((other) => other.section === section) : 0);
      const index = row.position - starts.get(section)!;
      return section.fixed.filter(({ at }) => isDue(at - index)).map(({ element }) => element);
    };
    e.top = linesOf(top.filter((row) => !headerRows.includes(row)));
    e.bottom = linesOf(bottom);
    e.above = (line) =>
      isRow(line)
        ? [
            ...linesOf(sectionOf(line)?.headings, "heading"),
            ...linesOf(fixed(line, (distance) => !distance)),
            ...linesOf(errorsAbove.get(line.element!), "detail"),
          ]
        : [];
    e.below = (line) => {
      if (!isRow(line)) return [];
      const following = matching[line.position + 1];
      const isLast = !following || (!!sections[1] && following.section !== line.section);
      const opened = [...structure.owners].flatMap(([child, id]) => (id === line.id ? child : []));
      return [
        ...linesOf([...(children.get(line.element!) ?? []), ...opened], "detail"),
        ...linesOf(fixed(line, (distance) => isLast && distance > 0)),
      ];
    };
  });
}
