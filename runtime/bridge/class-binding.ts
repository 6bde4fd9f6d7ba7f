import type { ClassDeclaration } from "../declarations/declare.js";
import { parseSignature, type Signature } from "../declarations/signature.js";
import { initialiserOf } from "../declarations/validate.js";
import { LuaFunction, native } from "../vm/functions.js";
import { Table } from "../vm/table.js";
import { first, type Key, NOTHING, type Value } from "../vm/values.js";
import type { Bridge } from "./bridge.js";
import { ClassBacking } from "./class-backing.js";
import { type Checking, checkedArguments } from "./conversions.js";
import { Field } from "./field.js";
import { InstanceBacking } from "./instance-backing.js";
import { MethodBinding } from "./method-binding.js";
import { make, makerOf, noteSeen } from "./origins.js";
import { type Claimant, declarersOf } from "./sites.js";

export type Constructor = (new (...args: unknown[]) => object) & { readonly prototype: object };

/**
 * One native class in one VM, with its Lua class. Hooks on one of our own classes sit on a subclass that is this
 * VM's alone. A host's class must keep its objects as they are, so its hooks are reached through `Site`s.
 */
export class ClassBinding {
  name = "";
  /** From the furthest base's to its own. */
  declarations: ClassDeclaration[] = [];
  /** Its name and its bases'. */
  readonly lineage = new Set<string>();
  readonly fields = new Map<Key, Field>();
  readonly methods = new Map<Key, MethodBinding>();
  readonly statics = new Map<Key, MethodBinding | Field>();
  readonly isBuiltIn: boolean;
  /** It stands for one object, not for a class. */
  readonly isLone: boolean;
  isLightweight = false;
  /** `declare` was called for it or for a base, so its hooks reach every object. */
  isClaimed = false;
  declarers: readonly Claimant[] = [];
  hasHostSubclass = false;
  readonly localType: Constructor;
  base: ClassBinding | undefined;
  private readonly nativeConstructor = native((self, ...args) => this.initialise(self, args));
  private constructorSignature: Signature | undefined;
  private made: Table | undefined;
  private scriptedType: Constructor | undefined;
  private readonly checkedSubclasses = new WeakSet<Table>();
  /** The table of the object whose constructor is running. */
  private awaiting: Table | undefined;
  /** The host's own arguments, while its construction passes through a mod's `_ctor`. */
  private hostArguments: unknown[] | undefined;

  constructor(
    readonly bridge: Bridge,
    /** The class's prototype, or the lone object. */
    readonly holder: object,
    readonly type: Constructor | undefined,
  ) {
    const own = bridge.classes.declarationOf(holder);
    this.isBuiltIn = own?.builtIn === true;
    this.isLone = type === undefined && own !== undefined;
    this.localType = this.isBuiltIn && !own?.lightweight ? this.subclass(type) : (type as Constructor);
    this.link();
  }

  get table(): Table {
    return this.made ?? this.makeTable();
  }

  /** Reads its declarations. It is done again when the host declares another class, which may be a base. */
  link(): void {
    const { classes } = this.bridge;
    const holders: object[] = [];
    for (let holder = this.holder; holder; holder = Object.getPrototypeOf(holder))
      if (classes.declarationOf(holder)) holders.unshift(holder);
    this.declarations = holders.map((holder) => classes.declarationOf(holder) as ClassDeclaration);
    const base = holders.findLast(
      (holder, at) => holder !== this.holder && !this.declarations[at + 1]?.replacesBase,
    );
    const claimed = holders.findLast((holder) => classes.isDeclared(holder));
    const nearest = this.declarations.at(-1) as ClassDeclaration;
    this.name = nearest.name;
    this.isLightweight = nearest.lightweight === true;
    this.isClaimed = claimed !== undefined;
    this.declarers = declarersOf(claimed ?? this.holder);
    this.base = classes.ofPrototype(base);
    // The nearest declaration of a member counts, and the furthest decides its place among the fields.
    for (const declaration of this.declarations) this.addMembers(declaration);
    if (!this.isBuiltIn) this.base?.noteHostSubclass();
    if (claimed === this.holder && !this.isLightweight) {
      for (const member of [...this.methods.values(), ...this.statics.values()])
        if (member instanceof MethodBinding) classes.claim(member.holder, member.name, this.declarers);
    }
    if (this.made) this.fill(this.made);
  }

