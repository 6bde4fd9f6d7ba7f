// What scripts see of one member of a class.

import ts from "typescript";
import { type Comment, commentOf } from "./comments.js";
import { hasModifier, type Lineage } from "./lineage.js";
import { LuaTypes } from "./lua-types.js";
import { namesIn } from "./notation.js";
import { type Problem, problemAt } from "./problems.js";

const BASIC_NAMES = ["any", "number", "string", "boolean", "function", "table", "userdata", "thread"];

export const nodesOf = (symbol: ts.Symbol): ts.Declaration[] => symbol.declarations ?? [];

/** Whether its author has kept it from scripts, in a way that holds for its overrides too. */
export function isMarkedHidden(symbol: ts.Symbol): boolean {
  const comment = commentOf(nodesOf(symbol));
  return comment.has("hidden") || comment.has("internal");
}

export function isPublic(symbol: ts.Symbol): boolean {
  const nodes = nodesOf(symbol);
  // A setter may be less visible than its getter. The compiler names members keyed by a symbol `__@…`.
  const isOpen = nodes.some((node) => !hasModifier(node, ts.ModifierFlags.NonPublicAccessibilityModifier));
  return isOpen && !/^(?:#|__@|toString$)/.test(symbol.name);
}

export function isMethod(symbol: ts.Symbol): boolean {
  return nodesOf(symbol).some((node) => ts.isMethodDeclaration(node) || ts.isMethodSignature(node));
}

/** Gives members their types and signatures, from `@lua` or else from the checker. Undefined leaves one out. */
export class Members {
  constructor(
    private readonly lineage: Lineage,
    /** The Lua names of the declared classes. */
    private readonly classNames: () => ReadonlySet<string>,
    private readonly report: (problem: Problem) => void,
  ) {}

  field(symbol: ts.Symbol): string | undefined {
    const { checker } = this.lineage;
    const nodes = nodesOf(symbol);
    const written = nodes.filter(ts.isSetAccessor).flatMap(({ parameters }) => parameters);
    const types = [
      checker.getTypeOfSymbol(symbol),
      ...written.map((node) => checker.getTypeAtLocation(node)),
    ];
    return this.read(symbol.name, nodes, false, (lua) => lua.field(types));
  }

  method(symbol: ts.Symbol): string | undefined {
    const { checker } = this.lineage;
    const overloads = checker.getNonNullableType(checker.getTypeOfSymbol(symbol)).getCallSignatures();
    const nodes = nodesOf(symbol);
    return this.read(symbol.name, nodes, true, (lua) => lua.signature(this.implemented(overloads, nodes)));
  }

  construct(type: ts.Type): string | undefined {
    const overloads = type.getConstructSignatures();
    const parent = overloads[0]?.declaration?.parent;
    const nodes = parent && ts.isClassLike(parent) ? parent.members.filter(ts.isConstructorDeclaration) : [];
    return this.read("the constructor", nodes, true, (lua) =>
      lua.parameters(this.implemented(overloads, nodes)),
    );
  }

  /** Of overloads, the one with the body. A .d.ts file has none, and there all of them count. */
  private implemented(overloads: readonly ts.Signature[], nodes: ts.Node[]): readonly ts.Signature[] {
    const hasBody = (node: ts.Node) => "body" in node && node.body !== undefined;
    const node = nodes.length > 1 ? nodes.filter(ts.isFunctionLike).find(hasBody) : undefined;
    const signature = node && this.lineage.checker.getSignatureFromDeclaration(node);
    return signature ? [signature] : overloads;
  }

  private read(
    name: string,
    nodes: ts.Node[],
    isSignature: boolean,
    derive: (lua: LuaTypes) => string,
  ): string | undefined {
    const report = (message: string, isWarning?: boolean) =>
      this.report(problemAt(nodes[0] as ts.Node, `${name}: ${message}`, isWarning));
    const lua = new LuaTypes(this.lineage, report);
    const text = this.tagged(commentOf(nodes), isSignature, report) ?? derive(lua);
    if (lua.formless === undefined) return text;
    report(`left out, since ${lua.formless} has no Lua form`, true);
    return undefined;
  }

  private tagged(
    comment: Comment,
    isSignature: boolean,
    report: (message: string) => void,
  ): string | undefined {
    const [text] = comment.texts("lua");
    if (text === undefined) return undefined;
    try {
      const names = namesIn(text, isSignature);
      if (names.length === 0 && !isSignature) throw new Error("it needs a type, such as `number?`");
      const unknown = names.find((name) => !BASIC_NAMES.includes(name) && !this.classNames().has(name));
      if (unknown) throw new Error(`"${unknown}" is no Lua type, and no declared class`);
      return text;
    } catch (error) {
      report(`bad @lua: ${(error as Error).message}`);
      return isSignature ? "()" : "any";
    }
  }
}
