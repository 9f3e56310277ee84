import type { Row } from "zero-table/core";
import { hasNoId } from "./row-keys.js";
import type { Details } from "./types.js";

/** Where an address takes a record's id. A template engine may have escaped the braces. */
export const ID = /\{id\}|%7Bid%7D/gi;

/** No encoding keeps browsers and proxies from reading these as steps along the path. */
const PATH_STEP = /(^|[/\\])\.\.?($|[/\\])/;

/** The address that the `url` option gives a record, if any. */
export function addressOf(plugin: Details, row: Row): string | undefined {
  const url = plugin.getOption("url");
  if (typeof url !== "string") return url?.(row) || undefined;
  if (!hasNoId(row) && !PATH_STEP.test(row.id)) return url.replace(ID, encodeURIComponent(row.id));
  plugin.warn(`a row has no id that fits into "${url}". Give each a data-id, or set idField.`);
}
