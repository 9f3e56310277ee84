// The rule that a plugin knows no other.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { partsOf, ROOT } from "./layout.mjs";

const BY_NAME = ["getPlugin", "hasPlugin", "loadPlugin", "declarePlugin", "use", "unuse"];
/** The keys of a definition under which another plugin may be named. */
const DECLARATIONS = ["dependencies", "manifest"];
/** The interfaces into which plugins merge their methods, and what the code calls the object that has them. */
const HOLDERS = { TableMethods: "table", TableColumns: "columns", TableData: "data" };

const PLUGINS = readdirSync(join(ROOT, "plugins")).filter((name) => !name.includes("."));

/** The plugin that declares each `table.x` and `columns.x`. */
const owners = new Map();
for (const plugin of PLUGINS) {
  for (const file of readdirSync(join(ROOT, "plugins", plugin)).filter((name) => name.endsWith(".ts"))) {
    const text = readFileSync(join(ROOT, "plugins", plugin, file), "utf8");
    if (!text.includes("declare module")) continue;
    const merged = ts
      .createSourceFile(file, text, ts.ScriptTarget.Latest)
      .statements.filter(ts.isModuleDeclaration)
      .flatMap(({ body }) => body.statements);
    for (const { name, members } of merged.filter(({ name }) => name.text in HOLDERS))
      for (const member of members) owners.set(`${HOLDERS[name.text]}.${member.name.text}`, plugin);
  }
}

/** The last name in `this.table`, `table!` or `plugin.table?.columns`. */
function lastName(node) {
  if (node?.expression) return lastName(node.expression);
  return node?.name ?? node?.property?.name ?? node?.property?.value ?? node?.value;
}

/** No plugin looks another up, calls its methods, or spells its store keys and commands. */
export const noNeighbours = {
  meta: { type: "problem", schema: [] },
  create(context) {
    const own = partsOf(context.filename)[1];
    const report = (node, what) => {
      const isDeclared = context.sourceCode
        .getAncestors(node)
        .some(({ key }) => DECLARATIONS.includes(key?.name));
      if (!isDeclared) context.report({ node, message: `${what}. Ask with a query, or tell with an event.` });
    };
    const checkMember = (node, holder, name) => {
      const owner = owners.get(`${lastName(holder)}.${name}`);
      if (owner && owner !== own) report(node, `"${name}" belongs to the "${owner}" plugin`);
      if (BY_NAME.includes(name)) report(node, `"${name}" takes a plugin's name`);
    };
    const checkText = (node, text) => {
      const [, other] = /^(\w+)\.(\w|$)/.exec(text) ?? [];
      if (other !== own && PLUGINS.includes(other))
        report(node, `"${text}" belongs to the "${other}" plugin`);
    };
    return {
      MemberExpression: (node) => checkMember(node, node.object, lastName(node)),
      "VariableDeclarator > ObjectPattern > Property": (node) =>
        checkMember(node, node.parent.parent.init, node.key.name),
      ImportSpecifier: (node) => checkMember(node, undefined, node.imported.name),
      Literal: (node) => checkText(node, String(node.value)),
      TemplateElement: (node) => checkText(node, node.value.raw),
    };
  },
};
