import { truthy } from "../../../declarations/callbacks.js";
import { Component } from "../../engine/component.js";
import type { Entity, NewEntities } from "../../engine/entity.js";
import { numberOr } from "../fighting/fighting.js";
import type { ItemTest } from "../items/holder.js";
import { Countdown } from "../support/countdown.js";
import { isDead } from "../support/helpers.js";
import { type Callback, spawnAt } from "../support/surroundings.js";

declare module "../../../world/entity.js" {
  interface Components {
    childspawner?: ChildSpawner;
  }
}

interface Saved {
  childreninside?: number;
  spawning?: boolean;
  regening?: boolean;
  childrenoutside?: number[];
}

/** A home that lets its children out one by one, and replaces those that it loses. */
export class ChildSpawner extends Component {
  childname = "";
  rarechild?: string;
  rarechildchance = 0.1;
  maxchildren = 0;
  childreninside = 0;
  childrenoutside = new Map<Entity, Entity>();
  numchildrenoutside = 0;
  spawning = false;
  regening = true;
  spawnperiod = 20;
  spawnvariance = 2;
  regenperiod = 20;
  regenvariance = 2;
  spawnradius?: number;
  canspawnfn?: Callback;
  onspawned?: Callback<[child: Entity]>;
  ongohome?: Callback<[child: Entity]>;
  onchildkilledfn?: Callback<[child: Entity]>;
  onaddchild?: Callback<[count: number]>;
  onoccupied?: Callback;
  onvacate?: Callback;
  private readonly nextSpawn = new Countdown(this, () => {
    this.nextSpawn.start(this.vary(this.spawnperiod, this.spawnvariance));
    if (!this.inst.IsAsleep()) this.SpawnChild();
  });
  private readonly nextRegen = new Countdown(this, () => this.DoRegen());

  SetSpawnedFn(fn?: ChildSpawner["onspawned"]): void {
    this.onspawned = fn;
  }

  SetGoHomeFn(fn?: ChildSpawner["ongohome"]): void {
    this.ongohome = fn;
  }

  SetOnChildKilledFn(fn?: ChildSpawner["onchildkilledfn"]): void {
    this.onchildkilledfn = fn;
  }

  SetOnAddChildFn(fn?: ChildSpawner["onaddchild"]): void {
    this.onaddchild = fn;
  }

  SetOccupiedFn(fn?: ChildSpawner["onoccupied"]): void {
    this.onoccupied = fn;
  }

  SetVacateFn(fn?: ChildSpawner["onvacate"]): void {
    this.onvacate = fn;
  }

  SetRareChild(prefab?: string, chance = 0.1): void {
    this.rarechild = prefab;
    this.rarechildchance = chance;
  }

  SetSpawnPeriod(period: number, variance: number = period / 10): void {
    this.spawnperiod = period;
    this.spawnvariance = variance;
  }

  SetRegenPeriod(period: number, variance: number = period / 10): void {
    this.regenperiod = period;
    this.regenvariance = variance;
  }

  SetMaxChildren(count: number): void {
    this.maxchildren = count;
    this.childreninside = Math.max(0, count - this.numchildrenoutside);
  }

  NumChildren(): number {
    return this.childreninside + this.numchildrenoutside;
  }

  IsFull(): boolean {
    return this.NumChildren() >= this.maxchildren;
  }

  CountChildrenOutside(fn?: ItemTest): number {
    return [...this.childrenoutside.keys()].filter((child) => !fn || truthy(fn(child))).length;
  }

  StartSpawning(): void {
    this.spawning = true;
    this.nextSpawn.start(0);
  }

  StopSpawning(): void {
    this.spawning = false;
    this.nextSpawn.stop();
  }

  StartRegen(): void {
    this.regening = true;
    this.planRegen();
  }

  StopRegen(): void {
    this.regening = false;
    this.nextRegen.stop();
  }

  DoRegen(): void {
    if (!this.IsFull()) this.AddChildrenInside(1);
    this.planRegen();
  }

