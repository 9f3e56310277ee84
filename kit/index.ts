// What several plugins need and the kernel does not. It is built on `zero-table/core` alone.

export { aggregateOf, type Total, totalOf } from "./aggregate.js";
export { alignAsColumns } from "./align.js";
export { foldTestOf } from "./folded.js";
export { dropScripts, parseHtml } from "./parse-html.js";
export { type Ask, request } from "./request.js";
export { createToggle, leadingColumn, toggleStyles } from "./toggle.js";
