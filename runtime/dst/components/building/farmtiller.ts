import type { Point } from "../../../world/vector3.js";
import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { groundOf } from "./ground.js";

declare module "../../../world/entity.js" {
  interface Components {
    farmtiller?: FarmTiller;
  }
}

/** A hoe: makes furrows in farming soil. */
export class FarmTiller extends Component {
  Till({ x, z }: Point, doer?: Entity): boolean {
    const map = groundOf(this.world);
    if (!map.CanTillSoilAtPoint(x, 0, z)) return false;
    map.CollapseSoilAtPoint(x, 0, z);
    this.world.spawn("farm_soil")?.Transform?.SetPosition(x, 0, z);
    doer?.PushEvent("tilling");
    return true;
  }
}
