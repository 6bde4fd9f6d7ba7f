import ts from "typescript";

const { TypeFlags, ObjectFlags, SymbolFlags } = ts;

const isClassInstance = (type: ts.Type) => Boolean(type.symbol?.flags & SymbolFlags.Class);
const partsOf = (type: ts.Type) => (type.isUnionOrIntersection() ? type.types : [type]);

/** Private, or left out of the package's types. */
export function isHidden(node: ts.Declaration): boolean {
  if (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) return true;
  if (ts.getNameOfDeclaration(node)?.kind === ts.SyntaxKind.PrivateIdentifier) return true;
  const comments = ts.getLeadingCommentRanges(node.getSourceFile().text, node.pos) ?? [];
  return comments.some(({ pos, end }) => node.getSourceFile().text.slice(pos, end).includes("@internal"));
}

/**
 * Finds the properties whose names can be seen by something other than the program's own typed code: those of
 * public types, and those of plain objects that pass to or from a type that does not name them.
 */
export class Exposure {
  readonly names = new Set<string>();
  private readonly seen = { published: new Set<ts.Type>(), escaped: new Set<ts.Type>() };
  private readonly related = new Map<ts.Type, Set<ts.Type>>();
  /** What each type parameter has stood for. */
  private readonly arguments = new Map<ts.Type, ts.Type[]>();

  constructor(
    private readonly checker: ts.TypeChecker,
    private readonly isOurs: (node: ts.Node) => boolean,
  ) {}

  /** Hosts or scripts hold values of this type, and all that those lead to. */
  publish(type: ts.Type): void {
    this.expose(type, "published");
  }

  /** A value of this type loses it. The bridge shows only the declared members of a class, so those stay hidden. */
  escape(type: ts.Type): void {
    this.expose(type, "escaped");
  }

  /** A value of one type is used as the other, in either direction. */
  relate(left: ts.Type, right: ts.Type): void {
    const known = this.related.get(left) ?? new Set();
    if (left === right || known.has(right)) return;
    this.related.set(left, known.add(right));
    if (left.isUnionOrIntersection() || right.isUnionOrIntersection()) {
      const [lefts, rights] = [partsOf(left), partsOf(right)];
      if (lefts.every((part) => rights.includes(part))) return;
      for (const one of lefts) for (const other of rights) this.relate(one, other);
      return;
    }
    this.pass(left, right);
    this.pass(right, left);
    if (left.flags & right.flags & TypeFlags.Object) this.relateMembers(left, right);
  }

  private pass(from: ts.Type, to: ts.Type): void {
    if (to.flags & TypeFlags.TypeParameter) {
      this.arguments.set(to, [...(this.arguments.get(to) ?? []), from]);
      if (this.seen.escaped.has(to)) this.escape(from);
    } else if (this.namesNothing(to)) this.escape(from);
    else if (from.flags & to.flags & TypeFlags.Object) {
      // What a built-in or a library reads of our object, such as the traps of a proxy.
      for (const { name, declarations } of to.getProperties())
        if (!declarations?.every(this.isOurs) && from.getProperty(name)) this.names.add(name);
    }
  }

  private namesNothing(type: ts.Type): boolean {
    const { Any, Unknown, NonPrimitive, Instantiable } = TypeFlags;
    if (type.flags & (Any | Unknown | NonPrimitive | Instantiable)) return true;
    if (!(type.flags & TypeFlags.Object) || isClassInstance(type)) return false;
    if (type.getStringIndexType()) return true;
    const isLiteral = (type as ts.ObjectType).objectFlags & ObjectFlags.ObjectLiteral;
    return !isLiteral && type.getProperties().length + this.signaturesOf(type).length === 0;
  }

  private relateMembers(left: ts.Type, right: ts.Type): void {
    const { checker } = this;
    const [lefts, rights] = [this.argumentsOf(left), this.argumentsOf(right)];
    if (left.symbol === right.symbol && lefts.length > 0 && lefts.length === rights.length)
      for (const [at, type] of lefts.entries()) this.relate(type, rights[at] as ts.Type);
    else if (this.isForeign(left) && this.isForeign(right))
      for (const one of lefts) for (const other of rights) this.relate(one, other);
    else {
      for (const property of left.getProperties()) {
        const twin = right.getProperty(property.name);
        if (twin && twin.valueDeclaration !== property.valueDeclaration)
          this.relate(checker.getTypeOfSymbol(property), checker.getTypeOfSymbol(twin));
      }
      for (const one of this.signaturesOf(left))
        for (const other of this.signaturesOf(right)) this.relateSignatures(one, other);
    }
  }

  relateSignatures(left: ts.Signature, right: ts.Signature): void {
    this.relate(left.getReturnType(), right.getReturnType());
    const count = Math.max(left.parameters.length, right.parameters.length);
    for (let at = 0; at < count; at++) {
      const [one, other] = [this.parameterAt(left, at), this.parameterAt(right, at)];
      if (one && other) this.relate(one, other);
    }
  }

  private parameterAt(signature: ts.Signature, at: number): ts.Type | undefined {
    const last = signature.parameters.at(-1)?.valueDeclaration;
    const hasRest = last !== undefined && ts.isParameter(last) && last.dotDotDotToken !== undefined;
    return at < signature.parameters.length || hasRest ? signature.getTypeParameterAtPosition(at) : undefined;
  }

  private expose(type: ts.Type, how: keyof Exposure["seen"]): void {
    const { checker } = this;
    if (this.seen[how].has(type)) return;
    this.seen[how].add(type);
    const follow = (next: ts.Type | undefined) => next && this.expose(next, how);
    if (type.isUnionOrIntersection()) type.types.forEach(follow);
    type.aliasTypeArguments?.forEach(follow);
    if (how === "escaped") this.arguments.get(type)?.forEach(follow);
    if (type.flags & TypeFlags.Instantiable) follow(checker.getBaseConstraintOfType(type));
    if (!(type.flags & TypeFlags.Object) || (how === "escaped" && isClassInstance(type))) return;
    this.argumentsOf(type).forEach(follow);
    if (this.isForeign(type)) return;
    for (const property of type.getProperties()) {
      if (how === "published" && property.declarations?.every(isHidden)) continue;
      this.names.add(property.name);
      follow(checker.getTypeOfSymbol(property));
    }
    for (const index of checker.getIndexInfosOfType(type)) follow(index.type);
    for (const signature of this.signaturesOf(type)) {
      if (how === "published" && signature.declaration && isHidden(signature.declaration)) continue;
      follow(signature.getReturnType());
      for (const parameter of signature.parameters) follow(checker.getTypeOfSymbol(parameter));
    }
  }

  /** An array, a map or the like, which holds our types only as its type arguments. */
  private isForeign(type: ts.Type): boolean {
    if (this.checker.isTupleType(type)) return true;
    const isNamed = type.symbol?.flags & (SymbolFlags.Interface | SymbolFlags.Class);
    return Boolean(isNamed) && !type.symbol.declarations?.some(this.isOurs);
  }

  private argumentsOf(type: ts.Type): readonly ts.Type[] {
    if (!((type as ts.ObjectType).objectFlags & ObjectFlags.Reference)) return [];
    const reference = type as ts.TypeReference;
    return this.checker.getTypeArguments(reference).slice(0, reference.target.typeParameters?.length ?? 0);
  }

  private signaturesOf(type: ts.Type): ts.Signature[] {
    return [...type.getCallSignatures(), ...type.getConstructSignatures()];
  }
}
