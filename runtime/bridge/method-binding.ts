import { parseSignature, type Signature } from "../declarations/signature.js";
import type { LuaError } from "../vm/errors.js";
import { LuaFunction, native } from "../vm/functions.js";
import { Table } from "../vm/table.js";
import type { Results, Value } from "../vm/values.js";
import type { ClassBinding } from "./class-binding.js";
import { type Checking, checkedArguments, resultsToLua } from "./conversions.js";
import { type Hookable, HookedCall, refuseResults } from "./hooked-call.js";
import { InstanceBacking } from "./instance-backing.js";
import { hasMethod, isWritable, type Method, methodUnder, Site, UNWRITABLE } from "./sites.js";

/** One declared method of one class: how Lua calls it, and how native callers reach what replaced it. */
export class MethodBinding implements Hookable {
  readonly original: Method | undefined;
  /** Undefined for a method that is only there for scripts to supply. */
  readonly native: LuaFunction | undefined;
  /** The prototype that has it; or for a static method the class, and for a lone object that object. */
  readonly holder: object;
  /** Each object gets a function of its own, as with an arrow function. */
  private readonly isPerObject: boolean;
  private parsed: Signature | undefined;
  private knownLabel: string | undefined;
  private dispatcher: Method | undefined;
  /** Where it has hooks on a host's class or object. */
  private sites: WeakMap<object, Site> | undefined;

  constructor(
    private readonly binding: ClassBinding,
    readonly name: string,
    private readonly entry: string,
    readonly checking: Checking,
    readonly isStatic = false,
  ) {
    const holder = isStatic ? (binding.type ?? binding.holder) : binding.holder;
    const exists = hasMethod(holder, name);
    this.holder = holder;
    this.isPerObject = !exists && binding.isOwnMember(name);
    if (!exists) this.original = this.isPerObject ? ownMethod(name) : undefined;
    else if (binding.isBuiltIn && !Site.ownProperty(holder, name))
      this.original = Reflect.get(Object.getPrototypeOf(holder), name);
    else this.original = methodUnder(holder, name);
    this.native =
      this.original && native((...args) => (isStatic ? this.callStatic(args) : this.callNative(args)));
    if (this.native && isStatic && !binding.isLone) this.native.twin = this.original;
  }

  get signature(): Signature {
    this.parsed ??= parseSignature(this.entry);
    return this.parsed;
  }

  get label(): string {
    this.knownLabel ??= `a hook on ${this.binding.name}${this.isStatic ? "." : ":"}${this.name}`;
    return this.knownLabel;
  }

  get changes(): boolean | undefined {
    return this.binding.declarations.findLast(({ changes }) => changes?.[this.name] !== undefined)?.changes?.[
      this.name
    ];
  }

  /** The error for results that its declaration does not allow. */
  refuse(results: Results, giver: LuaFunction): LuaError | undefined {
    return refuseResults(this, this.binding.bridge, results, giver);
  }

  /** Why the host's calls cannot reach a hook on the class, or on that object. */
  whyUnreachable(holder = this.holder): string | undefined {
    const { binding } = this;
    if (binding.isBuiltIn) return undefined;
    if (holder === this.holder && binding.isLightweight) return "its class is declared lightweight";
    if (holder === this.holder && this.isPerObject)
      return "each object has a function of its own, such as an arrow function; hook one object, or make it a method";
    if (Site.isDisplaced(holder, this.name))
      return "the host has replaced the method since it declared it; that must come first";
    return isWritable(holder, this.name) ? undefined : UNWRITABLE;
  }

  /** The class's entry has changed. */
  assignOnClass(value: Value): void {
    const { binding } = this;
    const throughLua = value !== undefined && value !== this.native;
    if (binding.isLightweight || this.isPerObject) return;
    if (binding.isBuiltIn && !this.isStatic) this.routeOwn(binding.localType.prototype, throughLua);
    // One of our own classes is shared with the host only by way of the host's subclasses.
    if (!binding.isBuiltIn || (binding.hasHostSubclass && this.original))
      this.routeShared(this.holder, throughLua, binding.table);
  }

  /** Lua is about to replace the method on one object. */
  assignOn(table: Table, target: object, value: Value): void {
    const { slots, observer } = this.binding.bridge;
    if (!slots.isStoring) observer.assigning(table, this.name, value);
    if (this.binding.isBuiltIn) this.routeOwn(target, value !== undefined);
    else this.routeShared(target, value !== undefined, table);
  }

