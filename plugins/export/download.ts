import { writeText, writeWorkbook } from "./files.js";
import { readSheet, type Source } from "./sheet.js";
import type { ExportFormat, ExportProgress, ExportSettings } from "./types.js";
import { compress, zip } from "./zip.js";

/** Long enough for the browser to take the file over. */
const KEEP_MS = 10_000;

/** Asks for the rows, writes the file and hands it to the browser. Says whether it came to that. */
export async function download(
  plugin: Source,
  format: ExportFormat,
  settings: ExportSettings,
  signal: AbortSignal,
): Promise<boolean> {
  if (!/^([ct]sv|json|xlsx)$/.test(format))
    throw plugin.error("invalid-argument", "the format must be csv, tsv, json or xlsx.");
  const { table } = plugin;
  const link = plugin.createElement("a");
  let isRunning = true;
  const report = (status: ExportProgress["status"], count = 0, total?: number) => {
    if (!isRunning) return;
    isRunning = status === "running";
    table.fire("exportChange", { status, count, total });
  };
  const progress = (count: number, total?: number) => report("running", count, total);
  // A listener's promise may never settle, whatever the signal says.
  const cancelled = new Promise<undefined>((resolve) =>
    signal.addEventListener("abort", () => resolve(void report("cancelled"))),
  );

  try {
    progress(0);
    const event = table.fire("beforeExport", { format, settings, partial: false, signal, progress });
    if (event.defaultPrevented) {
      report("cancelled");
      return false;
    }
    // The table's own rows are read at once, before the caller can change the view.
    const rows = event.rows && (await Promise.race([cancelled, event.rows]));
    if (signal.aborted) return false;
    const sheet = readSheet(plugin, format, event.settings, rows);
    // Without a byte-order mark, Excel reads UTF-8 as the system's code page.
    const mark = format === "json" || event.settings.bom === false ? "" : "\ufeff";
    const content =
      format === "xlsx"
        ? zip(await Promise.all(writeWorkbook(plugin, sheet).map(compress)))
        : mark + writeText(plugin, sheet, format, event.settings);
    if (signal.aborted) return false;
    link.download = `${event.settings.filename || table.element!.id || plugin.message("export.filename")}.${format}`;
    link.href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
    report(event.partial ? "partial" : "done", sheet.count);
    return true;
  } catch (error) {
    if (signal.aborted) return false;
    report("failed");
    throw error;
  }
}
