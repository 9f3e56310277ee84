import { batch } from "@preact/signals-core";
import type { TableColumns } from "./api/columns.js";
import type { TableCommands } from "./api/commands.js";
import type { EventName } from "./api/events.js";
import type { Line } from "./api/lines.js";
import type { TableOptions } from "./api/options.js";
import type { Plugin } from "./api/plugin.js";
import type { RowData } from "./api/rows.js";
import type { TableStore } from "./api/store.js";
import type { FireOptions } from "./api/table.js";
import type { TableInstance as Contract } from "./api/table.js";
import type { TableData } from "./api/table-data.js";
import { buildView, type View } from "./build-view.js";
import { createCellWrites } from "./data/cell-writes.js";
import { type Changes, createChanges } from "./data/changes.js";
import { type Columns, createColumns } from "./data/columns.js";
import { createDataMethods } from "./data/data-methods.js";
import { createLines } from "./data/lines.js";
import { createObjectSource, isRowElement, type ObjectSource } from "./data/object-source.js";
import { createPipeline } from "./data/pipeline.js";
import { createRecords, type Records } from "./data/records.js";
import type { RowLookup } from "./data/row.js";
import { createRowWrites } from "./data/row-writes.js";
import { createStages } from "./data/stages.js";
import { instances, stopped } from "./live/instances.js";
import { readTableOptions } from "./markup/data-attributes.js";
import { resolveTarget } from "./markup/find-table.js";
import { createAttacher } from "./plugin/attacher.js";
import { warnOfEventName } from "./plugin/near-misses.js";
import { createPluginHost, type PluginHost } from "./plugin/plugin-host.js";
import { instantiate } from "./plugin/registry.js";
import { createCommands } from "./runtime/commands.js";
import { messageOf, ZeroTableError } from "./runtime/errors.js";
import { createEvents, type Events, type Listener } from "./runtime/events.js";
import { createFaults, type Faults } from "./runtime/faults.js";
import { createOptions, type Options } from "./runtime/options.js";
import { createScheduler, type Scheduler } from "./runtime/scheduler.js";
import { createStore } from "./runtime/store.js";

/** Builds the parts of one table, hands each one the parts that it uses, and is the table's public face. */
class Table {
  readonly element!: HTMLTableElement | null;
  readonly data!: TableData;
  readonly columns!: TableColumns;
  readonly store!: TableStore;
  readonly commands!: TableCommands;
  readonly #faults!: Faults;
  readonly #options!: Options;
  readonly #events!: Events;
  readonly #scheduler!: Scheduler;
  readonly #records!: Records;
  readonly #columns!: Columns;
  readonly #objects!: ObjectSource;
  readonly #changes!: Changes;
  readonly #plugins!: PluginHost;
  /** Absent for a table without an element. */
  readonly #view?: View;
  #destroyed = false;

  constructor(given: TableOptions = {}) {
    const element = given.table === undefined ? null : resolveTarget(given.table);
    const existing = element && instances.get(element);
    if (existing) {
      existing.setOptions(given);
      return existing as object as Table;
    }
    // The methods that plugins add are all that it lacks.
    const table = this as object as TableInstance;
    this.element = element;

    const faults = (this.#faults = createFaults(element, (error) =>
      events.fire("error", { error, plugin: error.plugin, event: error.event }),
    ));
    const options = (this.#options = createOptions(faults));
    const events: Events = (this.#events = createEvents(table, faults, (name) => {
      if (name === "readCell") columns.forget();
      else if (name === "readData" && records.isAsGiven && !this.#destroyed)
        this.#readOptions(options.get("data"));
      else if (name === "readRows" && !this.#destroyed) view?.reread();
      else if (/^process|^arrangeRows$/.test(name)) stages.invalidate();
      else if (/render/i.test(name)) scheduler.request();
    }));
    const catchUp = () => view?.catchUp();
    const scheduler: Scheduler = (this.#scheduler = createScheduler(
      faults,
      () => (changes.publish(), catchUp()),
      (afterOnly) => view?.draw(afterOnly),
    ));
    const store = (this.store = createStore(faults, scheduler));
    const commands = (this.commands = createCommands(faults));

