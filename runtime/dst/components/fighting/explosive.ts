import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { sizeOf } from "../items/holder.js";
import { type Callback, nearby } from "../support/surroundings.js";

declare module "../../../world/entity.js" {
  interface Components {
    explosive?: Explosive;
  }
}

/** Blows up when it has burnt: hurts, works and ignites what is near. */
export class Explosive extends Component {
  explosiverange = 3;
  explosivedamage = 200;
  buildingdamage = 10;
  lightonexplode = true;
  attacker?: Entity;
  onexplodefn?: Callback;

  SetOnExplodeFn(fn?: Explosive["onexplodefn"]): void {
    this.onexplodefn = fn;
  }

  SetAttacker(value?: Entity): void {
    this.attacker = value;
  }

  OnBurnt(): void {
    const { inst } = this;
    const count = sizeOf(inst);
    this.onexplodefn?.(inst);
    for (const victim of nearby(inst, this.explosiverange)) {
      const { workable } = victim.components;
      if (victim.IsValid() && workable?.CanBeWorked()) workable.WorkedBy(inst, this.buildingdamage * count);
      if (!victim.IsValid()) continue;
      if (this.lightonexplode && !victim.components.fueled && !victim.HasTag("burnt"))
        victim.components.burnable?.Ignite();
      victim.components.combat?.GetAttacked(this.attacker ?? inst, this.explosivedamage * count);
      victim.PushEvent("explosion", { explosive: inst });
    }
    this.world.root?.PushEvent("explosion", { damage: this.explosivedamage });
    inst.Remove();
  }
}
