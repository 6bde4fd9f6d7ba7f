import { UNKNOWN_ROLE } from "../../bridge/functions.js";
import { LuaError } from "../../vm/errors.js";
import { LuaFunction } from "../../vm/functions.js";
import { all, first, NOTHING, type Results, type Value } from "../../vm/values.js";
import type { Vm } from "../../vm/vm.js";
import { LUA_ERRERR, LUA_ERRMEM, LUA_ERRRUN, LUA_MULTRET, LUA_OK } from "../constants.js";
import { ownerOf } from "../owners.js";
import { type State, use } from "../state.js";
import type { lua_CFunction, lua_State } from "../types.js";

function pushResults(state: State, results: Results, wanted: number): void {
  const values = all(results);
  const count = wanted === LUA_MULTRET ? values.length : wanted;
  for (let at = 0; at < count; at++) state.push(values[at]);
}

function call({ vm, bindings }: State, callee: Value, args: Value[]): Results {
  const owner = ownerOf(callee);
  if (bindings.isSilenced(owner)) return NOTHING;
  const { bridge } = bindings;
  if (vm.budget.isIdle && bridge && callee instanceof LuaFunction)
    return bridge.call(callee, args, UNKNOWN_ROLE);
  const work = () => vm.call(callee, args);
  return owner && owner !== vm.heap.owner ? vm.enter(owner, "callbackMs", work) : bindings.protect(work);
}

/** Where no Lua code waits to be told, a mod's error is reported as any callback's is, and the results are nil. */
export function lua_call(L: lua_State, argumentCount: number, resultCount: number): void {
  const state = use(L);
  const [callee, ...args] = state.take(argumentCount + 1);
  pushResults(state, call(state, callee, args), resultCount);
}

/** Gives the error to throw. The frames of the failed call are still there, for a traceback. */
function handled(vm: Vm, thrown: unknown, handler: Value, nativeDepth: number): LuaError {
  const error = vm.caught(thrown);
  if (handler === undefined || vm.isFatal(error)) return error;
  vm.nativeDepth = nativeDepth;
  try {
    return new LuaError(first(vm.call(handler, [error.value])));
  } catch (again) {
    const second = vm.caught(again);
    return vm.isFatal(second) ? second : new HandlerError(second.value);
  }
}

class HandlerError extends LuaError {}

/** The host may call long after the mod's code has returned, so this is an entry, with its limits. */
export function lua_pcall(
  L: lua_State,
  argumentCount: number,
  resultCount: number,
  handlerIndex = 0,
): number {
  const state = use(L);
  const { vm } = state;
  const { nativeDepth } = vm;
  const handler = handlerIndex === 0 ? undefined : state.at(handlerIndex);
  const [callee, ...args] = state.take(argumentCount + 1);
  const owner = ownerOf(callee);
  const work = () => {
    try {
      return vm.call(callee, args);
    } catch (thrown) {
      throw handled(vm, thrown, handler, nativeDepth);
    }
  };
  try {
    pushResults(
      state,
      state.bindings.isSilenced(owner) ? NOTHING : vm.enter(owner ?? vm.heap.owner, "callbackMs", work),
      resultCount,
    );
    return LUA_OK;
  } catch (thrown) {
    const error = vm.caught(thrown);
    if (vm.isFatal(error)) throw error;
    state.push(error.value);
    if (error instanceof HandlerError) return LUA_ERRERR;
    return error.limit === "memory" ? LUA_ERRMEM : LUA_ERRRUN;
  } finally {
    state.bindings.settle();
  }
}

export function lua_error(L: lua_State): never {
  const state = use(L);
  const error = new LuaError(state.pop());
  error.fromNative = true;
  throw state.bindings.failure(error);
}

/** The handler gets what a binding threw as a light userdata, and gives the Lua error for it. */
export function lua_atnativeerror(L: lua_State, handler: lua_CFunction | null): lua_CFunction | null {
  const { bindings } = use(L);
  const previous = bindings.onNativeError;
  bindings.onNativeError = handler;
  return previous;
}