    const stages = createStages(events, faults, scheduler);
    const records = (this.#records = createRecords(options, faults, scheduler));
    const columns: Columns = (this.#columns = createColumns(records, stages, options, events, faults));
    const lookup: RowLookup = {
      idOf: records.idOf,
      fields: columns.fields,
      cells: columns.cells,
      cellOnShow: (row, field) => view?.cellOnShow(row, field),
    };
    const objects =
      (this.#objects =
      records.rowSource =
        createObjectSource(records, columns, lookup, faults));
    const pipeline = createPipeline(records, stages, objects);
    const lines = createLines(
      pipeline,
      stages,
      objects,
      faults,
      (rows) => this.#plugins.query("pickRows", rows)[0],
    );
    const changes = (this.#changes = createChanges(records, events, faults, scheduler));
    const cellWrites = createCellWrites(records, columns, changes, events, faults);
    const rowWrites = createRowWrites(records, columns, pipeline, changes, events, faults);
    events.first("rewind", () => pipeline.release());

    const view: View | undefined = (this.#view = element
      ? buildView(
          table,
          element,
          options,
          events,
          faults,
          scheduler,
          commands,
          records,
          columns,
          pipeline,
          lines,
          objects,
          lookup,
        )
      : undefined);
    const createRow = (row: unknown) =>
      view && isRowElement(row) ? view.wrap(row) : objects.create(row, "the row");
    this.columns = columns.createApi();
    this.data = createDataMethods(
      records,
      columns,
      pipeline,
      lines,
      changes,
      cellWrites,
      rowWrites,
      faults,
      catchUp,
      createRow,
    );
    const attacher = createAttacher(
      table,
      options,
      events,
      faults,
      scheduler,
      stages,
      store,
      commands,
      view?.surface,
    );
    this.#plugins = createPluginHost(table, attacher, options, columns, faults);

    try {
      if (element) instances.set(element, table);
      this.#start(given);
    } catch (cause) {
      const error =
        cause instanceof ZeroTableError ? cause : faults.error("start-failed", messageOf(cause), { cause });
      this.destroy();
      events.emit("error", { error });
      throw error;
    }
  }

  #start(given: TableOptions): void {
    const [options, { element }] = [this.#options, this];
    if (element) options.markup = readTableOptions(element, this.#faults.warn);
    options.add(given);
    const hasNoMarkup =
      !element || (!element.rows.length && (options.get("columns") || options.get("fields")));
    if (hasNoMarkup && !options.get("data")) options.add({ data: [] });
    this.#view?.start();
    this.#readOptions(options.get("data"));
    this.#plugins.apply(options.get("features"), options.get("plugins"));
    this.#scheduler.start();
    this.#events.isReady = true;
    this.#events.fire("ready");
  }

  #readOptions(data: TableOptions["data"]): void {
    const options = this.#options;
    this.#records.rowSource = (!options.get("data") && this.#view?.rowSource) || this.#objects;
    if (data)
      this.#objects.readData(
        this.#events.fire("readData", { data }).data,
        options.get("idField") !== undefined,
      );
    this.#columns.forget();
  }

  get locale(): string {
    return this.#options.locale;
  }

  on(name: EventName, listener: Listener["callback"]): () => void {
    const events = this.#events;
    if (name === "ready" && events.isReady)
      queueMicrotask(() => events.send(events.create(name), [{ callback: listener, phase: 0 }]));
    warnOfEventName(name, this.#plugins.all, this.#faults);
    events.on(name, listener);
    return () => this.off(name, listener);
  }

  off(name: EventName, listener?: Listener["callback"]): void {
    this.#events.off(name, listener);
  }

  fire(name: EventName, detail?: object, options?: FireOptions): unknown {
    return this.#events.fire(name, detail, options?.to);
  }

  getOption(name: string): unknown {
    return this.#options.get(name);
  }

  setOptions(given: TableOptions): void {
    this.#checkAlive();
    const options = this.#options;
    const before = options.script;
    const rereads = ["data", "columns", "fields", "locale"].some((name) => name in given);
    batch(() => {
      try {
        options.add(given);
        if (rereads) this.#readOptions(given.data);
        this.#plugins.apply(given.features, given.plugins);
      } catch (error) {
        options.script = before;
        if (rereads) this.#readOptions(given.data && options.get("data"));
        throw error;
      }
    });
    this.#scheduler.request();
  }

  use(plugin: string | Plugin, options?: unknown): Plugin {
    this.#checkAlive();
    const plugins = this.#plugins;
    const instance =
      typeof plugin === "string"
        ? (plugins.get(plugin) ?? instantiate(plugin, options, this.element))
        : plugin;
    if (!plugins.all.includes(instance)) plugins.add([instance]);
    return instance;
  }

  unuse(name: string): void {
    this.#checkAlive();
    this.#plugins.remove([this.#plugins.demand(name)]);
  }

  getPlugin(name: string): Plugin | undefined {
    return this.#plugins.get(name);
  }

  query(name: string, argument?: unknown): unknown[] {
    return this.#plugins.query(name, argument);
  }

  reveal(line: Line, target?: Node): void {
    this.#checkAlive();
    if ("id" in line) this.#events.fire("revealRow", { row: line, target });
    else this.#events.fire("revealLine", { line });
    this.#scheduler.drawNow();
  }

  refresh(ids?: readonly (string | number)[]): void {
    this.#checkAlive();
    const records = this.#records;
    if (Array.isArray(ids)) {
      for (const row of ids.map((id) => records.byId(id))) records.touch(row);
      return records.changed();
    }
    batch(() => {
      this.#view?.reread();
      // Once rows were added or removed, the `data` option no longer lists them.
      this.#readOptions(records.isAsGiven ? this.#options.get("data") : undefined);
    });
  }

  settled(): Promise<void> {
    return this.#scheduler.settled();
  }

  destroy(): void {
    const [events, plugins, { element }] = [this.#events, this.#plugins, this];
    if (this.#destroyed) return;
    this.#destroyed = true;
    this.#changes.publish();
    this.#scheduler.stop();
    const removePlugins = () => {
      if (events.isReady) events.fire("destroy");
      plugins.remove(plugins.all);
    };
    if (this.#view) this.#view.stop(removePlugins);
    else removePlugins();
    events.clear();
    if (!element) return;
    instances.delete(element);
    stopped.add(element);
  }

  #checkAlive(): void {
    if (this.#destroyed)
      throw this.#faults.error("destroyed", "this instance was destroyed. Call enhance again.");
  }
}

/** One enhanced table. Without `options.table` it has no view and needs no DOM. */
export interface TableInstance<Data = RowData> extends Contract<Data> {}

/** Makes a table. For an element that has one, it gives that, and sets the options on it. */
export const TableInstance = Table as unknown as {
  new <Data = RowData>(options?: TableOptions<Data>): TableInstance<Data>;
  prototype: TableInstance;
};
