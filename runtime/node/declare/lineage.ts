// Which classes have a declaration, and under what name.

import ts from "typescript";
import { commentOf } from "./comments.js";

export type ClassNode = ts.ClassLikeDeclaration;

export function classOf(type: ts.Type): ClassNode | undefined {
  return type.getSymbol()?.declarations?.find(ts.isClassLike);
}

export function hasModifier(node: ts.Declaration, flags: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(node) & flags) !== 0;
}

/** The class's own `static api`. */
export function apiOf(node: ClassNode): ts.PropertyDeclaration | undefined {
  return node.members
    .filter(ts.isPropertyDeclaration)
    .find((member) => member.name.getText() === "api" && hasModifier(member, ts.ModifierFlags.Static));
}

function handWrittenName(node: ClassNode): string | undefined {
  const value = apiOf(node)?.initializer;
  const literal = value && ts.isCallExpression(value) ? value.arguments[0] : value;
  if (!literal || !ts.isObjectLiteralExpression(literal)) return undefined;
  const name = literal.properties
    .filter(ts.isPropertyAssignment)
    .find(({ name }) => name.getText() === "name");
  return name && ts.isStringLiteralLike(name.initializer) ? name.initializer.text : undefined;
}

export class Lineage {
  constructor(
    readonly checker: ts.TypeChecker,
    /** Whether a file is moonhook's, where every exported subclass of a declared class is declared too. */
    private readonly isOwnFile: (path: string) => boolean,
    /** A host's classes that are being declared, each with the name that it is exported by. */
    private readonly chosen: ReadonlyMap<ClassNode, string> = new Map(),
  ) {}

  isDeclared(node: ClassNode): boolean {
    if (this.chosen.has(node) || apiOf(node)) return true;
    return (
      hasModifier(node, ts.ModifierFlags.Export) &&
      !hasModifier(node, ts.ModifierFlags.Abstract) &&
      this.isOwnFile(node.getSourceFile().fileName) &&
      this.declaredBase(node) !== undefined
    );
  }

  luaName(node: ClassNode): string {
    const [tagged] = commentOf([node]).texts("luaName");
    return tagged ?? handWrittenName(node) ?? this.chosen.get(node) ?? node.name?.text ?? "";
  }

  instanceType(node: ClassNode): ts.Type {
    return this.checker.getDeclaredTypeOfSymbol(this.symbolOf(node));
  }

  constructorType(node: ClassNode): ts.Type {
    return this.checker.getTypeOfSymbol(this.symbolOf(node));
  }

  /** All that the type extends, nearest first. A mixin has several direct bases. */
  basesOf(type: ts.Type): ts.Type[] {
    const generic = (type as ts.TypeReference).target ?? type;
    return (generic.getBaseTypes() ?? [])
      .flatMap((base) => (base.isIntersection() ? base.types : base))
      .flatMap((base) => [base, ...this.basesOf(base)]);
  }

  baseClasses(node: ClassNode): ClassNode[] {
    return this.basesOf(this.instanceType(node)).flatMap((base) => classOf(base) ?? []);
  }

  declaredBase(node: ClassNode): ClassNode | undefined {
    return this.baseClasses(node).find((base) => this.isDeclared(base));
  }

  private symbolOf(node: ClassNode): ts.Symbol {
    // A class may have no name to ask by.
    const keyword = node.getChildren().find(({ kind }) => kind === ts.SyntaxKind.ClassKeyword);
    return this.checker.getSymbolAtLocation(keyword as ts.Node) as ts.Symbol;
  }
}
