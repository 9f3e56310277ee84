import { inAscii, inScriptOf } from "./digits.js";
import { DIGITS } from "./write-amount.js";

/** An amount in a text. */
export interface Figure {
  /** Where it starts. */
  at: number;
  /** Its sign and its symbol, on either side of its digits. */
  before: string;
  after: string;
  /** Its digits with their marks, or the whole of a length of time. */
  digits: string;
}

/** The text of a cell, across all its text nodes, with ASCII digits. */
export interface CellText {
  text: string;
  /** Puts other text in place of a figure of `text`. A part that has an element of its own stays in that. */
  put(figure: Figure, text: string): void;
  /** Each text node with what it is to say now. */
  changes(): [node: Text, text: string][];
}

/** What a person can fill in or press. */
export const FIELD = "input:not([type=hidden]),select,textarea,button";

const CLOCK = "\\d+(?::\\d\\d)+(?:\\.\\d+)?";
const TERM =
  "\\d[\\d.,]* ?(?:[mµμun]s|[smhdwHMS])(?:econd|ec|inute|in|r|our|ay|eek)?s?(?![a-z])(?:[, ]*(?=\\d))?";
const patternOf = (digits: string) =>
  RegExp(
    `([-−(+]?(?:[A-Z]{0,2}\\p{Sc}\\s*)?[-−(]?)(${digits})((?:\\s*[\\p{Sc}%](?!\\s?\\d))?(?:\\)|-(?!\\S))?)`,
    "gu",
  );
const NUMBER = `(?:(?<![\\p{L}\\d.])\\.)?${DIGITS.source}`;
const AMOUNT = patternOf(NUMBER);
const DURATION = patternOf(`(?:PT)?(?:${TERM})+(?:${CLOCK})?|${CLOCK}|${NUMBER}`);
/** What comes before the digits, the whole number, the decimal mark, the cents, and what follows. */
const PARTS = /^(\D*)(.*?)(?:([.,])(\d\d?))?(\D*)$/s;

/** The amounts in a text, or for a column of the type `"duration"` also its lengths of time. */
export function figuresIn(text: string, type?: string): Figure[] {
  return [...text.matchAll(type === "duration" ? DURATION : AMOUNT)].map(
    ({ index, 1: open, 2: digits, 3: close }) => {
      // A bracket without its partner, as in "(12 orders)", is no sign.
      const before = close.includes(")") ? open : open.replace(/^.*\(/s, "");
      const after = open.includes("(") ? close : close.replace(")", "");
      return { at: index + open.length - before.length, before, digits, after };
    },
  );
}

/** What stands before a figure in its text, and what stands after it. */
export function textAround(
  text: string,
  { at, before, digits, after }: Figure,
): [left: string, right: string] {
  return [text.slice(0, at), text.slice(at + (before + digits + after).length)];
}

/** Reads the text that the server put into a cell, so that its figures can be replaced. */
export function cellTextOf(cell: Element): CellText {
  const nodes: [node: Text, at: number][] = [];
  let text = "";
  const walk = (node: Node) => {
    if (node.nodeType === node.TEXT_NODE) {
      nodes.push([node as Text, text.length]);
      text += node.nodeValue;
    } else if ((node as Element).matches?.("script,style,[hidden],[data-zt-ui]") === false) {
      // Digits on two lines are two numbers.
      const between = /^(BR|DIV|P|LI)$/.test(node.nodeName) ? "\0" : "";
      text += between;
      node.childNodes.forEach(walk);
      text += between;
    }
  };
  cell.childNodes.forEach(walk);
  /** What stands in the place of each character. */
  const letters = text.split("");

  return {
    text: inAscii(text),
    put({ at, before, digits, after }, given) {
      const fresh = PARTS.exec(given)!.slice(1);
      const old = PARTS.exec(before + digits + after)!.slice(1);
      old.forEach((part = "", index) => {
        const next = fresh[index] ?? "";
        if (part && part !== next) letters.fill("", at, at + part.length)[at] = inScriptOf(text, next);
        // A part that is new joins the digits.
        else if (!part && index) letters[at - 1] += inScriptOf(text, next);
        else if (!part) fresh[1] = next + fresh[1];
        at += part.length;
      });
    },
    changes: () => nodes.map(([node, at]) => [node, letters.slice(at, at + node.length).join("")]),
  };
}
