// Lua functions whose bodies are written against the stack.

import { suspend } from "../vm/coroutines.js";
import { LUA_ERROR, LuaError } from "../vm/errors.js";
import { type LuaFunction, native } from "../vm/functions.js";
import type { Results, Value } from "../vm/values.js";
import type { Bindings } from "./bindings.js";
import type { State } from "./state.js";
import type { lua_CFunction } from "./types.js";

/** Thrown by `lua_yield`, which does not return. */
export class Yield {
  constructor(readonly values: Value[]) {}
}

const BODIES = new WeakMap<LuaFunction, lua_CFunction>();

export const bodyOf = (fn: LuaFunction): lua_CFunction | undefined => BODIES.get(fn);

/** Runs `body` on a stack of its own, and gives its results. */
export function runOnStack(
  state: State,
  body: lua_CFunction,
  args: Value[],
  upvalues: Value[] = [],
): Value[] {
  const { vm, bindings, stack, upvalues: outerUpvalues } = state;
  const { frame, nativeDepth } = vm;
  state.stack = args;
  state.upvalues = upvalues;
  bindings.stacks.push(args);
  try {
    const count = body(state.handle);
    if (!Number.isInteger(count))
      throw new TypeError(`a binding must return how many results it has pushed, not ${String(count)}`);
    // It may have caught a Lua error with `catch`.
    vm.unwind(frame, nativeDepth);
    return state.take(count);
  } finally {
    state.stack = stack;
    state.upvalues = outerUpvalues;
    bindings.stacks.pop();
    bindings.watchShared();
  }
}

/** Like `runOnStack`, for a call from Lua. `handler` makes a Lua value of what JS throws. */
export function invokeOnStack(
  state: State,
  body: lua_CFunction,
  args: Value[],
  upvalues: Value[],
  handler: lua_CFunction | null,
): Results {
  try {
    return runOnStack(state, body, args, upvalues);
  } catch (thrown) {
    if (thrown instanceof Yield) return suspend(state.vm, thrown.values);
    if (!handler || thrown instanceof LuaError || LUA_ERROR in Object(thrown)) throw thrown;
    const [value] = runOnStack(state, handler, [state.bindings.pointerTo(thrown)]);
    const error = new LuaError(value);
    error.cause = thrown instanceof Error ? thrown : undefined;
    error.fromNative = true;
    throw error;
  }
}

export function stackFunction(bindings: Bindings, body: lua_CFunction, captured: Value[] = []): LuaFunction {
  if (typeof body !== "function") throw new TypeError(`expected a function (L) => n, got ${typeof body}`);
  const fn = native(
    (...args) =>
      invokeOnStack(bindings.stateOf(bindings.vm.thread), body, args, upvalues, bindings.onNativeError),
    ...captured,
  );
  // The function's own cells, so that the collector sees what is written to them.
  const upvalues = fn.upvalues[0]?.cells ?? [];
  BODIES.set(fn, body);
  return fn;
}
