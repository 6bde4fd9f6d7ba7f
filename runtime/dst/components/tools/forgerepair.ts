import { truthy } from "../../../declarations/callbacks.js";
import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";

declare module "../../../world/entity.js" {
  interface Components {
    forgerepair?: ForgeRepair;
  }
}

/** A repair kit. */
export class ForgeRepair extends Component {
  /** Gets the kit, the target and the doer. */
  onrepaired?: (inst: Entity, target: Entity, doer?: Entity) => void;
  private material: string | undefined;

  get repairmaterial(): string | undefined {
    return this.material;
  }

  set repairmaterial(material: string | undefined) {
    if (truthy(this.material)) this.inst.RemoveTag(`forgerepair_${this.material}`);
    this.material = material;
    if (truthy(material)) this.inst.AddTag(`forgerepair_${material}`);
  }

  SetRepairMaterial(material?: string): void {
    this.repairmaterial = material;
  }

  SetOnRepaired(fn?: ForgeRepair["onrepaired"]): void {
    this.onrepaired = fn;
  }

  /** Fills the first of armor, finiteuses and fueled that it has. */
  OnRepair(target: Entity, doer?: Entity): true | undefined {
    const { armor, finiteuses, fueled } = target.components;
    const gauge = armor ?? finiteuses ?? fueled;
    if (!gauge || !(armor ? armor.IsDamaged() : gauge.GetPercent() < 1)) return undefined;
    gauge.SetPercent(1);
    this.pay();
    this.onrepaired?.(this.inst, target, doer);
    return true;
  }

  private pay(): void {
    const { finiteuses, stackable } = this.inst.components;
    if (finiteuses) finiteuses.Use(1);
    else (stackable?.Get() ?? this.inst).Remove();
  }
}
