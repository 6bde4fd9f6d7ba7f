import type { Bridge } from "../../bridge/bridge.js";
import type { AnyFunction } from "../../declarations/declare.js";
import { resume, suspend } from "../../vm/coroutines.js";
import type { LuaError } from "../../vm/errors.js";
import { LuaFunction } from "../../vm/functions.js";
import { checkNumber, defineAll } from "../../vm/library/arguments.js";
import { Thread } from "../../vm/thread.js";
import { first, NOTHING, type Value } from "../../vm/values.js";
import type { Vm } from "../../vm/vm.js";
import type { Wait } from "../../world/delegate.js";

const HIBERNATE = "hibernate";

export function openThreads(vm: Vm): void {
  const wait = (name: string, what: Value) => {
    if (vm.thread === vm.mainThread) throw vm.error(`${name} only works inside a thread`);
    return suspend(vm, [what]);
  };
  defineAll(
    vm,
    {
      Sleep: (...args) => wait("Sleep", checkNumber(vm, args, 1)),
      Yield: () => wait("Yield", undefined),
      Hibernate: () => wait("Hibernate", HIBERNATE),
    },
    vm.globals,
  );
}

/** A Lua function, run as a coroutine for the world's scheduler. */
export class LuaRoutine implements Iterator<Wait, unknown, void> {
  private readonly thread: Thread;
  private args: readonly Value[];

  constructor(
    private readonly bridge: Bridge,
    private readonly body: LuaFunction,
    argument: unknown,
  ) {
    this.thread = new Thread(body, bridge.vm.globals);
    this.args = [bridge.toLua(argument)];
  }

  static from(bridge: Bridge, body: AnyFunction, argument: unknown): LuaRoutine | undefined {
    const fn = bridge.links.find(body);
    return fn instanceof LuaFunction && fn.prototype ? new LuaRoutine(bridge, fn, argument) : undefined;
  }

  next(): IteratorResult<Wait, unknown> {
    const { vm, faults, meter } = this.bridge;
    const { thread, body, args } = this;
    this.args = NOTHING;
    // A mod may have run it to its end by `coroutine.resume`.
    if (thread.status !== "suspended") return { done: true, value: undefined };
    try {
      const step = () => resume(vm, thread, args);
      const owner = body.prototype?.chunk.owner;
      const wait = first(
        vm.enter(owner, "callbackMs", meter.isOn ? () => meter.time(body, "a thread", step) : step),
      );
      if (thread.status !== "suspended") return { done: true, value: undefined };
      return { value: typeof wait === "number" || wait === HIBERNATE ? wait : undefined };
    } catch (error) {
      throw faults.toHost(error as LuaError);
    }
  }
}
