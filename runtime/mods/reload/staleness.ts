import type { Slots } from "../../bridge/slots.js";
import { LuaFunction } from "../../vm/functions.js";
import { fromText } from "../../vm/text.js";
import type { Value } from "../../vm/values.js";
import type { ActiveMods } from "../model/active-mods.js";
import { asMod, LoadPhase, type Mod } from "../model/mod.js";
import type { LibraryRun } from "../model/progress.js";
import type { Change, Reads } from "../model/reads.js";
import type { BuildGroup } from "../ownership/build.js";
import type { BuildTracker } from "../ownership/builds.js";
import type { Libraries } from "../scripting/libraries.js";

const coversAny = (reads: Reads | undefined, changes: readonly Change[]) =>
  changes.some((change) => reads?.covers(change));

/** Works out what a reload puts out of date: other mods, the libraries' files, and entities. */
export class Staleness {
  /** The mods that go, each with all that it had changed. */
  readonly outgoing = new Map<Mod, Change[]>();
  /** What has been changed so far in this reload. */
  private readonly changes: Change[] = [];
  /** Modules that were first loaded in this reload. Only an entity can have found one absent. */
  private readonly firstLoads: Change[] = [];
  /** What the steps that are done have read. Those will not be done again. */
  private readonly settled: Reads[] = [];
  private readonly newRuns = new Set<LibraryRun>();
  private readonly restorers: (() => void)[] = [];

  /** In their order before the reload. */
  private readonly before: readonly Mod[];

  constructor(
    private readonly slots: Slots,
    private readonly active: ActiveMods,
    private readonly builds: BuildTracker,
    private readonly libraries: Libraries,
  ) {
    this.before = active.all;
  }

  noteLibraryRun(run: LibraryRun): void {
    this.newRuns.add(run);
    this.firstLoads.push(...run.results);
  }

  noteStep(mod: Mod, phase: LoadPhase): void {
    this.settled.push(mod.reads[phase] as Reads);
  }

  retire(mod: Mod): void {
    const changes = mod.changes();
    this.outgoing.set(mod, changes);
    this.changes.push({ table: this.active.runs, place: fromText(mod.id), phase: LoadPhase.Index });
    this.forgetRuns(changes, (run) => run.time > mod.startedAt);
  }

  add(changes: readonly Change[]): void {
    for (const change of changes) this.changes.push(change);
    this.forgetRuns(changes, () => true);
  }

  /** Whether a mod that was to be kept must run again, from `phase` on. */
  affects(mod: Mod, from: LoadPhase): boolean {
    const rank = this.before.indexOf(mod);
    const isStale = (reads: Reads, phase: number) =>
      coversAny(reads, this.changes) ||
      [...this.outgoing].some(([other, changes]) => {
        const lastPhase = this.before.indexOf(other) < rank ? phase : phase - 1;
        return changes.some((change) => change.phase <= lastPhase && reads.covers(change));
      });
    if (mod.reads.some((reads, phase) => phase >= from && isStale(reads, phase))) return true;
    for (const group of this.builds.groups.values()) {
      if (group.writers.has(mod) && this.touches(group)) return true;
    }
    return this.hasWrappedInPlay(mod);
  }

  touches({ entities, reads, contributors }: BuildGroup): boolean {
    if (entities.size === 0) return false;
    if (coversAny(reads, this.changes) || coversAny(reads, this.firstLoads)) return true;
    return [...this.outgoing].some(([mod, changes]) => contributors.has(mod) || coversAny(reads, changes));
  }

  /** The mod failed, and the reload goes on without it. */
  abandon(mod: Mod): void {
    this.forgetRuns(mod.changes(), (run) => run.time > mod.startedAt, true);
  }

  /** Brings back the libraries' files that were forgotten, and forgets those that ran on `abandoned` changes. */
  rollBack(abandoned: readonly Change[]): void {
    const restorers = this.restorers.splice(0).reverse();
    this.settled.length = 0;
    this.forgetRuns(abandoned, (run) => this.newRuns.has(run), true);
    for (const restore of restorers) restore();
  }

  /** In play, reads are not noted. A function put over another mod's is taken to have captured it. */
  private hasWrappedInPlay(mod: Mod): boolean {
    for (const layer of mod.layers) {
      if (layer.phase !== LoadPhase.Play || layer.kind !== "write" || !(layer.value instanceof LuaFunction))
        continue;
      const below = layer.slot.layers
        .slice(0, layer.slot.layers.indexOf(layer))
        .map(({ owner }) => asMod(owner));
      if (below.some((other) => other && (this.outgoing.has(other) || !this.before.includes(other))))
        return true;
    }
    return false;
  }

  private forgetRuns(
    changes: readonly Change[],
    isEligible: (run: LibraryRun) => boolean,
    evenIfNew = false,
  ): void {
    const { runs } = this.libraries;
    for (const run of runs) {
      if (!isEligible(run) || (this.newRuns.has(run) && !evenIfNew) || !coversAny(run.reads, changes))
        continue;
      if (this.settled.some((reads) => coversAny(reads, run.results))) continue;
      runs.delete(run);
      const undone = run.results.map((result) => [result, this.replace(result, undefined)] as const);
      this.restorers.push(() => {
        runs.add(run);
        for (const [result, value] of undone) this.replace(result, value);
      });
      this.changes.push(...run.results);
      this.forgetRuns(run.results, (later) => later !== run, evenIfNew);
    }
  }

  /** Sets what a library's file defined, and returns what was there. It is above a mod that emptied the place first. */
  private replace({ table, place }: Change, value: Value): Value {
    const slot = this.slots.find(table, place);
    const layer = slot?.layers.findLast(({ owner, kind }) => !owner && kind === "write");
    const earlier = layer ? layer.value : table.peekAt(place);
    if (layer) layer.value = value;
    if (slot) slot.apply();
    else table.storeAt(place, value);
    return earlier;
  }
}
