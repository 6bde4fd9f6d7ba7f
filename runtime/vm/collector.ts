import { Census } from "./census.js";
import type { FatalError } from "./errors.js";
import { overLimit } from "./limits.js";
import { metamethod } from "./operations.js";
import { runningOwner } from "./stack.js";
import type { Owner, Userdata } from "./values.js";
import type { Vm } from "./vm.js";

/** About half of what such an object takes itself. */
const ALLOWANCE_PER_HOST_OBJECT = 80;

/** What the collector must know of the world outside the VM. */
export interface CollectorHost {
  /** The Lua value that stands for a host object, if any does. */
  counterpart(object: object): unknown;
  /** What the host spends on each owner's behalf, and counts as that owner's memory. */
  overheads(): Iterable<readonly [Owner, number]>;
  /** An owner holds too much while another one runs. The host should let go of it soon. */
  overLimit(error: FatalError): void;
}

const NO_HOST: CollectorHost = {
  counterpart: () => undefined,
  overheads: () => [],
  overLimit() {},
};

/**
 * JavaScript frees the memory. This holds the memory limit, clears weak tables and runs `__gc`, by walking
 * what is reachable whenever the allocation count runs out, and so at repeatable moments.
 */
export class Collector {
  /** Where the walk starts, beside the VM itself. Host objects are searched for the Lua values in them. */
  readonly roots: object[] = [];
  host: CollectorHost = NO_HOST;
  /** Userdata that may have a `__gc`, oldest first. */
  finalizable: Userdata[] = [];
  private live = 0;
  private granted: number | undefined;

  constructor(private readonly vm: Vm) {}

  /** An estimate, garbage included. */
  get bytesInUse(): number {
    const { limits, heap } = this.vm;
    const allocated = (this.granted ?? limits.memory) - heap.allowance;
    return this.live + (Number.isFinite(allocated) ? allocated : 0);
  }

  /** `collectgarbage()`. */
  collect(): void {
    this.walk(0);
    this.vm.budget.poll();
  }

  /** The allocation count has run out, with `pending` bytes about to be taken. */
  relieve(pending: number): void {
    const { vm } = this;
    const census = vm.budget.untimed(() => this.walk(pending), 1);
    if (this.live <= vm.limits.memory) return;
    const [holder, held] = census.largestOwner();
    const culprit = held > vm.limits.memory / 4 ? holder : runningOwner(vm);
    const error = this.outOfMemory(culprit);
    const isAbsent = culprit !== undefined && culprit !== runningOwner(vm) && vm.budget.depthOf(culprit) < 0;
    if (!isAbsent) throw error;
    this.host.overLimit(error);
    if (this.live > vm.limits.memory * 1.5) throw this.outOfMemory(runningOwner(vm));
  }

  outOfMemory(culprit: Owner | undefined): FatalError {
    const { budget, limits } = this.vm;
    const depth = culprit ? budget.depthOf(culprit) : -1;
    const message = overLimit("not enough memory", "memory", limits);
    return budget.fatal(message, "memory", depth < 0 ? budget.depth - 1 : depth, culprit);
  }

  private walk(pending: number): Census {
    const { vm, host } = this;
    const census = new Census(vm, (object) => host.counterpart(object));
    vm.frame.next = undefined;
    census.reachFromHost([vm.globals, vm.loaded, vm.typeMetatables, vm.mainThread, vm.thread, this.roots]);
    for (const [owner, bytes] of host.overheads()) census.charge(owner, bytes);
    const dead = this.finalizable.filter((userdata) => !census.has(userdata));
    this.finalizable = this.finalizable.filter((userdata) => census.has(userdata));
    census.clearWeak("v");
    census.reach(dead);
    census.clearWeak("k");
    if (dead.length > 0) census.clearWeak("v");
    this.live = census.bytes + pending;
    // A world that is huge, or lives near the limit, must not be walked again and again.
    const { memory } = vm.limits;
    const forSize = this.live > memory ? 0 : census.hostObjects * ALLOWANCE_PER_HOST_OBJECT;
    vm.heap.allowance = this.granted = Math.max(memory - this.live, memory / 8, forSize);
    for (const userdata of dead.reverse()) {
      const finalizer = metamethod(vm, userdata, "__gc");
      if (finalizer === undefined) continue;
      vm.enter(userdata.metatable?.owner, "callbackMs", () => vm.call(finalizer, [userdata]));
    }
    return census;
  }
}
