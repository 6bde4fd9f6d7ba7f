// Turns a class's types and doc comments into its declaration. docs/components.md lists the rules and tags.

import ts from "typescript";
import type { ClassDeclaration, Operator } from "../../declarations/declare.js";
import { commentOf } from "./comments.js";
import { type ClassNode, Lineage } from "./lineage.js";
import { isMarkedHidden, isMethod, isPublic, Members, nodesOf } from "./members.js";
import { covers } from "./notation.js";
import { type Problem, problemAt } from "./problems.js";

const OPERATORS: readonly string[] = [
  "add",
  "sub",
  "mul",
  "div",
  "unm",
  "eq",
  "tostring",
] satisfies Operator[];

const isSame = (a: ts.Symbol, b: ts.Symbol | undefined) => b !== undefined && nodesOf(a)[0] === nodesOf(b)[0];

/** An override without a description has that of the member which it overrides. */
function described(text: string, symbols: readonly ts.Symbol[]): string {
  const { description } = commentOf(symbols.flatMap(nodesOf));
  return description ? `${text} // ${description}` : text;
}

export class Generator {
  /** What was wrong with the classes declared so far. */
  readonly problems: Problem[] = [];
  readonly lineage: Lineage;
  private readonly members: Members;
  /** For the members of a base, whose problems are its own. */
  private readonly inherited: Members;
  private names: Set<string> | undefined;

  constructor(
    private readonly program: ts.Program,
    isOwnFile: (path: string) => boolean,
    private readonly chosen?: ReadonlyMap<ClassNode, string>,
  ) {
    const classNames = () => this.classNames();
    this.lineage = new Lineage(program.getTypeChecker(), isOwnFile, chosen);
    this.members = new Members(this.lineage, classNames, (problem) => this.problems.push(problem));
    this.inherited = new Members(this.lineage, classNames, () => {});
  }

  declare(node: ClassNode): ClassDeclaration {
    const comment = commentOf([node]);
    const name = this.lineage.luaName(node);
    const base = this.lineage.declaredBase(node);
    const api: ClassDeclaration = {
      name,
      replacesBase: (base && this.lineage.luaName(base) === name) || undefined,
      doc: comment.description,
      module: comment.texts("module")[0],
      construct: this.construct(node),
      lightweight: comment.has("lightweight") || undefined,
      stateOnly: comment.texts("stateOnly")[0],
    };
    if (!/^[a-z_]\w*$/i.test(api.name))
      this.fail(node, `"${api.name}" is no Lua name; give one with @luaName`);
    this.checkBases(node);
    this.addMembers(api, node);
    this.addStatics(api, node);
    return api;
  }

  /** An unresolved base would silently take its members along. */
  private checkBases(node: ClassNode): void {
    const { lineage } = this;
    for (const each of [node, ...lineage.baseClasses(node)]) {
      const base = each.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
        ?.types[0];
      if (base && lineage.basesOf(lineage.instanceType(each)).length === 0)
        this.fail(base, `the base class ${base.expression.getText()} cannot be resolved`);
    }
  }

  private construct(node: ClassNode): string | undefined {
    const { lineage } = this;
    const isTagged = (each: ClassNode) => commentOf([each]).has("construct");
    const base = lineage.declaredBase(node);
    if (![node, ...lineage.baseClasses(node)].some(isTagged)) return undefined;
    const signature = this.members.construct(lineage.constructorType(node));
    if (isTagged(node) || !base || ![base, ...lineage.baseClasses(base)].some(isTagged)) return signature;
    const inherited = this.inherited.construct(lineage.constructorType(base));
    return inherited && signature && covers(inherited, signature) ? undefined : signature;
  }

  private addMembers(api: ClassDeclaration, node: ClassNode): void {
    const { lineage } = this;
    const type = lineage.instanceType(node);
    const base = lineage.declaredBase(node);
    const bases = lineage.basesOf(type);
    for (const symbol of type.getProperties()) {
      const { name } = symbol;
      if (isSame(symbol, base && lineage.instanceType(base).getProperty(name)) || !isPublic(symbol)) continue;
      const versions = [symbol, ...bases.flatMap((each) => each.getProperty(name) ?? [])];
      if (versions.some(isMarkedHidden)) continue;
      const own = isMethod(symbol) ? this.members.method(symbol) : this.members.field(symbol);
      if (own === undefined) continue;
      const listed = base && this.listedBy(base, symbol);
      const text = this.stands(listed, own, symbol) ? listed : own;
      const kind = isMethod(symbol) ? "methods" : "fields";
      if (described(text, [symbol]) !== listed)
        api[kind] = { ...api[kind], [name]: described(text, versions) };
      this.addMethodTags(api, symbol);
    }
  }

