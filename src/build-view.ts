import type { TableInstance } from "./api/table.js";
import type { Columns } from "./data/columns.js";
import type { Lines } from "./data/lines.js";
import type { ObjectSource } from "./data/object-source.js";
import type { Pipeline } from "./data/pipeline.js";
import type { Records } from "./data/records.js";
import type { RowLookup, TableRow } from "./data/row.js";
import type { RowSource } from "./data/row-source.js";
import { createAddedDetails } from "./live/added-details.js";
import { createBoxes } from "./live/boxes.js";
import { orderFormElements, tieLooseFields } from "./live/form-elements.js";
import { supportForms } from "./live/forms.js";
import { supportGoingBack } from "./live/going-back.js";
import { tellOfHiddenTicks } from "./live/hidden-ticks.js";
import { departed, stopped } from "./live/instances.js";
import { supportLinks } from "./live/links.js";
import { supportMorphs } from "./live/morphs.js";
import { createOutsideChanges } from "./live/outside-changes.js";
import { followPresence } from "./live/presence.js";
import { supportPrint } from "./live/print.js";
import { createRowChanges } from "./live/row-changes.js";
import { createRowErrors } from "./live/row-errors.js";
import { createSight } from "./live/sight.js";
import { createTableWatcher } from "./live/table-watcher.js";
import { guardTicks } from "./live/tick-guard.js";
import { lendTickedRows } from "./live/tick-lending.js";
import { supportTurboStreams } from "./live/turbo-streams.js";
import { VisibilityProbe } from "./markup/visibility.js";
import type { Commands } from "./runtime/commands.js";
import type { Events } from "./runtime/events.js";
import type { Faults } from "./runtime/faults.js";
import { followMessages } from "./runtime/messages.js";
import type { Options } from "./runtime/options.js";
import type { Scheduler } from "./runtime/scheduler.js";
import { createAdditions } from "./view/additions.js";
import { animateNewRows } from "./view/animation.js";
import { createAnnouncer } from "./view/announcer.js";
import { layOutBars } from "./view/bar-layout.js";
import { createBoundButtons } from "./view/bound-buttons.js";
import { createColumnFitter } from "./view/column-fitter.js";
import { createColumnLayout } from "./view/column-layout.js";
import { createFindableRows } from "./view/findable-rows.js";
import { createFocusKeeper } from "./view/focus.js";
import { createFooter } from "./view/footer.js";
import { createFrame } from "./view/frame.js";
import { createHeldStyles } from "./view/held-styles.js";
import { createHeldTexts } from "./view/held-texts.js";
import { listenToInput } from "./view/input.js";
import { createLinePlacer } from "./view/line-placer.js";
import { createLineRenderer } from "./view/line-renderer.js";
import { createMarkupCells } from "./view/markup-cells.js";
import { createMarkupRecords } from "./view/markup-records.js";
import { createMarkupSource } from "./view/markup-source.js";
import { createNewRows } from "./view/new-rows.js";
import { createParking } from "./view/parking.js";
import { createRedraw } from "./view/redraw.js";
import { createController, createRoots } from "./view/roots.js";
import { createRowEditor } from "./view/row-editor.js";
import { createRowRenderer } from "./view/row-renderer.js";
import { arrangeServerLines } from "./view/server-lines.js";
import { detachFromForm, Slots } from "./view/slots.js";
import { createStructure } from "./view/structure.js";
import { StyleSet } from "./view/styles.js";
import type { Surface } from "./view/surface.js";
import { createTableDrawer } from "./view/table-drawer.js";
import { createUndrawing } from "./view/undrawing.js";

/** A table's view and its watchers, as the table drives them. */
export interface View {
  surface: Surface;
  /** The row source for the server's markup. */
  rowSource: RowSource;
  /** A row of a `<tr>`, which is no record. */
  wrap(element: HTMLTableRowElement): TableRow;
  cellOnShow(row: TableRow, field: string): HTMLTableCellElement | undefined;
  start(): void;
  catchUp(): void;
  draw(afterOnly: boolean): void;
  /** Reads the markup again, for a caller who knows of changes that cannot be observed, such as new styles. */
  reread(): void;
  /** Stops listening, runs `lastWords`, and gives the markup back. */
  stop(lastWords: () => void): void;
}

