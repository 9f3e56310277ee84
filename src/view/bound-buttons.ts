import type { Commands } from "../runtime/commands.js";

interface Binding {
  command: string;
  argument: unknown;
  signal: AbortSignal;
}

/** Buttons that run a command, and are disabled while it cannot run. */
export type BoundButtons = ReturnType<typeof createBoundButtons>;

export function createBoundButtons(commands: Commands) {
  const bindings = new WeakMap<HTMLButtonElement, Binding>();
  /** Weak, since a pager makes new buttons all the time and never says that it dropped the old. */
  const buttons = new Set<WeakRef<HTMLButtonElement>>();

  function update(button: HTMLButtonElement): void {
    const { command, argument, signal } = bindings.get(button)!;
    const isOff = !signal.aborted && !(commands.has(command) && commands.canExecute(command, argument));
    // Disabling the focused button would drop the focus, so until it moves on the button only says so.
    const hasFocus = (button.getRootNode() as Document).activeElement === button;
    button.disabled = isOff && !hasFocus;
    if (isOff) button.setAttribute("aria-disabled", "true");
    else button.removeAttribute("aria-disabled");
  }

  return {
    bind(button: HTMLButtonElement, command: string, argument: unknown, signal: AbortSignal): void {
      if (bindings.get(button)?.signal !== signal) {
        const run = () => {
          const binding = bindings.get(button)!;
          commands.execute(binding.command, binding.argument);
        };
        button.addEventListener("click", run, { signal });
        button.addEventListener("blur", () => queueMicrotask(() => update(button)), { signal });
        buttons.add(new WeakRef(button));
      }
      bindings.set(button, { command, argument, signal });
    },

    update(): void {
      for (const reference of buttons) {
        const button = reference.deref();
        if (button) update(button);
        if (!button || bindings.get(button)!.signal.aborted) buttons.delete(reference);
      }
    },
  };
}
