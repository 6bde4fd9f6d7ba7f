// The package's type declarations: only what its entry points lead to, so that no internals ship.

import { mkdirSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import ts from "typescript";
import { augmentable } from "./augmentations.js";
import { ENTRY_POINTS } from "./entry-points.js";

/** Every module's declarations, by path within runtime/. */
function emitAll(): Map<string, ts.SourceFile> {
  const { config } = ts.readConfigFile("tsconfig.build.json", ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
  const files = new Map<string, ts.SourceFile>();
  const { diagnostics } = ts.createProgram(fileNames, options).emit(undefined, (written, text) => {
    const path = written.slice(`${options.rootDir}/`.length);
    files.set(path, ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true));
  });
  if (diagnostics.length > 0)
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  return files;
}

function importedBy(statement: ts.ImportDeclaration): readonly ts.ImportSpecifier[] {
  const bindings = statement.importClause?.namedBindings;
  return bindings && ts.isNamedImports(bindings) ? bindings.elements : [];
}

/** The nodes of a file that give `name` a meaning. */
function definitionsOf(file: ts.SourceFile, name: string): ts.Node[] {
  const isNamed = (node: ts.Node) => ts.getNameOfDeclaration(node as ts.Declaration)?.getText() === name;
  return file.statements.flatMap((statement): ts.Node[] => {
    if (ts.isImportDeclaration(statement)) return importedBy(statement).filter(isNamed);
    const parts = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement];
    return parts.some(isNamed) ? [statement] : [];
  });
}

function reachedIn(files: Map<string, ts.SourceFile>): Set<ts.Node> {
  const entries = [...ENTRY_POINTS.values()].map((entry) => files.get(entry) as ts.SourceFile);
  const reached = new Set<ts.Node>(entries.flatMap((file) => [file, ...file.statements]));
  const need = (file: ts.SourceFile, name: ts.Node | undefined) => {
    reached.add(file);
    for (const node of definitionsOf(file, name?.getText().replace(/\..*/, "") ?? "")) reached.add(node);
  };
  const follow = (specifier: ts.Node, name?: ts.Node) => {
    const from = specifier.getSourceFile().fileName;
    const file = files.get(posix.join(from, "..", specifier.getText().slice(1, -1).replace(/js$/, "d.ts")));
    if (!file) throw new Error(`the public types of ${from} lead to ${specifier.getText()}`);
    need(file, name);
    return file;
  };
  const isExported = (node: ts.Node) =>
    ts.getCombinedModifierFlags(node as ts.Declaration) & ts.ModifierFlags.Export;
  const visit = (node: ts.Node): void => {
    const file = node.getSourceFile();
    if (ts.isImportSpecifier(node))
      follow(node.parent.parent.parent.moduleSpecifier, node.propertyName ?? node.name);
    else if (ts.isExportDeclaration(node) && node.moduleSpecifier) {
      const { statements } = follow(node.moduleSpecifier);
      const takesAll = !node.exportClause || ts.isNamespaceExport(node.exportClause);
      if (takesAll) for (const statement of statements.filter(isExported)) reached.add(statement);
    } else if (ts.isImportTypeNode(node)) follow(node.argument, node.qualifier);
    else if (ts.isTypeReferenceNode(node)) need(file, node.typeName);
    else if (ts.isTypeQueryNode(node)) need(file, node.exprName);
    else if (ts.isExpressionWithTypeArguments(node) || ts.isComputedPropertyName(node))
      need(file, node.expression);
    else if (ts.isExportSpecifier(node)) {
      const { moduleSpecifier } = node.parent.parent;
      const name = node.propertyName ?? node.name;
      if (moduleSpecifier) follow(moduleSpecifier, name);
      else need(file, name);
    }
    ts.forEachChild(node, visit);
  };
  // Of a file itself, its lists of exports and what it adds to other modules always count.
  const isStanding = (node: ts.Node) => ts.isExportDeclaration(node) || ts.isModuleDeclaration(node);
  for (const node of reached) {
    if (ts.isSourceFile(node))
      for (const statement of node.statements.filter(isStanding)) reached.add(statement);
    else visit(node);
  }
  return reached;
}

function print(statement: ts.Statement, reached: Set<ts.Node>): string {
  if (!ts.isImportDeclaration(statement)) return reached.has(statement) ? statement.getFullText() : "";
  const names = importedBy(statement).filter((name) => reached.has(name));
  const list = names.map((name) => name.getText()).join(", ");
  return list && `\nimport { ${list} } from ${statement.moduleSpecifier.getText()};`;
}

export function buildDeclarations(folder: string): void {
  const reached = reachedIn(emitAll());
  for (const file of [...reached].filter(ts.isSourceFile)) {
    const path = posix.join(folder, file.fileName);
    const text = file.statements.map((statement) => print(statement, reached)).join("");
    mkdirSync(posix.dirname(path), { recursive: true });
    writeFileSync(path, augmentable(file.fileName, `${text.trim()}\n`));
  }
}
