import type { Meter } from "../../bridge/supervision.js";
import { isClosure, LuaFunction } from "../../vm/functions.js";
import type { Place } from "../../vm/heap.js";
import type { Prototype } from "../../vm/prototype.js";
import type { Table } from "../../vm/table.js";
import { surround } from "../../vm/translator/surround.js";
import type { Results, Value } from "../../vm/values.js";
import type { Vm } from "../../vm/vm.js";
import { displayText } from "../files/decoding.js";
import type { ActiveMods } from "../model/active-mods.js";
import { asMod, locate, type Mod } from "../model/mod.js";
import type { Location } from "../reports/mod-error.js";
import { isHooked } from "./chains.js";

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

/** Counts and times what the runtime calls in Lua, while a profile is being taken. */
export class Profiler implements Meter {
  isOn = false;
  private recording: Recording | undefined;

  constructor(
    private readonly vm: Vm,
    private readonly active: ActiveMods,
    /** The name of the native class that has this table. */
    private readonly className: (table: Value) => string | undefined,
  ) {}

  /** Gives the one that is running, if there is one. */
  start(): Profiling {
    if (this.recording) return this.recording;
    this.isOn = true;
    this.recording = new Recording(this.vm, this.className, () => {
      this.isOn = false;
      this.recording = undefined;
    });
    for (const { slot, kind, value } of this.active.all.flatMap((mod) => mod.allLayers())) {
      if (kind === "write" && isHooked(slot)) this.recording.watchHook(slot.table, slot.place, value);
    }
    return this.recording;
  }

  time(callee: LuaFunction, during: string, call: () => Results): Results {
    return this.recording ? this.recording.timeCall(callee, during, call) : call();
  }

  /** The host's own files are no mod's, whichever one first asks for them. */
  timeLoading<T>(mod: Mod | undefined, work: () => T): T {
    return this.recording ? this.recording.timeLoading(mod, work) : work();
  }

  /** Call it before a write to a shared table, or to a method of a native object. */
  noteWrite(table: Table, place: Place, value: Value): void {
    if (!this.recording || typeof place !== "string" || !isClosure(value)) return;
    const replaced = table.peek(place) ?? table.metatable?.peek(place);
    if (replaced instanceof LuaFunction) this.recording.watchHook(table, place, value);
  }
}

class Recording implements Profiling {
  /** By place and role, so that a function keeps its tally through a reload. */
  private readonly tallies = new Map<string, Tally>();
  private readonly byFunction = new WeakMap<Prototype, Map<string, Tally>>();
  /** The hooks by assignment. Lua calls these itself, so they are timed where they begin. Each has what ends that. */
  private readonly assigned = new Map<Prototype, () => void>();
  private began = performance.now();
  private ended: number | undefined;
  /** The time of the calls that have ended inside the innermost running one. */
  private nestedMs = 0;

  constructor(
    private readonly vm: Vm,
    private readonly className: (table: Value) => string | undefined,
    private readonly onStop: () => void,
  ) {}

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
      this.onStop();
      for (const release of this.assigned.values()) release();
    }
    return this.read();
  }

  timeCall({ prototype }: LuaFunction, during: string, call: () => Results): Results {
    // A native function only passes the call on, as the entry of a hook chain does.
    if (!prototype || this.assigned.has(prototype)) return call();
    return this.time(this.tallyOf(prototype, during), call);
  }

  timeLoading<T>(mod: Mod | undefined, work: () => T): T {
    return this.time(this.tallyAt({ mod: mod?.id }, "loading"), work);
  }

  watchHook(table: Table, place: Place, hook: Value): void {
    if (typeof place !== "string" || !isClosure(hook) || !asMod(hook.prototype.chunk.owner)) return;
    if (this.assigned.has(hook.prototype)) return;
    const holder = this.className(table) ?? this.className(table.metatable);
    const tally = this.tallyOf(
      hook.prototype,
      `a hook on ${holder ? `${holder}:` : ""}${displayText(place)}`,
    );
    this.assigned.set(
      hook.prototype,
      surround(this.vm, hook, (call) => this.time(tally, call)),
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
