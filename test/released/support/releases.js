import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const FOLDER = fileURLToPath(new URL("..", import.meta.url));

/** The lines of an API report, by the title of their section. */
export function sectionsOf(report) {
  const sections = report.split(/^# /m).slice(1);
  return Object.fromEntries(
    sections.map((section) => section.split("\n").filter(Boolean)).map(([title, ...lines]) => [title, lines]),
  );
}

/** The names that each import path exports, by a report. */
export function exportsOf(report) {
  const names = {};
  for (const line of sectionsOf(report).Exports) {
    const [path, ...name] = line.split(": ");
    (names[path] ??= []).push(...name);
  }
  return names;
}

/** The frozen file with the types of an import path. The adapters have their own, since two names are in both. */
export const typesFileOf = (path) => (path === "zero-table/adapters" ? "adapters.d.ts" : "table.d.ts");

/** The frozen material of a release. */
export function release(version) {
  const path = (file) => join(FOLDER, version, file).replaceAll("\\", "/");
  const read = (file) => readFileSync(path(file), "utf8").replaceAll("\r\n", "\n");
  return { version, path, read, json: (file) => JSON.parse(read(file)) };
}

/** Each folder that is named for a version, oldest first. */
export const RELEASES = readdirSync(FOLDER)
  .filter((name) => /^\d+\.\d+\.\d+/.test(name))
  .sort((a, b) => a.localeCompare(b, "en", { numeric: true }))
  .map(release);

/** The text with one passage replaced. A passage that is not there would make a test of a check pass for nothing. */
export function doctor(text, passage, replacement) {
  if (!text.includes(passage)) throw new Error(`There is no "${passage}" to replace.`);
  return text.replace(passage, () => replacement);
}
