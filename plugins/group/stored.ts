import type { UrlFormat, Value } from "zero-table/core";
import { keyOfPath } from "./folds.js";
import { readLevel, writeLevel } from "./levels.js";
import type { Folds, Grouping, GroupLevel, GroupState } from "./types.js";

/** Each level is a pass over the rows, and stored state may come from anyone's link. */
const MAX_STORED_LEVELS = 20;

const listIn = (given: unknown): unknown[] => (Array.isArray(given) ? given : []);

/** The plugin's part of the view state. */
export function writeState(plugin: Grouping): GroupState {
  const { collapsed, except } = plugin.store.get("group.folds");
  return {
    by: plugin.store.get("group.levels").map((level) => writeLevel(plugin, level)),
    collapsed,
    except: [...except].map((key) => JSON.parse(key)),
  };
}

/** What is of use in a stored part. Where a level is gone, the paths would name other groups. */
export function readState(plugin: Grouping, state?: GroupState): [GroupLevel[], Folds] {
  const texts = [...new Set(listIn(state?.by))];
  const levels = texts
    .slice(0, MAX_STORED_LEVELS)
    .flatMap((text) => (typeof text === "string" && readLevel(plugin, text)) || []);
  const paths = listIn(levels.length === texts.length && state?.except).filter(
    (path) => listIn(path).length && listIn(path).every((value) => value !== Object(value)),
  );
  return [
    levels,
    { collapsed: state?.collapsed === true, except: new Set((paths as Value[][]).map(keyOfPath)) },
  ];
}

// Any text can be a field or a value, so what has a meaning here is escaped. A lone "~" is a blank.
const escape = (text: string | null) =>
  text?.replace(/[~,.]|^all$/g, (found) => `~${found.charCodeAt(0).toString(16)}${found.slice(1)}`) ?? "~";
const unescape = (text: string) =>
  text === "~" ? null : text.replace(/~(2c|2e|61|7e)/g, (_, code) => String.fromCharCode(parseInt(code, 16)));
const items = (list = "") => list.split(",").filter(Boolean);

/** Writes `group=city,due:month` and `collapsed=Lima,Oslo.2031-03`. After `all`, the paths are those that are open. */
export const URL_FORMAT: UrlFormat = {
  key: "group",
  write: ({ by, collapsed, except }) => ({
    group: by.map(escape).join(),
    collapsed: [...(collapsed ? ["all"] : []), ...except.map((path) => path.map(escape).join("."))].join(),
  }),
  read: ({ group, collapsed }) => ({
    by: items(group).map(unescape) as string[],
    collapsed: items(collapsed).includes("all"),
    except: items(collapsed).flatMap((path) => (path === "all" ? [] : [path.split(".").map(unescape)])),
  }),
};
