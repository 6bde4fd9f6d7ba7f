import { LuaError } from "./errors.js";
import { execute } from "./interpreter.js";
import { callValue } from "./operations.js";
import { captureStack } from "./stack.js";
import type { Thread } from "./thread.js";
import { all, NOTHING, type Results, type Value, YIELDED } from "./values.js";
import { type Vm, WORDS_PER_CALL } from "./vm.js";

/** Runs a suspended thread until it yields or ends. If it fails, its frames stay for `debug.traceback`. */
export function resume(vm: Vm, thread: Thread, args: readonly Value[]): Results {
  const { thread: resumer, frame, nativeDepth, stackWords } = vm;
  vm.nest();
  vm.stackWords -= 2 * WORDS_PER_CALL * frame.depth;
  resumer.top = frame;
  resumer.status = "normal";
  thread.resumer = resumer;
  thread.status = "running";
  thread.nativeDepth = vm.nativeDepth;
  vm.thread = thread;
  vm.frame = thread.top;
  let hasYielded = false;
  try {
    const { body } = thread;
    thread.body = undefined;
    let results: Results = args;
    if (body) results = callValue(vm, body, args);
    else if (vm.frame !== thread.bottom) results = execute(vm, thread.bottom, args, false);
    hasYielded = results === YIELDED;
    return hasYielded ? thread.yielded : all(results);
  } catch (thrown) {
    const error = vm.caught(thrown);
    error.stack ??= captureStack(vm);
    throw error;
  } finally {
    thread.status = hasYielded ? "suspended" : "dead";
    thread.top = vm.frame;
    thread.resumer = undefined;
    thread.yielded = NOTHING;
    resumer.status = "running";
    vm.thread = resumer;
    vm.frame = frame;
    vm.nativeDepth = nativeDepth;
    vm.stackWords = stackWords;
  }
}

/** A native function yields by returning this. */
export function suspend(vm: Vm, values: readonly Value[]): Results {
  if (vm.thread === vm.mainThread || vm.nativeDepth !== vm.thread.nativeDepth) {
    throw new LuaError("attempt to yield across metamethod/C-call boundary");
  }
  vm.thread.yielded = values;
  return YIELDED;
}
