import type { AnyFunction, NativeClass } from "../declarations/declare.js";
import type { Type } from "../declarations/signature.js";
import type { LuaError } from "../vm/errors.js";
import { LuaFunction } from "../vm/functions.js";
import { type Backing, Table } from "../vm/table.js";
import { fromText, toText } from "../vm/text.js";
import { NOTHING, type Owner, type Results, Userdata, type Value } from "../vm/values.js";
import type { Vm } from "../vm/vm.js";
import { backingFor } from "./backings.js";
import { ClassBinding, isNativeClass } from "./class-binding.js";
import { hostFunction, luaFunction } from "./functions.js";
import { Links } from "./links.js";
import type { Slots } from "./slots.js";
import type { FaultPolicy, Meter, NativeObserver } from "./supervision.js";
import { Views } from "./views.js";

/** Carries values between one VM and its host. Objects and functions keep their identity both ways. */
export class Bridge {
  readonly links = new Links(this);
  readonly views = new Views(this);
  /** Lua's `Class`, by which a native class gets its table. */
  makeClass: Value = undefined;
  /** `this` for a selfless method that is called on something else. */
  anySelf: object = {};
  /** The native classes by their Lua classes. */
  readonly classes = new Map<Value, ClassBinding>();
  private readonly bindings = new Map<object, ClassBinding>();

  constructor(
    readonly vm: Vm,
    readonly slots: Slots,
    readonly faults: FaultPolicy,
    readonly meter: Meter,
    readonly observer: NativeObserver,
  ) {}

  /** `stamp` is the age to give a table that this makes: that of the object which holds the value. */
  toLua(value: unknown, stamp?: number): Value {
    if (typeof value === "number" || typeof value === "boolean") return value;
    if (value === undefined || value === null) return undefined;
    if (typeof value === "string") return fromText(value);
    if (typeof value === "object") return this.links.find(value) ?? this.wrap(value, stamp);
    if (typeof value === "function") return this.links.find(value) ?? this.wrapFunction(value as AnyFunction);
    if (typeof value === "bigint") return Number(value);
    throw new TypeError(`a ${typeof value} has no Lua value`);
  }

  /** The arguments of a call into Lua, after `self` if there is one. */
  toArguments(self: Value, args: readonly unknown[]): Value[] {
    const from = self === undefined ? 0 : 1;
    const values = new Array<Value>(from + args.length);
    if (self !== undefined) values[0] = self;
    for (let at = 0; at < args.length; at++) values[from + at] = this.toLua(args[at]);
    return values;
  }

  /** `type` says which view of a table is wanted. Nothing is checked here. */
  toHost(value: Value, type?: Type): unknown {
    if (typeof value !== "object") return typeof value === "string" ? toText(value) : value;
    if (value instanceof Table) return this.targetOf(value) ?? this.views.of(value, type);
    if (value instanceof LuaFunction) return value.twin ?? hostFunction(this, value);
    if (
      value instanceof Userdata &&
      value.data !== undefined &&
      this.links.find(value.data as object) === value
    ) {
      return value.data;
    }
    return this.views.handle(value);
  }

  /** The host object that backs the table, if one does. */
  targetOf(table: Table): object | undefined {
    return table.backing?.target;
  }

  binding(type: NativeClass): ClassBinding {
    let binding = this.bindings.get(type);
    if (!binding) {
      binding = new ClassBinding(this, type);
      this.bindings.set(type, binding).set(binding.localType, binding);
    }
    return binding;
  }

  /** Calls Lua for the host. A mod's error is reported, unless Lua code waits below to be told. */
  call(callee: LuaFunction, args: readonly Value[], during: string): Results {
    try {
      return this.enter(callee, args, during);
    } catch (thrown) {
      const error = thrown as LuaError;
      if (!this.vm.budget.isIdle || !this.faults.isModFault(error)) throw this.faults.toHost(error);
      this.faults.report(error, during);
      return NOTHING;
    }
  }

  /** Calls Lua as the function's owner. Throws `LuaError`s. */
  enter(callee: LuaFunction, args: readonly Value[], during: string): Results {
    const { vm, meter } = this;
    const owner = callee.prototype?.chunk.owner ?? vm.heap.owner;
    const call = () => vm.call(callee, args);
    return vm.enter(owner, "callbackMs", meter.isOn ? () => meter.time(callee, during, call) : call);
  }

  /** Runs the host's work as one entry into Lua. Throws the host's kind of error. */
  protect<T>(owner: Owner | undefined, work: () => T): T {
    try {
      return this.vm.enter(owner, "loadMs", work);
    } catch (error) {
      throw this.faults.toHost(error as LuaError);
    }
  }

  back(table: Table, backing: Backing & { target: object }): Table {
    table.backing = backing;
    table.owner = undefined;
    this.links.join(backing.target, table);
    return table;
  }

  private wrap(object: object, stamp = this.vm.heap.stamp): Value {
    const type: unknown = Object.getPrototypeOf(object)?.constructor;
    if (isNativeClass(type)) return this.binding(type).wrap(object, stamp);
    const table = new Table(this.vm.heap);
    table.stamp = stamp;
    const backing = backingFor(this, table, object);
    if (backing) return this.back(table, backing);
    // An object of an undeclared class is only a handle: nothing in it can be reached.
    const handle = new Userdata(object);
    this.links.join(object, handle);
    return handle;
  }

  private wrapFunction(fn: AnyFunction): Value {
    return isNativeClass(fn) ? this.binding(fn).table : luaFunction(this, fn);
  }
}
