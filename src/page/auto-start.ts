import { departed, instances, stopped } from "../live/instances.js";
import { ENHANCED, PARKED } from "../markup/marks.js";
import { StyleSet } from "../view/styles.js";
import { watchRoot } from "../view/watch-root.js";
import { enhance } from "./enhance.js";
import { bridgeJQuery } from "./jquery.js";

// Laying out thousands of rows only to park them takes longer than all the rest of loading.
const FIRST_PAGE_ONLY = `table[data-zero-table]:not([${ENHANCED}])>tbody>tr:nth-child(n+27){display:none}`;

let isStarted = false;

/** Enhances each `[data-zero-table]` once the document is parsed, and those added later. */
export function autoStart(): void {
  if (isStarted || typeof document === "undefined") return;
  isStarted = true;
  bridgeJQuery();
  const early = new StyleSet();
  const start = () => {
    bridgeJQuery();
    startTablesIn(document.documentElement);
    early.clear();
    watchRoot(document, document.defaultView!, (records) => {
      for (const { addedNodes, target, attributeName } of records) {
        if (attributeName) startTablesIn(target);
        // A row that is parked is not new.
        if (!(target as Element).hasAttribute?.(PARKED)) addedNodes.forEach(startTablesIn);
      }
    });
  };
  if (document.readyState === "loading") {
    early.add(FIRST_PAGE_ONLY);
    early.adoptInto(document);
    // Parsing that is aborted fires no DOMContentLoaded.
    document.addEventListener("readystatechange", () => document.readyState === "complete" && early.clear());
  }
  // Waiting lets deferred scripts and modules register their plugins first.
  const navigation = performance.getEntriesByType?.("navigation")[0] as
    PerformanceNavigationTiming | undefined;
  const isEarly =
    document.readyState === "loading" ||
    (document.readyState === "interactive" && navigation?.domContentLoadedEventStart === 0);
  if (isEarly) document.addEventListener("DOMContentLoaded", start, { once: true });
  else queueMicrotask(start);
}

function startTablesIn(node: Node): void {
  if (node.nodeType !== node.ELEMENT_NODE || !node.isConnected) return;
  const root = node as Element;
  for (const table of [root, ...root.querySelectorAll("table,[data-zero-table]")]) {
    // A table that is marked but has no instance is a copy, as Turbo and htmx restore from their caches.
    const isWanted =
      departed.has(table) || (!stopped.has(table) && table.matches(`[data-zero-table],table[${ENHANCED}]`));
    if (!isWanted || instances.has(table)) continue;
    try {
      const options = departed.get(table) ?? JSON.parse(table.getAttribute(ENHANCED) || "{}");
      departed.delete(table);
      enhance(table, options);
    } catch (error) {
      // One table's fault does not keep the others from starting.
      console.error(error);
    }
  }
}
