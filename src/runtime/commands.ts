import type { Command, TableCommands } from "../api/commands.js";
import type { Faults } from "./faults.js";
import { combinations, pressed } from "./shortcuts.js";
import { unknownName } from "./suggest.js";

/** Holds one table's commands and finds the one for a key press. */
export type Commands = ReturnType<typeof createCommands>;

export function createCommands(faults: Faults) {
  const commands = new Map<string, { command: Command; plugin: { name: string }; keys: string[] }>();

  function canExecute(name: string, argument?: unknown): boolean {
    const entry = commands.get(name);
    if (!entry) throw faults.error("unknown-command", unknownName("command", name, commands.keys()));
    const { canExecute } = entry.command;
    return !canExecute || !!faults.attempt(canExecute, name, entry.plugin, argument);
  }

  function execute(name: string, argument?: unknown): boolean {
    const allowed = canExecute(name, argument);
    const { command, plugin } = commands.get(name)!;
    if (allowed) faults.attempt(command.execute, name, plugin, argument);
    return allowed;
  }

  return {
    /** Gives a function that removes the command. */
    add(name: string, command: Command, plugin: { name: string }): () => void {
      const error = (code: string, message: string) => faults.error(code, message, { plugin: plugin.name });
      const taken = commands.get(name);
      if (taken)
        throw error(
          "duplicate-command",
          `the command "${name}" belongs to "${taken.plugin.name}". Rename one.`,
        );
      const keys = [command.shortcut ?? []].flat().flatMap((shortcut) => {
        const keys = combinations(shortcut);
        if (!keys.length)
          throw error(
            "invalid-shortcut",
            `cannot read the shortcut "${shortcut}". Write it as "ctrl+shift+a".`,
          );
        for (const [otherName, other] of commands) {
          if (!other.keys.some((key) => keys.includes(key))) continue;
          const message = `"${shortcut}" of "${name}" is taken by "${otherName}" of "${other.plugin.name}". Change one.`;
          faults.report(error("shortcut-clash", message));
        }
        return keys;
      });
      commands.set(name, { command, plugin, keys });
      return () => commands.delete(name);
    },

    has(name: string): boolean {
      return commands.has(name);
    },

    list(): ReturnType<TableCommands["list"]> {
      return [...commands].map(([name, { command, plugin }]) => ({
        name,
        plugin: plugin.name,
        shortcut: command.shortcut,
      }));
    },

    canExecute,
    execute,

    /** The first command that has this key and can run. */
    find(event: KeyboardEvent): string | undefined {
      const names = pressed(event).flatMap((key) =>
        [...commands].flatMap(([name, { keys }]) => (keys.includes(key) ? name : [])),
      );
      return names.find((name) => canExecute(name));
    },
  };
}
