import { resume } from "../../vm/coroutines.js";
import { native } from "../../vm/functions.js";
import { SIZES } from "../../vm/heap.js";
import { callValue } from "../../vm/operations.js";
import { Thread } from "../../vm/thread.js";
import { all } from "../../vm/values.js";
import { LUA_ERRRUN, LUA_OK, LUA_YIELD } from "../constants.js";
import { Yield } from "../functions.js";
import { isGone, ownerOf } from "../owners.js";
import { use } from "../state.js";
import type { lua_State } from "../types.js";

/** Its first resumption calls the function on top of its stack. */
export function lua_newthread(L: lua_State): lua_State {
  const state = use(L);
  const { vm, bindings } = state;
  vm.heap.allowance -= SIZES.frame * 2;
  const body = native((...args) => callValue(vm, created.pop(), args));
  const created = bindings.stateOf(new Thread(body, vm.globals));
  state.push(created.thread);
  return created.handle;
}

/** Says whether it is the main thread. */
export function lua_pushthread(L: lua_State): boolean {
  const state = use(L);
  state.push(state.thread);
  return state.thread === state.vm.mainThread;
}

export function lua_status(L: lua_State): number {
  const { thread, status } = use(L);
  return thread.status === "suspended" && !thread.body ? LUA_YIELD : status;
}

export function lua_isyieldable(L: lua_State): boolean {
  const { vm, thread } = use(L);
  return thread !== vm.mainThread && vm.nativeDepth === thread.nativeDepth;
}

/** The values that resume the thread are the results of the binding's call. */
export function lua_yield(L: lua_State, resultCount: number): never {
  const state = use(L);
  if (state.bindings.stacks.length === 0) throw state.failure("attempt to yield from outside a coroutine");
  throw new Yield(state.take(resultCount));
}

/** A thread of a mod that is gone ends without running. */
export function lua_resume(L: lua_State, _from: lua_State | null, argumentCount: number): number {
  const state = use(L);
  const { vm, thread } = state;
  const args = state.take(argumentCount);
  if (thread.status !== "suspended") {
    state.push(`cannot resume ${thread.status === "dead" ? "dead" : "non-suspended"} coroutine`);
    return LUA_ERRRUN;
  }
  const owner = thread.body
    ? (ownerOf(thread.body) ?? ownerOf(state.stack.at(-1)))
    : ownerOf(thread.bottom.next?.closure);
  if (isGone(owner)) {
    thread.status = "dead";
    return LUA_OK;
  }
  try {
    const results = vm.enter(owner ?? vm.heap.owner, "callbackMs", () => resume(vm, thread, args));
    state.stack.length = 0;
    for (const value of all(results)) state.push(value);
    return lua_status(L);
  } catch (thrown) {
    const error = vm.caught(thrown);
    if (vm.isFatal(error)) throw error;
    state.push(error.value);
    state.status = LUA_ERRRUN;
    return LUA_ERRRUN;
  } finally {
    state.bindings.settle();
  }
}
