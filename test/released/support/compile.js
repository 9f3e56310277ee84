import ts from "typescript";

const OPTIONS = {
  strict: true,
  noEmit: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023,
  lib: ["lib.es2023.d.ts", "lib.dom.d.ts"],
  types: [],
};

const disk = { ...ts.createCompilerHost(OPTIONS), jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
// Shared between programs, since parsing the DOM's types is most of the work.
const parsed = new Map();

/** A strict program of these files. `texts` has, by path, what stands in for a file on disk. */
export function compile(files, texts = {}) {
  return ts.createProgram(files, OPTIONS, {
    ...disk,
    getSourceFile(file, settings) {
      if (file in texts) return ts.createSourceFile(file, texts[file], settings);
      if (!parsed.has(file)) parsed.set(file, disk.getSourceFile(file, settings));
      return parsed.get(file);
    },
  });
}

/** What the compiler says against one file of a program. */
export function errorsIn(program, file) {
  const source = program.getSourceFile(file);
  const errors = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
  return errors.map((error) => ts.formatDiagnostic(error, disk).trim());
}

/** The declaration file that a user's import leads to, if any. */
export function declarationsOf(path) {
  const from = ts.sys.resolvePath("program.ts");
  const found = ts.resolveModuleName(path, from, OPTIONS, disk, undefined, undefined, ts.ModuleKind.ESNext);
  return found.resolvedModule?.resolvedFileName;
}
