import type { Layer } from "../../bridge/slots.js";
import { LuaError } from "../../vm/errors.js";
import type { Effect } from "../../world/effect.js";
import type { Entity } from "../../world/entity.js";
import type { World } from "../../world/world.js";
import type { Faults } from "../faults/faults.js";
import type { ModFactory } from "../loading/mod-factory.js";
import type { ModRunner } from "../loading/mod-runner.js";
import { unmetDependency } from "../loading/order.js";
import type { Players } from "../loading/players.js";
import type { ActiveMods } from "../model/active-mods.js";
import { LoadPhase, type Mod } from "../model/mod.js";
import type { LibraryRun, Progress, ReloadObserver } from "../model/progress.js";
import { changeOf } from "../model/reads.js";
import type { BuildTracker } from "../ownership/builds.js";
import type { Journal } from "../ownership/journal.js";
import type { ModError } from "../reports/mod-error.js";
import type { ModStores } from "../saves/mod-stores.js";
import type { HostWrites } from "./host-writes.js";
import { setActive } from "./layers.js";
import type { Rebuild } from "./rebuild.js";
import type { Staleness } from "./staleness.js";

interface Parts {
  readonly world: World;
  readonly faults: Faults;
  readonly active: ActiveMods;
  readonly progress: Progress;
  readonly journal: Journal;
  readonly builds: BuildTracker;
  readonly stores: ModStores;
  readonly factory: ModFactory;
  readonly runner: ModRunner;
  readonly players: Players;
}

function pause(mod: Mod, isPaused: boolean): void {
  mod.isSilenced = isPaused;
  for (const effect of mod.effects) effect.paused = isPaused;
}

const SET_UP = [LoadPhase.Main, LoadPhase.Prefabs, LoadPhase.Game];

/** Why an attempt was given up. */
export type AbortReason =
  | { readonly kind: "failed"; readonly error: ModError }
  | { readonly kind: "start over"; readonly stale: readonly string[] };

/**
 * One try at going from the running mods to others. It takes every layer out of force and goes through the
 * phases of a start: a new mod runs its step, and one that is kept only has that step's layers put back.
 */
export class Attempt implements ReloadObserver {
  /** The mods that failed without stopping the attempt. */
  readonly failures = new Map<string, ModError>();
  private readonly before: readonly Mod[];
  private readonly incoming: Set<Mod>;
  private readonly made = { effects: new Set<Effect>(), entities: [] as Entity[] };
  private readonly suspended: Layer[];
  private aborted: AbortReason | undefined;

  constructor(
    private readonly parts: Parts,
    private readonly staleness: Staleness,
    readonly rebuild: Rebuild,
    private readonly hostWrites: HostWrites,
    /** The mods that should run afterwards, in order. */
    private mods: Mod[],
    /** The id of the mod whose failure takes everything back. */
    private readonly onTrial: string | undefined,
  ) {
    this.before = parts.active.all;
    this.incoming = new Set(mods.filter((mod) => !this.before.includes(mod)));
    this.suspended = [...this.before.flatMap((mod) => [...mod.layers]), ...parts.journal.foreignLayers];
  }

  /** The mods that ran. */
  get started(): Mod[] {
    return this.mods.filter((mod) => this.incoming.has(mod));
  }

  run(): AbortReason | undefined {
    const { world, builds, progress } = this.parts;
    const hasWorld = world.root !== undefined;
    const randomState = world.random.state;
    const replay = () => {
      this.setUp();
      if (hasWorld && !this.aborted) world.identities.rebuilder.within(this.rebuild, () => this.renewWorld());
    };
    let isDone = false;
    try {
      progress.reload.within(this, () => builds.recording.within(this.made, replay));
      isDone = !this.aborted;
    } finally {
      progress.phase = LoadPhase.Play;
      if (isDone) this.commit();
      else this.rollBack();
      // A save holds the generator, so a start from one would find it as it was.
      if (hasWorld || !isDone) world.random.state = randomState;
    }
    return this.aborted;
  }

  takesError(error: ModError, culprit: Mod | undefined): boolean {
    const isOnTrial = culprit !== undefined && culprit.id === this.onTrial && this.incoming.has(culprit);
    return isOnTrial && this.refuse(error);
  }

  libraryRan(run: LibraryRun): void {
    this.staleness.noteLibraryRun(run);
  }

  private refuse(error: ModError): true {
    this.aborted ??= { kind: "failed", error };
    return true;
  }