/** Builds the parts of `view/` and `live/` for a table with an element, and hands each one the parts that it uses. */
export function buildView(
  table: TableInstance,
  element: HTMLTableElement,
  options: Options,
  events: Events,
  faults: Faults,
  scheduler: Scheduler,
  commands: Commands,
  records: Records,
  columns: Columns,
  pipeline: Pipeline,
  lines: Lines,
  objects: ObjectSource,
  lookup: RowLookup,
): View {
  const document = element.ownerDocument;
  const controller = createController(element);
  const { signal } = controller;
  const watcher = createTableWatcher(element, faults, signal);
  const roots = createRoots(element, signal);
  const slots = new Slots(element);
  const styles = new StyleSet();
  const frame = createFrame(element, slots, styles, roots, options);
  const focus = createFocusKeeper(element, [element, slots.top, slots.bottom], signal);
  const buttons = createBoundButtons(commands);
  const announcer = createAnnouncer(slots, scheduler, faults);

  const parking = createParking(element, watcher);
  const structure = createStructure(element, parking, options, records, events, faults);
  const heldStyles = createHeldStyles();
  const heldTexts = createHeldTexts();
  const layout = createColumnLayout(heldStyles, faults);
  const findable = createFindableRows(structure, parking, records, options, watcher);
  const renderer = createRowRenderer(columns, pipeline, events, faults);
  const lineRenderer = createLineRenderer(document, faults);
  const footer = createFooter(element);
  const placer = createLinePlacer(structure, parking, findable, footer, records, events);
  const fitter = createColumnFitter(structure, layout, lineRenderer, columns);
  const drawer = createTableDrawer(
    structure,
    placer,
    fitter,
    renderer,
    lineRenderer,
    heldStyles,
    heldTexts,
    events,
    signal,
  );
  const redraw = createRedraw(
    lines,
    pipeline,
    columns,
    drawer,
    renderer,
    frame,
    focus,
    watcher,
    events,
    signal,
  );
  const undrawing = createUndrawing(
    structure,
    renderer,
    layout,
    heldTexts,
    footer,
    findable,
    parking,
    focus,
    watcher,
  );

  const cells = createMarkupCells(structure, undrawing, renderer, records, lookup);
  const markupRecords = createMarkupRecords(structure, undrawing, cells, records, columns);
  const editor = createRowEditor(structure, parking, layout, records);
  const newRows = createNewRows(structure, undrawing, objects, records, columns, faults);

  const takeClicks = listenToInput(
    element,
    slots,
    roots,
    renderer,
    columns,
    events,
    commands,
    scheduler,
    signal,
  );
  let fitBars: () => void;
  const keptFor = (node: Node) => table.query("getRowOfHidden", node)[0];
  const isAway = (node: Node) => parking.holds(node) || !!keptFor(node);
  const revealRowOf = (node: Node) => {
    const row = keptFor(node) ?? markupRecords.recordOf(node, pipeline.matching());
    if (row) table.reveal(row, node);
    return !!row;
  };
  const leave = () => {
    departed.set(element, options.script);
    table.destroy();
    stopped.delete(element);
  };

  return {
    surface: {
      addStyles: (css) => styles.add(css),
      createAdditions: (owner, phase) => createAdditions(element, slots, watcher, owner, phase),
      setStyle: heldStyles.set,
      setText: heldTexts.set,
      announce: announcer.announce,
      bind: buttons.bind,
      takeClicks,
      whileReleased(remove) {
        undrawing.releaseRows();
        remove();
        buttons.update();
      },
    },
    rowSource: createMarkupSource(structure, undrawing, markupRecords, editor, newRows, records, faults),
    wrap: markupRecords.wrap,
    cellOnShow: renderer.cell,
    start() {
      followPresence(element, frame, roots, scheduler, signal, leave);
      supportPrint(document.defaultView, redraw, scheduler, signal);
      const followFragment = supportLinks(element, roots, signal, isAway, revealRowOf);
      events.first("ready", () => scheduler.waitFor(Promise.resolve().then(followFragment)));
      frame.start();
      markupRecords.scan();
      if (structure.hasFields) tieLooseFields(element);
      arrangeServerLines(events, structure, records, pipeline);
      animateNewRows(element, options, events);
      const boxes = createBoxes(structure, parking, records, events, scheduler);
      const recount = tellOfHiddenTicks(
        table,
        structure,
        boxes,
        records,
        pipeline,
        slots,
        roots,
        options,
        events,
        scheduler,
      );
      const ticks = guardTicks(
        structure,
        parking,
        boxes,
        records,
        pipeline,
        roots,
        events,
        scheduler,
        signal,
        recount,
      );
      lendTickedRows(parking, boxes, pipeline, roots, scheduler, document.defaultView);
      supportForms(structure, parking, roots, renderer, scheduler, signal, isAway, revealRowOf, ticks.strays);
      orderFormElements(structure, parking, events, signal);
      supportGoingBack(structure, parking, undrawing, watcher, slots, events, scheduler, signal);
      supportMorphs(element, undrawing, watcher, scheduler, signal);
      supportTurboStreams(parking, roots, scheduler);
      fitBars = layOutBars(element, slots, signal);
      followMessages(options, scheduler, signal);
      const rowChanges = createRowChanges(structure, parking, layout, markupRecords, records, columns);
      const details = createAddedDetails(structure, parking, renderer, records);
      const sight = createSight(structure, records, pipeline, lines, roots, events, scheduler, signal);
      const errors = createRowErrors(
        structure,
        parking,
        markupRecords,
        pipeline,
        lines,
        slots,
        options,
        events,
        scheduler,
      );
      watcher.start(
        createOutsideChanges(
          structure,
          parking,
          frame,
          markupRecords,
          rowChanges,
          details,
          sight,
          errors,
          records,
          scheduler,
        ),
      );
    },
    catchUp: watcher.catchUp,
    draw(afterOnly) {
      if (!redraw.run(afterOnly)) return;
      [slots.top, slots.bottom].forEach(detachFromForm);
      buttons.update();
      fitBars();
    },
    reread() {
      structure.probe = new VisibilityProbe();
      watcher.unobserved(() => markupRecords.rescan(parking.isDamaged));
    },
    stop(lastWords) {
      watcher.catchUp();
      controller.abort();
      lastWords();
      undrawing.all(true);
      frame.remove();
      focus.restore();
    },
  };
}
