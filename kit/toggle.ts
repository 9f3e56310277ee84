import { type Column, isData, type Plugin } from "zero-table/core";
import styles from "./toggle.css";

/** The look of `createToggle`'s buttons, for a plugin's `styles`. */
export const toggleStyles: string = styles;

/** A button with an arrow that opens and closes something. Set its `aria-expanded`, and take its clicks. */
export function createToggle(plugin: Plugin, className: string): HTMLButtonElement {
  return plugin.createElement("button", { class: `zt-toggle ${className}` });
}

/** The column in which a row's toggle or a line's label stands: the first with data of the table's own. */
export function leadingColumn(columns: readonly Column[]): Column | undefined {
  return columns.find((column) => "type" in column && isData(column)) ?? columns[0];
}