  private setUp(): void {
    const { active, progress } = this.parts;
    setActive(this.suspended, false);
    for (const mod of this.before) if (!this.mods.includes(mod)) this.retire(mod);
    const [was, now] = [this.before, this.mods].map((mods) => mods.map(({ id }) => id)) as [
      string[],
      string[],
    ];
    const moved = [...was, ...now].filter((id) => was.includes(id) !== now.includes(id));
    this.staleness.add(moved.flatMap((id) => active.changesOf(id)));
    active.all = this.mods;
    active.joined = [];
    for (const phase of SET_UP) {
      progress.phase = phase;
      for (const { id } of this.mods) this.step(id, phase);
    }
    progress.phase = LoadPhase.Play;
  }

  private step(id: string, phase: LoadPhase): void {
    const { active } = this.parts;
    let mod = active.find(id);
    if (!mod || this.aborted) return;
    if (!this.incoming.has(mod) && this.staleness.affects(mod, phase)) {
      // Unload handlers run while all is still in force, and so before an attempt.
      const canRenew = phase === LoadPhase.Main && mod.unloadHandlers.size === 0;
      if (!canRenew) this.aborted = { kind: "start over", stale: [id] };
      mod = canRenew ? this.renew(mod) : undefined;
      if (!mod) return;
    }
    this.staleness.noteStep(mod, phase);
    if (!this.incoming.has(mod)) {
      if (phase === LoadPhase.Main) active.joined = [...active.joined, mod];
      setActive(
        [...mod.layers].filter((layer) => layer.phase === phase),
        true,
      );
      return;
    }
    const known = new Set<unknown>([...mod.layers, ...mod.marks]);
    try {
      this.parts.runner.runPhase(mod, phase);
    } catch (error) {
      if (!(error instanceof LuaError)) throw error;
      this.fail(mod, this.parts.faults.toHost(error), phase);
      return;
    }
    const written = [...mod.layers].filter((layer) => !known.has(layer)).map(changeOf);
    this.staleness.add([...written, ...mod.marks.filter((mark) => !known.has(mark))]);
  }

  /** Replaces a mod that depends on what changed by a new run of the same files. */
  private renew(stale: Mod): Mod | undefined {
    this.retire(stale);
    try {
      const mod = this.parts.factory.instantiate(stale.id, stale.files, stale);
      this.incoming.add(mod);
      this.parts.active.all = this.mods = this.mods.with(this.mods.indexOf(stale), mod);
      return mod;
    } catch {
      this.aborted = { kind: "start over", stale: [stale.id] };
      return undefined;
    }
  }

  private retire(mod: Mod): void {
    const passing = mod.allLayers().filter((layer) => !mod.layers.has(layer));
    this.suspended.push(...passing);
    setActive(passing, false);
    this.staleness.retire(mod);
    if (this.parts.world.root) this.parts.stores.put(mod);
    pause(mod, true);
  }

  private pauseOutgoing(isPaused: boolean): void {
    for (const mod of this.staleness.outgoing.keys()) pause(mod, isPaused);
  }

  /** Leaves nothing of the mod behind, and goes on without it if no other has built on it yet. */
  private fail(mod: Mod, error: ModError, phase: LoadPhase): void {
    const { active } = this.parts;
    if (mod.id === this.onTrial) {
      this.refuse(error);
      return;
    }
    this.failures.set(mod.id, error);
    // No other mod has run since a main file's writes.
    const changes = phase === LoadPhase.Main ? [] : mod.changes();
    changes.push(...active.changesOf(mod.id));
    const rest = this.mods.filter((other) => other !== mod);
    const missingDependency = rest.filter((other) => unmetDependency(other, rest));
    const hasRun = (other: Mod) => active.joined.includes(other);
    const usedIt = (other: Mod) =>
      changes.some((change) => other.reads.some((reads) => reads.covers(change)));
    if (
      rest.some((other) => hasRun(other) && usedIt(other)) ||
      missingDependency.some((other) => hasRun(other) || !this.incoming.has(other))
    ) {
      this.aborted = { kind: "start over", stale: [] };
      return;
    }
    this.parts.runner.unload(mod);
    for (const inst of [...mod.entities]) inst.Remove();
    this.staleness.abandon(mod);
    this.parts.runner.discard(mod);
    active.all = this.mods = rest;
    active.joined = active.joined.filter((other) => other !== mod);
    for (const other of missingDependency)
      if (this.mods.includes(other))
        this.fail(other, unmetDependency(other, rest) as ModError, LoadPhase.Main);
  }

