import type { Value } from "../api/values.js";
import type { Control } from "../markup/controls.js";
import { readCell, writtenInLines } from "../markup/read-cell.js";
import type { VisibilityProbe } from "../markup/visibility.js";
import { walkCell } from "../markup/walk-cell.js";
import { sourceOf, type Written } from "../values/content.js";
import { splitLines, type Steps, writeText } from "./write-text.js";

const OTHER_VALUES = [
  "data-value",
  "data-order",
  "data-sort",
  "data-sort-value",
  "data-search",
  "data-filter",
];

/**
 * Shows a value in one of the server's cells. Only text changes, so a link around it and an icon, a button or a hidden field
 * beside it stay. Gives a function that puts the cell back as it was.
 */
export function writeCell(
  cell: HTMLElement,
  { value, text, isReadFrom }: Written,
  probe: VisibilityProbe,
): () => void {
  const steps: Steps = [];
  const assign = <Target>(target: Target, key: keyof Target, now: unknown) => {
    const before = target[key];
    steps.push(() => (target[key] = before));
    target[key] = now as never;
  };
  const content = readCell(cell, probe);
  const control = typeof content === "object" ? (content.control as Control | undefined) : undefined;
  const machine = String(value ?? "");
  const attributes = [...cell.attributes];

  for (const name of OTHER_VALUES) cell.removeAttribute(name);
  const hasLines = text.includes("\n");
  if (hasLines && !writtenInLines.has(cell)) {
    writtenInLines.add(cell);
    steps.push(() => writtenInLines.delete(cell));
  }
  if (control) {
    writeControl(cell, control, value, text, assign);
  } else {
    writeText(walkCell(cell, probe).pieces, text, cell.querySelector("a:empty,time,data") ?? cell, steps);
    for (const element of cell.querySelectorAll<HTMLTimeElement & HTMLDataElement>(
      "time[datetime],data[value]",
    ))
      assign(element, element.localName === "time" ? "dateTime" : "value", machine);
    // Rounded or labelled text would be read back as something else.
    if (!hasLines && !isReadFrom(sourceOf(readCell(cell, probe)))) cell.dataset.value = machine;
  }
  return () => {
    while (steps.length) steps.pop()!();
    cell.removeAttribute("data-value");
    // Each is set anew from the first that was taken off, so that their order comes back too.
    for (const attribute of attributes.slice(
      attributes.findIndex(({ name }) => OTHER_VALUES.includes(name)) >>> 0,
    )) {
      if (attribute.ownerElement) cell.removeAttributeNode(attribute);
      cell.setAttributeNode(attribute);
    }
  };
}

/** The same for a new, empty cell. */
export function fillCell(cell: HTMLElement, { value, text, isReadFrom }: Written): void {
  const [first, ...others] = splitLines(text);
  cell.textContent = first;
  for (const line of others) cell.append(cell.ownerDocument.createElement("br"), line);
  if (others.length) writtenInLines.add(cell);
  else if (!isReadFrom(text)) cell.dataset.value = String(value);
}

function writeControl(
  cell: HTMLElement,
  control: Control,
  value: Value,
  text: string,
  assign: <Target>(target: Target, key: keyof Target, now: unknown) => void,
): void {
  const machine = String(value ?? "");
  if (control.type === "checkbox") return assign(control as HTMLInputElement, "checked", !!value);
  if (control.type === "radio") {
    const radios = [...cell.querySelectorAll<HTMLInputElement>("[type=radio]")];
    // The one that is on goes first, since ticking another would switch it off unnoted.
    for (const radio of radios.sort((a, b) => +b.checked - +a.checked))
      assign(radio, "checked", value === true || radio.value === machine);
  } else if (control.localName === "select") {
    const chosen = (control as HTMLSelectElement).multiple ? machine.split(", ") : [machine, text];
    const options = [...(control as HTMLSelectElement).options];
    for (const option of options.sort((a, b) => +b.selected - +a.selected))
      assign(option, "selected", chosen.includes(option.text) || chosen.includes(option.value));
  } else {
    assign(control, "value", /^(number|range|date|time|month)/.test(control.type) ? machine : text);
  }
}
