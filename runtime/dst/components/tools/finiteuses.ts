import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { numberOr, twoPlaces } from "../fighting/fighting.js";
import { findAction } from "../support/actions.js";

declare module "../../../world/entity.js" {
  interface Components {
    finiteuses?: FiniteUses;
  }
}

/** Uses left in an item. Running out is reported once; the item is never removed. */
export class FiniteUses extends Component {
  /** The cost of each action. */
  consumption = new Map<object, number>();
  ignorecombatdurabilityloss: boolean | undefined = false;
  /** It is saved even when full. */
  doesnotstartfull?: boolean;
  /** Gets the cost, action, doer, target and item; gives the cost. */
  modifyuseconsumption?: (
    cost: number,
    action: object,
    doer: Entity | undefined,
    target: Entity | undefined,
    inst: Entity,
  ) => number | undefined;
  onfinished?: (inst: Entity) => void;
  private capacity = 100;
  private left = 100;

  constructor(inst: Entity) {
    super(inst);
    this.reportWear();
  }

  get total(): number {
    return this.capacity;
  }

  set total(total: number) {
    this.capacity = total;
    this.reportWear();
  }

  get current(): number {
    return this.left;
  }

  set current(current: number) {
    this.left = current;
    this.reportWear();
  }

  override OnRemoveFromEntity(): void {
    this.inst.RemoveTag("usesdepleted");
  }

  /** Leaves `current` alone. */
  SetMaxUses(total: number): void {
    this.total = total;
  }

  /** May exceed `total`. */
  SetUses(uses: number): void {
    const hadUses = this.current > 0;
    this.current = uses;
    this.inst.PushEvent("percentusedchange", { percent: this.GetPercent() });
    if (this.current > 0) {
      if (!hadUses) this.inst.RemoveTag("usesdepleted");
      return;
    }
    this.current = 0;
    if (!hadUses) return;
    this.inst.AddTag("usesdepleted");
    this.onfinished?.(this.inst);
  }

  Use(count = 1): void {
    this.SetUses(this.current - count);
  }

  SetPercent(percent: number): void {
    this.SetUses(this.total * percent);
  }

  /** Up to `total`. */
  Repair(uses: number): void {
    this.SetUses(Math.min(this.current + uses, this.total));
  }

  GetUses(): number {
    return this.current;
  }

  GetPercent(): number {
    return this.current / this.total;
  }

  SetConsumption(action: { id?: string }, cost?: number): void {
    const twin = action.id === "MINE" ? findAction(this.world, "REMOVELUNARBUILDUP") : undefined;
    for (const key of twin ? [action, twin] : [action]) {
      if (cost === undefined) this.consumption.delete(key);
      else this.consumption.set(key, cost);
    }
  }

  override OnUsedAsItem(action: object, doer?: Entity, target?: Entity): void {
    let cost = this.consumption.get(action);
    if (cost === undefined) return;
    if (doer?.IsValid()) cost *= doer.components.efficientuser?.GetMultiplier(action) ?? 1;
    if (this.modifyuseconsumption)
      cost = numberOr(this.modifyuseconsumption(cost, action, doer, target, this.inst), 1);
    this.Use(cost);
  }

  SetOnFinished(fn?: FiniteUses["onfinished"]): void {
    this.onfinished = fn;
  }

  SetModifyUseConsumption(fn?: FiniteUses["modifyuseconsumption"]): void {
    this.modifyuseconsumption = fn;
  }

  SetDoesNotStartFull(enabled?: boolean): void {
    this.doesnotstartfull = enabled;
  }

  SetIgnoreCombatDurabilityLoss(ignore?: boolean): void {
    this.ignorecombatdurabilityloss = ignore;
  }

  IgnoresCombatDurabilityLoss(): boolean | undefined {
    return this.ignorecombatdurabilityloss;
  }

  override OnSave(): object | undefined {
    return this.current !== this.total || this.doesnotstartfull ? { uses: this.current } : undefined;
  }

  override OnLoad({ uses }: { uses?: number }): void {
    if (uses !== undefined) this.SetUses(uses);
  }

  override GetDebugString(): string {
    return `${twoPlaces(this.current)}/${Math.trunc(this.total)}`;
  }

  private reportWear(): void {
    const { repairable, forgerepairable } = this.inst.components;
    if (repairable) repairable.SetFiniteUsesRepairable(this.left < this.capacity);
    else forgerepairable?.SetRepairable(this.left < this.capacity);
  }
}
