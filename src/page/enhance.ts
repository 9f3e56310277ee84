import type { TableOptions, Target } from "../api/options.js";
import type { RowData } from "../api/rows.js";
import { instances } from "../live/instances.js";
import { findTarget, resolveTarget } from "../markup/find-table.js";
import { TableInstance } from "../table-instance.js";

/** Enhances a table. A second call gives the same instance, and sets the options on it. */
export function enhance<Data = RowData>(
  target: Target,
  options?: TableOptions<NoInfer<Data>>,
): TableInstance<Data> {
  return new TableInstance<Data>({ ...options, table: resolveTarget(target) });
}

/** The instance of a table that is enhanced. */
export function get<Data = RowData>(target: Target): TableInstance<Data> | undefined {
  return instances.get(findTarget(target)!) as TableInstance<Data> | undefined;
}
