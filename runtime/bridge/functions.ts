import { ALL_RESULTS } from "../declarations/callbacks.js";
import type { AnyFunction } from "../declarations/declare.js";
import { parseSignature, type Signature } from "../declarations/signature.js";
import { type LuaFunction, native } from "../vm/functions.js";
import { calleeName } from "../vm/names.js";
import { all, first, NOTHING } from "../vm/values.js";
import type { Bridge } from "./bridge.js";
import { checkedArguments, resultsToLua } from "./conversions.js";
import { LUA_VALUE } from "./links.js";

/** A Lua function as the host calls it. `role` tells reports what it was called for. */
export type HostFunction = AnyFunction & { role: string };

export const UNKNOWN_ROLE = "a callback";

type Callable = (...args: unknown[]) => unknown;

/** The host's function, for Lua. */
export function luaFunction(bridge: Bridge, fn: AnyFunction): LuaFunction {
  const call = fn as Callable;
  const declared = (fn as { signature?: string }).signature;
  let signature: Signature | undefined;
  let name = fn.name;
  const wrapper = native((...args) => {
    if (declared === undefined) {
      const result = call(...args.map((value) => bridge.toHost(value)));
      return result === undefined ? NOTHING : bridge.toLua(result);
    }
    signature ??= parseSignature(declared);
    name ||= calleeName(bridge.vm.frame)?.name ?? "";
    return resultsToLua(
      bridge,
      signature,
      call(...checkedArguments(bridge, name || "?", signature, args, 0)),
    );
  });
  wrapper.twin = fn;
  bridge.links.join(fn, wrapper);
  return wrapper;
}

/** Lua's function, for the host. With the name of a method, it passes `this` as `self`. */
export function hostFunction(bridge: Bridge, callee: LuaFunction, method?: string): HostFunction {
  const call = (self: unknown, args: unknown[]) => {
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
  if (method === undefined) callee.twin = twin;
  return twin;
}
