import ts from "typescript";
import { Exposure, isHidden } from "./exposure.js";

export interface Scope {
  /** The files whose exports are public. */
  isEntry(file: ts.SourceFile): boolean;
  /** The files whose properties may be renamed. Elsewhere, only the private ones are no obstacle. */
  isInternal(file: ts.SourceFile): boolean;
  /** The files whose strings are JavaScript. */
  writesCode(file: ts.SourceFile): boolean;
  /** Whether scripts see the class. */
  isDeclared(node: ts.ClassDeclaration): boolean;
}

/** What JavaScript itself looks for on any object. */
const PROTOCOLS = `constructor prototype __proto__ toString toLocaleString valueOf toJSON then next return throw
  done value length name message stack cause`;
/** The built-ins that read the names of an instance of a class too. */
const SERIALISERS = new Set(["JSON.stringify", "structuredClone"]);

export const wordsIn = (text: string): string[] => text.match(/[\w$]+/g) ?? [];

const isMember = (node: ts.Node) =>
  ts.isClassElement(node) ||
  ts.isTypeElement(node) ||
  ts.isObjectLiteralElement(node) ||
  ts.isParameterPropertyDeclaration(node, node.parent);

/** Finds the property names that can be changed throughout a program with no effect on what it does. */
export class InternalNames {
  private readonly checker: ts.TypeChecker;
  private readonly exposure: Exposure;
  private readonly declared = new Set<string>();
  private readonly kept = new Set<string>();
  /** Those that may be reached past the type checker, and so even in a private member. */
  private readonly reflected = new Set(wordsIn(PROTOCOLS));
  private readonly uses = new Map<string, number>();
  private readonly files: ReadonlySet<ts.SourceFile>;

  constructor(
    program: ts.Program,
    private readonly scope: Scope,
  ) {
    this.checker = program.getTypeChecker();
    const files = program.getRootFileNames().flatMap((name) => program.getSourceFile(name) ?? []);
    this.files = new Set(files.filter((file) => !file.isDeclarationFile));
    this.exposure = new Exposure(this.checker, this.isOurs);
    for (const file of this.files) {
      if (scope.isEntry(file)) this.publishExports(file);
      this.visit(file);
    }
  }

  /** The most used come first. */
  list(): string[] {
    const uses = (name: string) => this.uses.get(name) ?? 0;
    return [...this.declared]
      .filter((name) => !this.kept.has(name) && !this.reflected.has(name) && !this.exposure.names.has(name))
      .sort((a, b) => uses(b) - uses(a) || (a < b ? -1 : 1));
  }

  isReflected(name: string): boolean {
    return this.reflected.has(name);
  }

  private readonly isOurs = (node: ts.Node) => this.files.has(node.getSourceFile());

  private publishExports(file: ts.SourceFile): void {
    const { checker } = this;
    for (const exported of checker.getExportsOfModule(checker.getSymbolAtLocation(file) as ts.Symbol)) {
      this.kept.add(exported.name);
      this.publish(exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported);
    }
  }

  private publish(symbol: ts.Symbol): void {
    this.exposure.publish(this.checker.getTypeOfSymbol(symbol));
    this.exposure.publish(this.checker.getDeclaredTypeOfSymbol(symbol));
  }

