// From the checker's types to the types of a declaration.

import ts from "typescript";
import { classOf, type Lineage } from "./lineage.js";
import { type Alternatives, writeArray, writeRequired, writeType } from "./notation.js";

const { TypeFlags, SymbolFlags, ElementFlags } = ts;

const BASIC: readonly (readonly [ts.TypeFlags, string])[] = [
  [TypeFlags.Any | TypeFlags.Unknown, "any"],
  [TypeFlags.Undefined | TypeFlags.Null | TypeFlags.Void | TypeFlags.Never, "nil"],
  [TypeFlags.NumberLike, "number"],
  [TypeFlags.StringLike, "string"],
  [TypeFlags.BooleanLike, "boolean"],
  [TypeFlags.BigIntLike, "bigint"],
  [TypeFlags.NonPrimitive, "table"],
];

/** JavaScript's classes that scripts can use without a declaration. */
const USABLE = /^(?:Promise|Date|(?:Float|Int|Uint)\d+(?:Clamped)?Array)$/;

interface Slot {
  name: string;
  type: Alternatives;
}

/** A list of parameters or results. */
interface Slots {
  fixed: Slot[];
  rest?: Slot;
}

/** The list that admits each of these. */
function merge(lists: readonly Slots[]): Slots {
  const longest = lists.reduce((most, list) => (list.fixed.length > most.fixed.length ? list : most));
  const rests = lists.flatMap(({ rest }) => rest ?? []);
  return {
    fixed: longest.fixed.map(({ name }, at) => ({
      name,
      type: lists.flatMap(({ fixed, rest }) => fixed[at]?.type ?? ["nil", ...(rest?.type ?? [])]),
    })),
    rest: rests[0] && { name: rests[0].name, type: rests.flatMap(({ type }) => type) },
  };
}

/** The compiler gives a name that it cannot find a kind of `any`, which only this tells from the real one. */
function isUnresolved(type: ts.Type): boolean {
  return ["error", "unresolved"].includes((type as { intrinsicName?: string }).intrinsicName ?? "");
}

/** A destructured parameter is called after its type. */
function parameterName({ name, valueDeclaration: node }: ts.Symbol): string | undefined {
  if (!node || !ts.isParameter(node) || ts.isIdentifier(node.name))
    return name.replace(/^_|\W/g, "") || undefined;
  const type = node.type && ts.isTypeReferenceNode(node.type) ? node.type.typeName.getText() : undefined;
  return type?.replace(/.*\.|\W/g, "").replace(/^./, (initial) => initial.toLowerCase());
}

/** Translates the types of one member. */
export class LuaTypes {
  private readonly checker: ts.TypeChecker;
  /** The collections that are being translated, since a type may contain itself. */
  private readonly open = new Set<ts.Type>();
  private isResult = false;
  /** A type that it met and that has no Lua form, which makes its answer worthless. */
  formless: string | undefined;

  constructor(
    private readonly lineage: Lineage,
    private readonly report: (message: string, isWarning?: boolean) => void,
  ) {
    this.checker = lineage.checker;
  }

  /** An accessor may take more than it gives, so it has two types. */
  field(types: readonly ts.Type[]): string {
    return writeType(types.flatMap((type) => this.translate(type)));
  }

  parameters(overloads: readonly ts.Signature[]): string {
    const { fixed, rest } = merge(overloads.map((signature) => this.parametersOf(signature)));
    const list = fixed.map(
      ({ name, type }) => `${name}${type.includes("nil") ? "?" : ""}: ${writeRequired(type)}`,
    );
    if (rest) list.push(`...${rest.name}: ${writeType(rest.type)}`);
    return `(${list.join(", ")})`;
  }

  signature(overloads: readonly ts.Signature[]): string {
    const parameters = this.parameters(overloads);
    this.isResult = true;
    const returned = overloads.map((signature) => this.constraintOf(signature.getReturnType()));
    const choices = returned.flatMap((type) => (type.isUnion() ? type.types : type));
    const isSeveral = choices.some((type) => this.isTuple(type) && type.target.elementFlags.length > 1);
    const single = (type: ts.Type) => ({ fixed: [{ name: "", type: this.translate(type) }] });
    const { fixed, rest } = merge(
      choices.map((type) => (isSeveral && this.isTuple(type) ? this.spread(type, "") : single(type))),
    );
    this.isResult = false;
    if (!isSeveral && fixed[0]?.type.every((name) => name === "nil")) return parameters;
    const results = [
      ...fixed.map(({ type }) => writeType(type)),
      ...(rest ? [`...${writeType(rest.type)}`] : []),
    ];
    return `${parameters}: ${results.join(", ")}`;
  }

  private parametersOf(signature: ts.Signature): Slots {
    const fixed: Slot[] = [];
    for (const [at, symbol] of signature.parameters.entries()) {
      const node = symbol.valueDeclaration as ts.ParameterDeclaration | undefined;
      const type = this.checker.getTypeOfSymbol(symbol);
      const name = parameterName(symbol) ?? `arg${at + 1}`;
      if (node?.dotDotDotToken) {
        const spread = this.spread(this.constraintOf(type), name);
        return { fixed: [...fixed, ...spread.fixed], rest: spread.rest };
      }
      if (this.isNamed(this.checker.getNonNullableType(type), "Set"))
        this.report(`a table that a script makes does not arrive as a Set in "${name}"`, true);
      const mayBeLeftOut = node?.initializer ?? node?.questionToken;
      fixed.push({ name, type: [...this.translate(type), ...(mayBeLeftOut ? ["nil"] : [])] });
    }
    return { fixed };
  }

