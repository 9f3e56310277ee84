import type { BaseEvent } from "../api/events.js";
import type { Columns } from "../data/columns.js";
import { LINE } from "../markup/marks.js";
import type { Commands } from "../runtime/commands.js";
import type { Events } from "../runtime/events.js";
import type { Scheduler } from "../runtime/scheduler.js";
import type { Roots } from "./roots.js";
import type { RowRenderer } from "./row-renderer.js";
import type { Slots } from "./slots.js";

const CELL_EVENTS = {
  click: "cellClick",
  dblclick: "cellDoubleClick",
  pointerdown: "cellPointerDown",
  pointermove: "cellPointerMove",
  pointerup: "cellPointerUp",
} as const;
const CLICKABLE = "a,button,input,label,summary,[role=button]";
const OPEN = "[aria-expanded=true]:not([data-zt-ui]),[open],.modal.show";
const LINE_CELL = `[${LINE}]>*`;
const NOT_FOR_TYPING = /^(button|submit|reset|checkbox|image|file|color)$/;

/** Keeps the clicks on what matches `selector` from the page, and gives them to `act`, until `signal` aborts. */
export type TakeClicks = (
  selector: string,
  act: ((event: MouseEvent) => void) | undefined,
  signal: AbortSignal,
) => void;

/** Turns what the user does into the table's events, with one listener for each kind. */
export function listenToInput(
  table: HTMLTableElement,
  slots: Slots,
  roots: Roots,
  renderer: RowRenderer,
  columns: Columns,
  events: Events,
  commands: Commands,
  scheduler: Scheduler,
  signal: AbortSignal,
): TakeClicks {
  const obey = (event: BaseEvent, original: Event) => event.defaultPrevented && original.preventDefault();
  /** A finger's events all go to what it first touched. */
  const targetOf = (event: Event) => {
    const { type, pointerType, clientX, clientY } = event as PointerEvent;
    const isCaptured = pointerType === "touch" && /move|up/.test(type);
    return (
      isCaptured ? (table.getRootNode() as Document).elementFromPoint(clientX, clientY) : event.target
    ) as Element | null;
  };
  /** The row on show that holds the target, unless it is in a table nested there. */
  const rowOf = (event: Event) => renderer.onShow.get(targetOf(event)?.closest?.("tr") ?? null);
  const locate = (event: Event) => {
    const [shown, cell] = [rowOf(event), targetOf(event)?.closest?.("td,th")];
    const found = shown?.cells.find(([other]) => other === cell);
    return found && ([shown!, ...found] as const);
  };

  const onCellEvent = (originalEvent: Event) => {
    const name = CELL_EVENTS[originalEvent.type as "click"];
    // First, since a cell's listener may have the table drawn again.
    const shown = name === "cellClick" && rowOf(originalEvent);
    const place = events.has(name) && locate(originalEvent);
    if (place) obey(renderer.fireCell(name, ...place, { originalEvent }), originalEvent);
    if (!shown) return;
    const { row, rowIndex, element } = shown;
    obey(
      events.fire("rowClick", { row, rowIndex, element, originalEvent: originalEvent as MouseEvent }),
      originalEvent,
    );
  };
  for (const type in CELL_EVENTS) table.addEventListener(type, onCellEvent, { signal });

  const press = (event: Event) => {
    const control = (event.target as Element).closest?.(CLICKABLE);
    if (control) renderer.pressed = locate(event)?.[1] ?? control.closest(LINE_CELL) ?? undefined;
  };
  // The click comes after the pointer is up, in the same task.
  const letGo = () => {
    const cell = renderer.pressed;
    if (!cell) return;
    setTimeout(() => {
      // New nodes would not have the menu that the click has opened.
      if (cell.querySelector(OPEN)) return void (renderer.pressed ??= cell);
      if (renderer.pressed === cell) renderer.pressed = undefined;
      if (cell.matches(LINE_CELL) || renderer.onShow.get(cell.parentNode)?.undoRender.get(cell)?.[1])
        scheduler.request();
    });
  };
  table.addEventListener("pointerdown", press, { signal, capture: true });
  for (const type of ["pointerup", "pointercancel"]) roots.listen(type, letGo);
  table.addEventListener("click", () => (renderer.pressed = undefined), { signal, capture: true });

  const onHeaderClick = (originalEvent: MouseEvent) => {
    const element = (originalEvent.target as Element).closest<HTMLTableCellElement>("td,th");
    const column = element && columns.shown().find((other) => other.element === element);
    if (column)
      obey(
        events.fire("headerClick", { column, field: column.field, element, originalEvent }),
        originalEvent,
      );
  };
  table.addEventListener("click", onHeaderClick, { signal });

  const onKeyDown = (originalEvent: KeyboardEvent) => {
    const target = originalEvent.composedPath()[0] as HTMLElement;
    const nested = target.closest?.("table[data-zt],zt-controls");
    if (
      originalEvent.isComposing ||
      (nested && ![table, slots.top, slots.bottom].includes(nested as HTMLElement))
    )
      return;
    const findCommand = () => (takesKeys(target) ? undefined : commands.find(originalEvent));
    if (events.has("keyDown")) {
      const place = locate(originalEvent);
      const { row, rowIndex } = rowOf(originalEvent) ?? {};
      const detail = {
        key: originalEvent.key,
        command: findCommand(),
        ...(row && { row, rowIndex }),
        originalEvent,
      };
      obey(
        place ? renderer.fireCell("keyDown", ...place, detail) : events.fire("keyDown", detail),
        originalEvent,
      );
    }
    const command = !originalEvent.defaultPrevented && findCommand();
    if (command && commands.execute(command)) originalEvent.preventDefault();
  };
  for (const area of [table, slots.top, slots.bottom])
    area.addEventListener("keydown", onKeyDown, { signal });

  // Scroll events do not bubble, but they can be caught on their way down.
  roots.listen("scroll", (originalEvent) => {
    if (!events.has("scroll")) return;
    const target = originalEvent.target as Element | Document;
    if (!target.contains(table) && !table.contains(target)) return;
    const element = (target as Document).documentElement ?? target;
    events.fire("scroll", {
      element,
      scrollTop: element.scrollTop,
      scrollLeft: element.scrollLeft,
      originalEvent,
    });
  });

  return (selector, act, signal) => {
    const take = (event: Event) => {
      const target = event.target as Element;
      if (target.closest?.("table") !== table || !target.matches(selector)) return;
      event.stopPropagation();
      onCellEvent(event);
      if (event.type !== "click") return;
      renderer.pressed = undefined;
      onHeaderClick(event as MouseEvent);
      if (signal.aborted) return;
      // The page gets a click beside the table instead, on which its open menus close.
      slots.bottom.click();
      act?.(event as MouseEvent);
    };
    // On their way down, since Bootstrap's delegated handlers run then. The window cannot see into a shadow root.
    for (const area of [table.ownerDocument.defaultView, table])
      for (const type of ["click", "dblclick"]) area?.addEventListener(type, take, { capture: true, signal });
  };
}

function takesKeys(element: HTMLElement): boolean {
  const isField =
    /^(input|textarea|select)$/.test(element.localName) &&
    !NOT_FOR_TYPING.test((element as HTMLInputElement).type);
  return isField || !!element.closest?.("[contenteditable]:not([contenteditable=false])");
}
