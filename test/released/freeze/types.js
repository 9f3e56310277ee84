import ts from "typescript";
import { importPaths } from "../../../scripts/api-report/report.mjs";
import { readTypes } from "../../../scripts/api-report/types.mjs";
import { typesFileOf } from "../support/releases.js";

// Declarations that merge must repeat their type parameters, used or not.
const HEAD = "/* eslint @typescript-eslint/no-unused-vars: off */\n";

/** The public types as declaration files that import nothing, by file name. */
export function freezeTypes() {
  const files = {};
  for (const [path, file] of Object.entries(importPaths())) (files[typesFileOf(path)] ??= {})[path] = file;
  const textOf = (paths) => `${readTypes(paths).types.join("\n")}\n`.replace(/^(?=[a-z])/gm, "export ");
  return Object.fromEntries(Object.entries(files).map(([name, paths]) => [name, HEAD + textOf(paths)]));
}

/** What the types promise of a table, a row and a plugin, as `table.sort.set`, and the store's keys, as `store:key`. */
export function promisedMembers(text) {
  const { statements } = ts.createSourceFile("table.d.ts", text, ts.ScriptTarget.Latest);
  const membersOf = (name) =>
    statements
      .filter((statement) => statement.name?.text === name)
      .flatMap(({ members = [], heritageClauses = [] }) => [
        ...members.filter((member) => member.name),
        ...heritageClauses.flatMap(({ types }) =>
          types.flatMap(({ expression }) => membersOf(expression.text)),
        ),
      ]);
  const namesUnder = (path, type) =>
    membersOf(type).flatMap((member) => {
      const inner =
        !member.parameters?.length && !ts.isMethodDeclaration(member) && member.type?.typeName?.text;
      const name = `${path}.${member.name.text}`;
      const isNamespace = /Methods$|^Table(Data|Columns|Store|Commands)$|^PluginStore$/.test(inner);
      return [name, ...(isNamespace ? namesUnder(name, inner) : [])];
    });
  return [
    ...new Set([
      ...namesUnder("table", "TableInstance"),
      ...namesUnder("row", "Row"),
      ...namesUnder("plugin", "Plugin"),
      ...membersOf("StoreKeys").map(({ name }) => `store:${name.text}`),
    ]),
  ];
}
