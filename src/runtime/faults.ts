import { type ErrorOrigin, messageOf, withOrigin, ZeroTableError } from "./errors.js";

type Callback<Result> = (...args: never[]) => Result;

/** Makes a table's errors, and keeps a fault in a plugin's code from spreading. */
export type Faults = ReturnType<typeof createFaults>;

export function createFaults(element: HTMLTableElement | null, onReport: (error: ZeroTableError) => void) {
  const lastMessage = new WeakMap<object, string>();
  const justFailed = new Set<object>();
  const warnings = new Set<string>();
  let reporting = false;

  function error(code: string, message: string, origin?: ErrorOrigin): ZeroTableError {
    return new ZeroTableError(code, message, { element, ...origin });
  }

  function report(error: ZeroTableError): void {
    console.error(error);
    // A faulty `error` listener is logged, but not told about its own fault.
    if (reporting) return;
    reporting = true;
    onReport(error);
    reporting = false;
  }

  /** A callback that fails on every row, or in the same way on every redraw, is reported once. */
  function blame(callback: object, cause: unknown, event: string, plugin?: string): void {
    const message = messageOf(cause).replace(/^ZeroTable[^:]*: /, "");
    if (justFailed.has(callback) || lastMessage.get(callback) === message) return;
    lastMessage.set(callback, message);
    justFailed.add(callback);
    queueMicrotask(() => justFailed.delete(callback));
    const code = cause instanceof ZeroTableError ? cause.code : "plugin-error";
    report(error(code, `"${event}" failed and was skipped: ${message}`, { plugin, event, cause }));
  }

  return {
    error,

    warn(message: string, plugin?: string): void {
      const text = withOrigin(message, { element, plugin });
      if (!warnings.has(text)) console.warn(text);
      warnings.add(text);
    },

    report,

    /** Calls foreign code. What it throws or rejects with is reported, and the result is then `undefined`. */
    attempt<Result>(
      callback: Callback<Result>,
      event: string,
      plugin?: { name: string },
      ...args: unknown[]
    ): Result | undefined {
      try {
        const result = callback.apply(plugin, args as never[]);
        if (result instanceof Promise) result.catch((cause) => blame(callback, cause, event, plugin?.name));
        return result;
      } catch (cause) {
        blame(callback, cause, event, plugin?.name);
      }
    },

    blame,
  };
}
