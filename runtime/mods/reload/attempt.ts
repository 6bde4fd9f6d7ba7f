import type { Layer } from "../../bridge/slots.js";
import type { Entity } from "../../dst/engine/entity.js";
import { LuaError } from "../../vm/errors.js";
import { fromText } from "../../vm/text.js";
import type { Effect } from "../../world/effect.js";
import type { Core } from "../core.js";
import type { ModError } from "../faults/mod-error.js";
import { announceArrival, seatNewcomer } from "../loading/arrival.js";
import { unmetDependency } from "../loading/order.js";
import { instantiate, runPhase } from "../loading/phases.js";
import { type Mod, Phase } from "../mod.js";
import { changeOf } from "../ownership/reads.js";
import { discard, setActive } from "./layers.js";
import { Overlays } from "./overlays.js";
import { Rebuild } from "./rebuild.js";
import { Staleness } from "./staleness.js";

const SET_UP = [Phase.Main, Phase.Prefabs, Phase.Game];

/** Why an attempt was given up. */
export type Setback =
  | { readonly kind: "failed"; readonly error: ModError }
  | { readonly kind: "start over"; readonly stale: readonly string[] };

/**
 * One try at going from the running mods to others. It takes every layer out of force and goes through the
 * phases of a start: a new mod runs its step, and one that is kept only has that step's layers put back.
 */
export class Attempt {
  /** The mods that failed without stopping the attempt. */
  readonly failures = new Map<string, ModError>();
  readonly rebuild: Rebuild;
  private readonly before: readonly Mod[];
  private readonly staleness: Staleness;
  private readonly overlays: Overlays;
  private readonly incoming: Set<Mod>;
  private readonly made = { effects: new Set<Effect>(), entities: [] as Entity[] };
  private readonly suspended: Layer[];
  private setback: Setback | undefined;

  constructor(
    private readonly core: Core,
    /** The mods that should run afterwards, in order. */
    private mods: Mod[],
    /** The id of the mod whose failure takes everything back. */
    private readonly onTrial: string | undefined,
  ) {
    this.before = core.lineup.mods;
    this.staleness = new Staleness(core, this.before);
    this.rebuild = new Rebuild(core, (error) => this.onTrial !== undefined && this.refuse(error));
    this.overlays = new Overlays(core);
    this.incoming = new Set(mods.filter((mod) => !this.before.includes(mod)));
    this.suspended = [...this.before.flatMap((mod) => [...mod.layers]), ...core.journal.foreignLayers];
  }

  /** The mods that ran. */
  get started(): Mod[] {
    return this.mods.filter((mod) => this.incoming.has(mod));
  }

  run(): Setback | undefined {
    const { origins, stock, faults, world, globals, prefabs } = this.core;
    const hasWorld = world.root !== undefined;
    const randomState = world.random.state;
    origins.recording = this.made;
    stock.onRun = (run) => this.staleness.noteStockRun(run);
    faults.intercept = (error, culprit) =>
      culprit !== undefined &&
      culprit.id === this.onTrial &&
      this.incoming.has(culprit) &&
      this.refuse(error);
    let isDone = false;
    try {
      this.setUp();
      if (hasWorld && !this.setback) this.renewWorld();
      isDone = !this.setback;
    } finally {
      globals.isWorldHidden = false;
      prefabs.isOpen = true;
      origins.recording = stock.onRun = faults.intercept = undefined;
      if (isDone) this.commit();
      else this.rollBack();
      // A save holds the generator, so a start from one would find it as it was.
      if (hasWorld || !isDone) world.random.state = randomState;
    }
    return this.setback;
  }

  private refuse(error: ModError): true {
    this.setback ??= { kind: "failed", error };
    return true;
  }

