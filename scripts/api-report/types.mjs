// The exports of the built type declarations, and every type that they lead to.
import { resolve } from "node:path";
import ts from "typescript";

const BUILT = resolve("dist/esm");
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

// An entry point that nothing imports keeps the relative name that it was given by.
const isOwn = (declaration) => resolve(declaration.getSourceFile().fileName).startsWith(BUILT);
const print = (node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());

/** One text for a symbol. The members of an interface are gathered from all the plugins that add to it. */
function describe({ declarations }) {
  const [first] = declarations;
  const tidy = (text) => text.replace(/^(export )?(declare )?/, "").replace(/^ +#private;\n/m, "");
  if (ts.isVariableDeclaration(first)) return `const ${print(first)};`;
  if (!declarations.every(ts.isInterfaceDeclaration)) return declarations.map(print).map(tidy).join("\n");
  const heads = declarations.map((each) => tidy(print(each)).replace(/ \{\n.*/s, ""));
  const members = declarations.flatMap((each) => each.members.map(print));
  // Overloads keep their order, which decides between them.
  members.sort((a, b) => nameIn(a).localeCompare(nameIn(b), "en"));
  const body = members.map((member) => `${member.replace(/^/gm, "    ")}\n`).join("");
  return `${[...new Set(heads)].sort().at(-1)} {\n${body}}`;
}

function nameIn(member) {
  return member.match(/^(?:readonly )?"?([\w.]*)/)[1];
}

/** `files` has the declaration file of each import path. Gives the names that each exports, and the types' texts. */
export function readTypes(files) {
  const options = { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023, types: [] };
  const program = ts.createProgram(Object.values(files), options);
  const checker = program.getTypeChecker();
  const resolved = (symbol) =>
    checker.getMergedSymbol(symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

  const reached = new Set();
  const reach = (given) => {
    const symbol = given && resolved(given);
    const isSkipped = !symbol || symbol.flags & (ts.SymbolFlags.TypeParameter | ts.SymbolFlags.Module);
    if (isSkipped || reached.has(symbol) || !symbol.declarations?.every(isOwn)) return;
    reached.add(symbol);
    symbol.declarations.forEach(visit);
  };
  const visit = (node) => {
    const isReference = ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node);
    const name = isReference ? (node.typeName ?? node.expression) : (node.exprName ?? node.qualifier);
    if (name) reach(checker.getSymbolAtLocation(name));
    ts.forEachChild(node, visit);
  };

  const names = Object.entries(files).map(([path, file]) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    const exported = module ? checker.getExportsOfModule(module) : [];
    // A plugin's default export is its definition, whose inner members are no promise.
    exported.filter(({ name }) => name !== "default").forEach(reach);
    return [path, exported.map(({ name }) => name).sort()];
  });
  const types = [...reached].map((symbol) => [symbol.name, describe(symbol)]);
  return {
    names: Object.fromEntries(names),
    types: types.sort((a, b) => a.join().localeCompare(b.join(), "en")).map(([, text]) => text),
  };
}
