import type { Row, TableInstance } from "zero-table/core";
import { isSize, RULE } from "./check-options.js";
import type { Responsive, ResponsiveOptions } from "./types.js";

const PLACEHOLDER = /{{\s*row\.(.+?)\s*}}/g;
/** Any other attribute may be run as code, by the browser or by a framework. */
const TAKES_VALUES =
  /^(alt|class|datetime|for|href|id|name|src|title|value|aria-.*|(data-)?hx-(get|post|put|patch|delete)|data-(?!(hx|x|ng)-|on|bind).*)$/;
const SCRIPT_URL = /^(\w+script|data):/i;

/** The `<template data-zt-card>` in the table, or right before or after it. */
function findTemplate(table: HTMLElement | null): HTMLTemplateElement | undefined {
  // The table's neighbours are its two bars of controls.
  const places = table && [
    ...table.children,
    table.nextElementSibling?.nextElementSibling,
    table.previousElementSibling?.previousElementSibling,
  ];
  return places?.find((element) => element?.matches("template[data-zt-card]")) as HTMLTemplateElement;
}

/** Takes the options that the template has as attributes, such as `card-row-height="80"`. */
export function readTemplateOptions(plugin: Responsive): void {
  const template = findTemplate(plugin.table.element);
  for (const option of [
    "breakpoint",
    "cardRowHeight",
    "debounceMs",
    "hideHeader",
    "hiddenColumns",
  ] as const) {
    const text = template?.getAttribute(option.replace(/[A-Z]/g, "-$&"));
    if (!text || text === "auto") continue;
    if (option === "hiddenColumns") plugin.setOption(option, text.trim().split(/\s*,\s*/));
    else if (option === "hideHeader") plugin.setOption(option, text !== "false");
    else if (isSize(+text)) plugin.setOption(option, +text);
    else plugin.warn(RULE);
  }
}

/** What makes a custom card, if anything does. */
export function cardRendererOf(plugin: Responsive): ResponsiveOptions["cardRenderer"] {
  const template = findTemplate(plugin.table.element);
  return plugin.getOption("cardRenderer") ?? (template && ((row) => fillTemplate(plugin, template, row)));
}

/** The text of the field `id` where the row's data has one, else the row's id. */
function idOf(table: TableInstance, row: Row): string {
  if (!table.columns.has("id")) {
    // An object from script may have the field without a column, and only reading it tells.
    try {
      return row.text("id");
    } catch {
      return row.id;
    }
  }
  const text = row.text("id");
  const isStored = text && !table.columns.get("id").value;
  const isDeclared = table.getOption("columns")?.some(({ field }) => field === "id");
  // What is left may be a column that a plugin adds, which is no data. Only `row.data` tells, and it reads every column.
  return isStored || isDeclared || "id" in row.data ? text : row.id;
}

/** A copy of the template with the row's text in place of each `{{ row.field }}`. */
function fillTemplate(plugin: Responsive, template: HTMLTemplateElement, row: Row): Node {
  const fill = (text: string) =>
    text.replace(PLACEHOLDER, (_, field) => (field === "id" ? idOf(plugin.table, row) : row.text(field)));
  const visit = (node: Node): Node => {
    if (/^(script|style)$/i.test(node.nodeName)) return node;
    node.nodeValue &&= fill(node.nodeValue);
    for (const { name, value } of [...((node as Element).attributes ?? [])]) {
      const filled = fill(value);
      if (filled === value) continue;
      // Browsers skip white space and control characters in an address.
      const isScript = /href|src/.test(name) && SCRIPT_URL.test(filled.replace(/[^!-~]/g, ""));
      if (TAKES_VALUES.test(name) && !isScript) {
        (node as Element).setAttribute(name, filled);
      } else {
        (node as Element).removeAttribute(name);
        plugin.warn(`"${name}" is left out of a card, since its value could run as code.`);
      }
    }
    node.childNodes.forEach(visit);
    return node;
  };
  return visit(template.content.cloneNode(true));
}
