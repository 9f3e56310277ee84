import {
  type Column,
  createPlugin,
  isData,
  readOption,
  type Row,
  type TableEvent,
  type Value,
} from "zero-table/core";
import { checkInput } from "./check-input.js";
import styles from "./editing.css";
import { FailureNotice } from "./failure-notice.js";
import { guardLeaving } from "./leave-guard.js";
import { OpenEditor } from "./open-editor.js";
import { ID } from "./patches.js";
import { Saves } from "./saves.js";
import type { Edit, EditingOptions } from "./types.js";

export type { Edit, EditingMethods, EditingOptions, Editor, EditorEvent } from "./types.js";

/** The editor that was open when its table was swapped out, for the table that takes its place. */
let orphan: { editor: OpenEditor; address: string } | undefined;

/** The same for unsaved changes, by the page's path and the table's id. */
const orphanedSaves = new Map<string, Saves>();

const FIELDS = "input:not([type=hidden]),select,textarea";

const homeOf = ({ ownerDocument, id }: Element) => `${ownerDocument.location?.pathname} ${id}`;
const addressOf = ({ baseURI, id }: Element) => `${baseURI} ${id}`;

/** Lets the user change values in place. */
export default createPlugin({
  name: "editing",
  // Before `selection`, which has the keys that are left.
  phase: 670,
  styles,
  defaultOptions: {
    editable: false,
    save: undefined,
    timeoutMs: 30_000,
    editOn: "dblclick",
  } as EditingOptions,
  optionOverrides: { editable: "editable" },
  manifest: {
    ownedProperties: ["editable"],
    events: ["editableCheck", "editStart"],
    configRules: [
      {
        severity: "error",
        message: 'save must be a function or an address such as "/orders/{id}", and timeoutMs above 0.',
        check: ({ save, timeoutMs }) =>
          !(timeoutMs! > 0) || (!!save && typeof save !== "function" && `${save}`.search(ID) < 0),
      },
      {
        severity: "warn",
        message: 'editOn must be "click" or "dblclick", and is taken as the latter.',
        check: ({ editOn }) => !/^(dbl)?click$/.test(editOn!),
      },
    ],
  },
  messages: {
    "editing.label": "{column} of {row}",
    "editing.locked": "This cell is locked.",
    "editing.gone": "This row has gone or changed.",
    "editing.refused": "This value is not allowed.",
    "editing.example": "Enter a value such as {value}.",
    "editing.failed": {
      one: "{count} change was not saved. {reason}",
      other: "{count} changes were not saved. {reason}",
    },
    "editing.retry": "Retry",
    "editing.correct": "Correct",
    "editing.discard": "Discard",
    "editing.retryAll": "Retry all",
    "editing.discardAll": "Discard all",
    "editing.login": "You may have to sign in again.",
    "editing.unreachable": "The server could not be reached.",
    "editing.timeout": "The server took too long.",
    "editing.status": "The server answered with error {status}.",
    "editing.address": "This row has no address to be saved to.",
    "editing.leave": "Some changes are not saved. Leave anyway?",
  },

  pluginPrototype: {
    last: undefined as OpenEditor | undefined,
    saves: undefined as unknown as Saves,
    notice: undefined as FailureNotice | undefined,
    /** Where the table was at its last write. When it is swapped out, the address may be the next page's. */
    home: "",
    /** The cells on show that open an editor. Their class is no guide: a write takes it off until the redraw. */
    cells: new Map<Element, [Row, Column]>(),
    /** The row that the user has just edited, and the place of that cell among `cells`. */
    edited: undefined as [Row, number] | undefined,
    /** The same as `cells`, while a redraw gathers them. */
    drawn: new Map<Element, [Row, Column]>(),

    get editor(): OpenEditor | undefined {
      return this.last?.isOpen ? this.last : undefined;
    },

    canEdit(row: Row, column: Column): boolean {
      const { field } = column;
      const markOf = (element?: HTMLElement | null) =>
        element ? readOption(element, "editable") : undefined;
      // Off show a row's cells cannot be told apart, so a lock on one of them holds for all.
      const cell =
        row.cell(field) ??
        [...(row.element?.querySelectorAll<HTMLElement>("[data-editable]") ?? [])].find(
          (each) => markOf(each) === false,
        );
      // What is said of a whole row or table is not meant for its tick boxes and buttons.
      const isMeant = column.editable || isData(column);
      const mark = markOf(cell) ?? (!!isMeant && markOf(row.element));
      const canEdit = mark === undefined ? !!(column.editable ?? this.getOption("editable")) : mark !== false;
      const hasValue = "type" in column && !column.value;
      return hasValue && this.table.fire("editableCheck", { row, column, field, canEdit }).canEdit;
    },

    write(row: Row, column: Column, input: Value, isOwn?: boolean): string | undefined {
      if (!this.canEdit(row, column)) return this.message("editing.locked");
      try {
        const [value, problem] = checkInput(this, row, column, input, isOwn);
        if (problem || this.table.data.setData(row.id, column.field, value, { typed: !isOwn }))
          return problem || undefined;
      } catch (error) {
        // Such as a duplicate id: the user keeps the text, and a paste goes on.
        this.warn(`${error}`);
      }
      return this.message("editing.refused");
    },

    start(row: Row, column: Column, typed?: string): boolean {
      const { field } = column;
      if (!this.table.editing.commit()) {
        this.editor!.focus();
        return false;
      }
      if (!this.table.element || !this.canEdit(row, column)) return false;
      this.table.reveal(row);
      row.cell(field)?.focus();
      this.table.fire("editStart", { row, field });
      const unsaved = this.saves.of(row.id, field);
      this.last = new OpenEditor(this, row, column, typed, unsaved && this.saves.reasonOf(unsaved));
      return true;
    },

    startByPointer({ row, column, originalEvent, defaultPrevented }: TableEvent<"cellClick">): void {
      const target = (originalEvent.target as Element).closest("a,button,summary,td,th")!;
      if (!defaultPrevented && this.cells.has(target) && !this.isOpenAt(row.id, column.field))
        this.start(row, column);
    },

    isOpenAt(rowId: string, field: string): boolean {
      return !!this.editor?.isAt(rowId, field);
    },

    correct(edit: Edit): void {
      const { field } = edit;
      const row = this.saves.rowOf(edit);
      if (!row) return this.announce(this.message("editing.gone"));
      this.table.reveal(row);
      const cell = row.cell(field);
      if (cell && !this.cells.has(cell)) (cell.querySelector<HTMLElement>(FIELDS) ?? cell).focus();
      else if (this.start(row, this.table.columns.get(field))) this.editor?.scrollIntoView();
    },

    /** Starts to watch over unsaved changes. A table that never has any pays nothing. */
    watchSaves(): void {
      const { element } = this.table;
      if (!element || this.saves.isEmpty) return;
      this.home = homeOf(element);
      if (!this.notice) guardLeaving(this, () => this.saves);
      this.notice ??= new FailureNotice(this);
    },

    /** Where an edit has taken its row out of sight, the focus goes to the cell that now has its place. */
    keepPlace(rows: readonly Row[]): void {
      const [row, index] = this.edited ?? [];
      this.edited = undefined;
      if (!row || rows.includes(row) || this.editor) return;
      const { activeElement, body } = this.table.element!.ownerDocument;
      const cells = [...this.cells.keys()] as HTMLElement[];
      if (activeElement === body || activeElement?.closest("[hidden]"))
        (cells[index!] ?? cells.at(-1))?.focus();
    },

    advance(from: Element | undefined, step: number): void {
      const cells = [...this.cells.keys()].filter((cell) => cell.checkVisibility?.() !== false);
      const next = this.cells.get(cells[cells.indexOf(from!) + step]);
      if (next && this.cells.has(from!)) this.start(...next);
    },

    clear(row: Row, column: Column, cell: HTMLElement): void {
      const { editor, field } = column;
      const done = (value?: Value) => {
        // An editor is the place to say why.
        if (value !== undefined && this.write(row, column, value, true) && this.start(row, column, ""))
          this.editor?.commit();
      };
      if (editor?.clear) editor.clear({ cell, data: row.get(field), dataRow: row.data, row, column, done });
      else done(null);
    },
  },

  listen: {
    attach() {
      const { element } = this.table;
      this.saves = new Saves(this);
      this.notice = undefined;
      this.drawn = new Map();
      if (!element) return;
      element.ownerDocument.defaultView?.addEventListener("resize", () => this.editor?.place(), {
        signal: this.signal,
      });
      // By then the table that this one replaces has been told.
      queueMicrotask(() => {
        if (!element.id || this.signal.aborted) return;
        const saves = orphanedSaves.get(homeOf(element));
        if (saves && this.saves.isEmpty) {
          orphanedSaves.delete(homeOf(element));
          (this.saves = saves).plugin = this;
          this.watchSaves();
          this.requestAfterRender();
        }
        if (orphan?.address !== addressOf(element)) return;
        const editor = (this.last = orphan.editor);
        orphan = undefined;
        editor.plugin = this;
        editor.mount();
        editor.focus();
      });
    },
    detach() {
      const { editor, table } = this;
      if (editor && !table.element!.isConnected) orphan = { editor, address: addressOf(table.element!) };
      else if (!editor?.commit()) editor?.close();
      this.last = undefined;
      if (table.element?.id && !table.element.isConnected && !this.saves.isEmpty)
        orphanedSaves.set(this.home, this.saves);
    },
    afterRenderCell({ row, column, field, element }) {
      const canEdit = this.canEdit(row, column);
      const isGrid = this.table.query("isGrid").length > 0;
      const unsaved = this.saves.isEmpty ? undefined : this.saves.of(row.id, field);
      const state = unsaved && (unsaved.failure ? "failed" : "saving");
      // A cell that holds a field is edited there.
      const opens = canEdit && !element.querySelector(FIELDS);
      if (opens) {
        element.classList.add("zt-editable");
        this.drawn.set(element, [row, column]);
      }
      if (state) element.classList.add(`zt-${state}`);
      this.setAttribute(element, "aria-busy", state === "saving" ? "true" : undefined);
      this.setAttribute(element, "aria-invalid", state === "failed" ? "true" : undefined);
      // The style sheet shows it too, which leaves the cell's content alone.
      this.setAttribute(element, "aria-description", (unsaved && this.saves.reasonOf(unsaved)) || undefined);
      this.setAttribute(
        element,
        "aria-readonly",
        isGrid && !canEdit && "type" in column ? "true" : undefined,
      );
      if (!isGrid) this.setAttribute(element, "tabindex", opens ? "0" : undefined);
    },
    afterRender({ rows }) {
      this.cells = this.drawn;
      this.drawn = new Map();
      this.keepPlace(rows);
      this.notice?.draw(this.saves);
      this.editor?.place();
    },
    scroll() {
      this.editor?.place();
    },
    afterUpdate({ row, rowId, field, value, prevValue }) {
      if (this.isOpenAt(rowId, field)) this.edited = [row, [...this.cells.keys()].indexOf(row.cell(field)!)];
      this.editor?.noteValues(row);
      this.saves.add({ row, rowId, field, value, prevValue });
      this.watchSaves();
    },
    cellClick(e) {
      const { shiftKey, ctrlKey, metaKey } = e.originalEvent;
      // With these keys a click is meant for a selection.
      if (this.getOption("editOn") === "click" && !shiftKey && !ctrlKey && !metaKey) this.startByPointer(e);
    },
    cellDoubleClick(e) {
      this.startByPointer(e);
    },
    keyDown(e) {
      const { key, row, column, element } = e;
      const { target, ctrlKey, altKey, metaKey } = e.originalEvent;
      // Ctrl with Alt is how AltGr arrives, and ⌥ types characters too.
      const isShortcut = e.command || metaKey || (ctrlKey && !altKey);
      if (e.defaultPrevented || target !== element || !this.cells.has(element!) || isShortcut) return;
      // The keys that begin a composition have to reach the field.
      if (/^(Process|Dead)$/.test(key)) return void this.start(row!, column!, "");
      if (/^(Delete|Backspace)$/.test(key)) this.clear(row!, column!, element);
      else if (/^(Enter|F2)$/.test(key)) this.start(row!, column!);
      else if (/^\S$/u.test(key)) this.start(row!, column!, key);
      else return;
      e.preventDefault();
    },
  },

  queries: {
    takesText: () => true,
    getReplyField() {
      return this.saves.replyField;
    },
    enterText({ row, column, text }) {
      return this.write(row, column, text);
    },
  },

  tableKey: {
    editing: {
      start(id, field) {
        const { data, columns } = this.table;
        // For its errors, where either is unknown.
        data.getData(id, field);
        return this.start(data.getRow(id)!, columns.get(field));
      },
      commit() {
        return this.editor?.commit() ?? true;
      },
      cancel() {
        this.editor?.close();
      },
      withoutSaving(run) {
        this.saves.quietly(run);
      },
    },
  },
});
