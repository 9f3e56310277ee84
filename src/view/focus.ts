const FOCUSABLE = "a[href],button:enabled,input:enabled,select:enabled,textarea:enabled,[tabindex]";

const controlsIn = (area: Element) => [...area.querySelectorAll<HTMLElement>(FOCUSABLE)];

/** Remembers where in a table or its controls the focus is, and puts it back when moving nodes dropped it. */
export type FocusKeeper = ReturnType<typeof createFocusKeeper>;

export function createFocusKeeper(table: HTMLTableElement, areas: readonly Element[], signal: AbortSignal) {
  /** `index` is its place among the controls of its cell, where a redraw may put a new one. */
  let focused: { element: HTMLElement; around: Element[]; index?: number } | undefined;
  const remember = ({ target }: Event) => {
    const element = target as HTMLElement;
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
      const area = element.closest("td,th") ?? element;
      focused = { element, around: [area], index: controlsIn(area).indexOf(element) };
    },

    /** Tries the element that had the focus, then its cell or bar, then the table itself. */
    restore(): void {
      const { element, around = [], index = -1 } = focused ?? {};
      const document = table.ownerDocument;
      const isDropped = () =>
        !document.activeElement ||
        document.activeElement === document.body ||
        !!active()?.closest("[hidden]");
      if (!element) return;
      const controls = around.flatMap(controlsIn);
      for (const candidate of [element, controls[index] ?? element, ...controls, table]) {
        if (!isDropped()) break;
        if (!candidate.closest("[hidden]")) candidate.focus({ preventScroll: true });
      }
    },
  };
}