  /** A tuple or an array, as a list of values. */
  private spread(type: ts.Type, name: string): Slots {
    if (!this.isTuple(type)) return { fixed: [], rest: { name, type: this.elementOf(type) } };
    const { elementFlags, labeledElementDeclarations: labels, fixedLength } = type.target;
    const slots = elementFlags.map((flags, at) => {
      const element = this.checker.getTypeArguments(type)[at] as ts.Type;
      return {
        name: labels?.[at]?.name.getText() ?? `${name}${at + 1}`,
        type: flags & ElementFlags.Variadic ? this.elementOf(element) : this.translate(element),
      };
    });
    const rest = slots.slice(fixedLength).flatMap((slot) => slot.type);
    return { fixed: slots.slice(0, fixedLength), rest: rest.length > 0 ? { name, type: rest } : undefined };
  }

  private translate(given: ts.Type): Alternatives {
    if (isUnresolved(given)) {
      const name = given.aliasSymbol ? `the type ${given.aliasSymbol.name}` : "its type";
      this.report(`${name} cannot be resolved`);
    }
    const type = this.constraintOf(given);
    const basic = BASIC.find(([flags]) => type.flags & flags);
    if (basic) return [basic[1]];
    if (type.isUnion()) {
      // Keys are often `string | symbol`, and scripts can use the strings.
      const takesText = !this.isResult && type.types.some(({ flags }) => flags & TypeFlags.StringLike);
      const parts = type.types.filter(({ flags }) => !(takesText && flags & TypeFlags.ESSymbolLike));
      return parts.flatMap((part) => this.translate(part));
    }
    const [wrapped] = type.aliasSymbol?.name === "Readonly" ? (type.aliasTypeArguments ?? []) : [];
    if (wrapped) return this.translate(wrapped);
    if (type.isIntersection()) {
      // What is added to a number, a class or an array only marks it.
      const parts = type.types.map((part) => this.translate(part));
      return parts.find(([name]) => name !== "table") ?? ["table"];
    }
    if (!(type.flags & TypeFlags.Object) || type.getConstructSignatures().length > 0) {
      this.formless ??= this.checker.typeToString(type);
      return ["any"];
    }
    if (this.open.has(type)) return ["table"];
    this.open.add(type);
    const name = this.objectType(type);
    this.open.delete(type);
    return [name];
  }

  private objectType(type: ts.Type): string {
    const { checker, lineage } = this;
    if (type.getCallSignatures().length > 0 || this.isNamed(type, "Function")) return "function";
    const node = classOf(type);
    const declared = node && (lineage.isDeclared(node) ? node : lineage.declaredBase(node));
    if (declared) return lineage.luaName(declared);
    const family = [type, ...lineage.basesOf(type)];
    if (family.some((each) => checker.isArrayType(each) || this.isTuple(each)))
      return writeArray(this.elementOf(type));
    const map = family.find((each) => this.isNamed(each, "Map"));
    if (map) {
      const [key = [], value = []] = checker
        .getTypeArguments(map as ts.TypeReference)
        .slice(0, 2)
        .map((part) => this.translate(part));
      return `Map<${writeRequired(key)}, ${writeType(value)}>`;
    }
    if (family.some((each) => this.isNamed(each, "Set")) || !this.isInstance(type)) return "table";
    const { name } = type.symbol;
    if (USABLE.test(name) && this.isNamed(type, name)) return name;
    this.report(`${checker.typeToString(type)} is not declared, so scripts can only pass it on`, true);
    return "userdata";
  }

  /** Whether it is no plain data. A built-in class is an interface and a variable of one name. */
  private isInstance(type: ts.Type): boolean {
    const flags = type.getSymbol()?.flags ?? 0;
    if (flags & SymbolFlags.Class) return true;
    if (!(flags & SymbolFlags.Interface) || this.isNamed(type, "Object")) return false;
    const isProtocol = ({ name }: ts.Symbol) => /^(?:then$|__@(?:asyncI|i)terator)/.test(name);
    const isGlobal = !type.symbol.declarations?.some((node) => ts.isExternalModule(node.getSourceFile()));
    return (isGlobal && (flags & SymbolFlags.Variable) !== 0) || type.getProperties().some(isProtocol);
  }

  private elementOf(list: ts.Type): Alternatives {
    const type = this.constraintOf(list);
    return this.translate(
      type.getNumberIndexType() ?? (isUnresolved(type) ? type : this.checker.getAnyType()),
    );
  }

  private constraintOf(type: ts.Type): ts.Type {
    if (!(type.flags & TypeFlags.Instantiable)) return type;
    return this.checker.getBaseConstraintOfType(type) ?? this.checker.getUnknownType();
  }

  private isTuple(type: ts.Type): type is ts.TupleTypeReference {
    return this.checker.isTupleType(type);
  }

  /** Whether it is that built-in type or its read-only form, and no namesake. */
  private isNamed(type: ts.Type, name: string): boolean {
    const builtIn = (each: string) => this.checker.resolveName(each, undefined, SymbolFlags.Type, false);
    return type.symbol !== undefined && [name, `Readonly${name}`].map(builtIn).includes(type.symbol);
  }
}
