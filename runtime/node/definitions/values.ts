import type { Bridge } from "../../bridge/bridge.js";
import { ClassBinding } from "../../bridge/class-binding.js";
import type { NativeClass } from "../../declarations/declare.js";
import { dataToSource } from "../../mods/model/data.js";
import { LuaFunction } from "../../vm/functions.js";
import { Table } from "../../vm/table.js";
import { toText } from "../../vm/text.js";
import { typeName, type Value } from "../../vm/values.js";
import { declaredFunction, declaredValue } from "./declared.js";
import type { ClassEntry, Entry, FunctionEntry, Members } from "./model.js";

/** How far into a table of tables names are listed. */
const MAX_DEPTH = 3;
/** What `Class` puts into every class. */
const CLASS_PLUMBING = /^_|^is_(a|class|instance)$/;

const isClass = (table: Table) =>
  table.peek("is_instance") !== undefined && table.peek("__index") !== undefined;

/** Says what Lua values are: from their declarations if they are native, and else by looking at them. */
export class Describer {
  readonly classes = new Map<string, ClassEntry>();
  /** What to call the classes that are written in Lua, which have no names of their own. */
  readonly names = new Map<Value, string>();
  private readonly known = new Map<Table, ClassEntry>();

  constructor(private readonly bridge: Bridge) {}

  describe(value: Value, depth = 0): Entry {
    if (value instanceof LuaFunction) return describeFunction(value);
    if (typeof value === "object" && !(value instanceof Table))
      return { kind: "value", type: typeName(value) };
    if (value === undefined) return { kind: "value", type: "any" };
    if (!(value instanceof Table))
      return { kind: "value", type: typeof value, literal: toText(dataToSource(this.bridge.vm, value)) };
    const asClass = this.classAt(value);
    if (asClass) return asClass;
    const type = value.metatable && this.classAt(value.metatable);
    if (type) return { kind: "value", type: type.name };
    const sources = depth < MAX_DEPTH ? [value.metatable?.peek("__index"), value] : [];
    const members: Members = new Map(
      sources.flatMap((source) => (source instanceof Table ? [...this.membersOf(source, depth + 1)] : [])),
    );
    return members.size > 0 ? { kind: "table", members } : { kind: "value", type: "table" };
  }

  membersOf(table: Table, depth: number, isListed = (_name: string, _value: Value) => true): Members {
    const members: Members = new Map();
    for (const [key, value] of [...table.entries()]) {
      if (typeof key === "string" && /^[a-z]\w*$/i.test(key) && isListed(key, value))
        members.set(key, this.describe(value, depth));
    }
    return members;
  }

  nativeClass(type: NativeClass | ClassBinding): ClassEntry {
    const binding = type instanceof ClassBinding ? type : this.bridge.classes.ofType(type);
    if (!binding) throw new TypeError(`the class ${(type as NativeClass).name} has no declaration`);
    const { table, declarations, name } = binding;
    const known = this.known.get(table);
    if (known) return known;
    const { doc, stateOnly } = declarations.at(-1) ?? {};
    const own = declarations.filter((api) => api.name === name);
    const merged = (part: "operators" | "fields" | "methods" | "statics"): Record<string, string> =>
      Object.assign({}, ...own.map((api) => api[part]));
    let parent = binding.base;
    while (parent?.name === name) parent = parent.base;
    const construct = declarations.findLast((api) => api.construct)?.construct;
    const entry = this.register(table, {
      kind: "class",
      name,
      doc,
      stateOnly,
      base: parent && this.nativeClass(parent),
      construct: construct === undefined ? undefined : declaredFunction(construct),
      members: new Map(),
      operators: merged("operators"),
      isNative: true,
    });
    this.addOwnMembers(entry, table, (_, value) => value instanceof LuaFunction && !!value.prototype);
    for (const [field, type = "any"] of Object.entries(merged("fields")))
      entry.members.set(field, declaredValue(type));
    for (const [method, signature = "()"] of Object.entries(merged("methods")))
      entry.members.set(method, declaredFunction(signature, true));
    for (const [name, signature] of Object.entries(merged("statics")))
      entry.members.set(
        name,
        signature.startsWith("(") ? declaredFunction(signature) : declaredValue(signature),
      );
    return entry;
  }

  private classAt(table: Table): ClassEntry | undefined {
    const type = this.bridge.classes.byTable.get(table);
    if (type) return this.nativeClass(type);
    return this.known.get(table) ?? (isClass(table) ? this.luaClass(table) : undefined);
  }

  private luaClass(table: Table): ClassEntry | undefined {
    const wanted = this.names.get(table);
    const [parent, construct] = [table.peek("_base"), table.peek("_ctor")];
    const base = parent instanceof Table ? this.classAt(parent) : undefined;
    if (wanted === undefined) return base;
    let name = wanted;
    for (let count = 2; this.classes.has(name); count++) name = `${wanted}${count}`;
    const entry = this.register(table, {
      kind: "class",
      name,
      base,
      construct: construct instanceof LuaFunction ? describeFunction(construct, 1) : declaredFunction("()"),
      members: new Map(),
      isNative: false,
    });
    const inherited = (name: string) => (parent instanceof Table ? parent.peek(name) : undefined);
    this.addOwnMembers(entry, table, (name, value) => value !== inherited(name));
    return entry;
  }

  /** Declared classes that share a name, such as a base and the subclass that stands in for it, become one. */
  private register(table: Table, fresh: ClassEntry): ClassEntry {
    const entry = this.classes.get(fresh.name) ?? fresh;
    this.known.set(table, entry);
    this.classes.set(entry.name, entry);
    return entry;
  }

  private addOwnMembers(
    entry: ClassEntry,
    table: Table,
    isOwn: (name: string, value: Value) => boolean,
  ): void {
    const isListed = (name: string, value: Value) => !CLASS_PLUMBING.test(name) && isOwn(name, value);
    for (const [name, member] of this.membersOf(table, MAX_DEPTH, isListed)) {
      // One that ignores all its arguments still gets `self`.
      const ignoresSelf = member.kind === "function" && member.parameters.every(({ name }) => name === "...");
      entry.members.set(name, ignoresSelf ? { ...member, isMethod: true } : member);
    }
  }
}

/** `supplied` counts the first parameters that the caller does not pass. */
export function describeFunction({ prototype, twin }: LuaFunction, supplied = 0): FunctionEntry {
  const signature = prototype ? undefined : (twin as { signature?: string } | undefined)?.signature;
  if (signature !== undefined) return declaredFunction(signature);
  const names = prototype?.locals.slice(supplied, prototype.parameters).map(({ name }) => name) ?? [];
  const isMethod = supplied === 0 && /^_?self$|^_$/.test(names[0] ?? "");
  const rest = !prototype || prototype.isVararg ? ["..."] : [];
  return {
    kind: "function",
    isMethod,
    parameters: [...names.slice(isMethod ? 1 : 0), ...rest].map((name) => ({
      name: name.replace(/^_(?=\w)/, ""),
    })),
    results: ["any"],
    hasOpenResults: true,
    isDeclared: false,
  };
}
