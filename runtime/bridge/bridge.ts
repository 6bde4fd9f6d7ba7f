import type { Type } from "../declarations/signature.js";
import type { LuaError } from "../vm/errors.js";
import { LuaFunction } from "../vm/functions.js";
import { runningOwner } from "../vm/stack.js";
import { Table } from "../vm/table.js";
import { fromText, toText } from "../vm/text.js";
import { NOTHING, type Owner, type Results, type Value } from "../vm/values.js";
import type { Vm } from "../vm/vm.js";
import type { HostBacking } from "./backings.js";
import { Classes } from "./classes.js";
import { backingFor } from "./collection-backings.js";
import { coerce, isUnbuilt, problemWith, UNBUILT } from "./conversions.js";
import { hostFunction, luaFunction, OWN_CONVERSION } from "./functions.js";
import { Handle, Handles } from "./handles.js";
import type { HookedCall } from "./hooked-call.js";
import { Links, LUA_VALUE } from "./links.js";
import type { Slots } from "./slots.js";
import type { FaultPolicy, Meter, NativeObserver, PromiseObserver } from "./supervision.js";
import { Views } from "./views.js";

/** Carries values between one VM and its host. Objects and functions keep their identity both ways. */
export class Bridge {
  readonly links = new Links(this);
  readonly views = new Views(this);
  readonly classes: Classes;
  readonly handles: Handles;
  readonly faults: FaultPolicy;
  readonly meter: Meter;
  /** Lua's `Class`, by which a native class gets its table. */
  makeClass: Value = undefined;
  /** `this` for a selfless method that is called on something else. */
  anySelf: object = {};
  /** The innermost call of the host's that is in a hook now. */
  hookedCall: HookedCall | undefined = undefined;
  /** By who handed them to the host: the functions that are another's code. */
  private readonly handed = new WeakMap<Owner, WeakMap<LuaFunction, object>>();

  constructor(
    readonly vm: Vm,
    readonly slots: Slots,
    readonly observer: NativeObserver,
    readonly promises: PromiseObserver,
    /** The rules for a game that exists without mods: see `Game.guardsHost`. */
    readonly guardsHost: boolean,
  ) {
    this.faults = slots.faults;
    this.meter = slots.meter;
    this.classes = new Classes(this);
    this.handles = new Handles(vm, guardsHost);
  }

  /** `stamp` and `isOurs` are those of the table in which the value was found, if it was. */
  toLua(value: unknown, stamp?: number, isOurs = false): Value {
    if (typeof value === "number" || typeof value === "boolean") return value;
    if (value === undefined || value === null) return undefined;
    if (typeof value === "string") return fromText(value);
    if (typeof value === "object") return this.links.find(value) ?? this.wrap(value, stamp, isOurs);
    if (typeof value === "function") return this.links.find(value) ?? this.wrapFunction(value);
    return this.handles.ofPrimitive(value as bigint | symbol);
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
    if (!(value instanceof Handle)) return this.views.handle(value);
    value.isTaken = true;
    return value.data;
  }

  /** `toHost`, for what a mod gives to the host's own code: a function then ends with that mod, whoever wrote it. */
  handOver(value: Value, type?: Type): unknown {
    if (this.guardsHost && isUnbuilt(value))
      throw this.vm.error(`the host cannot take this object: ${UNBUILT}`);
    if (!(value instanceof LuaFunction) || !this.guardsHost) return this.toHost(value, type);
    const giver = this.observer.caller();
    const isHosts = value.twin !== undefined && !(LUA_VALUE in value.twin);
    if (!giver || isHosts || giver === value.prototype?.chunk.owner) return this.toHost(value);
    const twins = this.handed.get(giver) ?? new WeakMap<LuaFunction, object>();
    if (!twins.has(value))
      this.handed.set(giver, twins.set(value, hostFunction(this, value, undefined, giver)));
    return twins.get(value);
  }

  /** For a collection of the host's whose elements have a declared type. */
  toElement(value: Value, type: Type): unknown {
    const problem = problemWith(this, value, type, "exact");
    if (problem !== undefined) throw this.vm.error(`bad element (${problem})`);
    return coerce(this, value, type, "exact");
  }

  /** Whether the host's calls of it do nothing, since its mod is gone. */
  isSilenced({ prototype }: LuaFunction): boolean {
    return this.vm.isClosed || (this.guardsHost && prototype?.chunk.owner?.isSilenced === true);
  }

  /** The host object that backs the table, if one does. */
  targetOf(table: Table): object | undefined {
    return table.backing?.target;
  }

  /** Calls Lua for the host. A mod's error is reported, unless Lua code waits below to be told. */
  call(callee: LuaFunction, args: readonly Value[], during: string): Results {
    const { vm, faults, guardsHost } = this;
    try {
      return this.enter(callee, args, during);
    } catch (thrown) {
      const error = thrown as LuaError;
      // One mod's callback must not cut short the host's work for another mod.
      const isAnothers =
        guardsHost && runningOwner(vm)?.id && runningOwner(vm) !== callee.prototype?.chunk.owner;
      if (!(vm.budget.isIdle || isAnothers) || !faults.isModFault(error)) throw faults.toHost(error);
      faults.report(error, during);
      return NOTHING;
    } finally {
      if (guardsHost) faults.settle();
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

  back(table: Table, backing: HostBacking<object>): Table {
    table.backing = backing;
    table.owner = undefined;
    this.links.join(backing.target, table, backing.isOurs);
    return table;
  }

  private wrap(object: object, stamp: number | undefined, isOurs: boolean): Value {
    const binding = this.classes.ofObject(object);
    if (binding) return binding.wrap(object, stamp);
    const table = new Table(this.vm.heap);
    // What the host hands over was there before any mod, however late Lua first sees it.
    table.stamp = stamp ?? (this.guardsHost ? 0 : table.stamp);
    const backing = backingFor(this, table, object, isOurs);
    // An object of an undeclared class is only a handle: nothing in it can be reached.
    return backing ? this.back(table, backing) : this.handles.ofObject(object);
  }

  private wrapFunction(fn: object & { [OWN_CONVERSION]?(bridge: Bridge): Value }): Value {
    if (fn[OWN_CONVERSION]) return fn[OWN_CONVERSION](this);
    return this.classes.ofType(fn)?.table ?? luaFunction(this, fn);
  }
}
