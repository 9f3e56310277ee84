import type { Column, NewRow } from "zero-table/core";
import { parseHtml } from "zero-table/kit";
import { columnOf } from "./conditions.js";
import { asWritten, type Purpose, rowAttributes, select } from "./datatables.js";
import { pythonName } from "./django.js";
import { decodeEntities } from "./markup.js";
import { isPlain, member, readPath, snakeCase } from "./path.js";
import { type CellExtras, type Fetched, protocolOf, type ServerPlugin } from "./plugin.js";
import type { DataSelector } from "./types.js";

/** Whether a reply's row is an object or a list of values. */
export function isValues(row: unknown): boolean {
  return !!row && typeof row === "object" && (row as Element).localName !== "tr";
}

/** Where a row holds a column's value: at its `data`, else under its field in either spelling, else at its number. */
export function pick(row: object, column: Column, x: number, purpose: Purpose = "display"): unknown {
  const { field } = column;
  const selector = asWritten(column, "data") as DataSelector | undefined;
  if (selector === undefined && Array.isArray(row)) return row[x];
  const value = selector === undefined ? readPath(row, field) : select(row, selector, purpose);
  if (value !== undefined) return value;
  // Some back ends know a column by its name, and still answer with lists.
  const isName = selector === undefined || (typeof selector === "string" && /^\D/.test(selector));
  return isName ? (member(row, snakeCase(field)) ?? member(row, x)) : undefined;
}

/** The member of a server's row that holds a field, as far as that is known. */
export function keyInRows(plugin: ServerPlugin, field: string): string {
  const column = columnOf(plugin, field);
  const path = asWritten(column, "data");
  if (typeof path === "string" && /^[a-z_]\w*$/i.test(path)) return path;
  if (plugin.snakeFields.has(field)) return snakeCase(field);
  return protocolOf(plugin) === "django" ? pythonName(column) : field;
}

/** Gives the function that reads a reply's rows. A `<tr>`, and what is no row at all, it leaves as they are. */
export function createRecordReader(plugin: ServerPlugin): ServerPlugin["readRecord"] {
  const { table } = plugin;
  const document = table.element?.ownerDocument;

  const hasNumberedRows = /^\d+$/.test(table.data.records()[0]?.id ?? "");

  /** `DT_RowId` is often "row_7" for the record 7, and then the rendered rows tell which of the two the page goes by. */
  function idOf(row: object, isDataTables: boolean): unknown {
    const own = member(row, "id") ?? member(row, "pk");
    const given = isDataTables ? member(row, "DT_RowId") : undefined;
    return hasNumberedRows && typeof given === "string" && /\D/.test(given) ? (own ?? given) : (given ?? own);
  }

  function readCell(row: object, column: Column, x: number, extras: CellExtras): unknown {
    const isDataTables = protocolOf(plugin) === "datatables";
    const plain = (value: unknown) => {
      const isList = Array.isArray(value) && value.every(isPlain);
      // A row that is an object can hold a list as it is.
      if (isList && (isDataTables || !table.getOption("data")))
        value = (value as unknown[]).join(isDataTables ? "," : ", ");
      return typeof value === "string" && isDataTables && !column.rawHtml
        ? decodeEntities(document!, value)
        : value;
    };
    const picked = pick(row, column, x);
    const value = plain(picked ?? asWritten(column, "defaultContent") ?? picked);
    if (!isPlain(column.data)) {
      [extras.exact, extras.search] = (["sort", "filter"] as const).map((purpose) => {
        const other = plain(pick(row, column, x, purpose));
        return other === value || typeof other === "object" ? undefined : other?.toString();
      });
    }
    const isHtml = document && column.rawHtml && typeof value === "string" && /[<&]/.test(value);
    const node = isHtml ? parseHtml(document, value) : (value as Node | undefined);
    if (node?.nodeType && "cloneNode" in Object(node)) {
      extras.nodes = node.nodeType === node.DOCUMENT_FRAGMENT_NODE ? [...node.childNodes] : [node];
      return node.textContent;
    }
    const [shown, exact] = plugin.readValue(column, value);
    extras.exact ??= exact;
    return shown;
  }

  return (given) => {
    const fetched: Fetched = { values: given, attributes: [], cells: new Map() };
    if (!isValues(given)) return fetched;
    const isDataTables = protocolOf(plugin) === "datatables";
    const fields = Array.isArray(given) && !isDataTables && table.getOption("fields");
    const row: object = fields
      ? Object.fromEntries(fields.map((field, x) => [field, member(given, x)]))
      : given;
    const changes = new Map<string, unknown>([["id", idOf(row, isDataTables)]]);
    plugin.columns.forEach((column, x) => {
      const extras: CellExtras = {};
      if (!Object.hasOwn(row, column.field) && Object.hasOwn(row, snakeCase(column.field)))
        plugin.snakeFields.add(column.field);
      const value = readCell(row, column, x, extras);
      if (value !== undefined) changes.set(column.field, value);
      if (Object.values(extras).some((extra) => extra !== undefined)) fetched.cells.set(column, extras);
    });
    if (isDataTables) fetched.attributes = rowAttributes(document!, row);
    const changed = [...changes].filter(([field, value]) => member(row, field) !== value);
    // The page's own object stays the row where it can, since writes change it.
    if (changed.length)
      fetched.values = { ...(!Array.isArray(row) && row), ...Object.fromEntries(changed) } as NewRow;
    return fetched;
  };
}