  private setUp(): void {
    const { lineup, globals, prefabs, roster } = this.core;
    setActive(this.suspended, false);
    for (const mod of this.before) if (!this.mods.includes(mod)) this.retire(mod);
    const ids = (mods: readonly Mod[]) => mods.map(({ id }) => fromText(id));
    const [was, now] = [ids(this.before), ids(this.mods)];
    const moved = [...was, ...now].filter((id) => was.includes(id) !== now.includes(id));
    this.staleness.add(
      moved.flatMap((place) =>
        [roster, this.core.instances].map((table) => ({ table, place, phase: Phase.Index })),
      ),
    );
    lineup.mods = this.mods;
    lineup.searched = [];
    globals.isWorldHidden = true;
    for (const phase of SET_UP) {
      prefabs.isOpen = phase !== Phase.Main;
      for (const { id } of this.mods) this.step(id, phase);
    }
    globals.isWorldHidden = false;
  }

  private step(id: string, phase: Phase): void {
    const { lineup } = this.core;
    let mod = lineup.find(id);
    if (!mod || this.setback) return;
    if (!this.incoming.has(mod) && this.staleness.affects(mod, phase)) {
      if (phase !== Phase.Main) this.setback = { kind: "start over", stale: [id] };
      mod = phase === Phase.Main ? this.renew(mod) : undefined;
      if (!mod) return;
    }
    this.staleness.noteStep(mod, phase);
    if (!this.incoming.has(mod)) {
      if (phase === Phase.Main) lineup.searched = [...lineup.searched, mod];
      setActive(
        [...mod.layers].filter((layer) => layer.phase === phase),
        true,
      );
      return;
    }
    const known = new Set<unknown>([...mod.layers, ...mod.marks]);
    try {
      runPhase(this.core, mod, phase);
    } catch (error) {
      if (!(error instanceof LuaError)) throw error;
      this.fail(mod, this.core.faults.toHost(error), phase);
      return;
    }
    const written = [...mod.layers].filter((layer) => !known.has(layer)).map(changeOf);
    this.staleness.add([...written, ...mod.marks.filter((mark) => !known.has(mark))]);
  }

  /** Replaces a mod that depends on what changed by a new run of the same files. */
  private renew(stale: Mod): Mod | undefined {
    this.retire(stale);
    try {
      const mod = instantiate(this.core, stale.id, stale.files, stale);
      this.incoming.add(mod);
      this.core.lineup.mods = this.mods = this.mods.with(this.mods.indexOf(stale), mod);
      return mod;
    } catch {
      this.setback = { kind: "start over", stale: [stale.id] };
      return undefined;
    }
  }

  private retire(mod: Mod): void {
    const passing = mod.allLayers().filter((layer) => !mod.layers.has(layer));
    this.suspended.push(...passing);
    setActive(passing, false);
    this.staleness.retire(mod);
    if (this.core.world.root) this.core.shelf.put(mod);
    for (const effect of mod.effects) effect.paused = true;
  }

  private pauseOutgoing(isPaused: boolean): void {
    for (const mod of this.staleness.outgoing.keys())
      for (const effect of mod.effects) effect.paused = isPaused;
  }

  /** Leaves nothing of the mod behind, and goes on without it if no other has built on it yet. */
  private fail(mod: Mod, error: ModError, phase: Phase): void {
    const { lineup } = this.core;
    if (mod.id === this.onTrial) {
      this.refuse(error);
      return;
    }
    this.failures.set(mod.id, error);
    const { roster, instances } = this.core;
    // No other mod has run since a main file's writes.
    const changes = phase === Phase.Main ? [] : mod.changes();
    for (const table of [roster, instances])
      changes.push({ table, place: fromText(mod.id), phase: Phase.Index });
    const rest = this.mods.filter((other) => other !== mod);
    const bereft = rest.filter((other) => unmetDependency(other, rest));
    const hasRun = (other: Mod) => lineup.searched.includes(other);
    const usedIt = (other: Mod) =>
      changes.some((change) => other.reads.some((reads) => reads.covers(change)));
    if (
      rest.some((other) => hasRun(other) && usedIt(other)) ||
      bereft.some((other) => hasRun(other) || !this.incoming.has(other))
    ) {
      this.setback = { kind: "start over", stale: [] };
      return;
    }
    for (const inst of [...mod.entities]) inst.Remove();
    this.staleness.abandon(mod);
    discard(this.core, mod);
    lineup.mods = this.mods = rest;
    lineup.searched = lineup.searched.filter((other) => other !== mod);
    for (const other of bereft)
      if (this.mods.includes(other)) this.fail(other, unmetDependency(other, rest) as ModError, Phase.Main);
  }

