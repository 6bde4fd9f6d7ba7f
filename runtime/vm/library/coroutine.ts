import { resume, suspend } from "../coroutines.js";
import { LuaError } from "../errors.js";
import { isClosure, native } from "../functions.js";
import { SIZES } from "../heap.js";
import { where } from "../stack.js";
import type { Table } from "../table.js";
import { Thread } from "../thread.js";
import { prepend, type Results, type Value } from "../values.js";
import type { Vm } from "../vm.js";
import { badArgument, defineAll } from "./arguments.js";
import { plainString } from "./base.js";

export function openCoroutine(vm: Vm): Table {
  const create = (body: Value) => {
    if (!isClosure(body)) throw badArgument(vm, 1, "Lua function expected");
    vm.allocate(SIZES.frame * 2);
    return new Thread(body, vm.thread.globals);
  };
  const checkThread = (value: Value) => {
    if (value instanceof Thread) return value;
    throw badArgument(vm, 1, "coroutine expected");
  };
  const tryResuming = (thread: Thread, args: readonly Value[]): Results | LuaError => {
    if (thread.status !== "suspended") return new LuaError(`cannot resume ${thread.status} coroutine`);
    const { nativeDepth } = vm;
    try {
      return resume(vm, thread, args);
    } catch (thrown) {
      const error = vm.caught(thrown);
      if (vm.isFatal(error)) throw error;
      vm.nativeDepth = nativeDepth;
      return error;
    }
  };
  return defineAll(vm, {
    create,
    yield: (...values) => suspend(vm, values),
    status: (thread) => checkThread(thread).status,
    running: () => (vm.thread === vm.mainThread ? undefined : vm.thread),
    resume(thread, ...args) {
      const outcome = tryResuming(checkThread(thread), args);
      return outcome instanceof LuaError ? [false, outcome.value] : prepend(true, outcome);
    },
    wrap(body) {
      const thread = create(body);
      return native((...args) => {
        const outcome = tryResuming(thread, args);
        if (!(outcome instanceof LuaError)) return outcome;
        const { value } = outcome;
        const isText = typeof value === "string" || typeof value === "number";
        throw Object.assign(outcome, {
          value: isText ? where(vm, 1) + plainString(vm, value) : value,
          fromNative: true,
        });
      }, thread);
    },
  });
}
