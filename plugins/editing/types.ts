import type { Column, Field, Plugin, Row, RowData, Value } from "zero-table/core";

/** What an editor is given. */
export interface EditorEvent {
  /** An empty container that lies over the cell. `clear` gets the table's own cell. */
  cell: HTMLElement;
  /** The present value. */
  data: Value;
  dataRow: RowData;
  row: Row;
  column: Column;
  /** The character that started the edit, if typing did. */
  typed?: string;
  /** Commits a value, or cancels without one. A string is read like `data`, else like typed text. */
  done(value?: Value): void;
}

/** An editor of your own. */
export interface Editor {
  /** Fills `e.cell`. It may return a function that gives the value, for Enter, Tab and a click elsewhere. */
  attach(e: EditorEvent): (() => Value | undefined) | void;
  /** Called for Delete. Without it, Delete writes `null`. */
  clear?(e: EditorEvent): void;
}

/** A value on its way to the server. */
export interface Edit {
  row: Row;
  rowId: string;
  field: string;
  value: Value;
  prevValue: Value;
}

/** What came of a save. It needs no table, which may have gone by then. */
export interface Reply {
  /** The body as JSON or as text, or what a function gave or threw. */
  body?: unknown;
  /** The HTTP status, where there is one. */
  status?: number;
  /** Set where the save failed, whatever the body says. */
  fault?: "refused" | "login" | "timeout" | "unreachable" | "address";
}

/** The latest write to a cell, until the server has it. */
export interface Unsaved {
  edit: Edit;
  /** Names the cell, also when its row has gone. */
  label: string;
  /** The last value that the server had. */
  accepted: Value;
  failure?: Reply;
}

/** `table.editing`. */
export interface EditingMethods {
  /** Brings a cell on show and opens its editor. Says whether it did. */
  start(id: string | number, field: Field): boolean;
  /** Commits the open editor, and says whether none is open now. */
  commit(): boolean;
  cancel(): void;
  /** Runs writes that `save` is not to hear of, such as those that came from the server. */
  withoutSaving(run: () => void): void;
}

/** The options of the `editing` plugin. */
export interface EditingOptions {
  /** Whether columns are editable unless they say otherwise. */
  editable: boolean;
  /**
   * An address with `{id}` in it, which gets a PATCH for each written value, or a function that sends the value. That
   * fails by throwing or with `{ ok: false }`, and may answer with `{ value }`, a row or a `Response`.
   */
  // Taken from a method, so that a function may name a narrower `Edit`.
  save?: string | { save(edit: Edit): unknown }["save"];
  /** How long a save may go unanswered before it counts as failed. */
  timeoutMs?: number;
  /** What opens a cell's editor, besides the keys. */
  editOn?: "click" | "dblclick";
}

/** The plugin, as its parts see it. */
export interface Editing extends Plugin<EditingOptions> {
  canEdit(row: Row, column: Column): boolean;
  /** Checks and writes a user's value. Gives the reason if it is refused. `isOwn` is for the page's editors. */
  write(row: Row, column: Column, input: Value, isOwn?: boolean): string | undefined;
  /** Opens the editor of the next editable cell, or with -1 of the previous one. */
  advance(from: Element | undefined, step: number): void;
  /** Takes the user to the cell of a failed save. */
  correct(edit: Edit): void;
  isOpenAt(rowId: string, field: string): boolean;
}

declare module "zero-table/core" {
  interface Features {
    editing?: boolean | Partial<EditingOptions>;
  }
  interface TableOptions {
    editable?: boolean;
  }
  interface ColumnOptions {
    editable?: boolean;
    /** An editor of your own, in place of the one that follows from `options` and the column's type. */
    editor?: Editor;
    /** The values to choose from. No other can be entered. */
    options?: Value[];
    /** Gives the reason why a value cannot be entered, if there is one. */
    validate?(value: Value, row: Row): string | undefined | void;
  }
  interface TableMethods {
    editing: EditingMethods;
  }
  interface Queries {
    /** Answered while a server's reply to a save is being written, with the field that was saved. */
    getReplyField(): string | undefined;
    /** Enters text as if the user typed it. Answers with the reason if it is refused. */
    enterText(cell: { row: Row; column: Column; text: string }): string | undefined;
  }
  interface EventMap {
    editableCheck: { row: Row; column: Column; field: string; canEdit: boolean };
    editStart: { row: Row; field: string };
  }
}
