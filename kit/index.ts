// What several plugins need and the kernel does not. It is built on `zero-table/core` alone.

export { aggregateOf, type Total, totalOf } from "./aggregate.js";
export { alignAsColumns } from "./align.js";
export { compareKeys } from "./compare-keys.js";
export { currencyIn } from "./currency.js";
export { inAscii } from "./digits.js";
export { type CellText, cellTextOf, FIELD, type Figure, figuresIn, textAround } from "./figures.js";
export { fillMenu } from "./fill-menu.js";
export { foldTestOf } from "./folded.js";
export { cellForTotal, isEmptyCell, replaceFigure } from "./footer-cells.js";
export { tellHtmx } from "./htmx.js";
export { isMadeUp } from "./ids.js";
export { foldedColumns } from "./left-out.js";
export { dropScripts, parseHtml } from "./parse-html.js";
export { type Ask, request } from "./request.js";
export { createToggle, leadingColumn, toggleStyles } from "./toggle.js";
export { groupIn, markOf, placesIn, writeDigits } from "./write-amount.js";
export { writeDuration } from "./write-duration.js";
export { examplesOf, formatted, writeTotal } from "./write-total.js";
