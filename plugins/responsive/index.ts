import { createPlugin } from "zero-table/core";
import { toggleStyles } from "zero-table/kit";
import { cardRendererOf, readTemplateOptions } from "./card-template.js";
import { breaksRule, checkFields, isSize, RULE } from "./check-options.js";
import { listenToToggles, mountCardControls } from "./controls.js";
import { Layout } from "./layout.js";
import { measureRoom, stepsAt, watchRoom } from "./measure.js";
import { activeBreakpoint, fitOf, planLayout, updateFit } from "./plan.js";
import styles from "./responsive.css";
import type { ResponsiveOptions } from "./types.js";

export type { Breakpoint, HiddenColumn, ResponsiveMethods, ResponsiveOptions } from "./types.js";

/** Fits the table to its container: folds columns into details, and turns rows into cards. */
export default createPlugin({
  name: "responsive",
  // Before the column plugins, so that it measures the table as its content makes it.
  phase: 600,
  styles: toggleStyles + styles,
  defaultOptions: {
    breakpoint: undefined,
    breakpoints: [],
    hiddenColumns: [],
    hideHeader: true,
    animate: true,
    debounceMs: 50,
    cardRowHeight: "auto",
  } as ResponsiveOptions,
  shorthand: (value) => (value === true ? {} : { breakpoint: value as number }),
  manifest: {
    events: ["responsiveChange"],
    configRules: [{ severity: "error", message: RULE, check: breaksRule }],
  },
  messages: {
    "responsive.sort": "Sort by",
    "responsive.unsorted": "Default order",
    "responsive.asc": "{column}, ascending",
    "responsive.desc": "{column}, descending",
    "responsive.filter": "Filter",
    "responsive.details": "Details",
  },

  pluginPrototype: {
    layout: undefined as unknown as Layout,
    watch: undefined as unknown as () => void,
    updateControls: undefined as unknown as (isHeaderHidden: boolean) => void,
    /** Whether `responsiveChange` last told of cards. */
    told: false,

    measure(): number {
      const width = measureRoom(this);
      if (width && width !== fitOf(this).width)
        updateFit(this, { width, needs: stepsAt(width, fitOf(this)) });
      return width;
    },

    tell(): void {
      const { cards } = planLayout(this);
      if (cards === this.told) return;
      const { width, needs } = fitOf(this);
      const breakpoint =
        activeBreakpoint(this)?.maxWidth ?? this.getOption("breakpoint") ?? needs.at(-1) ?? 0;
      this.table.fire("responsiveChange", { isResponsive: (this.told = cards), width, breakpoint });
    },
  },

  listen: {
    attach() {
      const { element } = this.table;
      this.store.extend("responsive.fit", { width: 0, forced: null, needs: [], open: [] });
      this.store.computed("responsive.layout", () =>
        !planLayout(this).cards ? "table" : cardRendererOf(this) ? "custom" : "cards",
      );
      if (!element) return;
      readTemplateOptions(this);
      this.layout = new Layout(this);
      this.updateControls = mountCardControls(this);
      listenToToggles(this);
      this.watch = watchRoom(this, () => this.measure());
      this.measure();
      element.addEventListener("invalid", ({ target }) => this.layout.reveal(target as Element), {
        capture: true,
        signal: this.signal,
      });
    },
    ready() {
      this.store.effect(() => checkFields(this));
    },
    beforeLayout(e) {
      this.layout.prepare(e);
      this.updateControls(planLayout(this).cards && this.getOption("hideHeader"));
    },
    afterLayout(e) {
      this.layout.draw(e);
    },
    releaseRow({ row }) {
      this.layout.replaceAdded(row);
    },
    afterRender(e) {
      this.watch();
      if (this.layout.check(e)) this.tell();
    },
  },

  queries: {
    sizesColumns: () => true,
    hasFoldedCells() {
      return planLayout(this).folded.length > 0 || undefined;
    },
    getRowLayout() {
      return this.store.get("responsive.layout");
    },
  },

  tableKey: {
    responsive: {
      isResponsive() {
        return planLayout(this).cards;
      },
      setResponsive(forced) {
        if (forced !== null && forced !== !!forced)
          throw this.error("invalid-argument", "setResponsive takes true, false or null.");
        updateFit(this, { forced });
      },
      setBreakpoint(width) {
        if (!isSize(width))
          throw this.error("invalid-argument", `a breakpoint is a number from 0 up, not ${width}.`);
        this.setOption("breakpoints", []);
        this.setOption("breakpoint", width);
      },
      getWidth() {
        return this.measure();
      },
      getActiveBreakpoint() {
        return activeBreakpoint(this);
      },
    },
  },
});
