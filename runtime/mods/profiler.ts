import { isClosure, LuaFunction } from "../vm/functions.js";
import type { Place } from "../vm/heap.js";
import type { Prototype } from "../vm/prototype.js";
import type { Table } from "../vm/table.js";
import { surround } from "../vm/translator/surround.js";
import type { Value } from "../vm/values.js";
import type { Core } from "./core.js";
import { locate } from "./faults/explain.js";
import type { Location } from "./faults/mod-error.js";
import { displayText } from "./files/decoding.js";
import { asMod, type Mod } from "./mod.js";
import { isHooked } from "./ownership/inspection.js";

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
  /** The hooks by assignment. Lua calls these itself, so they are timed where they begin. Each has what ends that. */
  private readonly assigned = new Map<Prototype, () => void>();
  private began = performance.now();
  private ended: number | undefined;
  /** The time of the calls that have ended inside the innermost running one. */
  private nestedMs = 0;

  constructor(private readonly core: Core) {
    core.profiler = this;
    // A native function only passes the call on, as the entry of a hook chain does.
    core.bridge.meter = ({ prototype }, during, call) =>
      !prototype || this.assigned.has(prototype) ? call() : this.time(this.tallyOf(prototype, during), call);
    core.journal.onWrite = (table, place, value) => {
      if (typeof place !== "string" || !isClosure(value)) return;
      const replaced = table.peek(place) ?? table.metatable?.peek(place);
      if (replaced instanceof LuaFunction) this.watchHook(table, place, value);
    };
    for (const { slot, kind, value } of core.lineup.mods.flatMap((mod) => mod.allLayers())) {
      if (kind === "write" && isHooked(slot)) this.watchHook(slot.table, slot.place, value);
    }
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
      const { core } = this;
      core.profiler = core.bridge.meter = core.journal.onWrite = undefined;
      for (const release of this.assigned.values()) release();
    }
    return this.read();
  }

  /** The host's own files are no mod's, whichever one first asks for them. */
  timeLoading<T>(mod: Mod | undefined, work: () => T): T {
    return this.time(this.tallyAt({ mod: mod?.id }, "loading"), work);
  }

  private watchHook(table: Table, place: Place, hook: Value): void {
    if (typeof place !== "string" || !isClosure(hook) || !asMod(hook.prototype.chunk.owner)) return;
    if (this.assigned.has(hook.prototype)) return;
    const { vm, bridge } = this.core;
    const holder = bridge.classes.get(table) ?? bridge.classes.get(table.metatable);
    const tally = this.tallyOf(
      hook.prototype,
      `a hook on ${holder ? `${holder.name}:` : ""}${displayText(place)}`,
    );
    this.assigned.set(
      hook.prototype,
      surround(vm, hook, (call) => this.time(tally, call)),
    );
  }

  private tallyOf(prototype: Prototype, what: string): Tally {
    const roles = this.byFunction.get(prototype) ?? new Map<string, Tally>();
    let tally = roles.get(what);
    if (!tally) {
      tally = this.tallyAt(
        locate({ chunk: prototype.chunk, line: prototype.firstLine, name: undefined }),
        what,
      );
      this.byFunction.set(prototype, roles.set(what, tally));
    }
    return tally;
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
