import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";

declare module "../../../world/entity.js" {
  interface Components {
    parryweapon?: ParryWeapon;
  }
}

/** From 0 to 180. */
function degreesApart(a: number, b: number): number {
  const turn = Math.abs(a - b) % 360;
  return Math.min(turn, 360 - turn);
}

/** An item that turns aside blows from the front. */
export class ParryWeapon extends Component {
  /** The whole width that it guards, in degrees. */
  arc = 178;
  /** Gets the item and its wielder. */
  onpreparryfn?: (inst: Entity, doer?: Entity) => void;
  /** Gets the item, its wielder, the attacker and the damage. */
  onparryfn?: (inst: Entity, doer: Entity, attacker: Entity, damage?: number) => void;

  constructor(inst: Entity) {
    super(inst);
    inst.AddTag("parryweapon");
  }

  override OnRemoveFromEntity(): void {
    this.inst.RemoveTag("parryweapon");
  }

  SetParryArc(arc: number): void {
    this.arc = arc;
  }

  SetOnPreParryFn(fn?: ParryWeapon["onpreparryfn"]): void {
    this.onpreparryfn = fn;
  }

  SetOnParryFn(fn?: ParryWeapon["onparryfn"]): void {
    this.onparryfn = fn;
  }

  OnPreParry(doer?: Entity): void {
    this.onpreparryfn?.(this.inst, doer);
  }

  /** Sends `combat_parry`. */
  EnterParryState(doer: Entity, rot?: number, duration?: number): void {
    doer.PushEvent("combat_parry", { weapon: this.inst, direction: rot, duration });
  }

  TryParry(doer: Entity, attacker?: Entity, damage?: number, _weapon?: Entity, stimuli?: unknown): boolean {
    if (!attacker || attacker.HasTag("groundspike")) return false;
    if (stimuli !== undefined && stimuli !== "stun") return false;
    const isGuarded = (bearing: number) => degreesApart(doer.GetRotation(), bearing) < this.arc / 2;
    // A charge that has overshot still came from the front.
    const isCharge = attacker.components.locomotor !== undefined && isGuarded(attacker.GetRotation() + 180);
    if (!isCharge && !isGuarded(doer.GetAngleToPoint(attacker.GetPosition()))) return false;
    this.onparryfn?.(this.inst, doer, attacker, damage);
    return true;
  }
}
