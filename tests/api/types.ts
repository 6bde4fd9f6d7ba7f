// The names in the package's types, by the path that leads a user to them, so that internal types may be renamed.
//
//   moonhook:World           an exported type        .map      a member
//   moonhook:typeof World    an exported value       (0), ()   a parameter, and the result
//   <0>                      a type argument of an array, map or promise        []   any key

import { join } from "node:path";
import ts from "typescript";
import { ENTRY_POINTS } from "../../scripts/entry-points.js";
import type { Names } from "./lists.js";

const STEP = /\.[^.(<[]+|\(\d*\)|<\d+>|\[\]/g;
const PARAMETER = /\(\d+\)/;
const HIDDEN = ts.ModifierFlags.NonPublicAccessibilityModifier;

export class PublicTypes {
  readonly #program: ts.Program;
  readonly #checker: ts.TypeChecker;
  readonly #exports: Names = new Map();
  readonly #roots = new Map<string, ts.Type>();

  /** `folder` holds the declarations as they ship. */
  constructor(folder: string) {
    const files = [...ENTRY_POINTS.values()].map((file) => join(folder, file));
    this.#program = ts.createProgram(files, {
      strict: true,
      module: ts.ModuleKind.Preserve,
      lib: ["lib.es2023.d.ts"],
      types: [],
    });
    this.#checker = this.#program.getTypeChecker();
    for (const [entry, file] of ENTRY_POINTS) {
      const source = this.#program.getSourceFile(join(folder, file));
      if (source) this.#readExports(entry, source);
    }
  }

  /** Each type is explored once, by its shortest path. Where a user is handed it again, only its names are listed. */
  all(): Names {
    const names: Names = new Map(this.#exports);
    const explored = new Set<ts.Type>();
    const followed = new Map<ts.Declaration, ts.Type>();
    const direct = [...this.#roots].map(([path, type]): [string, ts.Type[]] => [path, this.#parts([type])]);
    // These wait, since a parameter may come to take a wider type, which has fewer names.
    const throughParameters: typeof direct = [];
    const isRepeated = ({ valueDeclaration }: ts.Symbol, type: ts.Type) => {
      if (!valueDeclaration) return false;
      if (followed.get(valueDeclaration) === type) return true;
      followed.set(valueDeclaration, type);
      return false;
    };
    for (const queue of [direct, throughParameters]) {
      for (const [path, types] of queue) {
        const fresh = types.filter((type) => !explored.has(type));
        if (queue === direct || fresh.length > 0) names.set(path, this.#namesOf(types));
        for (const type of fresh) explored.add(type);
        for (const [step, next] of this.#steps(fresh, isRepeated))
          (PARAMETER.test(step) ? throughParameters : queue).push([path + step, next]);
      }
    }
    return names;
  }

  namesAt(path: string): Set<string> | undefined {
    if (this.#exports.has(path)) return this.#exports.get(path);
    const [root = ""] = path.split(STEP);
    const start = this.#roots.get(root);
    let types = this.#parts(start ? [start] : []);
    for (const step of path.match(STEP) ?? []) types = this.#steps(types).get(step) ?? [];
    return this.#namesOf(types);
  }

  #readExports(entry: string, source: ts.SourceFile): void {
    const checker = this.#checker;
    const names = new Set<string>();
    for (const exported of checker.getExportsOfModule(checker.getSymbolAtLocation(source) as ts.Symbol)) {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const isTypeOnly = exported.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
      if (symbol.flags & ts.SymbolFlags.Type) {
        names.add(`type:${exported.name}`);
        this.#roots.set(`${entry}:${exported.name}`, checker.getDeclaredTypeOfSymbol(symbol));
      }
      if (symbol.flags & ts.SymbolFlags.Value && !isTypeOnly) {
        names.add(exported.name);
        this.#roots.set(`${entry}:typeof ${exported.name}`, checker.getTypeOfSymbol(symbol));
      }
    }
    this.#exports.set(entry, names);
  }

  /** The parts of unions and intersections, with type parameters replaced by their bounds. */
  #parts(types: readonly ts.Type[]): ts.Type[] {
    return types.flatMap((type) => {
      const bound = this.#checker.getBaseConstraintOfType(type) ?? type;
      return bound.isUnionOrIntersection() ? bound.types : [bound];
    });
  }

  #isOurs(symbol: ts.Symbol | undefined): boolean {
    const file = symbol?.declarations?.[0]?.getSourceFile();
    return !file || !this.#program.isSourceFileDefaultLibrary(file);
  }

  #members(type: ts.Type): ts.Symbol[] {
    if (!(type.flags & ts.TypeFlags.StructuredType) || this.#checker.isTupleType(type)) return [];
    const isPublic = ({ name, valueDeclaration }: ts.Symbol) =>
      !/^(#|__[#@]|prototype$)/.test(name) &&
      !(valueDeclaration && ts.getCombinedModifierFlags(valueDeclaration) & HIDDEN);
    return type.getProperties().filter((member) => this.#isOurs(member) && isPublic(member));
  }

  /** Members, and the strings that a union allows, such as the codes of errors. */
  #namesOf(types: ts.Type[]): Set<string> {
    const namesOf = (type: ts.Type) =>
      type.isStringLiteral() ? [`"${encodeURI(type.value)}"`] : this.#members(type).map(({ name }) => name);
    return new Set(types.flatMap(namesOf));
  }

  #steps(types: ts.Type[], skips = (_member: ts.Symbol, _type: ts.Type) => false): Map<string, ts.Type[]> {
    const checker = this.#checker;
    const steps = new Map<string, ts.Type[]>();
    const add = (step: string, type: ts.Type) =>
      steps.set(step, [...(steps.get(step) ?? []), ...this.#parts([type])]);
    for (const type of types.filter(({ flags }) => flags & ts.TypeFlags.StructuredType)) {
      const isLibraryClass = !this.#isOurs(type.symbol) && !(type.symbol.flags & ts.SymbolFlags.TypeLiteral);
      if (isLibraryClass || checker.isTupleType(type)) {
        const { target } = type as Partial<ts.TypeReference>;
        const given = target ? checker.getTypeArguments(type as ts.TypeReference) : [];
        for (const [at, argument] of given.entries()) add(`<${at}>`, argument);
        continue;
      }
      for (const member of this.#members(type)) {
        const memberType = checker.getTypeOfSymbol(member);
        if (!skips(member, memberType)) add(`.${member.name}`, memberType);
      }
      for (const index of checker.getIndexInfosOfType(type)) add("[]", index.type);
      for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
        add("()", signature.getReturnType());
        for (const [at, parameter] of signature.parameters.entries())
          add(`(${at})`, checker.getTypeOfSymbol(parameter));
      }
    }
    return steps;
  }
}
