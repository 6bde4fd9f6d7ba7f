import type { Bridge } from "../../bridge/bridge.js";
import { Handle } from "../../bridge/handles.js";
import type { AnyFunction } from "../../declarations/declare.js";
import { resume, suspend } from "../../vm/coroutines.js";
import type { LuaError } from "../../vm/errors.js";
import { LuaFunction } from "../../vm/functions.js";
import { checkNumber, defineAll } from "../../vm/library/arguments.js";
import { fromText } from "../../vm/text.js";
import { Thread } from "../../vm/thread.js";
import { first, NOTHING, type Owner, type Results, type Value } from "../../vm/values.js";
import type { Wait } from "../../world/delegate.js";
import type { Effect } from "../../world/effect.js";
import type { Routine } from "../../world/threads.js";
import type { World } from "../../world/world.js";
import { type Promises, reasonOf, unattended, type Waiter } from "./promises.js";

const HIBERNATE = "hibernate";

/** Runs Lua functions as the world's threads. */
export class Threads {
  private running: LuaRoutine | undefined;

  constructor(
    readonly bridge: Bridge,
    readonly promises: Promises,
    private readonly world: World,
  ) {
    const { vm } = bridge;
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
        Await: (value) => this.await(value),
      },
      vm.globals,
    );
  }

  /** Nothing if the body is not written in Lua. */
  start(body: AnyFunction, argument: unknown, task: Effect & { fire(): void }): Routine | undefined {
    const { bridge, world } = this;
    const fn = bridge.links.find(body);
    if (!(fn instanceof LuaFunction && fn.prototype)) return undefined;
    const routine = new LuaRoutine(this, fn, bridge.toLua(argument), () =>
      unattended(() => {
        if (task.ended || bridge.vm.isClosed) return;
        bridge.vm.within(() => task.fire());
        bridge.faults.settle();
      }),
    );
    // A game that never ticks would never begin it. One that a thread starts waits a turn, so that the host goes on.
    if (bridge.guardsHost && world.clock.staticTicks === 0) {
      const begin = () => routine.state === "not begun" && world.clock.staticTicks === 0 && routine.step();
      if (this.running) setTimeout(begin);
      else queueMicrotask(begin);
    }
    return routine;
  }

  /** Runs one step of the routine. */
  resume(routine: LuaRoutine, args: readonly Value[]): Results {
    const { vm, meter } = this.bridge;
    const outer = this.running;
    this.running = routine;
    const step = () => resume(vm, routine.thread, args);
    try {
      return vm.enter(
        routine.owner,
        "callbackMs",
        meter.isOn ? () => meter.time(routine.body, "a thread", step) : step,
      );
    } finally {
      this.running = outer;
    }
  }

  private await(value: Value): Results {
    const { bridge, running } = this;
    const { vm } = bridge;
    if (running?.thread !== vm.thread)
      throw vm.error("Await only works inside a thread that StartThread began");
    const promise =
      value instanceof Handle ? (bridge.toHost(value) as Partial<PromiseLike<unknown>>) : undefined;
    if (typeof promise?.then !== "function") return value;
    const yielded = suspend(vm, [HIBERNATE]);
    running.waitFor(promise as PromiseLike<unknown>);
    return yielded;
  }
}

/** A thread that only ever waits for settled promises would starve the host, so this often it waits a turn. */
const RESUMPTIONS_IN_A_ROW = 100;

class LuaRoutine implements Routine, Waiter {
  readonly thread: Thread;
  readonly owner: Owner | undefined;
  state: Waiter["state"] = "not begun";
  /** What it goes on with. */
  private args: readonly Value[];
  private resumptions = 0;

  constructor(
    private readonly threads: Threads,
    readonly body: LuaFunction,
    argument: Value,
    /** Has it go on now, between ticks. */
    readonly step: () => void,
  ) {
    this.thread = new Thread(body, threads.bridge.vm.globals);
    this.owner = body.prototype?.chunk.owner;
    this.args = [argument];
    threads.promises.waiters.add(this);
  }

  waitFor(promise: PromiseLike<unknown>): void {
    const { bridge, promises } = this.threads;
    this.state = "awaiting";
    promises.waiters.add(this);
    const goOn = (results: Value[]) => {
      this.args = results;
      this.state = "other";
      if (++this.resumptions % RESUMPTIONS_IN_A_ROW === 0) setTimeout(this.step);
      else this.step();
    };
    Promise.resolve(promise).then(
      (value) => goOn([bridge.toLua(value)]),
      (thrown) => goOn([undefined, fromText(reasonOf(thrown))]),
    );
  }

  next(): IteratorResult<Wait, unknown> {
    const { threads, thread, args } = this;
    // `WakeTask` does not cut a wait for a promise short.
    if (this.state === "awaiting") return { value: HIBERNATE };
    this.args = NOTHING;
    this.state = "other";
    threads.promises.waiters.delete(this);
    // A mod may have run it to its end by `coroutine.resume`.
    if (thread.status !== "suspended") return { done: true, value: undefined };
    let wait: Value;
    try {
      wait = first(threads.resume(this, args));
    } catch (error) {
      throw threads.bridge.faults.toHost(error as LuaError);
    }
    threads.promises.report();
    if (thread.status !== "suspended") return { done: true, value: undefined };
    return { value: typeof wait === "number" || wait === HIBERNATE ? wait : undefined };
  }

  onEnd(): void {
    this.threads.promises.waiters.delete(this);
    queueMicrotask(() => unattended(() => this.threads.promises.report()));
  }
}
