const FOCUSABLE =
  "a[href],button:enabled,input:enabled,select:enabled,textarea:enabled,summary,[contenteditable],[tabindex]";

const TOGGLE = "[data-zt-ui][aria-expanded],[data-zt-ui] [aria-expanded]";

const controlsIn = (area: Element) => [...area.querySelectorAll<HTMLElement>(FOCUSABLE)];

/** Those of a row, without its cells, which a grid makes focusable. */
const controlsOfRow = (row?: Element | null) =>
  row ? controlsIn(row).filter((control) => control.parentNode !== row && !control.closest("[hidden]")) : [];

/** What a plugin's toggle is known by, after a swap or a morph has done away with it. */
function nameOfToggle(element: Element): string | undefined {
  const name = element.getAttribute("data-zt-key") ?? element.getAttribute("aria-label");
  return name && element.matches(TOGGLE) ? `${element.className} ${name}` : undefined;
}

/** Remembers where in a table or its controls the focus is, and puts it back when moving nodes dropped it. */
export type FocusKeeper = ReturnType<typeof createFocusKeeper>;

export function createFocusKeeper(table: HTMLTableElement, areas: readonly Element[], signal: AbortSignal) {
  /** `index` is its place among the controls of its cell, where a redraw may put a new one. */
  let focused:
    | { element: HTMLElement; around: Element[]; index?: number; row?: Element | null; inRow?: Element[] }
    | undefined;
  let toggle: string | undefined;
  const remember = ({ target }: Event) => {
    const element = target as HTMLElement;
    toggle = nameOfToggle(element);
    const around = [element.closest("td,th"), element.closest("zt-controls")];
    focused = { element, around: around.filter((area) => !!area) };
  };
  // Some browsers report a removal as a loss of focus, so what happened is looked at a moment later.
  const forget = ({ target }: Event) =>
    queueMicrotask(() => {
      if (focused?.element === target && (target as Node).isConnected && active() !== target)
        focused = undefined;
    });
  for (const area of areas) {
    area.addEventListener("focusin", remember, { signal });
    // First, since a control that removes itself when it is left has not dropped the focus. A field that is left
    // fires the other two earlier, and a redraw that they ask for would take the focus back.
    for (const type of ["change", "blur", "focusout"])
      area.addEventListener(type, forget, { signal, capture: true });
  }

  function active(): Element | null {
    return (table.getRootNode() as Document).activeElement;
  }

  return {
    /** Notes the focus before a redraw, also where the window is in the background and fires no focus events. */
    note(): void {
      const element = active() as HTMLElement | null;
      if (!element || !table.contains(element)) return;
      toggle = nameOfToggle(element);
      const area = element.closest("td,th") ?? element;
      const row = area.closest("tr");
      focused = {
        element,
        around: [area],
        index: controlsIn(area).indexOf(element),
        row,
        inRow: controlsOfRow(row),
      };
    },

    /** Tries the element that had the focus, then its cell or bar, then the table itself. */
    restore(): void {
      const { element, around = [], index = -1, row, inRow = [] } = focused ?? {};
      const document = table.ownerDocument;
      const isDropped = () =>
        !document.activeElement ||
        document.activeElement === document.body ||
        !!active()?.closest("[hidden]");
      if (!element || !isDropped()) return;
      const controls = around.flatMap(controlsIn);
      // A card or a line may get other cells. Only in a row with as many controls is it still the same one.
      const now = controlsOfRow(row);
      const successor =
        (around[0]?.isConnected && controls[index]) ||
        (now.length === inRow.length && now[inRow.indexOf(element)]);
      const namesakes = toggle ? controlsIn(table).filter((control) => nameOfToggle(control) === toggle) : [];
      const [namesake = element, another] = namesakes.filter((control) => !control.closest("[hidden]"));
      for (const candidate of [
        another ? element : namesake,
        element,
        successor || element,
        ...controls,
        table,
      ]) {
        if (!isDropped()) break;
        if (!candidate.closest("[hidden]")) candidate.focus({ preventScroll: true });
      }
    },
  };
}
