import {
  type AnyFunction,
  type ClassDeclaration,
  declareFunction,
  type NativeClass,
} from "../declarations/declare.js";
import { parseSignature, parseType, type Signature, type Type } from "../declarations/signature.js";
import { LuaFunction, native } from "../vm/functions.js";
import { SIZES } from "../vm/heap.js";
import { Table } from "../vm/table.js";
import { first, isTruthy, type Key, NOTHING, type Value } from "../vm/values.js";
import { onDemand } from "./backings.js";
import type { Bridge } from "./bridge.js";
import { checkedArguments, coerce, describeMismatch, MISMATCH } from "./conversions.js";
import { InstanceBacking } from "./instance-backing.js";
import { MethodBinding } from "./method-binding.js";

type Constructor = NativeClass<object, unknown[]>;

const SCALARS = ["number", "string", "boolean"];

export class Field {
  private parsed: Type | undefined;

  constructor(
    readonly name: string,
    private readonly entry: string,
  ) {}

  get type(): Type {
    this.parsed ??= parseType(this.entry);
    return this.parsed;
  }
}

export function isNativeClass(value: unknown): value is NativeClass {
  return typeof value === "function" && typeof (value as { api?: unknown }).api === "object";
}

/** The classes that declare something, from the furthest base to `type`. */
export function declaringClasses(type: NativeClass): NativeClass[] {
  const base: unknown = Object.getPrototypeOf(type);
  const bases = isNativeClass(base) ? declaringClasses(base) : [];
  return Object.hasOwn(type, "api") ? [...bases, type] : bases;
}

/** One native class in one VM: its Lua class, and a subclass of its own that holds this VM's hooks. */
export class ClassBinding {
  readonly name: string;
  /** Its name and its bases'. */
  readonly lineage = new Set<string>();
  readonly fields = new Map<Key, Field>();
  readonly methods = new Map<Key, MethodBinding>();
  readonly localType: Constructor;
  readonly declarations: ClassDeclaration[];
  private readonly nativeConstructor = native((self, ...args) => this.initialise(self, args));
  private constructorSignature: Signature | undefined;
  private made: Table | undefined;
  private scriptedType: Constructor | undefined;
  /** The table of the object whose constructor is running. */
  private awaiting: Table | undefined;
  /** The host's own arguments, while its construction passes through a mod's `_ctor`. */
  private hostArguments: unknown[] | undefined;

  constructor(
    readonly bridge: Bridge,
    readonly type: NativeClass,
  ) {
    this.name = type.api.name;
    this.localType = type.api.lightweight ? (type as Constructor) : subclass(type as Constructor);
    this.declarations = declaringClasses(type).map(({ api }) => api);
    for (const { name, fields = {}, methods = {} } of this.declarations) {
      this.lineage.add(name);
      for (const [field, entry = "any"] of Object.entries(fields))
        this.fields.set(field, new Field(field, entry));
      for (const [method, entry = "()"] of Object.entries(methods)) {
        this.methods.set(method, new MethodBinding(this, method, entry));
      }
    }
  }

  get table(): Table {
    return this.made ?? this.makeTable();
  }

  /** Makes an instance, through whatever mods have put around its constructor. */
  construct(args: unknown[]): object {
    const { bridge, table: metatable } = this;
    const initialiser = metatable.get("_ctor");
    if (initialiser === this.nativeConstructor || !(initialiser instanceof LuaFunction))
      return this.build(args);
    const table = new Table(bridge.vm.heap);
    table.metatable = metatable;
    const outer = this.hostArguments;
    this.hostArguments = args;
    try {
      bridge.call(
        initialiser,
        [table, ...args.map((value) => bridge.toLua(value))],
        `the constructor of ${this.name}`,
      );
    } finally {
      this.hostArguments = outer;
    }
    return bridge.targetOf(table) ?? this.build(args, table);
  }

  wrap(object: object, stamp: number): Table {
    const awaited = this.awaiting;
    if (awaited && !awaited.backing) return this.bind(awaited, object);
    // One that the host made with `new` takes on this VM's hooks from here on.
    if (Object.getPrototypeOf(object) === this.type.prototype)
      Reflect.setPrototypeOf(object, this.localType.prototype);
    const table = new Table(this.bridge.vm.heap);
    table.metatable = this.table;
    table.stamp = stamp;
    return this.bridge.back(table, new InstanceBacking(this, table, object));
  }

