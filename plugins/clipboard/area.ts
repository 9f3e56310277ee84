import { type Column, isData, type Row, type TableInstance } from "zero-table/core";
import { foldTestOf } from "zero-table/kit";
import type { Copied } from "./formats.js";

/** Rows and columns, and which of their cells count. A paste may reach past the table's edge. */
export type Area = [rows: Row[], columns: Column[], has: (row: Row, column: Column) => boolean];

/** A spreadsheet keeps 15 digits of a number. A long fraction, as of 1 / 3, loses nothing that was meant. */
const TOO_MANY_DIGITS = /^-?(\d{16,}|(?=.{17})\d+\.\d{1,4})$/;

/** Columns of tick boxes and buttons are stepped over, in a copy and a paste alike, unless they ask otherwise. */
const takesPart = (column: Column) =>
  ("type" in column || column.value) && (isData(column) || column.editable || column.exportable);

/**
 * The selection in the order on screen, without the rows that do not match; or else the cell that the keyboard is
 * at. Given the size of a block, it is where that block is pasted.
 */
export function areaOf(table: TableInstance, height = 1, width?: number): Area {
  const { data } = table;
  const [{ rowIds, ranges, active }] = table.query("getSelection");
  const all = table.columns.all().filter(takesPart);
  const ids = new Set(ranges[0] ? rowIds : [active?.rowId]);
  const matching = data.rows();
  const rows = matching.filter(({ id }) => ids.has(id));
  // Among whole rows, a block that is narrower goes where the keyboard is.
  const isAtActive = !ranges[0] || (!ranges[0].fields && width! < all.length);
  const columns = all.filter(({ field }) =>
    isAtActive ? field === active?.field : ranges.some(({ fields }) => fields?.includes(field) ?? true),
  );
  const blocks = ranges.map(({ rowIds, fields }) => [new Set(rowIds), fields] as const);
  const isSelected: Area[2] = ({ id }, { field }) =>
    !ranges[0] || blocks.some(([ids, fields]) => ids.has(id) && (fields?.includes(field) ?? true));
  // As in a spreadsheet, a selection that is a multiple of the block is filled with it.
  if (!rows[0] || !columns[0] || !(rows.length % height || columns.length % (width ?? 1)))
    return [rows, columns, isSelected];
  const isFolded = foldTestOf(table);
  const onward = matching.slice(matching.indexOf(rows[0])).filter((row, y) => !y || !isFolded(row));
  return [
    rows.length === height ? rows : Array.from({ length: height }, (_, y) => onward[y]),
    Array.from({ length: width! }, (_, x) => all[all.indexOf(columns[0]) + x]),
    () => true,
  ];
}

/** A cell as a spreadsheet should get it: as it is shown, unless that is rounded or could be a formula. */
export function copyOf({ data }: TableInstance, row: Row, { field, type }: Column): Copied {
  const value = row.get(field);
  const plain = `${value ?? ""}`;
  // Only the cell's own text may lean on how a paste is read, as for its year.
  const isExact = (text: string, index: number) =>
    (text === "") === (value === null) &&
    data.parse(field, text, { typed: !index }) === value &&
    !/^[−(@]|^[-+].*[\p{L}(]|=/u.test(text);
  if (type === "text") return { text: row.text(field), isText: true };
  const text = [row.text(field), plain, plain.replace(".", ",")].find(isExact) ?? plain;
  if (typeof value !== "string") return { text, isText: TOO_MANY_DIGITS.test(plain) };
  return { text, isText: !/date|time/.test(type!) || !data.fits(field, value) || /^[-+]/.test(text) };
}