  /** Tells `rebuild` which entities are out of date. */
  private findStaleEntities(): void {
    const { builds, world } = this.parts;
    const { rebuild, staleness } = this;
    for (const group of builds.groups.values()) {
      if (staleness.touches(group)) for (const inst of group.entities) rebuild.touch(inst);
    }
    // The world's listeners are made anew, and will greet the players again.
    if (rebuild.has(world.root) && builds.group("arrival").contributors.size > 0)
      for (const player of world.players) rebuild.touch(player);
    for (const mod of staleness.outgoing.keys()) for (const inst of mod.entities) rebuild.abandon(inst);
  }

  private renewWorld(): void {
    const { world, journal } = this.parts;
    const { rebuild, staleness } = this;
    this.findStaleEntities();
    const writers = rebuild.writers();
    const kept = this.mods.filter((mod) => !this.incoming.has(mod));
    const stale = kept.filter((mod) => writers.has(mod) || staleness.affects(mod, LoadPhase.Play));
    if (stale.length > 0) {
      this.aborted = { kind: "start over", stale: stale.map(({ id }) => id) };
      return;
    }
    setActive([...kept.flatMap((mod) => [...mod.layers]), ...journal.foreignLayers], true);
    if (!rebuild.isEmpty) {
      this.show("old");
      // Components are detached now, and attached again if it is all taken back. The old code must hear of both.
      this.pauseOutgoing(false);
      rebuild.takeRecords();
      this.pauseOutgoing(true);
      this.show("new");
    }
    const onBroken = (error: ModError) => this.onTrial !== undefined && this.refuse(error);
    rebuild.build(false, onBroken);
    for (const mod of this.started) if (!this.aborted) this.parts.runner.runPhase(mod, LoadPhase.Play);
    const overtaken = kept.filter((mod) => this.isOvertaken(mod)).map(({ id }) => id);
    if (overtaken.length > 0) this.aborted ??= { kind: "start over", stale: overtaken };
    if (!this.aborted) rebuild.build(true, onBroken);
    for (const player of this.aborted ? [] : world.players) {
      const isNews = (listener: Effect, isMods: boolean) =>
        this.made.effects.has(listener) || (isMods && rebuild.has(player));
      this.parts.players.announce(player, isNews);
    }
  }

  /** Whether a new run's sim post-init shares a place with this mod's, which in a start would follow it. */
  private isOvertaken(kept: Mod): boolean {
    const informs = (writer: Mod, reader: Mod) =>
      writer
        .changes()
        .some((change) => change.phase === LoadPhase.Play && reader.reads[LoadPhase.Play]?.covers(change));
    const earlier = this.mods.slice(0, this.mods.indexOf(kept)).filter((mod) => this.incoming.has(mod));
    return earlier.some((mod) => informs(mod, kept) || informs(kept, mod));
  }

  /** Puts the old code in force, or the new. */
  private show(version: "old" | "new"): void {
    const { active } = this.parts;
    const outgoing = new Set<unknown>(this.staleness.outgoing.keys());
    const oldLayers = this.suspended.filter(({ owner }) => outgoing.has(owner));
    const newLayers = [...this.incoming].flatMap((mod) => mod.allLayers());
    setActive(version === "old" ? newLayers : oldLayers, false);
    setActive(version === "old" ? this.suspended : newLayers, true);
    active.all = active.joined = version === "old" ? this.before : this.mods;
  }

  private commit(): void {
    for (const mod of this.staleness.outgoing.keys()) this.parts.runner.discard(mod);
    setActive(this.parts.journal.foreignLayers, true);
    this.hostWrites.refit(this.started);
    // The entities that go still have the old code's `OnRemoveEntity` to run.
    this.pauseOutgoing(false);
    this.rebuild.commit();
    this.pauseOutgoing(true);
    if (this.parts.world.root) {
      this.parts.players.restoreUnclaimed();
      this.parts.players.ensureOne();
    }
    this.made.effects.clear();
  }

  private rollBack(): void {
    for (const mod of [...this.incoming].reverse()) this.parts.runner.unload(mod);
    for (const effect of this.made.effects) effect.end();
    this.rebuild.release();
    this.show("old");
    this.staleness.rollBack([...this.incoming].flatMap((mod) => mod.changes()));
    for (const mod of this.incoming) this.parts.runner.discard(mod);
    for (const inst of this.made.entities)
      if (inst.IsValid()) this.parts.world.guard("a reload", () => inst.Remove());
    this.pauseOutgoing(false);
    this.rebuild.rollBack();
  }
}
