// All that a program can rely on, as text. It reads the build.
import { readdirSync, readFileSync } from "node:fs";
import { loadPlugin } from "zero-table/all";
import { PLUGINS } from "../plugin-names.mjs";
import { readTypes } from "./types.mjs";

export const REPORT_FILE = "api-report.txt";

/** The custom properties that the styles read and the docs name. */
function customProperties() {
  const texts = ["src", "kit", "plugins"].flatMap((folder) =>
    readdirSync(folder, { recursive: true })
      .filter((file) => file.endsWith(".css"))
      .map((file) => readFileSync(`${folder}/${file}`, "utf8")),
  );
  const names = [...new Set(texts.join("\n").match(/(?<=var\(\s*)--zt-[\w-]+/g))].sort();
  return names.filter((name) => DOCS.includes(`\`${name.replace("--zt-filter-", "")}\``));
}

const DOCS = readdirSync("docs")
  .filter((file) => file.endsWith(".md"))
  .map((file) => readFileSync(`docs/${file}`, "utf8"))
  .join("\n");
/** The first column of each table of error codes. The tests of the docs see to it that none is missing. */
const CODES = DOCS.match(/^\| Code .*(\n\|.*)+/gm)
  .join("")
  .match(/^\|[^|]+/gm)
  .join("");

/** The declaration file of each import path. */
export function importPaths() {
  const { name, exports } = JSON.parse(readFileSync("package.json", "utf8"));
  const paths = Object.entries(exports).flatMap(([path, target]) => {
    const file = target.default ?? target;
    if (!file.startsWith("./dist/esm/")) return [];
    const [folder] = file.split("*");
    const stars = path.includes("*")
      ? readdirSync(folder).filter((each) => !/^(all|basic)\./.test(each))
      : [""];
    const names = new Set(stars.map((star) => star.replace(/\..*/, "")));
    return [...names].map((star) => [
      name + path.slice(1).replace("*", star),
      file.replace("*", star).replace(/\.js$/, ".d.ts"),
    ]);
  });
  return Object.fromEntries(paths);
}

function describePlugin(name) {
  const { phase, defaultOptions, optionOverrides, commands, messages, manifest } =
    loadPlugin(name).definition;
  const entries = (kind, object = {}, show = JSON.stringify) =>
    Object.entries(object).map(([key, value]) => `${kind} ${key} ${show(value) ?? ""}`.trim());
  const placeholders = (message) => [...new Set(JSON.stringify(message).match(/{\w+}/g))].sort().join(" ");
  return [
    `phase ${phase ?? "default"}`,
    ...entries("option", defaultOptions),
    ...entries("override", optionOverrides),
    ...entries("command", commands, ({ shortcut }) => shortcut),
    ...(manifest?.events ?? []).map((event) => `event ${event.type ?? event}`),
    ...entries("message", messages, placeholders),
  ].map((line) => `${name}: ${line}`);
}

/** The sections that need no compiler, as lines by title. */
export function plainSections() {
  return {
    Plugins: PLUGINS.flatMap(describePlugin),
    "Error codes": [...new Set(CODES.match(/(?<=`)[a-z-]+(?=`)/g))].sort(),
    "Custom properties": customProperties(),
  };
}

export function createReport() {
  const { names, types } = readTypes(importPaths());
  const sections = {
    Exports: Object.entries(names).flatMap(([path, list]) =>
      list.length ? list.map((name) => `${path}: ${name}`) : path,
    ),
    Types: types,
    ...plainSections(),
  };
  const texts = Object.entries(sections).map(([title, lines]) => `# ${title}\n\n${lines.join("\n")}\n`);
  return [
    "Written by `npm run api`. A line that goes or changes may break a user's program.\n",
    ...texts,
  ].join("\n");
}
