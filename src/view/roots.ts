/** A controller whose signal the element's own window takes in `addEventListener`, as jsdom demands. */
export function createController(element: Element | null): AbortController {
  return new (element?.ownerDocument.defaultView?.AbortController ?? AbortController)();
}

/** The document and the shadow roots that a table is within, wherever it moves. */
export type Roots = ReturnType<typeof createRoots>;

export function createRoots(table: HTMLTableElement, signal: AbortSignal) {
  const steps: ((root: Node) => void)[] = [];
  const known = new Set<Node>();

  /** Calls `step` with each root, also with those to come. */
  function each(step: (root: Node) => void): void {
    steps.push(step);
    for (const root of known) step(root);
  }

  const roots = {
    /** Whether `update` has ever found the table in its document. */
    wasConnected: false,
    each,

    /** Listens above the table, for events that do not pass through it. */
    listen(type: string, listener: (event: Event) => void): void {
      each((root) => root.addEventListener(type, listener, { capture: true, signal }));
    },

    /** Takes up each root that the table is now within. */
    update(): void {
      roots.wasConnected ||= table.isConnected;
      if (!table.ownerDocument.defaultView) return;
      const around: Node[] = [table.ownerDocument];
      for (
        let root = table.getRootNode() as ShadowRoot;
        root.host?.nodeType;
        root = root.host.getRootNode() as ShadowRoot
      )
        around.push(root);
      for (const root of around.filter((other) => !known.has(other))) {
        known.add(root);
        for (const step of steps) step(root);
      }
    },
  };
  return roots;
}