  private readonly visit = (node: ts.Node): void => {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node) || ts.isLiteralTypeNode(node)) return;
    if (node.parent && isMember(node)) this.noteMember(node as ts.NamedDeclaration);
    this.noteNames(node);
    this.noteFlows(node);
    ts.forEachChild(node, this.visit);
  };

  private noteMember(node: ts.NamedDeclaration): void {
    if (!node.name || !ts.isIdentifier(node.name)) return;
    const { text } = node.name;
    if (this.scope.isInternal(node.getSourceFile())) {
      this.declared.add(text);
      this.count(text);
    } else if (!isHidden(node) && !ts.isObjectLiteralElement(node)) this.kept.add(text);
  }

  private noteNames(node: ts.Node): void {
    const { checker } = this;
    if (ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node)) {
      this.reflected.add(node.text);
      if (!this.scope.writesCode(node.getSourceFile())) return;
      for (const word of wordsIn(node.text)) this.kept.add(word);
      for (const field of node.text.match(/(?<=\.)[\w$]+/g) ?? []) this.reflected.add(field);
    } else if (ts.isPropertyAccessExpression(node) && ts.isIdentifier(node.name)) {
      this.noteUse(node.name.text, checker.getSymbolAtLocation(node.name));
    } else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent) && !node.dotDotDotToken) {
      const name = (node.propertyName ?? node.name).getText();
      this.noteUse(name, checker.getTypeAtLocation(node.parent).getNonNullableType().getProperty(name));
    } else if (ts.isEnumMember(node)) this.kept.add(node.name.getText());
  }

  /** A name that is not one of our own properties belongs to a built-in, a dictionary or an untyped value. */
  private noteUse(name: string, symbol: ts.Symbol | undefined): void {
    const declarations = symbol?.declarations ?? [];
    const isProperty = (node: ts.Node) =>
      this.isOurs(node) &&
      isMember(node) &&
      ts.getNameOfDeclaration(node as ts.Declaration)?.getText() === name;
    if (declarations.length > 0 && declarations.every(isProperty)) this.count(name);
    else (declarations.length > 0 ? this.kept : this.reflected).add(name);
  }

  private count(name: string): void {
    this.uses.set(name, (this.uses.get(name) ?? 0) + 1);
  }

  private noteFlows(node: ts.Node): void {
    const { checker, exposure } = this;
    const typeOf = (of: ts.Node) => checker.getTypeAtLocation(of);
    if (ts.isClassDeclaration(node)) {
      if (node.name && this.scope.isDeclared(node)) this.publish(typeOf(node).symbol);
      for (const { types } of node.heritageClauses ?? [])
        for (const base of types) exposure.relate(typeOf(node), typeOf(base));
    } else if (ts.isForInStatement(node)) exposure.escape(typeOf(node.expression));
    else if (ts.isTypePredicateNode(node) && node.type)
      exposure.relate(typeOf(node.type), typeOf(node.parameterName));
    else if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.KeyOfKeyword)
      exposure.escape(typeOf(node.type));
    else if (ts.isAsExpression(node)) {
      exposure.relate(typeOf(node.expression), typeOf(node));
      if (ts.isTypeLiteralNode(node.type)) this.reflect(node);
    } else if (ts.isCallExpression(node) || ts.isNewExpression(node)) this.noteCall(node);

    const expected = this.isHandedOn(node) && checker.getContextualType(node as ts.Expression);
    if (expected) exposure.relate(typeOf(node), expected);
  }

  /** Whether it is an expression whose value goes somewhere that may have a type of its own. */
  private isHandedOn(node: ts.Node): boolean {
    if (!ts.isExpression(node) || ts.isLiteralExpression(node)) return false;
    const { parent } = node;
    if (ts.isVariableDeclaration(parent) || ts.isParameter(parent))
      return parent.initializer === node && parent.type !== undefined;
    if (ts.isBinaryExpression(parent))
      return parent.right === node && parent.operatorToken.kind >= ts.SyntaxKind.FirstAssignment;
    if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) return parent.expression !== node;
    if (ts.isPropertyDeclaration(parent)) return parent.initializer === node;
    if (ts.isArrowFunction(parent)) return parent.body === node;
    return ts.isReturnStatement(parent) || ts.isYieldExpression(parent);
  }

  private reflect(value: ts.Node): void {
    for (const { name } of this.checker.getTypeAtLocation(value).getProperties()) this.reflected.add(name);
  }

  private noteCall(node: ts.CallExpression | ts.NewExpression): void {
    const { checker, exposure } = this;
    const [subject, ...sources] = node.arguments ?? [];
    const callee = node.expression.getText();
    if (subject && SERIALISERS.has(callee)) this.reflect(subject);
    if (callee === "Object.assign" && subject?.kind === ts.SyntaxKind.ThisKeyword)
      for (const source of sources) this.reflect(source);
    // What our own generic code does to its type parameters, it does to this call's types.
    const resolved = checker.getResolvedSignature(node);
    const declaration = resolved?.declaration;
    if (!declaration || !this.isOurs(declaration) || ts.isJSDocSignature(declaration)) return;
    const declared = checker.getSignatureFromDeclaration(declaration);
    if (declared && declared !== resolved) exposure.relateSignatures(resolved, declared);
  }
}
