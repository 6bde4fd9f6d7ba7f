import { ALL_RESULTS } from "../declarations/callbacks.js";
import type { AnyFunction } from "../declarations/declare.js";
import { ANY_CALL, parseSignature, type Signature } from "../declarations/signature.js";
import { LuaFunction, native } from "../vm/functions.js";
import { calleeName } from "../vm/names.js";
import type { Table } from "../vm/table.js";
import { all, first, NOTHING, type Owner, type Value } from "../vm/values.js";
import type { Bridge } from "./bridge.js";
import { type Checking, checkedArguments, resultsToLua } from "./conversions.js";
import { type Hookable, HookedCall } from "./hooked-call.js";
import { LUA_VALUE } from "./links.js";

/** A Lua function as the host calls it. `role` tells reports what it was called for. */
export type HostFunction = AnyFunction & { role: string };

/** A function may have a method under this key, which gives its Lua value for a bridge. */
export const OWN_CONVERSION = Symbol("own conversion");

export const UNKNOWN_ROLE = "a callback";

type Callable = (...args: unknown[]) => unknown;

/** A function of the host's that is no declared method. */
class PlainFunction implements Hookable {
  name: string;
  private parsed: Signature | undefined;

  constructor(
    readonly original: Callable,
    readonly checking: Checking,
    name = original.name,
  ) {
    this.name = name;
  }

  get label(): string {
    return `a hook on ${this.name}`;
  }

  get signature(): Signature {
    const declared = (this.original as { signature?: unknown }).signature;
    this.parsed ??= typeof declared === "string" ? parseSignature(declared) : ANY_CALL;
    return this.parsed;
  }
}

/** Set on what stands in the place of a host's function: that function. */
const REPLACED = Symbol("replaced");
/** By the table of an object: its functions that use `this`. */
const MEMBERS = new WeakMap<Table, Map<object, LuaFunction>>();

const describe = (bridge: Bridge, fn: object, name?: string) =>
  new PlainFunction(fn as Callable, bridge.guardsHost ? "exact" : "types", name);

/** The host's function, for Lua. With a `holder`, it gets that table's object as `this`. */
export function luaFunction(bridge: Bridge, fn: object, holder?: Table): LuaFunction {
  const target = describe(bridge, fn);
  const self = holder && bridge.targetOf(holder);
  const wrapper = native((...given) => {
    const { signature } = target;
    const { hookedCall } = bridge;
    if (hookedCall?.target.original === fn && hookedCall.luaSelf === undefined)
      return hookedCall.passOn(given);
    // Called with a colon or with a dot, it has its object either way.
    const args = holder && given[0] === holder ? given.slice(1) : given;
    target.name ||= calleeName(bridge.vm.frame)?.name ?? "";
    const converted = checkedArguments(bridge, target.name || "?", signature, args, 0, target.checking);
    const result = target.original.apply(self, converted);
    if (result instanceof Promise) bridge.promises.started(result, bridge.handles.ofObject(result));
    return result === undefined && signature === ANY_CALL ? NOTHING : resultsToLua(bridge, signature, result);
  });
  wrapper.twin = fn;
  if (!holder) bridge.links.join(fn, wrapper);
  return wrapper;
}

/** A function that Lua reads from one of the host's objects. */
export function memberFunction(bridge: Bridge, holder: Table, fn: object): Value {
  const known = MEMBERS.get(holder)?.get(fn) ?? bridge.links.find(fn);
  if (known !== undefined && !(known instanceof LuaFunction && known.twin === fn && !(LUA_VALUE in fn)))
    return known;
  const members = MEMBERS.get(holder) ?? new Map<object, LuaFunction>();
  if (members.has(fn)) return known;
  // One that ignores `this` is the same value wherever Lua finds it.
  const usesThis =
    !(fn as Callable).toString().startsWith("class") && /\bthis\b/.test(Function.prototype.toString.call(fn));
  const value = usesThis && !bridge.classes.ofType(fn) ? luaFunction(bridge, fn, holder) : bridge.toLua(fn);
  if (value instanceof LuaFunction) MEMBERS.set(holder, members.set(fn, value));
  return value;
}

/** What the host's object gets when Lua puts a function in the place of the host's own. Nothing for any other write. */
export function replacement(bridge: Bridge, name: string, old: unknown, callee: Value): object | undefined {
  if (typeof old !== "function" || !(callee instanceof LuaFunction)) return undefined;
  const isOurs = (fn: object) => (fn as { [LUA_VALUE]?: { bridge: Bridge } })[LUA_VALUE]?.bridge === bridge;
  const original: Callable | undefined = isOurs(old) ? Reflect.get(old, REPLACED) : old;
  if (!original || (callee.twin && !isOurs(callee.twin))) return undefined;
  const target = describe(bridge, original, name);
  const replacing = function (this: unknown, ...args: unknown[]) {
    if (bridge.isSilenced(callee)) return original.apply(this, args);
    try {
      return new HookedCall(bridge, target, this, undefined, args).run(callee);
    } finally {
      bridge.faults.settle();
    }
  };
  return Object.assign(replacing, {
    [LUA_VALUE]: { bridge, value: callee },
    [REPLACED]: original,
    role: target.label,
  });
}

/**
 * Lua's function, for the host. With the name of a method, it passes `this` as `self`.
 * With a `giver`, it ends with that owner too, and not only with the one whose code it is.
 */
export function hostFunction(
  bridge: Bridge,
  callee: LuaFunction,
  method?: string,
  giver?: Owner,
): HostFunction {
  const call = (self: unknown, args: unknown[]) => {
    if (giver?.isSilenced || bridge.isSilenced(callee)) return NOTHING;
    // A callback that names its parameter `self` looks like a method, but its caller passes that itself.
    const passesSelf =
      method !== undefined && (args[0] !== self || callee.prototype?.parameters !== args.length);
    return bridge.call(
      callee,
      bridge.toArguments(passesSelf ? bridge.toLua(self) : undefined, args),
      twin.role,
    );
  };
  const twin = function (this: unknown, ...args: unknown[]) {
    return bridge.toHost(first(call(this, args)));
  } as unknown as HostFunction & Record<symbol, unknown>;
  twin.role = method ?? UNKNOWN_ROLE;
  twin[LUA_VALUE] = { bridge, value: callee };
  twin[ALL_RESULTS] = function (this: unknown, ...args: unknown[]) {
    return all(call(this, args)).map((value) => bridge.toHost(value));
  };
  if (method === undefined && !giver) callee.twin = twin;
  return twin;
}