  /** Whether the constructor gives each object a function of that name. */
  isOwnMember(name: string): boolean {
    return (
      !this.isBuiltIn && this.type !== undefined && initialiserOf(this.type, name) === "maybe a function"
    );
  }

  /** If the host's object has a member of that name which Lua cannot see: why what Lua puts there has no effect. */
  whyHidden(key: Key, object: object): string | undefined {
    const isOwn = typeof key === "string" && key in object && !(key in Object.prototype);
    const isGuarded = !this.isBuiltIn && (this.isClaimed || this.bridge.guardsHost);
    const isDeclared = this.methods.has(key) || this.fields.has(key);
    return isOwn && isGuarded && !isDeclared ? `the declaration of ${this.name} does not list it` : undefined;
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
      bridge.call(initialiser, bridge.toArguments(table, args), `the constructor of ${this.name}`);
    } finally {
      this.hostArguments = outer;
    }
    return bridge.targetOf(table) ?? this.build(args, table);
  }

  /** `stamp` is that of the table in which the object was found, if it was. */
  wrap(object: object, stamp: number | undefined): Table {
    const { bridge, awaiting } = this;
    if (awaiting && !awaiting.backing) return this.bind(awaiting, object);
    const isOurs = this.isBuiltIn || makerOf(object) === bridge.classes;
    // One that was made with `new` takes on this VM's hooks from here on.
    if (this.isBuiltIn && Object.getPrototypeOf(object) === this.holder)
      Reflect.setPrototypeOf(object, this.localType.prototype);
    if (!isOurs && !this.isClaimed && !this.isLightweight) noteSeen(object, bridge.classes);
    const table = new Table(bridge.vm.heap);
    table.metatable = this.table;
    table.stamp = stamp ?? (!isOurs && (bridge.guardsHost || this.isClaimed) ? 0 : table.stamp);
    return bridge.back(table, new InstanceBacking(this, table, object, isOurs));
  }

  private checkingOf({ builtIn }: ClassDeclaration): Checking {
    return builtIn ? "lenient" : this.bridge.guardsHost || this.isClaimed ? "exact" : "types";
  }

  private addMembers(declaration: ClassDeclaration): void {
    const { name, fields = {}, methods = {}, statics = {} } = declaration;
    const checking = this.checkingOf(declaration);
    // One that Lua may already hold, or have hooked, stays.
    const isNew = (key: string) => this.made?.peek(key) === undefined;
    this.lineage.add(name);
    for (const [field, entry = "any"] of Object.entries(fields))
      this.fields.set(field, new Field(this.name, field, entry, checking));
    for (const [method, entry = "()"] of Object.entries(methods))
      if (!this.methods.has(method) || isNew(method))
        this.methods.set(method, new MethodBinding(this, method, entry, checking));
    for (const [member, entry] of Object.entries(statics)) {
      if (this.statics.has(member) && !isNew(member)) continue;
      const method = entry.startsWith("(")
        ? new MethodBinding(this, member, entry, checking, true)
        : undefined;
      const field = method ? undefined : new Field(this.name, member, entry, checking);
      if (!this.isLone) this.statics.set(member, (method ?? field) as MethodBinding | Field);
      else if (method) this.methods.set(member, method);
      else this.fields.set(member, field as Field);
    }
  }

  private noteHostSubclass(): void {
    if (this.hasHostSubclass) return;
    this.hasHostSubclass = true;
    for (const [name, method] of this.made ? this.methods : []) method.assignOnClass(this.made?.peek(name));
    this.base?.noteHostSubclass();
  }

  private build(args: unknown[], table?: Table, type = this.localType): object {
    const outer = this.awaiting;
    this.awaiting = this.isLightweight ? undefined : table;
    try {
      const object = this.isBuiltIn ? new type(...args) : make(this.bridge.classes, type, args);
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
    this.bridge.back(table, new InstanceBacking(this, table, object, true));
    for (const [key, value] of entries) if (table.peek(key) === undefined) table.store(key, value);
    return table;
  }

  /** `_ctor`. */
  private initialise(self: Value, args: Value[]): typeof NOTHING {
    const { bridge, name } = this;
    const declaration = this.type && this.declarations.findLast(({ construct }) => construct);
    if (!(self instanceof Table)) throw bridge.vm.error(`the constructor of ${name} needs a table`);
    if (!declaration && !this.hostArguments) throw bridge.vm.error(`scripts cannot make a ${name}`);
    if (declaration) this.constructorSignature ??= parseSignature(declaration.construct as string);
    const converted = declaration
      ? checkedArguments(
          bridge,
          name,
          this.constructorSignature as Signature,
          args,
          0,
          this.checkingOf(declaration),
        )
      : (this.hostArguments ?? []);
    const isSubclassed = self.metatable !== this.table && !this.isLightweight;
    const properties = isSubclassed ? self.peek("_") : undefined;
    const object = this.build(converted, self, isSubclassed ? this.typeForSubclasses() : this.localType);
    if (isSubclassed && !this.isBuiltIn) this.checkOverrides(self.metatable, object);
    if (properties instanceof Table) (self.backing as InstanceBacking).openProperties(properties).announce();
    return NOTHING;
  }

  private checkOverrides(subclass: Value, object: object): void {
    if (!(subclass instanceof Table) || subclass === this.table || this.checkedSubclasses.has(subclass))
      return;
    this.checkedSubclasses.add(subclass);
    for (const [key, value] of subclass.entries()) {
      const reason = value instanceof LuaFunction && this.whyHidden(key, object);
      if (reason) this.bridge.faults.warnUnreachable(value.prototype?.chunk.owner, key as string, reason);
    }
    this.checkOverrides(subclass.peek("_base"), object);
  }

  /** A subclass in Lua may override any method, so each of this one's looks there first. */
  private typeForSubclasses(): Constructor {
    if (!this.scriptedType) {
      this.scriptedType = this.subclass(this.localType);
      for (const method of this.methods.values()) method.routeOwn(this.scriptedType.prototype, true);
    }
    return this.scriptedType;
  }

  private subclass(base: Constructor | undefined): Constructor {
    const type = Object.defineProperty(class extends (base as Constructor) {}, "name", { value: base?.name });
    this.bridge.classes.alias(type.prototype, this);
    return type;
  }

  private makeTable(): Table {
    const { vm, classes, makeClass } = this.bridge;
    const table = first(vm.enter(undefined, "untimed", () => vm.call(makeClass))) as Table;
    this.made = table;
    classes.byTable.set(table, this);
    table.store("_ctor", this.nativeConstructor);
    this.fill(table);
    table.watch();
    table.backing = new ClassBacking(this);
    return table;
  }

  private fill(table: Table): void {
    const base = this.base?.table;
    const add = (name: Key, value: Value) => table.peek(name) === undefined && table.store(name, value);
    table.store("_base", base);
    for (const [name, member] of this.statics) if (member instanceof MethodBinding) add(name, member.native);
    for (const [name, method] of this.methods) add(name, method.native);
    for (const { operators = {} } of this.declarations.toReversed())
      for (const [operator, method] of Object.entries(operators)) add(`__${operator}`, table.peek(method));
    if (this.isBuiltIn) return;
    // What mods add to a host's class reaches its subclasses, those that `Class` makes too.
    table.metatable?.store("__inherits", true);
    table.metatable?.store("__index", base);
  }
}
