import ts from "typescript";
import { BACK, OUT, ownFlows } from "./flows.js";
import { TypeComparison } from "./type-comparison.js";

/**
 * How the types of some import paths break a program that was typed against a release. Each of `modules` has the
 * `path`, the declaration files `was` and `now`, the `names` that it exported, and which of those were `values`.
 */
export function typeBreaks(program, modules) {
  const checker = program.getTypeChecker();
  const comparison = new TypeComparison(program);
  const exportsIn = (file) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    const target = (symbol) =>
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    const symbols = module ? checker.getExportsOfModule(module) : [];
    return new Map(symbols.map((symbol) => [symbol.name, checker.getMergedSymbol(target(symbol))]));
  };

  const breaks = [];
  const types = [];
  for (const { path, was, now, names, values } of modules) {
    if (!now) {
      breaks.push(`${path} is gone`);
      continue;
    }
    const [before, after] = [exportsIn(was), exportsIn(now)];
    for (const name of names) {
      const pair = [before.get(name), after.get(name)];
      if (!pair[1]) breaks.push(`${path}: ${name} is gone`);
      // The report has no type for a default export. The typed programs use them.
      if (!pair[1] || name === "default") continue;
      if (values.includes(name))
        breaks.push(...comparison.compare(...pair.map((each) => checker.getTypeOfSymbol(each)), OUT, name));
      if (pair[0].flags & ts.SymbolFlags.Type) types.push(pair);
    }
  }
  // The values come first, since they show which way each type travels.
  breaks.push(...comparison.compareInterfaces());

  const parametersOf = ({ declarations }) =>
    declarations?.[0].typeParameters?.map((node) => checker.getTypeAtLocation(node));
  for (const pair of types) {
    const [{ name }] = pair;
    const declared = pair.map((symbol) => checker.getDeclaredTypeOfSymbol(symbol));
    breaks.push(...comparison.compareTypeParameters(...pair.map(parametersOf), name));
    for (const flow of ownFlows(name) ?? [BACK, ...comparison.flowsOf(pair[0])])
      breaks.push(...comparison.compare(...declared, flow, name));
  }
  return [...new Set([...breaks, ...comparison.compareInterfaces()])];
}
