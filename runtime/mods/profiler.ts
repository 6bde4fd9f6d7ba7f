import type { LuaFunction } from "../vm/functions.js";
import type { Prototype } from "../vm/prototype.js";
import type { Core } from "./core.js";
import { locate } from "./faults/explain.js";
import type { Location } from "./faults/mod-error.js";
import type { Mod } from "./mod.js";

/** One function in one role. The host's own Lua and scripts have no `mod`. */
export interface ProfileEntry extends Location {
  /** Such as `a listener for "attacked"`, `a hook on Placer:OnUpdate` or `loading`. */
  readonly what: string;
  readonly calls: number;
  /** With the native methods that it called, but without the other entries that ran inside it. */
  readonly ms: number;
  /** With everything that ran inside it. */
  readonly totalMs: number;
}

/** Both lists have the slowest first. */
export interface Profile {
  /** The real time that it covers. */
  readonly ms: number;
  readonly mods: readonly { readonly mod: string; readonly calls: number; readonly ms: number }[];
  readonly entries: readonly ProfileEntry[];
}

/** From `runtime.profile()`. */
export interface Profiling {
  /** What it has counted so far. */
  read(): Profile;
  /** Counts afresh from now. */
  reset(): void;
  /** Switches it off, and gives what it counted. */
  stop(): Profile;
}

interface Tally extends Location {
  readonly what: string;
  calls: number;
  ms: number;
  totalMs: number;
  /** Its calls that are under way. Only the outermost adds to the total. */
  depth: number;
}

const slowestFirst = (a: { ms: number }, b: { ms: number }) => b.ms - a.ms;

/** Counts and times what the runtime calls in Lua. */
export class Profiler implements Profiling {
  /** By place and role, so that a function keeps its tally through a reload. */
  private readonly tallies = new Map<string, Tally>();
  private readonly byFunction = new WeakMap<Prototype, Map<string, Tally>>();
  private began = performance.now();
  private ended: number | undefined;
  /** The time of the calls that have ended inside the innermost running one. */
  private nestedMs = 0;

  constructor(private readonly core: Core) {
    core.profiler = this;
    core.bridge.meter = (callee, during, call) => this.timeCall(callee, during, call);
  }

  read(): Profile {
    const used = [...this.tallies.values()].filter(({ calls }) => calls > 0);
    const entries = used.map(({ depth, ...entry }) => entry).sort(slowestFirst);
    const mods = new Map<string, Profile["mods"][number]>();
    for (const { mod, calls, ms } of entries) {
      if (mod === undefined) continue;
      const sum = mods.get(mod) ?? { calls: 0, ms: 0 };
      mods.set(mod, { mod, calls: sum.calls + calls, ms: sum.ms + ms });
    }
    const ms = (this.ended ?? performance.now()) - this.began;
    return { ms, mods: [...mods.values()].sort(slowestFirst), entries };
  }

  reset(): void {
    for (const tally of this.tallies.values()) tally.calls = tally.ms = tally.totalMs = 0;
    this.began = this.ended ?? performance.now();
  }

  stop(): Profile {
    if (this.ended === undefined) {
      this.ended = performance.now();
      this.core.profiler = this.core.bridge.meter = undefined;
    }
    return this.read();
  }

  /** The host's own files are no mod's, whichever one first asks for them. */
  timeLoading<T>(mod: Mod | undefined, work: () => T): T {
    return this.time(this.tallyAt({ mod: mod?.id }, "loading"), work);
  }

  private timeCall<T>({ prototype }: LuaFunction, what: string, call: () => T): T {
    // A native function only passes the call on, as the entry of a hook chain does.
    if (!prototype) return call();
    const roles = this.byFunction.get(prototype) ?? new Map<string, Tally>();
    let tally = roles.get(what);
    if (!tally) {
      tally = this.tallyAt(
        locate({ chunk: prototype.chunk, line: prototype.firstLine, name: undefined }),
        what,
      );
      this.byFunction.set(prototype, roles.set(what, tally));
    }
    return this.time(tally, call);
  }

  private tallyAt(location: Location, what: string): Tally {
    const key = JSON.stringify([location, what]);
    const tally = this.tallies.get(key) ?? { ...location, what, calls: 0, ms: 0, totalMs: 0, depth: 0 };
    this.tallies.set(key, tally);
    return tally;
  }

  private time<T>(tally: Tally, work: () => T): T {
    const outerNestedMs = this.nestedMs;
    this.nestedMs = 0;
    tally.calls++;
    tally.depth++;
    const began = performance.now();
    try {
      return work();
    } finally {
      const spent = performance.now() - began;
      tally.ms += spent - this.nestedMs;
      if (--tally.depth === 0) tally.totalMs += spent;
      this.nestedMs = outerNestedMs + spent;
    }
  }
}