  AddChildrenInside(count: number): void {
    if (this.childreninside === 0) this.onoccupied?.(this.inst);
    this.childreninside += count;
    this.onaddchild?.(this.inst, count);
  }

  CanSpawn(): boolean {
    return (
      this.childreninside > 0 &&
      !isDead(this.inst) &&
      (!this.canspawnfn || truthy(this.canspawnfn(this.inst)))
    );
  }

  SpawnChild(target?: Entity, prefab?: string, radius?: number): Entity | undefined {
    if (!this.CanSpawn()) return undefined;
    const { inst } = this;
    const { random } = this.world;
    const child = spawnAt(
      inst,
      prefab ?? (this.rarechild && random.next() < this.rarechildchance ? this.rarechild : this.childname),
    );
    if (!child) return undefined;
    const { x, z } = inst.GetPosition();
    const distance = (radius ?? numberOr(this.spawnradius, 0.5)) + inst.GetPhysicsRadius(0);
    const angle = 2 * Math.PI * random.next();
    child.Transform?.SetPosition(x + distance * Math.cos(angle), 0, z - distance * Math.sin(angle));
    this.childreninside--;
    this.TakeOwnership(child);
    if (target) child.components.combat?.SetTarget(target);
    this.onspawned?.(inst, child);
    if (this.childreninside === 0) this.onvacate?.(inst);
    return child;
  }

  ReleaseAllChildren(target?: Entity, prefab?: string): Entity[] {
    return Array.from({ length: this.childreninside }, () => this.SpawnChild(target, prefab) ?? []).flat();
  }

  TakeOwnership(child: Entity): void {
    child.components.knownlocations?.RememberLocation("home", this.inst.GetPosition());
    (child.components.homeseeker ?? child.AddComponent("homeseeker")).SetHome(this.inst);
    this.childrenoutside.set(child, child);
    this.numchildrenoutside = this.childrenoutside.size;
    for (const event of ["death", "onremove", "detachchild"])
      this.listen(event, () => this.OnChildKilled(child), child);
  }

  OnChildKilled(child: Entity): void {
    if (!this.forgetChild(child)) return;
    this.onchildkilledfn?.(this.inst, child);
    this.planRegen();
  }

  GoHome(child: Entity): boolean {
    if (!this.forgetChild(child)) return false;
    this.inst.PushEvent("childgoinghome", { child });
    child.PushEvent("goinghome", { home: this.inst });
    this.ongohome?.(this.inst, child);
    child.Remove();
    this.AddChildrenInside(1);
    return true;
  }

  override LongUpdate(dt: number): void {
    this.nextRegen.skip(dt);
  }

  override OnSave(): [Saved, number[]] {
    const { childreninside, spawning, regening } = this;
    const guids = [...this.childrenoutside.keys()].map((child) => child.GUID);
    return [{ childreninside, spawning, regening, childrenoutside: guids }, guids];
  }

  override OnLoad({ childreninside = 0, spawning, regening }: Saved): void {
    this.childreninside = childreninside;
    if (spawning) this.StartSpawning();
    else this.StopSpawning();
    if (regening) this.StartRegen();
    else this.StopRegen();
  }

  override LoadPostPass(newents: NewEntities, { childrenoutside = [] }: Saved): void {
    for (const guid of Object.values(childrenoutside)) {
      const child = newents.get(guid)?.entity;
      if (child) this.TakeOwnership(child);
    }
  }

  private forgetChild(child: Entity): boolean {
    const wasOutside = this.childrenoutside.delete(child);
    this.numchildrenoutside = this.childrenoutside.size;
    return wasOutside;
  }

  private planRegen(): void {
    if (this.regening && !this.IsFull() && !this.nextRegen.isRunning)
      this.nextRegen.start(this.vary(this.regenperiod, this.regenvariance));
  }

  private vary(period: number, variance: number): number {
    return period + variance * (2 * this.world.random.next() - 1);
  }
}