  /** The value as the field holds it. */
  convert({ name, type }: Field, value: Value): unknown {
    const { bridge } = this;
    if (typeof value === "string") bridge.vm.heap.allowance -= SIZES.string;
    const converted = value === undefined ? undefined : coerce(bridge, value, type);
    if (converted !== MISMATCH) return converted;
    // Native code would fail far from here on anything but an object, where it expects one.
    if (isTruthy(value) && typeof value !== "object" && !type.names.some((kind) => SCALARS.includes(kind)))
      throw bridge.vm.error(`bad value for ${this.name}.${name} (${describeMismatch(value, type)})`);
    return bridge.toHost(value);
  }

  private build(args: unknown[], table?: Table, type = this.localType): object {
    const outer = this.awaiting;
    this.awaiting = this.type.api.lightweight ? undefined : table;
    try {
      const object = new type(...args);
      if (table && this.bridge.targetOf(table) !== object) this.bind(table, object);
      return object;
    } finally {
      this.awaiting = outer;
    }
  }

  /** What a constructor in Lua wrote before it called ours moves into the object. */
  private bind(table: Table, object: object): Table {
    const written = table.shape.keys.filter(
      (key) => key !== undefined && (this.fields.has(key) || this.methods.has(key)),
    );
    const entries = (written as Key[]).map((key) => [key, table.peek(key)] as const);
    table.backing = undefined;
    for (const [key] of entries) table.store(key, undefined);
    this.bridge.back(table, new InstanceBacking(this, table, object));
    for (const [key, value] of entries) if (table.peek(key) === undefined) table.store(key, value);
    return table;
  }

  /** `_ctor`. */
  private initialise(self: Value, args: Value[]): typeof NOTHING {
    const { bridge, name } = this;
    const entry = this.declarations.findLast(({ construct }) => construct)?.construct;
    if (!(self instanceof Table)) throw bridge.vm.error(`the constructor of ${name} needs a table`);
    if (entry === undefined && !this.hostArguments) throw bridge.vm.error(`scripts cannot make a ${name}`);
    if (entry !== undefined) this.constructorSignature ??= parseSignature(entry);
    const signature = this.constructorSignature;
    const converted = signature
      ? checkedArguments(bridge, name, signature, args, 0)
      : (this.hostArguments ?? []);
    const isSubclassed = self.metatable !== this.table && !this.type.api.lightweight;
    const properties = isSubclassed ? self.peek("_") : undefined;
    this.build(converted, self, isSubclassed ? this.typeForSubclasses() : this.localType);
    if (properties instanceof Table) (self.backing as InstanceBacking).openProperties(properties).announce();
    return NOTHING;
  }

  /** A subclass in Lua may override any method, so each of this one's looks there first. */
  private typeForSubclasses(): Constructor {
    if (!this.scriptedType) {
      this.scriptedType = subclass(this.localType);
      for (const method of this.methods.values()) method.route(this.scriptedType.prototype, true);
    }
    return this.scriptedType;
  }

  private makeTable(): Table {
    const { bridge, type } = this;
    const { vm } = bridge;
    const lineage = declaringClasses(type).filter((_, at) => !this.declarations[at + 1]?.replacesBase);
    const base = lineage.findLast((declaring) => declaring !== type);
    const table = first(vm.enter(undefined, "untimed", () => vm.call(bridge.makeClass))) as Table;
    this.made = table;
    bridge.classes.set(table, this);
    table.store("_base", base && bridge.binding(base).table);
    table.store("_ctor", this.nativeConstructor);
    for (const [name, method] of this.methods) table.store(name, method.native);
    for (const { operators = {}, statics = {} } of this.declarations) {
      for (const [operator, method] of Object.entries(operators))
        table.store(`__${operator}`, table.peek(method));
      for (const [name, signature] of Object.entries(statics)) {
        table.store(name, bridge.toLua(declareFunction(signature, Reflect.get(type, name) as AnyFunction)));
      }
    }
    table.watch();
    if (!type.api.lightweight) {
      const { prototype } = this.localType;
      table.backing = onDemand({
        set: (key, value) => {
          const method = this.methods.get(key);
          method?.route(prototype, value !== undefined && value !== method.native);
          return false;
        },
      });
    }
    return table;
  }
}

function subclass(base: Constructor): Constructor {
  return Object.defineProperty(class extends base {}, "name", { value: base.name });
}
