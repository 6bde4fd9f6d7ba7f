import type { Point } from "../../../world/vector3.js";
import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { componentOf } from "../support/helpers.js";
import { tuning } from "../support/tuning.js";

declare module "../../../world/entity.js" {
  interface Components {
    stackable?: Stackable;
  }
}

declare module "../../engine/entity.js" {
  interface Replicas {
    stackable?: StackableReplica;
  }
}

interface Perishing {
  perishremainingtime?: number;
  Dilute(count: number, timeLeft?: number): void;
}

/** One entity that stands for several like items. */
export class Stackable extends Component {
  /** The limit, while it is being ignored. */
  originalmaxsize?: number;
  /** Gets the part that was split off, then this stack. */
  ondestack?: (part: Entity, stack: Entity) => void;
  private size = 1;
  private limit = 1;

  constructor(inst: Entity) {
    super(inst);
    this.stacksize = 1;
    this.maxsize = tuning(inst.world, "STACK_SIZE_MEDITEM");
  }

  get stacksize(): number {
    return this.size;
  }

  set stacksize(size: number) {
    this.size = size;
    this.inst.replica.stackable?.SetStackSize(size);
  }

  get maxsize(): number {
    return this.originalmaxsize === undefined ? this.limit : Number.POSITIVE_INFINITY;
  }

  set maxsize(size: number) {
    this.limit = size;
    if (this.originalmaxsize !== undefined) this.originalmaxsize = size;
    this.inst.replica.stackable?.SetMaxSize(size);
  }

  StackSize(): number {
    return this.stacksize;
  }

  IsStack(): boolean {
    return this.stacksize > 1;
  }

  IsFull(): boolean {
    return this.stacksize >= this.maxsize;
  }

  IsOverStacked(): boolean {
    return this.stacksize > this.limit;
  }

  RoomLeft(): number {
    return this.maxsize - this.stacksize;
  }

  SetStackSize(size: number): void {
    this.resize(size);
  }

  SetIgnoreMaxSize(ignore?: boolean): void {
    this.originalmaxsize = ignore ? this.limit : undefined;
    this.inst.replica.stackable?.SetIgnoreMaxSize(ignore);
  }

  SetOnDeStack(fn?: (part: Entity, stack: Entity) => void): void {
    this.ondestack = fn;
  }

  /** Splits off a new entity, or gives this one if the count covers it. */
  Get(count = 1): Entity {
    const { inst } = this;
    if (this.stacksize <= count) return inst;
    const part = inst.prefab === undefined ? undefined : this.world.spawn(inst.prefab);
    if (!part) throw new Error(`cannot split the stack ${inst}: it has no prefab to spawn`);
    part.skinname = inst.skinname;
    this.SetStackSize(this.stacksize - count);
    part.components.stackable?.SetStackSize(count);
    this.ondestack?.(part, inst);
    const [fresh, aged] = [
      componentOf<Perishing>(part, "perishable"),
      componentOf<Perishing>(inst, "perishable"),
    ];
    if (fresh && aged) fresh.perishremainingtime = aged.perishremainingtime;
    const held = inst.components.inventoryitem;
    if (held?.owner) part.components.inventoryitem?.OnPutInInventory(held.owner);
    if (held) part.components.inventoryitem?.InheritMoisture(held.GetMoisture(), held.IsWet());
    return part;
  }

  /** Merges a like item; gives what did not fit. */
  Put(item: Entity, from?: Point): Entity | undefined {
    const { inst } = this;
    if (item === inst) throw new Error("cannot put a stack on itself");
    const other = item.components.stackable;
    if (!other || item.prefab !== inst.prefab || item.skinname !== inst.skinname) return undefined;
    const moved = Math.min(other.stacksize, this.RoomLeft());
    const left = other.stacksize - moved;
    const timeLeft = componentOf<Perishing>(item, "perishable")?.perishremainingtime;
    componentOf<Perishing>(inst, "perishable")?.Dilute(moved, timeLeft);
    inst.components.inventoryitem?.DiluteMoisture(item, moved);
    if (left > 0) other.resize(left, from);
    else item.Remove();
    this.resize(this.stacksize + moved, from);
    return left > 0 ? item : undefined;
  }

  override OnSave(): object | undefined {
    return this.stacksize === 1 ? undefined : { stack: this.stacksize };
  }

  override OnLoad({ stack }: { stack?: number }): void {
    this.resize(stack ?? this.stacksize);
  }

  override GetDebugString(): string {
    return `${this.stacksize}/${this.maxsize}`;
  }

  private resize(stacksize: number, src_pos?: Point): void {
    const oldstacksize = this.stacksize;
    this.stacksize = stacksize;
    this.inst.PushEvent("stacksizechange", { stacksize, oldstacksize, src_pos });
  }
}

/** What a client would know of a stack. */
export class StackableReplica extends Component {
  private size = 1;
  private limit = 1;
  private isUnlimited = false;

  SetStackSize(size: number): void {
    this.size = size;
  }

  SetMaxSize(size: number): void {
    this.limit = size;
  }

  SetIgnoreMaxSize(ignore = false): void {
    this.isUnlimited = ignore;
  }

  StackSize(): number {
    return this.size;
  }

  MaxSize(): number {
    return this.isUnlimited ? Number.POSITIVE_INFINITY : this.limit;
  }

  OriginalMaxSize(): number {
    return this.limit;
  }

  IsStack(): boolean {
    return this.StackSize() > 1;
  }

  IsFull(): boolean {
    return this.StackSize() >= this.MaxSize();
  }

  IsOverStacked(): boolean {
    return this.StackSize() > this.OriginalMaxSize();
  }
}
