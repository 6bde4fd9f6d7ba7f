import { LuaError } from "../vm/errors.js";
import { isClosure, type LuaFunction, native } from "../vm/functions.js";
import { all, Userdata, type Value } from "../vm/values.js";
import type { Vm } from "../vm/vm.js";

export const ALL_RESULTS = -1;

/** A function written against the C API: it leaves its results on the stack, and says how many. */
export type StackFunction = (state: State) => number;

/** Stands for a JS symbol, or carries a thrown value to its handler. */
export class LightUserdata extends Userdata {}

/** What fengari-interop takes for a `lua_State`: a stack of values, which the VM itself does without. */
export class State {
  /** That of the running function. Indexes count from 1, or back from -1. */
  stack: Value[] = [];
  /** Turns what JS threw into a Lua value. */
  onNativeError: StackFunction = () => 0;

  constructor(private readonly vm: Vm) {}

  at(index: number): Value {
    return this.stack.at(index > 0 ? index - 1 : index);
  }

  push(value: Value): void {
    this.stack.push(value);
  }

  /** Removes the top `count` values. */
  take(count: number): Value[] {
    return this.stack.splice(this.stack.length - count);
  }

  /** Runs `action` on a stack of its own, and gives its results. */
  run(action: StackFunction, args: Value[]): Value[] {
    const outer = this.stack;
    this.stack = args;
    try {
      return this.take(action(this));
    } finally {
      this.stack = outer;
    }
  }

  toFunction(action: StackFunction): LuaFunction {
    return native((...args) => {
      try {
        return this.run(action, args);
      } catch (thrown) {
        if (thrown instanceof LuaError) throw thrown;
        const [value] = this.run(this.onNativeError, [new LightUserdata(thrown)]);
        const cause = thrown instanceof Error ? thrown : undefined;
        throw Object.assign(new LuaError(value), { cause, fromNative: true });
      }
    });
  }

  call(argumentCount: number, resultCount: number): void {
    const [callee, ...args] = this.take(argumentCount + 1);
    const results = all(this.vm.call(callee, args));
    const count = resultCount === ALL_RESULTS ? results.length : resultCount;
    for (let i = 0; i < count; i++) this.push(results[i]);
  }

  /** JS may call long after the mod's code has returned, so this is an entry, with its limits. */
  tryCalling(argumentCount: number, resultCount: number): boolean {
    const { vm } = this;
    const callee = this.at(-argumentCount - 1);
    const owner = isClosure(callee) ? callee.prototype.chunk.owner : undefined;
    try {
      vm.enter(owner ?? vm.heap.owner, "callbackMs", () => this.call(argumentCount, resultCount));
      return true;
    } catch (thrown) {
      const error = vm.caught(thrown);
      if (vm.isFatal(error)) throw error;
      this.push(error.value);
      return false;
    }
  }
}
