import type { Bridge } from "../../bridge/bridge.js";
import { Table } from "../../vm/table.js";
import { Component } from "../../world/component.js";
import type { Effect } from "../../world/effect.js";
import type { Entity } from "../../world/entity.js";
import type { Rebuilder } from "../../world/identities.js";
import { type NewEntities, runPostPass, type SaveData, type SaveRecord } from "../../world/records.js";
import type { World } from "../../world/world.js";
import type { Faults } from "../faults/faults.js";
import type { Mod } from "../model/mod.js";
import type { Build } from "../ownership/build.js";
import { type BuildTracker, isRebuildable } from "../ownership/builds.js";
import type { Journal } from "../ownership/journal.js";
import type { ModError } from "../reports/mod-error.js";
import { copyData } from "../saves/encoding.js";
import type { UnclaimedSaveData } from "../saves/unclaimed.js";

type OnBroken = (error: ModError) => boolean;

interface Subject {
  readonly inst: Entity;
  readonly build: Build;
  readonly record: SaveRecord;
  readonly holder: Entity | undefined;
}

/** Builds entities again, in place and from their save records, so that it can all be taken back. */
export class Rebuild implements Rebuilder {
  /** Those that are never saved, and so go. */
  private readonly discarded = new Set<Entity>();
  private readonly kept = new Set<Entity>();
  /** Those that the new code has removed. */
  private readonly removed = new Set<Entity>();
  private readonly subjects: Subject[] = [];
  private readonly newents: NewEntities = new Map();
  private readonly paused: Effect[] = [];
  private readonly reattachers: (() => void)[] = [];
  private readonly undoings: (() => void)[] = [];
  /** The entity of each record taken since `takeRecords`. Spawning such a record gives that entity again. */
  private recorded: WeakMap<SaveRecord, Entity> | undefined;
  private isBuilding = false;

  constructor(
    private readonly world: World,
    private readonly bridge: Bridge,
    private readonly faults: Faults,
    private readonly journal: Journal,
    private readonly builds: BuildTracker,
    private readonly unclaimed: UnclaimedSaveData,
  ) {}

  recordTaken(record: SaveRecord, inst: Entity): void {
    this.recorded?.set(record, inst);
  }

  entityOf(record: SaveRecord): Entity | undefined {
    return this.recorded?.get(record);
  }

  /** One that the new code removes while it builds stays until the commit. */
  postponesRemoval(inst: Entity): boolean {
    return this.isBuilding && this.kept.has(inst) && Boolean(this.removed.add(inst));
  }

  get count(): number {
    return this.subjects.length;
  }

  get isEmpty(): boolean {
    return this.kept.size === 0;
  }

  has(inst: Entity | undefined): boolean {
    return inst !== undefined && this.kept.has(inst);
  }

  /** The mods that must run again for these entities to be rebuilt. */
  writers(): Set<Mod> {
    const groups = new Set([...this.kept].flatMap((inst) => this.builds.of(inst).groups));
    return new Set([...groups].flatMap(({ writers }) => [...writers]));
  }

  /** A mod had a hand in building it. */
  touch(inst: Entity): void {
    const build = this.builds.byEntity.get(inst);
    if (isRebuildable(inst) && build?.prefab !== undefined) {
      if (this.kept.has(inst)) return;
      this.kept.add(inst);
      for (const made of this.builds.productsOf(inst)) this.abandon(made);
      return;
    }
    this.abandon(inst);
    // It is a part of another entity, which would be left without it.
    const whole = build?.parent?.inst;
    if (whole?.IsValid() && !this.discarded.has(whole)) this.touch(whole);
  }

  /** Whatever made it is undone, so it goes unless a save would hold it. */
  abandon(inst: Entity): void {
    if (isRebuildable(inst) || this.discarded.has(inst) || !inst.IsValid()) return;
    this.discarded.add(inst);
    for (const made of this.builds.productsOf(inst)) this.abandon(made);
  }

  /** Call it while the old code is in force. */
  takeRecords(): void {
    this.recorded = new WeakMap();
    this.world.identities.keepsGuids.within(true, () => {
      for (const inst of [...this.kept].sort((a, b) => a.GUID - b.GUID)) {
        const record = this.recordOf(inst);
        this.subjects.push({ inst, build: this.builds.of(inst), record, holder: inst.parent });
      }
    });
    for (const { inst } of this.subjects) this.reattachers.push(...this.detach(inst));
  }

  /** Builds the players, or all the others. `onBroken` hears of a prefab that throws, and may take the error. */
  build(players: boolean, onBroken: OnBroken): void {
    this.isBuilding = true;
    try {
      const subjects = this.subjects.filter(({ inst }) => this.world.players.includes(inst) === players);
      this.load(subjects.filter((subject) => subject.inst.IsValid() && this.construct(subject, onBroken)));
    } finally {
      this.isBuilding = false;
    }
  }

  commit(): void {
    const { world, unclaimed } = this;
    for (const effect of this.paused) effect.end();
    for (const inst of this.removed) world.guard(`removing ${inst}`, () => inst.Remove());
    this.reattach();
    for (const { inst, record, holder } of this.subjects) {
      // One that is held by another without a prefab is already in that one's record.
      if (!this.discarded.has(inst) || (holder && this.discarded.has(holder))) continue;
      record.id = inst.GUID;
      world.guard(`keeping ${inst}`, () => unclaimed.keep(record, holder, world.players.includes(inst)));
    }
    for (const inst of this.discarded)
      if (inst.IsValid()) world.guard(`removing ${inst}`, () => inst.Remove());
  }

