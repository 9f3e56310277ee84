import type { Value } from "../api/values.js";
import type { Source } from "./types.js";

/** A cell that holds more than text. */
export interface RichContent {
  /** What a reader sees. */
  text: string;
  source: Source;
  /** Replaces `text` in searches. */
  search?: string;
  /** `text` with its line breaks, if it has any. */
  lines?: string;
  /** The form control that gives the value. It can change unseen, so such a cell is never cached. */
  control?: object;
}

/** What a cell holds. Most are plain text or a program's number, which need no object. */
export type Content = string | number | RichContent;

/** A value to put into a cell, and the text that shows it. */
export interface Written {
  value: Value;
  text: string;
  /** Whether what a cell holds is read as this value. */
  isReadFrom(source: Source): boolean;
}

/** The text of a cell's content. */
export function textIn(content: Content): string {
  return typeof content === "object" ? content.text : `${content}`;
}

/** What a search looks at. */
export function searchTextIn(content: Content): string {
  return typeof content === "object" ? (content.search ?? content.text) : `${content}`;
}

/** What the typed value of a cell's content is made from. */
export function sourceOf(content: Content): Source {
  return typeof content === "object" ? content.source : content;
}

/** Treats a value from script as the content of a cell. */
export function contentOf(value: unknown): Content {
  if (typeof value === "number") return isNaN(value) ? "" : value;
  if (value instanceof Date) value = isNaN(+value) ? null : value.toISOString();
  return typeof value === "boolean" ? { text: `${value}`, source: value } : String(value ?? "").trim();
}
