import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";

declare module "../../../world/entity.js" {
  interface Components {
    wateryprotection?: WateryProtection;
  }
}

/** A splash: puts out fires, and cools and wets what it reaches. */
export class WateryProtection extends Component {
  protection_dist = 4;
  addcoldness = 0;
  addwetness = 0;
  temperaturereduction = 0;
  extinguish = true;
  extinguishheatpercent = 0;
  ignoretags: string[] = ["FX", "DECOR", "INLIMBO", "burnt"];

  AddIgnoreTag(tag: string): void {
    this.ignoretags.push(tag);
  }

  ApplyProtectionToEntity(target: Entity, keepFire?: boolean): void {
    const { burnable, freezable, temperature, moisture } = target.components;
    if (this.extinguish && !keepFire) burnable?.Extinguish(true, this.extinguishheatpercent);
    if (this.addcoldness > 0) freezable?.AddColdness(this.addcoldness);
    temperature?.SetTemperature(temperature.GetCurrent() - this.temperaturereduction);
    moisture?.DoDelta(this.addwetness * (1 - moisture.GetWaterproofness()));
  }

  SpreadProtectionAtPoint(
    x: number,
    y: number,
    z: number,
    radius = this.protection_dist,
    keepFire?: boolean,
  ): void {
    for (const target of this.world.sim.FindEntities(x, y, z, radius, undefined, this.ignoretags))
      this.ApplyProtectionToEntity(target, keepFire);
  }

  SpreadProtection(at: Entity, radius?: number, keepFire?: boolean): void {
    this.SpreadProtectionAtPoint(...at.GetPosition().Get(), radius, keepFire);
  }
}
