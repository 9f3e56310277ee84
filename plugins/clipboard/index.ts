import { createPlugin, keepInView, type Line } from "zero-table/core";
import { type Area, areaOf, copyOf } from "./area.js";
import { writeHtml, writeTsv } from "./formats.js";
import { LIMIT } from "./limits.js";
import { readPaste } from "./read-paste.js";
import type { PasteResult } from "./types.js";

export type * from "./types.js";

/** Copies, cuts and pastes the selection, in the forms that spreadsheets use. */
export default createPlugin({
  name: "clipboard",
  dependencies: ["selection"],
  manifest: { events: ["afterPaste"] },
  messages: {
    "clipboard.written": "Cells changed: {count}.",
    "clipboard.refused": {
      one: "{count} cell was refused. {reason}",
      other: "{count} cells were refused. {reason}",
    },
    "clipboard.outside": "The table ends here.",
    "clipboard.limit": "Over {count} cells are too many.",
    "clipboard.length": "Over {count} characters are too many.",
  },

  pluginPrototype: {
    notice: undefined as HTMLElement | undefined,
    /** The lines under records, in which a copy or a paste is not meant for the selection. */
    details: [] as readonly Line[],

    /** Shows a notice until the selection changes. */
    say(text?: string): void {
      this.notice?.remove();
      if (!text) return;
      const notice = this.createElement("div", { class: "zt-notice", role: "alert" }, text);
      this.mount("bottom", (this.notice = this.createElement("div", { class: "zt-line" }, notice)));
      keepInView(notice);
    },

    /** Takes the browser's copy, cut or paste, unless it is meant for a field or for selected text. */
    take(event: ClipboardEvent): void {
      const { type, clipboardData } = event;
      const { table } = this;
      const focused = (table.element!.getRootNode() as Document).activeElement;
      const isOwn =
        focused?.closest("table") === table.element &&
        focused!.matches("table,tr,td,th,a,button,[type=checkbox]") &&
        !this.details.some(({ element }) => element?.contains(focused));
      const isPaste = /paste/.test(type);
      const canWrite = table.query("takesText").length > 0;
      if (
        !isOwn ||
        event.defaultPrevented ||
        (isPaste ? !canWrite : `${focused!.ownerDocument.getSelection()}`)
      )
        return;
      event.preventDefault();
      if (/before/.test(type)) return;

      const held = (kind: string) => clipboardData?.getData(`text/${kind}`) ?? "";
      const block = isPaste
        ? readPaste(held("plain"), held("html"), focused!.ownerDocument.createElement("p"))
        : [[""]];
      if (!Array.isArray(block)) return this.say(this.message(`clipboard.${block.bound}`, block));
      // An image or a file has no text, and must not clear the cells.
      if (!block[0]) return;
      const width = block.reduce((most, line) => Math.max(most, line.length), 1);
      const area = areaOf(table, block.length, isPaste ? width : undefined);
      if (area[0].length * area[1].length > LIMIT)
        return this.say(this.message("clipboard.limit", { count: LIMIT }));
      if (!isPaste) this.copy(area, clipboardData!);
      if (type !== "copy" && canWrite) this.write(area, block, width);
    },

    copy([rows, columns, has]: Area, clipboard: DataTransfer): void {
      if (!rows[0] || !columns[0]) return;
      const { table } = this;
      const seen = columns.map(({ field }) => table.columns.get(table.data.seenField(field)));
      const lines = rows.map((row) =>
        columns.map((column, x) => (has(row, column) ? copyOf(table, row, seen[x]) : { text: "" })),
      );
      clipboard.setData("text/plain", writeTsv(lines));
      clipboard.setData("text/html", writeHtml(lines));
    },

    /** Writes a block, repeated over an area, in one batch. */
    write([rows, columns, has]: Area, block: string[][], width: number): void {
      const { table } = this;
      const result: PasteResult = { written: 0, refused: [] };
      // Settled first, since after a write the selection looks at its rows again.
      const cells = rows.flatMap((row, y) =>
        columns
          .map((column, x) => ({ row, column, text: block[y % block.length][x % width] }))
          .filter(({ column, text }) => text !== undefined && has(row, column)),
      );
      table.data.batch(() => {
        for (const cell of cells) {
          const { row, column, text } = cell;
          const [reason] =
            row && column ? table.query("enterText", cell) : [this.message("clipboard.outside")];
          if (reason) result.refused.push({ rowId: row?.id, field: column?.field, text, reason });
          else result.written++;
        }
      });
      const { written, refused } = result;
      const reason = [...new Set(refused.map(({ reason }) => reason))].slice(0, 3).join(" ");
      this.announce(this.message("clipboard.written", { count: written }));
      this.say(reason && this.message("clipboard.refused", { count: refused.length, reason }));
      table.fire("afterPaste", result);
    },
  },

  listen: {
    attach() {
      // Safari offers the commands without selected text only if `beforecopy` and its kin are prevented.
      for (const type of ["copy", "cut", "paste", "beforecopy", "beforecut", "beforepaste"])
        this.table.element?.ownerDocument.addEventListener(
          type,
          (event) => this.take(event as ClipboardEvent),
          { signal: this.signal },
        );
    },
    afterLayout({ lines }) {
      this.details = lines!.filter((line) => !("id" in line) && line.kind === "detail");
    },
    selectionChange() {
      this.say();
    },
  },
});
