import { FatalError } from "./errors.js";
import { DEFAULT_LIMITS, overLimit } from "./limits.js";
import { runningClosure, where } from "./stack.js";
import type { Frame } from "./thread.js";
import type { Owner } from "./values.js";
import type { Vm } from "./vm.js";

/** The limit on an entry's time. With "untimed", the clocks of the entries around it stand still too. */
export type TimeSetting = "loadMs" | "callbackMs" | "untimed";

const STEPS_BETWEEN_POLLS = 1000;
/** How often an entry is forgiven time that was not its own doing, such as what another mod wasted inside it. */
const MAX_REFUNDS = 8;

class Entry {
  owner: Owner | undefined = undefined;
  setting: TimeSetting = "callbackMs";
  /** Set by its first poll, so that a short entry never reads the clock. */
  start: number | undefined = undefined;
  refunds = 0;
  /** The frame that was innermost when it began. */
  floor: Frame | undefined = undefined;
}

/** The entries into Lua that are under way, and the time that each has left. */
export class Budget {
  depth = 0;
  private readonly entries: Entry[] = [];

  constructor(private readonly vm: Vm) {}

  /** No Lua code is waiting for the result of what runs now. */
  get isIdle(): boolean {
    return this.depth === 0 || this.entries[this.depth - 1]?.setting === "untimed";
  }

  /** Frames above this one belong to the innermost entry. */
  get floor(): Frame | undefined {
    return this.depth === 0 ? undefined : this.entries[this.depth - 1]?.floor;
  }

  /** Returns the depth to go back to. */
  open(owner: Owner | undefined, setting: TimeSetting): number {
    if (this.depth === this.entries.length) this.entries.push(new Entry());
    const entry = this.entries[this.depth] as Entry;
    entry.owner = owner;
    entry.setting = setting;
    entry.start = undefined;
    entry.refunds = 0;
    entry.floor = this.vm.frame;
    return this.depth++;
  }

  /** Runs host work whose time the running entries do not pay for, while they have `refunds` to spare. */
  untimed<T>(action: () => T, refunds = 0): T {
    // Mostly no clock has started yet, and reading one costs more than a short action.
    let isTimed = refunds > 0;
    for (let depth = 0; depth < this.depth; depth++) isTimed ||= this.entries[depth]?.start !== undefined;
    if (!isTimed) return this.vm.enter(undefined, "untimed", action);
    const began = performance.now();
    try {
      return this.vm.enter(undefined, "untimed", action);
    } finally {
      const spent = performance.now() - began;
      for (const entry of this.running()) {
        entry.refunds += refunds;
        if (entry.start !== undefined && (refunds === 0 || entry.refunds <= MAX_REFUNDS))
          entry.start += spent;
      }
    }
  }

  poll(): void {
    const { vm, entries } = this;
    vm.fuel = STEPS_BETWEEN_POLLS;
    if (vm.heap.allowance < 0) vm.collector.relieve(0);
    const now = performance.now();
    for (let depth = this.depth - 1; depth >= 0; depth--) {
      const entry = entries[depth] as Entry;
      if (entry.setting === "untimed") return;
      entry.start ??= now;
      const spent = now - entry.start;
      if (spent <= vm.limits[entry.setting]) continue;
      // A tight limit is meant for mods and scripts. The host's own Lua always has the default.
      const isHosts = !entry.owner && (depth < this.depth - 1 || !runningClosure(vm)?.prototype.chunk.owner);
      if (!isHosts || spent > DEFAULT_LIMITS[entry.setting]) throw this.timeout(entry.setting, now, depth);
    }
  }

  /** The depth of the outermost running entry of `owner`, or -1. */
  depthOf(owner: Owner): number {
    return this.running().findIndex((entry) => entry.owner === owner);
  }

  /** An error that ends the entry at `depth`, the innermost by default, whatever guards it has. */
  fatal(message: string, limit: string, depth = this.depth - 1, culprit?: Owner): FatalError {
    return new FatalError(where(this.vm, 1) + message, limit, depth, culprit);
  }

  private running(): Entry[] {
    return this.entries.slice(0, this.depth);
  }

  /** Blames the innermost entry that took most of the time, which may be another mod's listener. */
  private timeout(setting: "loadMs" | "callbackMs", now: number, overdue: number): FatalError {
    const { limits } = this.vm;
    const running = this.running();
    const spent = (entry: Entry) => now - (entry.start ?? now);
    const isCulprit = (entry: Entry) => entry.owner !== undefined && spent(entry) > limits[setting] / 2;
    const depth = Math.max(overdue, running.findLastIndex(isCulprit));
    const culprit = running[depth] as Entry;
    for (const entry of running.slice(0, depth)) {
      const isBystander = entry.owner !== culprit.owner && entry.refunds++ < MAX_REFUNDS;
      if (isBystander && entry.start !== undefined) entry.start += spent(culprit);
    }
    this.vm.fuel = 0;
    return this.fatal(overLimit("ran for too long", setting, limits), setting, depth);
  }
}
