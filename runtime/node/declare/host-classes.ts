// Finds the classes that a host's files export, and declares them.

import { existsSync, readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import ts from "typescript";
import type { ClassDeclaration } from "../../declarations/declare.js";
import { commentOf } from "./comments.js";
import { Generator } from "./generator.js";
import { apiOf, type ClassNode, classOf } from "./lineage.js";
import { type Problem, problemAt } from "./problems.js";

interface Export {
  /** The file that exports the class, and the name that it does so by: perhaps `default`. */
  file: string;
  exportedAs: string;
  name: string;
  node: ClassNode;
}

export interface HostClass extends Export {
  /** Undefined for a class with a declaration of its own. */
  api: ClassDeclaration | undefined;
}

const DEFAULT_OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  jsx: ts.JsxEmit.Preserve,
};

/** A config that lists no file is of use all the same. */
const NO_INPUTS = [18002, 18003];

function toProblem({ file, start = 0, messageText }: ts.Diagnostic, otherwise: string): Problem {
  const line = file && file.getLineAndCharacterOfPosition(start).line + 1;
  return {
    file: file?.fileName ?? otherwise,
    line,
    message: ts.flattenDiagnosticMessageText(messageText, " "),
  };
}

/** Only the first, since the others tend to follow from it. */
function syntaxErrorIn(program: ts.Program, file: ts.SourceFile): Problem[] {
  return program
    .getSyntacticDiagnostics(file)
    .slice(0, 1)
    .map((each) => toProblem(each, file.fileName));
}

function readConfig(path: string, problems: Problem[]): ts.ParsedCommandLine | undefined {
  const report = (diagnostic: ts.Diagnostic) => void problems.push(toProblem(diagnostic, path));
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: report };
  const config = ts.getParsedCommandLineOfConfigFile(path, undefined, host);
  const diagnostics = config ? ts.getConfigFileParsingDiagnostics(config) : [];
  for (const each of diagnostics) if (!NO_INPUTS.includes(each.code)) report(each);
  return config;
}

/** The nearest tsconfig.json, or the project that it refers to for this file. */
function configFor(file: string, problems: Problem[]): ts.ParsedCommandLine | undefined {
  const path = ts.findConfigFile(dirname(file), ts.sys.fileExists);
  const nearest = path === undefined ? undefined : readConfig(path, problems);
  const referred = (nearest?.projectReferences ?? []).map((reference) =>
    readConfig(ts.resolveProjectReferencePath(reference), []),
  );
  const holdsFile = (config?: ts.ParsedCommandLine) =>
    config?.fileNames.some((name) => resolve(name) === file);
  return [nearest, ...referred].find(holdsFile) ?? nearest;
}

function isInMoonhook(path: string): boolean {
  const manifest = `${/^(.*)\/(?:dist\/types|runtime)\//.exec(path)?.[1]}/package.json`;
  return existsSync(manifest) && /"name":\s*"moonhook"/.test(readFileSync(manifest, "utf8"));
}

function exportsOf(checker: ts.TypeChecker, file: ts.SourceFile): Export[] {
  const module = checker.getSymbolAtLocation(file);
  // The module's value leaves out what it exports as a type only.
  return (module ? checker.getTypeOfSymbol(module).getProperties() : []).flatMap((symbol) => {
    const type = checker.getTypeOfSymbol(symbol);
    const node = classOf(type);
    if (!node || type.getConstructSignatures().length === 0 || commentOf([node]).has("hidden")) return [];
    if (isInMoonhook(node.getSourceFile().fileName)) return [];
    const name =
      symbol.name === "default" ? (node.name?.text ?? commentOf([node]).texts("luaName")[0]) : symbol.name;
    return { file: file.fileName, exportedAs: symbol.name, name: name ?? "", node };
  });
}

/** Whether it has a `static api` that exists at run time. */
function hasOwnApi(node: ClassNode): boolean {
  const api = apiOf(node);
  return api !== undefined && !api.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword);
}

function checkNames(generator: Generator, found: readonly Export[]): Problem[] {
  const { lineage } = generator;
  return found.flatMap(({ node, name }, at) => {
    const api = apiOf(node);
    if (api && !lineage.checker.getTypeAtLocation(api).getProperty("name"))
      return problemAt(
        api,
        "moonhook needs the name `api` for the declaration; rename it, or mark the class @hidden",
      );
    const namesake = found.slice(0, at).find((other) => {
      const isRelated =
        lineage.baseClasses(node).includes(other.node) || lineage.baseClasses(other.node).includes(node);
      return other.name === name || (lineage.luaName(other.node) === lineage.luaName(node) && !isRelated);
    });
    if (!namesake) return [];
    const { line, file } = problemAt(namesake.node, "");
    return problemAt(node, `${name} has the same name as the class at ${relative(".", file)}:${line}`);
  });
}

/** `paths` are absolute. The classes are of no use if one of the problems is more than a warning. */
export function readHostClasses(paths: readonly string[]): {
  classes: HostClass[];
  problems: Problem[];
  options: ts.CompilerOptions;
} {
  const problems: Problem[] = [];
  const config = configFor(paths[0] as string, problems);
  // Without strict null checks the compiler forgets what may be nil.
  const options = { ...(config?.options ?? DEFAULT_OPTIONS), strictNullChecks: true, allowJs: true };
  // The project's other files may add to these classes, or define global types.
  const program = ts.createProgram([...paths, ...(config?.fileNames ?? [])], options);
  const found = new Map<ClassNode, Export>();
  for (const path of paths) {
    const file = program.getSourceFile(path);
    if (!file) {
      problems.push({ file: path, message: "it is no TypeScript or JavaScript file" });
      continue;
    }
    problems.push(...syntaxErrorIn(program, file));
    for (const each of exportsOf(program.getTypeChecker(), file))
      if (!found.has(each.node)) found.set(each.node, each);
  }
  if (problems.length === 0 && found.size === 0)
    problems.push(...paths.map((file) => ({ file, message: "it exports no class" })));
  if (problems.length > 0) return { classes: [], problems, options };

  const exported = [...found.values()];
  const generator = new Generator(
    program,
    isInMoonhook,
    new Map(exported.map(({ node, name }) => [node, name])),
  );
  // A class or its base may stand in a file that was not named.
  const nodes = exported.flatMap(({ node }) => [node, ...generator.lineage.baseClasses(node)]);
  for (const file of new Set(nodes.map((node) => node.getSourceFile())))
    problems.push(...syntaxErrorIn(program, file));
  const classes = exported.map((each) => ({
    ...each,
    api: hasOwnApi(each.node) ? undefined : generator.declare(each.node),
  }));
  return {
    classes,
    problems: [...problems, ...checkNames(generator, exported), ...generator.problems],
    options,
  };
}
