import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { multipliers } from "../support/source-modifier-list.js";

declare module "../../../world/entity.js" {
  interface Components {
    armor?: Armor;
  }
}

/** As scripts would print it, without the noise in the last digits. */
const shown = (amount: number): number => Number(amount.toPrecision(14));

/** An item that absorbs part of each hit on its wearer, and wears out. */
export class Armor extends Component {
  condition = 100;
  maxcondition = 100;
  absorb_percent?: number;
  /** It guards only against attackers or weapons with one of these. */
  tags?: string[];
  /** Extra wear for each hit, by the attacker's or weapon's tag. */
  weakness?: Record<string, number>;
  indestructible?: boolean;
  /** Otherwise it is removed on breaking. */
  keeponfinished?: boolean;
  onfinished?: (inst: Entity) => void;
  /** Gets the item and the loss. */
  ontakedamage?: (inst: Entity, loss: number) => void;
  /** Gets the item and the amount. */
  onrepair?: (inst: Entity, amount: number) => void;
  conditionlossmultipliers = multipliers(this.inst);

  constructor(inst: Entity) {
    super(inst);
    this.listen("percentusedchange", (_, data?: { percent?: number }) => {
      if (data?.percent === undefined) return;
      const { forgerepairable, inventoryitem } = inst.components;
      forgerepairable?.SetRepairable(data.percent < 1);
      if (data.percent <= 0) inventoryitem?.owner?.PushEvent("armorbroke", { armor: inst });
    });
  }

  InitCondition(amount: number, absorb?: number): void {
    this.condition = amount;
    this.maxcondition = amount;
    this.absorb_percent = absorb;
  }

  InitIndestructible(absorb?: number): void {
    this.absorb_percent = absorb;
    this.indestructible = true;
  }

  IsIndestructible(): boolean {
    return this.indestructible === true;
  }

  SetAbsorption(absorb?: number): void {
    this.absorb_percent = absorb;
  }

  SetTags(tags?: string[]): void {
    this.tags = tags;
  }

  SetOnFinished(fn?: Armor["onfinished"]): void {
    this.onfinished = fn;
  }

  /** True unless passed false. */
  SetKeepOnFinished(keep = true): void {
    this.keeponfinished = keep;
  }

  GetPercent(): number {
    return this.condition / this.maxcondition;
  }

  IsDamaged(): boolean {
    return this.condition < this.maxcondition;
  }

  SetPercent(percent: number): void {
    this.SetCondition(this.maxcondition * percent);
  }

  SetCondition(amount: number): void {
    if (this.IsIndestructible()) return;
    this.condition = Math.min(amount, this.maxcondition);
    this.inst.PushEvent("percentusedchange", { percent: this.GetPercent() });
    if (this.condition > 0) return;
    this.condition = 0;
    this.onfinished?.(this.inst);
    if (!this.keeponfinished) this.inst.Remove();
  }

  TakeDamage(amount: number): void {
    const loss = amount * this.conditionlossmultipliers.Get();
    this.SetCondition(this.condition - loss);
    this.ontakedamage?.(this.inst, loss);
    this.inst.PushEvent("armordamaged", loss);
  }

  Repair(amount: number): void {
    this.SetCondition(this.condition + amount);
    this.onrepair?.(this.inst, amount);
  }

  CanResist(attacker?: Entity, weapon?: Entity): boolean {
    if (!this.tags) return true;
    return attacker !== undefined && this.tags.some((tag) => attacker.HasTag(tag) || weapon?.HasTag(tag));
  }

  GetAbsorption(attacker?: Entity, weapon?: Entity): number | undefined {
    return this.CanResist(attacker, weapon) ? this.absorb_percent : undefined;
  }

  AddWeakness(tag: string, wear: number): void {
    if (wear <= 0) {
      this.RemoveWeakness(tag);
      return;
    }
    this.weakness ??= {};
    this.weakness[tag] = wear;
  }

  RemoveWeakness(tag: string): void {
    if (!this.weakness) return;
    delete this.weakness[tag];
    if (Object.keys(this.weakness).length === 0) this.weakness = undefined;
  }

  /** The largest weakness. */
  GetBonusDamage(attacker?: Entity, weapon?: Entity): number {
    if (!attacker) return 0;
    let largest = 0;
    for (const [tag, wear] of Object.entries(this.weakness ?? {})) {
      if (wear > largest && (attacker.HasTag(tag) || weapon?.HasTag(tag))) largest = wear;
    }
    return largest;
  }

  override OnSave(): object | undefined {
    return this.condition === this.maxcondition ? undefined : { condition: this.condition };
  }

  override OnLoad({ condition }: { condition?: number }): void {
    if (condition !== undefined) this.SetCondition(condition);
  }

  override GetDebugString(): string {
    return `${shown(this.condition)}/${shown(this.maxcondition)}`;
  }
}
