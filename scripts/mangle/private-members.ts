// A private member can only be named inside its class, so each class can use the same few short names.

import ts from "typescript";
import type { Replacement } from "../replacements.js";
import { shortName } from "./short-names.js";

const isPrivate = (node: ts.Declaration) =>
  Boolean(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private);

function privateMembersOf(node: ts.ClassLikeDeclaration): ts.Identifier[] {
  const members = node.members.flatMap((member): readonly ts.NamedDeclaration[] =>
    ts.isConstructorDeclaration(member) ? member.parameters : [member],
  );
  return members.flatMap((member) =>
    isPrivate(member) && member.name && ts.isIdentifier(member.name) ? [member.name] : [],
  );
}

export class PrivateMembers {
  constructor(
    private readonly checker: ts.TypeChecker,
    /** Whether something may reach a private member of that name past the type checker. */
    private readonly isReflected: (name: string) => boolean,
  ) {}

  /** What renames the private members of a class. */
  rename(node: ts.ClassLikeDeclaration): Replacement[] {
    const names = new Map<ts.Node, string>();
    const members = privateMembersOf(node);
    const distinct = [...new Set(members.map(({ text }) => text))];
    const first = this.inheritedCount(node);
    for (const { text, parent } of members)
      if (!this.isReflected(text)) names.set(parent, shortName("private", first + distinct.indexOf(text)));

    const replacements: Replacement[] = [];
    const visit = (part: ts.Node): void => {
      const text = ts.isIdentifier(part) && distinct.includes(part.text) && this.respell(part, names);
      if (text) replacements.push({ from: part.getStart(), to: part.end, text });
      ts.forEachChild(part, visit);
    };
    visit(node);
    return replacements;
  }

  private inheritedCount(node: ts.ClassLikeDeclaration): number {
    const clause = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
    const base = clause?.types[0] && this.checker.getTypeAtLocation(clause.types[0]).symbol?.valueDeclaration;
    return base && ts.isClassLike(base) ? privateMembersOf(base).length + this.inheritedCount(base) : 0;
  }

  private respell(name: ts.Identifier, names: Map<ts.Node, string>): string | undefined {
    const { checker } = this;
    const { parent, text } = name;
    const nameOf = (symbol?: ts.Symbol) => symbol?.valueDeclaration && names.get(symbol.valueDeclaration);
    if (ts.isShorthandPropertyAssignment(parent)) {
      const parameter = nameOf(checker.getShorthandAssignmentValueSymbol(parent));
      return parameter && `${text}: ${parameter}`;
    }
    if (ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === name) {
      const member = nameOf(checker.getTypeAtLocation(parent.parent).getProperty(text));
      return member && (parent.propertyName ? member : `${member}: ${text}`);
    }
    return nameOf(checker.getSymbolAtLocation(name));
  }
}
