import { Component } from "../../dst/engine/component.js";
import type { Entity } from "../../dst/engine/entity.js";
import { Table } from "../../vm/table.js";
import type { Effect } from "../../world/effect.js";
import { type NewEntities, runPostPass, type SaveData, type SaveRecord } from "../../world/records.js";
import type { Core } from "../core.js";
import type { ModError } from "../faults/mod-error.js";
import type { Mod } from "../mod.js";
import { isRebuildable, type Origin } from "../ownership/origins.js";
import { copyData } from "../saves/encoding.js";

interface Subject {
  readonly inst: Entity;
  readonly origin: Origin;
  readonly record: SaveRecord;
  readonly holder: Entity | undefined;
}

/** Builds entities again, in place and from their save records, so that it can all be taken back. */
export class Rebuild {
  /** Those that are never saved, and so go. */
  private readonly doomed = new Set<Entity>();
  private readonly kept = new Set<Entity>();
  /** Those that the new code has removed. */
  private readonly removed = new Set<Entity>();
  private readonly subjects: Subject[] = [];
  private readonly newents: NewEntities = new Map();
  private readonly paused: Effect[] = [];
  private readonly reattachers: (() => void)[] = [];
  private readonly undoings: (() => void)[] = [];

  constructor(
    private readonly core: Core,
    /** Told when a prefab's function throws. It returns true to take the error. */
    private readonly onBroken: (error: ModError) => boolean,
  ) {}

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
    const groups = new Set([...this.kept].flatMap((inst) => this.core.origins.of(inst).groups));
    return new Set([...groups].flatMap(({ writers }) => [...writers]));
  }

  /** A mod had a hand in building it. */
  touch(inst: Entity): void {
    const origin = this.core.origins.byEntity.get(inst);
    if (isRebuildable(inst) && origin?.prefab !== undefined) {
      if (this.kept.has(inst)) return;
      this.kept.add(inst);
      for (const made of this.core.origins.productsOf(inst)) this.abandon(made);
      return;
    }
    this.abandon(inst);
    // It is a part of another entity, which would be left without it.
    const whole = origin?.parent?.inst;
    if (whole?.IsValid() && !this.doomed.has(whole)) this.touch(whole);
  }

  /** Whatever made it is undone, so it goes unless a save would hold it. */
  abandon(inst: Entity): void {
    if (isRebuildable(inst) || this.doomed.has(inst) || !inst.IsValid()) return;
    this.doomed.add(inst);
    for (const made of this.core.origins.productsOf(inst)) this.abandon(made);
  }

  /** Call it while the old code is in force. */
  takeRecords(): void {
    const { world, origins } = this.core;
    world.recycled = new WeakMap();
    world.keepsGuids = true;
    for (const inst of [...this.kept].sort((a, b) => a.GUID - b.GUID)) {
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
      this.subjects.push({ inst, origin: origins.of(inst), record, holder: inst.parent });
    }
    world.keepsGuids = false;
    for (const { inst } of this.subjects) this.reattachers.push(...this.detach(inst));
  }

  /** Builds the players, or all the others. One that is removed meanwhile stays until the commit. */
  build(players: boolean): void {
    const { world } = this.core;
    world.putsOffRemoval = (inst) => this.kept.has(inst) && Boolean(this.removed.add(inst));
    try {
      this.load(this.subjects.filter(({ inst }) => world.players.includes(inst) === players));
    } finally {
      world.putsOffRemoval = undefined;
    }
  }

  commit(): void {
    const { world, shelf } = this.core;
    world.recycled = undefined;
    for (const effect of this.paused) effect.end();
    for (const inst of this.removed) world.guard(`removing ${inst}`, () => inst.Remove());
    this.reattach();
    for (const { inst, record, holder } of this.subjects) {
      // One that is held by another without a prefab is already in that one's record.
      if (!this.doomed.has(inst) || (holder && this.doomed.has(holder))) continue;
      record.id = inst.GUID;
      world.guard(`keeping ${inst}`, () => shelf.keep(record, holder, world.players.includes(inst)));
    }
    for (const inst of this.doomed) if (inst.IsValid()) world.guard(`removing ${inst}`, () => inst.Remove());
  }

  /** The first half, while the new code is in force. */
  release(): void {
    for (const undo of this.undoings.splice(0).reverse()) undo();
  }

  /** The second half, once the old code is back. */
  rollBack(): void {
    this.core.world.recycled = undefined;
    for (const effect of this.paused) effect.paused = false;
    this.reattach();
  }

  private load(subjects: readonly Subject[]): void {
    const { world } = this.core;
    const built = subjects.filter((subject) => subject.inst.IsValid() && this.construct(subject));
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
    const { bridge, vm } = this.core;
    for (const [key, value] of Object.entries(data)) {
      if (typeof value !== "object" || inst.components[key] instanceof Component) continue;
      data[key] = bridge.protect(undefined, () => bridge.toHost(copyData(vm, bridge.toLua(value))));
    }
  }

  private detach(inst: Entity): (() => void)[] {
    const reattachers: ((() => void) | undefined)[] = [];
    for (const [name, component] of inst.listComponents()) {
      if (!(component instanceof Component)) continue;
      this.core.world.guard(`detaching the ${name} of ${inst}`, () => reattachers.push(component.detach?.()));
    }
    return reattachers.filter((reattach) => reattach !== undefined);
  }

  private reattach(): void {
    for (const reattach of this.reattachers.splice(0)) this.core.world.guard("a reload", reattach);
  }

  private construct({ inst, origin }: Subject): boolean {
    const { world, bridge, origins, prefabs } = this.core;
    const prefab = origin.prefab as string;
    if (!prefabs.find(prefab)) {
      this.doomed.add(inst);
      return false;
    }
    const componentEffects = inst
      .listComponents()
      .flatMap(([, part]) => (part instanceof Component ? [...(part.effects ?? [])] : []));
    for (const effect of [...(origin.effects ?? []), ...componentEffects]) {
      effect.paused = true;
      this.paused.push(effect);
    }
    const scripted = [...(origin.scripted ?? [])].filter((name) => inst.components[name]);
    const parts = [inst, inst.entity, inst.Transform, inst.components, inst.replica];
    const tables = parts
      .map((part) => part && bridge.links.find(part))
      .filter((table) => table instanceof Table);
    const restorers = [inst.strip(), ...tables.map((table) => this.renew(table))];
    this.undoings.push(() => {
      this.detach(inst);
      for (const restore of restorers) restore();
      origins.assign(inst, origin);
    });
    const built = this.spawnInto(inst, prefab);
    if (inst.isSavedWithin) inst.persists = false;
    if (built === inst && scripted.length > 0) this.addAgain(inst, scripted);
    if (built === inst || inst === world.root || world.players.includes(inst)) return inst.IsValid();
    // Its function failed, or returned another entity than its first. It comes back from its record, if it can.
    built?.Remove();
    this.doomed.add(inst);
    return false;
  }

  /** Makes it empty, and as young as a new entity's: a post-init's writes to an older table would be journaled. */
  private renew(table: Table): () => void {
    const { stamp } = table;
    const refill = table.clear();
    table.stamp = this.core.journal.clock + 1;
    return () => {
      table.stamp = stamp;
      refill();
    };
  }

  private addAgain(inst: Entity, components: readonly string[]): void {
    const { world, origins } = this.core;
    origins.of(inst).scripted = new Set(components);
    for (const name of components) {
      if (inst.components[name] || !world.delegate.hasComponent(name)) continue;
      world.guard(`adding ${name} to ${inst}`, () => inst.AddComponent(name));
    }
  }

  private spawnInto(inst: Entity, prefab: string): Entity | undefined {
    const { world, faults, vm } = this.core;
    const { player } = world;
    // As in a start, `ThePlayer` is set only once it is built.
    if (inst === player) world.player = undefined;
    world.adopting = inst;
    try {
      return world.spawn(prefab);
    } catch (thrown) {
      const during = `rebuilding ${prefab}`;
      if (!this.onBroken(Object.assign(faults.toHost(vm.caught(thrown)), { during })))
        world.delegate.fault(thrown, during);
      return undefined;
    } finally {
      world.adopting = undefined;
      world.player = player;
    }
  }
}
