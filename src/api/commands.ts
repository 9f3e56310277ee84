/** Something that a user can do, by key, by button or from code. */
export interface Command {
  execute(argument: never): void;
  canExecute?(argument: never): boolean;
  /** Such as `"ctrl+right"`, `"f2"` or `"mod+z"` (Ctrl or ⌘). */
  shortcut?: string | string[];
}

/** The commands of a table's plugins. */
export interface TableCommands {
  /** Runs the command if it can run, and says whether it did. */
  execute(name: string, argument?: unknown): boolean;
  canExecute(name: string, argument?: unknown): boolean;
  list(): { name: string; plugin: string; shortcut?: string | string[] }[];
}
