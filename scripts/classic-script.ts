// A page opened from a file may load no module, so the playground needs the browser library as a classic script.
// To spare the package a copy, the script only points at each module's code, which `readPage` fills in.

import { readFileSync } from "node:fs";
import { posix } from "node:path";
import ts from "typescript";

const moduleAt = (path: string) => `modules[${JSON.stringify(path)}]`;

/** Gives an expression for the exports of `entry`, which is esbuild's output. Paths in it are relative to `folder`. */
export function asClassicScript(entry: string, folder: string): string {
  const definitions = new Map<string, string>();
  const define = (path: string): string => {
    if (!definitions.has(path)) definitions.set(path, `${moduleAt(path)} = (() => {\n${bodyOf(path)}\n})();`);
    return moduleAt(path);
  };
  const bodyOf = (path: string): string => {
    const file = ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest);
    const imports = file.statements.filter(ts.isImportDeclaration);
    const exports = file.statements.find(ts.isExportDeclaration);
    if (!exports?.exportClause || !ts.isNamedExports(exports.exportClause))
      throw new Error(`${path} does not end in a list of exports`);
    const bindings = imports.flatMap(({ importClause, moduleSpecifier }) => {
      const names = importClause?.namedBindings;
      // An import of no name is of a chunk that only other entry points use.
      if (!names || !ts.isNamedImports(names)) return [];
      const list = names.elements.map(
        ({ propertyName, name }) => `${(propertyName ?? name).text}: ${name.text}`,
      );
      return `const { ${list} } = ${define(posix.join(path, "..", (moduleSpecifier as ts.StringLiteral).text))};`;
    });
    const results = exports.exportClause.elements.map(
      ({ propertyName, name }) => `${name.text}: ${(propertyName ?? name).text}`,
    );
    const code = `//#include ${posix.relative(folder, path)} ${imports.at(-1)?.end ?? 0} ${exports.pos}`;
    const notices = file.text.slice(exports.end);
    return [...bindings, code, `return { ${results} };`, notices].join("\n");
  };
  const exported = define(entry);
  return `(() => {\n"use strict";\nconst modules = {};\n${[...definitions.values()].join("\n")}\nreturn ${exported};\n})()`;
}
