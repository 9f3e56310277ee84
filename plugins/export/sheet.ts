import { type Column, isData, nameOf, type Plugin, type Row, type Value } from "zero-table/core";
import { type OutlineLine, readOutline } from "./outline.js";
import { readColumn, seenFieldOf } from "./read-column.js";
import type { ExportFormat, ExportSettings } from "./types.js";

/** What goes into a file. The first line holds the headers. */
export interface Sheet {
  columns: Column[];
  /** For each column, the type of the values in `lines`. */
  types: Column["type"][];
  lines: Value[][];
  /** For a workbook of groups or of a tree, what each line below the headers is besides its values. */
  outline?: OutlineLine[];
  /** How many of the lines are records. */
  count: number;
}

/** The plugin, with the columns as they were before any was hidden or moved. */
export type Source = Plugin & { allColumns: Column[] };

/** Reads the values to export. `rows` takes the place of those that the settings choose. */
export function readSheet(
  plugin: Source,
  format: ExportFormat,
  settings: ExportSettings,
  rows: readonly Row[] = chooseRows(plugin, settings.rows),
): Sheet {
  const columns = chooseColumns(plugin, settings.columns, rows);
  const { table } = plugin;
  const form = settings.formatted ? "text" : format === "json" ? "own" : "seen";
  const readers = columns.map((column) => readColumn(table, column, form));
  const types = columns.map((column) =>
    form === "seen" ? table.columns.get(seenFieldOf(column)).type : "text",
  );
  const headers = columns.map((column) => nameOf(column) || column.field);
  const read = (row: Row) => readers.map((read) => read(row));
  const [entries] = format === "xlsx" ? table.query("getOutline", rows) : [];
  const { lines, outline } = entries
    ? readOutline(entries, columns, read, form === "text")
    : { lines: rows.map(read), outline: undefined };
  return { columns, types, lines: [headers, ...lines], outline, count: rows.length };
}

function chooseRows(plugin: Plugin, which: ExportSettings["rows"]): Row[] {
  const { data } = plugin.table;
  if (which === "filtered") return data.rows();
  if (which === "all") return data.allRows();
  if (which !== "selected") throw plugin.error("invalid-argument", "rows must be all, filtered or selected.");
  const [selection] = plugin.table.query("getSelection");
  if (!selection) throw plugin.error("missing-plugin", 'selected rows need the "selection" plugin.');
  const ids = new Set(selection.rowIds);
  // In the order on show, and then those that a filter hides.
  return [...new Set([...data.rows(), ...data.records()])].filter(({ id }) => ids.has(id));
}

function chooseColumns(plugin: Source, which: ExportSettings["columns"], rows: readonly Row[]): Column[] {
  const { columns, data } = plugin.table;
  if (Array.isArray(which)) return which.map(columns.get);
  if (which !== "all" && which !== "visible")
    throw plugin.error("invalid-argument", "columns must be all, visible or a list of fields.");
  const visible = columns.all();
  const listed = which === "all" ? [...plugin.allColumns, ...visible] : visible;
  const hasValues = ({ field }: Column) =>
    [rows, data.records()].some((list) => list.some((row) => row.get(field) !== null));
  // A named column of the table's own goes out even when empty. Icons only borrow the name of their neighbour.
  const hasContent = (column: Column) =>
    (column.header && !column.render && "type" in column && column.holds !== "icons") || hasValues(column);
  return [...new Map(listed.map((column) => [column.field, column])).values()].filter(
    (column) => column.exportable ?? (isData(column) && hasContent(column)),
  );
}
