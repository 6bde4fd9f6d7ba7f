// Writes the declarations of the runtime's classes to the JSON file that its argument names.

import { relative, resolve } from "node:path";
import ts from "typescript";
import { writeAtomically } from "../runtime/node/atomic.js";
import { Generator } from "../runtime/node/declare/generator.js";
import { apiOf, type ClassNode, classOf } from "../runtime/node/declare/lineage.js";
import { withoutProse } from "../runtime/node/declare/notation.js";
import type { GeneratedFile } from "./class-declarations.js";

const { config } = ts.readConfigFile("tsconfig.build.json", ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
// Scripts see nothing of Node or the DOM, whose types take long to read.
const program = ts.createProgram(fileNames, { ...options, lib: ["lib.es2023.d.ts"], types: [] });
const checker = program.getTypeChecker();
const generator = new Generator(program, () => true);
const files = fileNames.flatMap((name) => program.getSourceFile(name) ?? []);

/** A stock component's module follows from the name that it is installed under. */
function stockModules(): Map<ClassNode | undefined, string> {
  const list = files
    .flatMap((file) => file.statements.filter(ts.isVariableStatement))
    .flatMap(({ declarationList }) => declarationList.declarations)
    .find(({ name }) => name.getText() === "STOCK_COMPONENTS");
  if (!list) throw new Error("no file defines STOCK_COMPONENTS");
  const components = checker.getTypeAtLocation(list).getProperties();
  return new Map(
    components.map((each) => [classOf(checker.getTypeOfSymbol(each)), `components/${each.name}`]),
  );
}

const modules = stockModules();
const generated: Record<string, GeneratedFile> = {};
for (const file of files) {
  const classes = file.statements
    .filter(ts.isClassDeclaration)
    .filter((node) => generator.lineage.isDeclared(node) && !apiOf(node)?.initializer)
    .map((node) => {
      const full = generator.declare(node);
      full.builtIn = true;
      full.module ??= modules.get(node);
      return { at: node.members.pos, full, slim: withoutProse(full) };
    });
  const problems = generator.problems
    .splice(0)
    .map(({ file, line, message }) => `${relative(".", file)}:${line}: ${message}`);
  if (classes.length > 0) generated[relative(".", file.fileName)] = { classes, problems };
}
writeAtomically(resolve(process.argv[2] as string), JSON.stringify(generated));