  /** Tells `rebuild` which entities are out of date. */
  private findStaleEntities(): void {
    const { origins, world } = this.core;
    const { rebuild, staleness } = this;
    for (const group of origins.groups.values()) {
      if (staleness.touches(group)) for (const inst of group.entities) rebuild.touch(inst);
    }
    // The world's listeners are made anew, and will greet the players again.
    if (rebuild.has(world.root) && origins.group("arrival").contributors.size > 0)
      for (const player of world.players) rebuild.touch(player);
    for (const mod of staleness.outgoing.keys()) for (const inst of mod.entities) rebuild.abandon(inst);
  }

  private renewWorld(): void {
    const { world, journal } = this.core;
    const { rebuild, staleness } = this;
    this.findStaleEntities();
    const writers = rebuild.writers();
    const kept = this.mods.filter((mod) => !this.incoming.has(mod));
    const stale = kept.filter((mod) => writers.has(mod) || staleness.affects(mod, Phase.Play));
    if (stale.length > 0) {
      this.setback = { kind: "start over", stale: stale.map(({ id }) => id) };
      return;
    }
    setActive([...kept.flatMap((mod) => [...mod.layers]), ...journal.foreignLayers], true);
    if (!rebuild.isEmpty) {
      this.show("old");
      // Items are unequipped now, and equipped again if it is all taken back. The old code must hear of both.
      this.pauseOutgoing(false);
      rebuild.takeRecords();
      this.pauseOutgoing(true);
      this.show("new");
    }
    rebuild.build(false);
    for (const mod of this.started) if (!this.setback) runPhase(this.core, mod, Phase.Play);
    const overtaken = kept.filter((mod) => this.isOvertaken(mod)).map(({ id }) => id);
    if (overtaken.length > 0) this.setback ??= { kind: "start over", stale: overtaken };
    if (!this.setback) rebuild.build(true);
    for (const player of this.setback ? [] : world.players) {
      const isNews = (listener: Effect, isMods: boolean) =>
        this.made.effects.has(listener) || (isMods && rebuild.has(player));
      announceArrival(this.core, player, isNews);
    }
  }

  /** Whether a new run's sim post-init shares a place with this mod's, which in a start would follow it. */
  private isOvertaken(kept: Mod): boolean {
    const informs = (writer: Mod, reader: Mod) =>
      writer
        .changes()
        .some((change) => change.phase === Phase.Play && reader.reads[Phase.Play]?.covers(change));
    const earlier = this.mods.slice(0, this.mods.indexOf(kept)).filter((mod) => this.incoming.has(mod));
    return earlier.some((mod) => informs(mod, kept) || informs(kept, mod));
  }

  /** Puts the old code in force, or the new. */
  private show(version: "old" | "new"): void {
    const { lineup } = this.core;
    const outgoing = new Set<unknown>(this.staleness.outgoing.keys());
    const oldLayers = this.suspended.filter(({ owner }) => outgoing.has(owner));
    const newLayers = [...this.incoming].flatMap((mod) => mod.allLayers());
    setActive(version === "old" ? newLayers : oldLayers, false);
    setActive(version === "old" ? this.suspended : newLayers, true);
    lineup.mods = lineup.searched = version === "old" ? this.before : this.mods;
  }

  private commit(): void {
    for (const mod of this.staleness.outgoing.keys()) discard(this.core, mod);
    setActive(this.core.journal.foreignLayers, true);
    this.overlays.refit(this.started);
    this.rebuild.commit();
    if (this.core.world.root) {
      this.core.shelf.restore();
      seatNewcomer(this.core);
    }
    this.made.effects.clear();
  }

  private rollBack(): void {
    for (const effect of this.made.effects) effect.end();
    this.rebuild.release();
    this.show("old");
    this.staleness.rollBack([...this.incoming].flatMap((mod) => mod.changes()));
    for (const mod of this.incoming) discard(this.core, mod);
    for (const inst of this.made.entities)
      if (inst.IsValid()) this.core.world.guard("a reload", () => inst.Remove());
    this.pauseOutgoing(false);
    this.rebuild.rollBack();
  }
}
