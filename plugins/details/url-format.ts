import type { UrlFormat } from "zero-table/core";

/** Writes `details=17,23`. An id may be any text, so its commas are escaped. */
export const URL_FORMAT: UrlFormat = {
  key: "details",
  write: (keys) => ({ details: keys.map((key) => key.replace(/[%,]/g, encodeURIComponent)).join() }),
  read: ({ details = "" }) =>
    (details.match(/[^,]+/g) ?? []).map((key) => key.replace(/%2[5C]/g, decodeURIComponent)),
};
