// Writes the runtime's renamings to the JSON file that its argument names.

import { readFileSync } from "node:fs";
import { relative, resolve } from "node:path";
import ts from "typescript";
import { writeAtomically } from "../../runtime/node/atomic.js";
import { sourcesIn } from "../cached.js";
import { generatedDeclarations } from "../class-declarations.js";
import { ENTRY_POINTS } from "../entry-points.js";
import { foreignNames } from "./foreign-names.js";
import { InternalNames, wordsIn } from "./internal-names.js";
import { PrivateMembers } from "./private-members.js";
import type { Renamings } from "./renamings.js";

const { config } = ts.readConfigFile("tsconfig.build.json", ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
// Without the types of Node and the DOM, which take long to read, all that touches those counts as exposed.
const program = ts.createProgram(
  fileNames.filter((name) => !relative(".", name).startsWith("runtime/cli/")),
  { ...options, lib: ["lib.es2023.d.ts"], types: [] },
);
const pathOf = (file: ts.SourceFile) => relative(".", file.fileName);
const entries = [...ENTRY_POINTS.values()].map((file) => `runtime/${file.replace(".d.ts", ".ts")}`);
const declarations = generatedDeclarations();

// Fengari's compiler shares the properties of runtime/vm/fengari.
const isInternal = (file: ts.SourceFile) =>
  /^runtime\/(?:vm\/(?!fengari)|bridge|declarations|world|mods)/.test(pathOf(file));

const names = new InternalNames(program, {
  isEntry: (file) => entries.includes(pathOf(file)),
  isInternal,
  writesCode: (file) => pathOf(file).startsWith("runtime/vm/translator/"),
  isDeclared: (node) =>
    declarations[pathOf(node.getSourceFile())]?.classes.some(({ at }) => at === node.members.pos) ?? false,
});

const luaFields = sourcesIn("lua").flatMap(
  (file) => readFileSync(file, "utf8").match(/(?<=\w[.:])\w+/g) ?? [],
);
const declared = Object.values(declarations).flatMap(({ classes }) => classes.map(({ slim }) => slim));
const foreign = await foreignNames(program.getSourceFiles().filter((file) => !file.isDeclarationFile));
const taken = new Set([...foreign, ...luaFields, ...wordsIn(JSON.stringify(declared))]);
const privates = new PrivateMembers(program.getTypeChecker(), (name) => names.isReflected(name));
const replacementsIn = (file: ts.SourceFile) =>
  file.statements.filter(ts.isClassDeclaration).flatMap((node) => privates.rename(node));

const renamings: Renamings = {
  shared: names.list().filter((name) => !taken.has(name)),
  privates: Object.fromEntries(
    program
      .getSourceFiles()
      .filter(isInternal)
      .map((file) => [pathOf(file), replacementsIn(file)]),
  ),
};
writeAtomically(resolve(process.argv[2] as string), JSON.stringify(renamings));
