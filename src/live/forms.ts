import { isTickBox } from "../markup/controls.js";
import type { Scheduler } from "../runtime/scheduler.js";
import type { Parking } from "../view/parking.js";
import type { Roots } from "../view/roots.js";
import type { RowRenderer } from "../view/row-renderer.js";
import type { Structure } from "../view/structure.js";
import { TypedText } from "../view/typed-text.js";
import { elementsOf, rankRows } from "./form-elements.js";

type Field = HTMLInputElement & Partial<Pick<HTMLSelectElement, "selectedOptions">>;

/** Keeps a form around the table as it was: the same entries in the same order, and validation that is seen. */
export function supportForms(
  structure: Structure,
  parking: Parking,
  roots: Roots,
  renderer: RowRenderer,
  scheduler: Scheduler,
  signal: AbortSignal,
  isAway: (node: Node) => boolean,
  revealRowOf: (node: Node) => void,
  strayBoxes: () => Element[],
): void {
  const element = structure.table;
  roots.listen("formdata", (event) => {
    if (parking.isActive && structure.holdsRecords)
      putInServerOrder(event as FormDataEvent, structure, parking, new Set(strayBoxes()));
  });

  let lastInput: Event | undefined;
  for (const type of ["input", "change", "keyup", "focusout"])
    roots.listen(type, (event) => (lastInput = event));
  const onInvalid = (event: Event) => {
    const field = event.target as Field;
    // A page that calls checkValidity() as the user types wants an answer, not a page turn.
    if (lastInput?.eventPhase || !isAway(field)) return;
    const isOnShow = (other: Field) =>
      other.form === field.form && other.willValidate && !other.validity.valid && !other.closest("[hidden]");
    if (
      parking
        .serverBodies()
        .some((body) => [...body.querySelectorAll<Field>("input,select,textarea")].some(isOnShow))
    )
      // One field is reported at a time. Unprevented, the browser would log that it cannot focus this one.
      return event.preventDefault();
    // Done at once, since the browser next looks for a field that it can focus.
    revealRowOf(field);
  };
  element.addEventListener("invalid", onInvalid, { capture: true, signal });

  // Cells with fields are never cached, so the next sort or search sees the new value. Until then the rows keep
  // their places, and only what was computed from the value is drawn again.
  // Not before the event has passed the page's listeners, which may count on the rows that are lent to them.
  element.addEventListener("change", () => parking.hasLent || scheduler.request(), { signal });
  roots.listen("reset", (event) => {
    const isOwn = (event.target as Node).contains(element);
    const afterReset = () => {
      if (isOwn && !event.defaultPrevented) renderer.typed = new TypedText();
      scheduler.request();
    };
    scheduler.waitFor(new Promise((resolve) => setTimeout(resolve)).then(afterReset));
  });
}

/** Reorders the entries that come from the table's rows, among the places that they have, and drops `unwanted` ones. */
function putInServerOrder(
  { formData, target }: FormDataEvent,
  structure: Structure,
  parking: Parking,
  unwanted: ReadonlySet<Element>,
): void {
  const fields = [...elementsOf(target!)] as Field[];
  const rows = fields.map((field) => structure.rowElementOf(field));
  if (!rows.some(Boolean)) return;
  const ranks = rankRows(parking);
  const entries = [...formData].map(([name, value]) => ({ name, value, rank: -1, isWanted: true }));
  // Each field takes the next entries that have its name. Reversed, so that the next one can be popped.
  const byName = new Map<string, typeof entries>();
  for (const entry of [...entries].reverse()) byName.set(entry.name, append(byName.get(entry.name), entry));
  fields.forEach((field, index) => {
    for (const name of [field.getAttribute("name"), field.getAttribute("dirname")]) {
      const waiting = byName.get(name!) ?? [];
      for (let count = entryCount(field, waiting.at(-1)?.value); count > 0 && waiting.length; count--) {
        Object.assign(waiting.pop()!, {
          rank: ranks.get(rows[index]!) ?? -1,
          isWanted: !unwanted.has(field),
        });
      }
    }
  });
  const fromRows = entries.filter(({ rank }) => rank >= 0).sort((a, b) => a.rank - b.rank);
  let next = 0;
  const ordered = entries.map((entry) => (entry.rank < 0 ? entry : fromRows[next++]));
  if (ordered.every((entry, index) => entry === entries[index] && entry.isWanted)) return;
  for (const name of byName.keys()) formData.delete(name);
  for (const { name, value, isWanted } of ordered) if (isWanted) formData.append(name, value);
}

function append<Item>(list: Item[] = [], item: Item): Item[] {
  list.push(item);
  return list;
}

/** How many entries a field gives. A button gives one only as the submitter, which its value shows. */
function entryCount(field: Field, nextValue: unknown): number {
  if (field.matches(":disabled,fieldset,output,object")) return 0;
  if (isTickBox(field)) return +field.checked;
  if (/^(submit|button|reset)$/.test(field.type)) return +(field.value === nextValue);
  return field.selectedOptions
    ? [...field.selectedOptions].filter((option) => !option.matches(":disabled")).length
    : field.files?.length || 1;
}