  /** The type or signature that scripts know this member by in the declared class `node`. */
  private listedBy(node: ClassNode, member: ts.Symbol): string | undefined {
    const symbol = this.lineage.instanceType(node).getProperty(member.name);
    if (!symbol || !isPublic(symbol) || isMethod(symbol) !== isMethod(member)) return undefined;
    const own = isMethod(symbol) ? this.inherited.method(symbol) : this.inherited.field(symbol);
    const base = this.lineage.declaredBase(node);
    const listed = base && this.listedBy(base, symbol);
    return own === undefined || this.stands(listed, own, symbol) ? listed : own;
  }

  /** Whether what a base lists holds for an override too. */
  private stands(listed: string | undefined, own: string, override: ts.Symbol): listed is string {
    if (listed === undefined || commentOf(nodesOf(override)).has("lua")) return listed === own;
    return isMethod(override) ? covers(listed, own) : listed.replace(/\?$/, "") === own || listed === own;
  }

  private addMethodTags(api: ClassDeclaration, symbol: ts.Symbol): void {
    const { name } = symbol;
    const comment = commentOf(nodesOf(symbol));
    const fail = (message: string) => this.fail(nodesOf(symbol)[0] as ts.Node, `${name}: ${message}`);
    for (const tag of ["selfless", "operator", "changes"])
      if (comment.has(tag) && !isMethod(symbol)) fail(`@${tag} is for methods`);
    if (isMethod(symbol) && symbol.flags & ts.SymbolFlags.Optional)
      api.optional = [...(api.optional ?? []), name];
    if (comment.has("selfless")) api.selfless = [...(api.selfless ?? []), name];
    for (const operator of comment.texts("operator")) {
      if (!OPERATORS.includes(operator)) fail(`@operator takes one of ${OPERATORS.join(", ")}`);
      api.operators = { ...api.operators, [operator]: name };
    }
    for (const answer of comment.texts("changes")) {
      if (answer !== "true" && answer !== "false") fail("@changes takes true or false");
      api.changes = { ...api.changes, [name]: answer === "true" };
    }
  }

  private addStatics(api: ClassDeclaration, node: ClassNode): void {
    const { lineage } = this;
    const base = lineage.declaredBase(node);
    const bases = lineage.baseClasses(node).map((each) => lineage.constructorType(each));
    const isListed = (name: string) =>
      lineage
        .instanceType(node)
        .getProperties()
        .some((each) => each.name === name && isMethod(each) && isPublic(each));
    for (const symbol of lineage.constructorType(node).getProperties()) {
      const { name } = symbol;
      if (isSame(symbol, base && lineage.constructorType(base).getProperty(name)) || !isPublic(symbol))
        continue;
      if ([symbol, ...bases.flatMap((each) => each.getProperty(name) ?? [])].some(isMarkedHidden)) continue;
      if (lineage.checker.getTypeOfSymbol(symbol).getCallSignatures().length === 0) continue;
      // A library's statics, such as `Error.captureStackTrace`, are not about the class.
      if (nodesOf(symbol).every((each) => each.parent !== node && each.getSourceFile().isDeclarationFile))
        continue;
      // A Lua class is one table, in which the static would replace the method.
      if (isListed(name)) {
        const message = `${name}: the static is left out, since a method has its name`;
        this.problems.push(problemAt(nodesOf(symbol)[0] as ts.Node, message, true));
        continue;
      }
      const signature = this.members.method(symbol);
      if (signature) api.statics = { ...api.statics, [name]: described(signature, [symbol]) };
    }
  }

  private classNames(): ReadonlySet<string> {
    const classes = () =>
      this.program.getSourceFiles().flatMap((file) => file.statements.filter(ts.isClassDeclaration));
    this.names ??= new Set(
      [...classes(), ...(this.chosen?.keys() ?? [])]
        .filter((node) => this.lineage.isDeclared(node))
        .map((node) => this.lineage.luaName(node)),
    );
    return this.names;
  }

  private fail(node: ts.Node, message: string): void {
    this.problems.push(problemAt(node, message));
  }
}