  /** The first half, while the new code is in force. */
  release(): void {
    for (const undo of this.undoings.splice(0).reverse()) undo();
  }

  /** The second half, once the old code is back. */
  rollBack(): void {
    for (const effect of this.paused) effect.paused = false;
    this.reattach();
  }

  private recordOf(inst: Entity): SaveRecord {
    const { world } = this;
    let record: SaveRecord = { prefab: inst.prefab };
    world.guard(`saving ${inst}`, () => {
      const [saved, references] = inst.GetSaveRecord();
      record = saved;
      this.unshare(inst, saved.data ?? {});
      for (const guid of references ?? []) {
        const entity = world.entities.get(guid);
        if (entity && !this.newents.has(guid)) this.newents.set(guid, { entity });
      }
    });
    return record;
  }

  private load(built: readonly Subject[]): void {
    const { world } = this;
    const loaded: NewEntities = new Map();
    for (const { inst, record } of this.subjects)
      this.newents.set(inst.GUID, { entity: inst, data: record.data });
    for (const { inst, record } of built.filter(({ inst }) => !this.removed.has(inst))) {
      world.guard(`loading ${inst}`, () => inst.SetPersistData(record.data, this.newents));
      loaded.set(inst.GUID, { entity: inst, data: record.data });
    }
    runPostPass(world, this.newents, loaded.values());
  }

  /** `OnSave` often gives the tables that it works on, and the old version may yet need those as they are. */
  private unshare(inst: Entity, data: SaveData): void {
    const { bridge } = this;
    for (const [key, value] of Object.entries(data)) {
      if (typeof value !== "object" || inst.components[key] instanceof Component) continue;
      data[key] = bridge.protect(undefined, () => bridge.toHost(copyData(bridge.vm, bridge.toLua(value))));
    }
  }

  private detach(inst: Entity): (() => void)[] {
    const reattachers: ((() => void) | undefined)[] = [];
    for (const [name, component] of inst.listComponents()) {
      if (!(component instanceof Component)) continue;
      this.world.guard(`detaching the ${name} of ${inst}`, () => reattachers.push(component.detach?.()));
    }
    return reattachers.filter((reattach) => reattach !== undefined);
  }

  private reattach(): void {
    for (const reattach of this.reattachers.splice(0)) this.world.guard("a reload", reattach);
  }

  private construct({ inst, build }: Subject, onBroken: OnBroken): boolean {
    const { world, bridge, builds } = this;
    const prefab = build.prefab as string;
    if (!world.delegate.findPrefab(prefab)) {
      this.discarded.add(inst);
      return false;
    }
    const componentEffects = inst
      .listComponents()
      .flatMap(([, part]) => (part instanceof Component ? [...(part.effects ?? [])] : []));
    for (const effect of [...(build.effects ?? []), ...componentEffects]) {
      effect.paused = true;
      this.paused.push(effect);
    }
    const scripted = [...(build.scripted ?? [])].filter((name) => inst.components[name]);
    const tables = inst
      .lastingObjects()
      .map((part) => part && bridge.links.find(part))
      .filter((table) => table instanceof Table);
    const restorers = [inst.strip(), ...tables.map((table) => this.renew(table))];
    this.undoings.push(() => {
      this.detach(inst);
      for (const restore of restorers) restore();
      builds.assign(inst, build);
    });
    const built = this.spawnInto(inst, prefab, onBroken);
    if (inst.isSavedWithin) inst.persists = false;
    if (built === inst && scripted.length > 0) this.addAgain(inst, scripted);
    if (built === inst || inst === world.root || world.players.includes(inst)) return inst.IsValid();
    // Its function failed, or returned another entity than its first. It comes back from its record, if it can.
    built?.Remove();
    this.discarded.add(inst);
    return false;
  }

  /** Makes it empty, and as young as a new entity's: a post-init's writes to an older table would be journaled. */
  private renew(table: Table): () => void {
    const { stamp } = table;
    const refill = table.clear();
    table.stamp = this.journal.clock + 1;
    return () => {
      table.stamp = stamp;
      refill();
    };
  }

  private addAgain(inst: Entity, components: readonly string[]): void {
    const { world, builds } = this;
    builds.of(inst).scripted = new Set(components);
    for (const name of components) {
      if (inst.components[name] || !world.delegate.hasComponent(name)) continue;
      world.guard(`adding ${name} to ${inst}`, () => inst.AddComponent(name));
    }
  }

  private spawnInto(inst: Entity, prefab: string, onBroken: OnBroken): Entity | undefined {
    const { world, faults, bridge } = this;
    const { player } = world;
    // As in a start, the player is known only once it is built.
    if (inst === player) world.player = undefined;
    try {
      return world.identities.reserve(inst, () => world.spawn(prefab));
    } catch (thrown) {
      const during = `rebuilding ${prefab}`;
      if (!onBroken(Object.assign(faults.toHost(bridge.vm.caught(thrown)), { during })))
        world.delegate.fault(thrown, during);
      return undefined;
    } finally {
      world.player = player;
    }
  }
}
