// The names of members that only the kernel uses, which the scripts can have shortened.
import { readdirSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import ts from "typescript";

const INNER = /^src\/(?!api\/|index\.ts|testing\.ts)/;

function sourcesIn(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => `${folder}/${file.replaceAll("\\", "/")}`)
    .map((file) => ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest, true));
}

function visit(node, each) {
  each(node);
  ts.forEachChild(node, (child) => visit(child, each));
}

/** Whether a node is a member of a class, of an interface, or of what an exported `create…` function gives. */
function isMember(node) {
  const { parent } = node;
  if (ts.isTypeParameterDeclaration(node)) return false;
  if (ts.isClassDeclaration(parent) || ts.isInterfaceDeclaration(parent)) return true;
  if (!ts.isObjectLiteralExpression(parent)) return false;
  const statement = ts.isVariableDeclaration(parent.parent) ? parent.parent.parent.parent : parent.parent;
  const maker = statement.parent?.parent;
  return !!maker && ts.isFunctionDeclaration(maker) && maker.name.text.startsWith("create");
}

/** Every word that JavaScript and the DOM have a member for. */
function platformNames() {
  const folder = dirname(ts.getDefaultLibFilePath({}));
  return readdirSync(folder)
    .filter((file) => /^lib\.(dom|es).*\.d\.ts$/.test(file))
    .flatMap(
      (file) =>
        readFileSync(`${folder}/${file}`, "utf8").match(/(?<=^ +(readonly |get )?)\w+(?=\??[:(<])/gm) ?? [],
    );
}

/**
 * The members of the kernel's parts, less any name that the platform or the public contract has, that a plugin uses
 * as a member, or that stands anywhere as a string.
 */
export function innerNames() {
  const declared = new Set();
  const spared = new Set(platformNames());
  for (const source of ["src", "kit", "plugins"].flatMap(sourcesIn)) {
    visit(source, (node) => {
      if (ts.isStringLiteralLike(node)) spared.add(node.text);
      if (!node.name || !ts.isIdentifier(node.name)) return;
      if (INNER.test(source.fileName)) return isMember(node) && declared.add(node.name.text);
      const isVariable =
        ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isFunctionDeclaration(node);
      if (!isVariable) spared.add(node.propertyName?.text ?? node.name.text);
    });
  }
  return [...declared].filter((name) => !spared.has(name));
}
