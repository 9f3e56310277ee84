import type { UrlFormat } from "zero-table/core";
import { isGenerated } from "./marks.js";
import type { Opening } from "./model.js";
import type { TreeState } from "./types.js";

const isLasting = (id: unknown): id is string => typeof id === "string" && !isGenerated(id);

/** An opening as it is stored, without the ids that may be another row's after a reload. */
export function toState({ all, rows }: Opening): TreeState {
  const ids = (isOpen: boolean) => [...rows.keys()].filter((id) => rows.get(id) === isOpen && isLasting(id));
  return { ...(all !== undefined && { all }), expanded: ids(true), collapsed: ids(false) };
}

/** The opening that stored state stands for. That may hold anything. */
export function fromState(state?: Partial<TreeState>): Opening {
  const entries = (ids: unknown, isOpen: boolean) =>
    (Array.isArray(ids) ? ids : []).filter(isLasting).map((id) => [id, isOpen] as const);
  return {
    all: typeof state?.all === "boolean" ? state.all : undefined,
    rows: new Map([...entries(state?.expanded, true), ...entries(state?.collapsed, false)]),
  };
}

const writeIds = (ids: string[]) => ids.map((id) => id.replaceAll("~", "~7e").replaceAll(",", "~2c")).join();
const readIds = (list = "") =>
  (list.match(/[^,]+/g) ?? []).map((id) => id.replaceAll("~2c", ",").replaceAll("~7e", "~"));

/** Writes `tree.open=3,17`, or after `expandAll` `tree=open&tree.closed=4`. */
export const URL_FORMAT: UrlFormat = {
  key: "tree",
  write: ({ all, expanded, collapsed }) => ({
    tree: all === undefined ? "" : all ? "open" : "closed",
    "tree.open": writeIds(expanded),
    "tree.closed": writeIds(collapsed),
  }),
  read: (parameters) => ({
    ...(/^(open|closed)$/.test(parameters.tree) && { all: parameters.tree === "open" }),
    expanded: readIds(parameters["tree.open"]),
    collapsed: readIds(parameters["tree.closed"]),
  }),
};
