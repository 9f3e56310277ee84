import type { Content, RichContent } from "../values/content.js";
import { controlSource, controlText } from "./controls.js";
import { labelOf } from "./unsaid.js";
import type { VisibilityProbe } from "./visibility.js";
import { joinPieces, type Piece, walkCell } from "./walk-cell.js";

const MORE_THAN_TEXT =
  ":not(td,th,a,b,i,em,strong,span,code,small,br,p,div,time),[data-search],[data-filter],[hidden],:not(td,th):is([popover],[class],[style],[role],[data-zt-ui],[aria-hidden],:not(br):empty)";
const MORE_THAN_A_LINK = ":not(a:only-child),:empty,[class],[style],[hidden],[role],[data-zt-ui]";

/** The cells that were written with line breaks. These are part of their value, which the server's are not. */
export const writtenInLines = new WeakSet<Element>();

/** Reads what a cell holds. A header's controls are not part of its text. */
export function readCell(cell: HTMLElement, probe: VisibilityProbe, isHeader = false): Content {
  // Asked so that no child is handed to script, which would cost an object for each.
  const isPlain = !isHeader && (!cell.childElementCount || !cell.querySelector(MORE_THAN_A_LINK));
  const plain = isPlain && cell.textContent.trim();
  const content =
    plain === false || (plain.includes("\n") && probe.keepsLines(cell))
      ? readElements(cell, probe, isHeader)
      : tidy(plain);
  if (!cell.hasAttributes()) return content;
  const data = (name: string) => cell.getAttribute(`data-${name}`);
  const machine = data("value") ?? data("order") ?? data("sort") ?? data("sort-value");
  const search = data("search") ?? data("filter") ?? undefined;
  if (machine === null && search === undefined) return content;
  const rich = typeof content === "object" ? content : { text: `${content}`, source: content };
  return { ...rich, search, source: machine === null ? rich.source : { machine: tidy(machine) } };
}

/** The text of a row, unless something in it may be left out of a word, or says more than its text. */
export function roughTextOf(row: HTMLElement): string | undefined {
  return row.querySelector(MORE_THAN_TEXT) ? undefined : row.textContent;
}

/** Trims and collapses white space as the browser shows it. */
export function tidy(text: string): string {
  return text.replace(/[ \t\n\r\f]{2,}|[\t\n\r\f]/g, " ").trim();
}

function readElements(cell: HTMLElement, probe: VisibilityProbe, isHeader: boolean): Content {
  const walked = walkCell(cell, probe, isHeader);
  const { pieces, labels, machine } = walked;
  let { control } = walked;
  const shown = tidy(joinPieces(pieces));
  // A box before a name selects the row; only a box alone, or with its own label, is the cell's value.
  if (control?.type === "checkbox" && shown && !cell.querySelector("label")) control = undefined;
  const text = shown || tidy(labels) || (control ? "" : tidy(labelOf(cell)));
  const lines = isHeader ? "" : linesOf(pieces, probe);
  const hasLines = lines.includes("\n");
  if (!machine && !control && !hasLines) return text;
  const content: RichContent = { text, source: text, control };
  if (control) content.source = controlSource(control, tidy(controlText(control)));
  if (machine) content.source = { machine: machine.trim() };
  if (hasLines && content.source === text) content.lines = lines;
  if (content.lines && writtenInLines.has(cell)) content.source = lines;
  return content;
}

/** The text with its line breaks. Blocks that meet make one break, and each `<br>` makes its own. */
function linesOf(pieces: readonly Piece[], probe: VisibilityProbe): string {
  let lines = "";
  for (const { text, node, isBreak } of pieces) {
    if (isBreak) lines += node || !/\n *$/.test(lines) ? "\n" : "";
    else if (!text.includes("\n")) lines += text;
    else if (node!.nodeName === "TEXTAREA" || (text.trim() && probe.keepsLines(node!.parentElement)))
      lines += text;
    else lines += text.replace(/\n/g, " ");
  }
  return lines.includes("\n") ? lines.split("\n").map(tidy).join("\n").trim() : "";
}
