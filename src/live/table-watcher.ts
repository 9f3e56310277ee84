import type { Faults } from "../runtime/faults.js";
import type { Watcher } from "../view/watcher.js";

/** What is told of the changes that others make. */
export interface ChangeHandler {
  handle(records: MutationRecord[]): void;
  /** The same for what listeners did while rendering. */
  handleRendered(records: MutationRecord[]): void;
}

/** Observes a table's markup, except while ZeroTable itself changes it. */
export function createTableWatcher(
  table: HTMLTableElement,
  faults: Faults,
  signal: AbortSignal,
): Watcher & { start(handler: ChangeHandler): void } {
  let told: ChangeHandler | undefined;
  const Observer = table.ownerDocument.defaultView?.MutationObserver;
  const observer =
    Observer && new Observer((records) => faults.attempt(() => tell(records), "outside change"));
  signal.addEventListener("abort", () => observer?.disconnect());

  function watch(): void {
    if (signal.aborted) return;
    observer?.observe(table, {
      subtree: true,
      childList: true,
      characterData: true,
      attributes: true,
    });
  }

  function take(): MutationRecord[] {
    return observer?.takeRecords() ?? [];
  }

  function tell(records: MutationRecord[]): void {
    if (!records.length) return;
    told!.handle(records);
    // What the handler did about them is no news.
    take();
  }

  function catchUp(): void {
    tell(take());
  }

  return {
    start(handler: ChangeHandler): void {
      told = handler;
      watch();
    },

    catchUp,

    unobserved(change: () => void): void {
      catchUp();
      observer?.disconnect();
      try {
        change();
      } finally {
        watch();
      }
    },

    afterRender(): void {
      told!.handleRendered(take());
      take();
    },
  };
}
