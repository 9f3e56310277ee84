import type { Content } from "../values/content.js";
import type { Source } from "../values/types.js";
import { ADDED, KEPT } from "./marks.js";
import type { VisibilityProbe } from "./visibility.js";

/** A form field whose value is its cell's. */
export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

const NOT_TEXT = /^(script|style|template|noscript|rt|rp|datalist|dialog|title|desc)$/;
const OWN_LINE = /^(br|hr|div|p|li|dt|dd|td|th|h\d|pre|summary|blockquote|caption)$/;
const MORE_THAN_TEXT =
  ":not(td,th,a,b,i,em,strong,span,code,small,br,p,div,time),[data-search],[data-filter],[hidden],:not(td,th):is([class],[style],[role],[data-zt-ui])";
const MORE_THAN_A_LINK = ":not(a:only-child),[class],[style],[hidden],[role],[data-zt-ui]";
const FOOTNOTE = /^(\[.*\]|\(\w{1,2}\)|[*†‡§]+)$/;

/** Reads what a cell holds. A header's controls are not part of its text. */
export function readCell(cell: HTMLElement, probe: VisibilityProbe, isHeader = false): Content {
  // Asked so that no child is handed to script, which would cost an object for each.
  const isPlain = !cell.childElementCount || !cell.querySelector(MORE_THAN_A_LINK);
  const content = isPlain ? tidy(cell.textContent) : readElements(cell, probe, isHeader);
  if (!cell.hasAttributes()) return content;
  const data = (name: string) => cell.getAttribute(`data-${name}`);
  const machine = data("value") ?? data("order") ?? data("sort") ?? data("sort-value");
  const search = data("search") ?? data("filter") ?? undefined;
  if (machine === null && search === undefined) return content;
  const rich = typeof content === "string" ? { text: content, source: content } : content;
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
  let text = "";
  let unseenText = "";
  let time: string | null | undefined;
  let data: string | null | undefined;
  let control: Control | undefined;

  const visit = (parent: Node): void => {
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      if (node.nodeType === node.TEXT_NODE) text += node.nodeValue;
      if (node.nodeType !== node.ELEMENT_NODE) continue;
      const element = node as HTMLElement;
      const name = element.localName;
      if (NOT_TEXT.test(name) || element.hasAttribute(ADDED) || isFootnote(element)) continue;
      const visibility = probe.of(element);
      if (visibility === "spoken") unseenText += ` ${element.textContent}`;
      if (/^(input|select|textarea)$/.test(name)) {
        const field = element as Control;
        if (
          isHeader ||
          visibility === "hidden" ||
          /^(hidden|submit|button|reset|image|password|file)$/.test(field.type)
        )
          continue;
        // A box beside a field is a side matter; of a group of radio buttons, the chosen one counts.
        if (
          !control ||
          (isTickBox(control) && !isTickBox(field)) ||
          (field.type === "radio" && isTicked(field))
        )
          control = field;
        text += ` ${controlText(field)} `;
      } else if (visibility === "seen" && name === "sup" && /\d/.test(text.slice(-1))) {
        text += raisedAfterNumber(element.textContent.trim(), text, cell);
      } else if (visibility === "seen") {
        if (name === "img") unseenText += ` ${(element as HTMLImageElement).alt}`;
        if (name === "time") time ??= element.getAttribute("datetime");
        if (name === "data") data ??= element.getAttribute("value");
        const gap = OWN_LINE.test(name) ? " " : "";
        text += gap;
        visit(element);
        text += gap;
      }
    }
  };
  // In a cell that a plugin took over, the server's content is in the holder.
  const last = cell.lastElementChild as HTMLTemplateElement;
  visit(last.hasAttribute(KEPT) ? (last.content ?? last) : cell);

  // A box before a name selects the row; only a box alone, or with its own label, is the cell's value.
  if (control?.type === "checkbox" && text.trim() && !cell.querySelector("label")) control = undefined;
  text = tidy(text) || tidy(unseenText);
  const machine = time ?? data;
  if (machine) return { text, source: { machine: machine.trim() }, control };
  return control ? { text, source: controlSource(control), control } : text;
}

function isFootnote(element: HTMLElement): boolean {
  if (element.localName !== "sup") return element.getAttribute("role") === "doc-noteref";
  return (
    FOOTNOTE.test(element.textContent.trim()) ||
    !!element.querySelector("a") ||
    (element.parentElement?.localName === "a" && element.parentNode!.childNodes.length === 1)
  );
}

/** What a `<sup>` adds to the number before it. Read as more digits, it would make another number. */
function raisedAfterNumber(raised: string, before: string, cell: HTMLElement): string {
  const cents = /^([.,]?)(\d\d)$/.exec(raised);
  if (cents && /\p{Sc}/u.test(cell.textContent))
    return (cents[1] || (/\p{Sc}/u.test(before) ? "." : ",")) + cents[2];
  if (/(^|[×x·*])\s*10$/.test(before.slice(-5)) && /\d/.test(raised)) return `^${raised}`;
  return /^(\d|[a-z]$)/.test(raised) ? "" : raised;
}

function isTickBox(control: Control): boolean {
  return control.type === "checkbox" || control.type === "radio";
}

function isTicked(control: Control): boolean {
  return (control as HTMLInputElement).checked;
}

function controlText(control: Control): string {
  if (isTickBox(control)) return "";
  if (control.localName !== "select") return control.value;
  const chosen = [...(control as HTMLSelectElement).options].filter(
    (option) => option.selected && option.value,
  );
  return chosen.map((option) => option.text).join(", ");
}

function controlSource(control: Control): Source {
  if (control.type === "radio") {
    const group = control.closest("td,th")!.querySelectorAll("[type=radio]");
    if (group.length > 1) return isTicked(control) ? { machine: control.value } : null;
  }
  if (isTickBox(control)) return isTicked(control);
  // A menu is ordered by the words that it shows, not by the ids behind them.
  const text = tidy(controlText(control));
  return /^(number|range|date|time|month)/.test(control.type) ? { machine: text } : text;
}
