import type { Value } from "zero-table/core";
import type { Sheet } from "./sheet.js";

/** A cell's style is an index here. The number formats are Excel's own, which follow the reader's language. */
export const STYLES = [
  ...[0, 14, 22, 21].map((id) => `<xf numFmtId="${id}" applyNumberFormat="1"/>`),
  '<xf applyAlignment="1"><alignment wrapText="1"/></xf>',
  '<xf fontId="1" applyFont="1"/>',
];
const STYLE = { date: 1, dateAndTime: 2, time: 3, wrapped: 4, heading: 5 };
/** Excel refuses a deeper outline. */
const MAX_LEVEL = 7;

const DAY = 86_400_000;
/** Day 0 of a workbook. Excel counts a 29 February 1900, so programs agree only from day 61 on. */
const EPOCH = "1899-12-30";
/** A day, a time or both. An offset is left out, since a workbook knows no time zones. */
const MOMENT = /^(\d{4}-\d\d-\d\d)?T?(\d\d:[\d:.]+)?(Z|[-+][\d:]+)?$/;
/**
 * Excel keeps 15 digits of a number, and would change the last one of a card number or a large amount. A longer
 * fraction, as of 1 / 3, is the result of a sum and loses nothing that was meant.
 */
const TOO_MANY_DIGITS = /^-?(\d{16,}|(?=.{17})\d+\.\d{1,4})$/;
/** What XML cannot hold as it is, and an underscore that would be read as the start of an escape. */
const UNWRITABLE = /[^\t\n -\ufffd]|_(?=x[\da-f]{4}_)/gi;

function columnName(x: number): string {
  return x < 0 ? "" : columnName(Math.floor(x / 26) - 1) + String.fromCharCode(65 + (x % 26));
}

function escape(text: string): string {
  return text
    .replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    .replace(UNWRITABLE, (sign) => `_x${sign.charCodeAt(0).toString(16).padStart(4, "0")}_`);
}

/** A cell's attributes and content. Text is never a formula here, whatever it starts with. */
function describeCell(value: NonNullable<Value>, isMoment: boolean): string {
  if (typeof value === "boolean") return ` t="b"><v>${+value}</v>`;
  if (typeof value === "number" && !TOO_MANY_DIGITS.test(`${value}`)) return `><v>${value}</v>`;
  value = `${value}`;
  const [, day, time] = (isMoment && MOMENT.exec(value)) || [];
  const serial = (Date.parse(`${day ?? EPOCH}T${time ?? "00:00"}Z`) - Date.parse(EPOCH)) / DAY;
  // Some browsers take 31 February for a day in March.
  if (day ? serial > 60 && new Date(day).toJSON().startsWith(day) : time && serial >= 0)
    return ` s="${!day ? STYLE.time : time ? STYLE.dateAndTime : STYLE.date}"><v>${serial}</v>`;
  // Excel shows a line break only in a cell that wraps.
  return `${value.includes("\n") ? ` s="${STYLE.wrapped}"` : ""} t="inlineStr"><is><t>${escape(value)}</t></is>`;
}

/** The content of a worksheet. */
export function toWorksheet({ types, lines, outline = [] }: Sheet): string {
  const names = types.map((_, x) => columnName(x));
  const moments = types.map((type) => type === "date" || type === "time");
  let depth = 0;
  const rows = lines.map((line, y) => {
    const { level = 0, size, functions } = outline[y - 1] ?? {};
    const cells = line.map((value, x) => {
      if (value === null) return "";
      const name = names[x];
      let content = describeCell(value, y > 0 && moments[x]);
      if (functions?.[x])
        content = content.replace(
          /^>/,
          `><f>SUBTOTAL(${functions[x]},${name}${y + 2}:${name}${y + 1 + size!})</f>`,
        );
      const style = functions && !content.startsWith(" s=") ? ` s="${STYLE.heading}"` : "";
      return `<c r="${name}${y + 1}"${style}${content}</c>`;
    });
    const shown = Math.min(level, MAX_LEVEL);
    depth = Math.max(depth, shown);
    return `<row r="${y + 1}"${shown ? ` outlineLevel="${shown}"` : ""}>${cells.join("")}</row>`;
  });
  const [summary, levels] = depth
    ? ['<sheetPr><outlinePr summaryBelow="0"/></sheetPr>', ` outlineLevelRow="${depth}"`]
    : ["", ""];
  // Wide enough for a date with a time, which Excel would otherwise show as ####.
  return `${summary}<sheetFormatPr defaultColWidth="18" defaultRowHeight="15"${levels}/><sheetData>${rows.join("")}</sheetData>`;
}