  /** For a prototype or an object that is this runtime's alone: sends its calls through Lua, or straight again. */
  routeOwn(holder: object, throughLua: boolean): void {
    if (!throughLua) {
      // Overwriting it would keep V8 from inlining the method ever again.
      Reflect.deleteProperty(holder, this.name);
      return;
    }
    const method = this;
    this.dispatcher ??= function (...args) {
      return method.dispatchOwn(this as object, args);
    };
    Reflect.defineProperty(holder, this.name, { value: this.dispatcher, writable: true, configurable: true });
  }

  /** Likewise for one that other runtimes may share. `table` is where Lua keeps the replacement. */
  private routeShared(holder: object, throughLua: boolean, table: Table): void {
    const { classes } = this.binding.bridge;
    const open = this.sites?.get(holder);
    if (open && !throughLua) {
      this.sites?.delete(holder);
      classes.unhook(open);
    }
    const site = throughLua && !open && Site.open(holder, this.name, this.binding.declarers);
    if (!site) return;
    this.sites = (this.sites ?? new WeakMap()).set(holder, site);
    const isOnObject = table.backing instanceof InstanceBacking;
    classes.hook(site, (self, args) => {
      const luaSelf = this.isStatic
        ? undefined
        : isOnObject
          ? table
          : (this.binding.bridge.toLua(self) ?? false);
      return this.dispatch(table.get(this.name), self, luaSelf, args);
    });
  }

  private callNative(args: Value[]): Results {
    const { bridge } = this.binding;
    const call = bridge.hookedCall;
    if (call?.target === this && call.luaSelf === args[0]) return call.passOn(args);
    const self = this.objectOf(args[0]);
    const converted = checkedArguments(bridge, this.name, this.signature, args, 1, this.checking);
    if (bridge.observer.watchesCalls) bridge.observer.calling(self, this);
    return this.toLua((this.original as Method).apply(self, converted));
  }

  private callStatic(args: Value[]): Results {
    const { bridge } = this.binding;
    if (bridge.hookedCall?.target === this) return bridge.hookedCall.passOn(args);
    const converted = checkedArguments(bridge, this.name, this.signature, args, 0, this.checking);
    return this.toLua((this.original as Method).apply(this.holder, converted));
  }

  private toLua(result: unknown): Results {
    const { bridge } = this.binding;
    if (result instanceof Promise) bridge.promises.started(result, bridge.handles.ofObject(result));
    return resultsToLua(bridge, this.signature, result);
  }

  private objectOf(self: Value): object {
    const backing = self instanceof Table ? self.backing : undefined;
    if (backing instanceof InstanceBacking && backing.binding === this.binding) return backing.target;
    const { bridge, holder, name, declarations, isLightweight } = this.binding;
    if (backing?.target && Object.prototype.isPrototypeOf.call(holder, backing.target)) return backing.target;
    // A copy of a lightweight object, made field by field, works as well as the object.
    if (self instanceof Table && isLightweight) return bridge.toHost(self) as object;
    if (declarations.at(-1)?.selfless?.includes(this.name)) return bridge.anySelf;
    throw bridge.vm.error(
      `calling '${this.name}' on bad self (${name} expected; a method is called with ':')`,
    );
  }

  private dispatchOwn(self: object, args: unknown[]): unknown {
    const { binding, name } = this;
    const table = binding.bridge.toLua(self) as Table;
    if (binding.isBuiltIn)
      return this.dispatch(table.get(name) ?? table.metatable?.get(name), self, table, args);
    // An object of a subclass written in Lua. What that does not override goes the way of the host's own objects.
    let callee: Value;
    for (
      let type: Value = table.metatable;
      type instanceof Table && type !== binding.table;
      type = type.peek("_base")
    )
      callee ??= type.get(name);
    const isOverridden = callee instanceof LuaFunction && !binding.bridge.isSilenced(callee);
    return isOverridden
      ? this.dispatch(callee, self, table, args)
      : Reflect.get(this.holder, name)?.apply(self, args);
  }

  private dispatch(callee: Value, self: unknown, luaSelf: Value, args: unknown[]): unknown {
    if (callee === this.native || !(callee instanceof LuaFunction)) return this.original?.apply(self, args);
    const { bridge, isBuiltIn } = this.binding;
    const call = new HookedCall(bridge, this, self, luaSelf, args);
    if (isBuiltIn) return call.run(callee);
    try {
      return call.run(callee);
    } finally {
      bridge.faults.settle();
    }
  }
}

function ownMethod(name: string): Method {
  return function (...args) {
    return methodUnder(this as object, name).apply(this, args);
  };
}
