import type { Column, Plugin } from "zero-table/core";
import { barFormatter } from "./bar.js";
import { dateFormatter } from "./dates.js";
import { fillAddress, isSafe } from "./links.js";
import type { BuiltInFormatter, FormatFunction, FormatOptions } from "./types.js";

/** A column's formatter as a function. A built-in one leaves blanks and stray text as they are. */
export function compile(plugin: Plugin<FormatOptions>, { field, formatter }: Column): FormatFunction {
  if (typeof formatter === "function") return formatter;
  const { locale, data, columns, element } = plugin.table;
  const options = (typeof formatter === "object" ? formatter : { type: formatter }) as BuiltInFormatter;

  switch (options.type) {
    case "number":
    case "currency":
    case "percent": {
      const { format } = new Intl.NumberFormat(locale, {
        style: options.type === "number" ? "decimal" : options.type,
        currency: plugin.getOption("currency"),
        ...options,
      });
      return (value, row) => {
        if (typeof value !== "number") return;
        // The cell "12.5%" has the value 12.5, unless its data-value is the fraction.
        const text = row.text(field);
        const isInHundredths =
          options.type === "percent" && /[%٪]/.test(text) && value / +data.parse(field, text)! > 0.1;
        return format(isInHundredths ? value / 100 : value);
      };
    }
    case "date": {
      const format = dateFormatter(locale, options);
      return (value) => format(String(value));
    }
    case "bar":
      return barFormatter(plugin, field, options);
    case "chip":
      return (value, row) => {
        if (element && value !== null)
          return plugin.createElement("span", { class: "zt-chip", "data-chip": `${value}` }, row.text(field));
      };
    case "link":
      return (value, row) => {
        const href = options.href ? fillAddress(options.href, row, columns) : `${value}`;
        if (element && value !== null && href && isSafe(href))
          return plugin.createElement("a", { href, target: options.target }, row.text(field));
      };
  }
  throw plugin.error(
    "invalid-option",
    `the formatter of "${field}" must be a function, number, currency, percent, date, bar, chip or link.`,
  );
}
