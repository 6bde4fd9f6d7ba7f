import { truthy } from "../../../declarations/callbacks.js";
import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";

declare module "../../../world/entity.js" {
  interface Components {
    forgerepairable?: ForgeRepairable;
  }
}

/** An item that a kit of the same material restores in full. */
export class ForgeRepairable extends Component {
  /** Gets the item, the doer and the kit, which may be gone. */
  onrepaired?: (inst: Entity, doer: Entity | undefined, kit: Entity) => void;
  private material: string | undefined;
  private isWorn: boolean | undefined;

  constructor(inst: Entity) {
    super(inst);
    const { armor, fueled } = inst.components;
    if (armor) this.SetRepairable(armor.IsDamaged());
    else if (fueled) this.SetRepairable(!fueled.IsFull());
  }

  get repairmaterial(): string | undefined {
    return this.material;
  }

  set repairmaterial(material: string | undefined) {
    this.showTag(false);
    this.material = material;
    this.showTag(this.isWorn);
  }

  /** Kept current by armor, finiteuses and fueled. */
  get repairable(): boolean | undefined {
    return this.isWorn;
  }

  set repairable(repairable: boolean | undefined) {
    this.isWorn = repairable;
    this.showTag(repairable);
  }

  override OnRemoveFromEntity(): void {
    this.showTag(false);
  }

  SetRepairMaterial(material?: string): void {
    this.repairmaterial = material;
  }

  SetRepairable(repairable?: boolean): void {
    this.repairable = repairable;
  }

  SetOnRepaired(fn?: ForgeRepairable["onrepaired"]): void {
    this.onrepaired = fn;
  }

  Repair(doer: Entity | undefined, kit: Entity): boolean {
    const { forgerepair } = kit.components;
    if (!forgerepair || forgerepair.repairmaterial !== this.repairmaterial || !this.repairable) return false;
    if (!truthy(forgerepair.OnRepair(this.inst, doer))) return false;
    this.onrepaired?.(this.inst, doer, kit);
    return true;
  }

  private showTag(on: boolean | undefined): void {
    if (truthy(this.material)) this.inst.AddOrRemoveTag(`forgerepairable_${this.material}`, truthy(on));
  }
}
