import { declareClass } from "../declarations/declare.js";
import { Component } from "../world/component.js";
import type { Entity } from "../world/entity.js";
import type { Point } from "../world/vector3.js";
import { groundOf } from "./support/ground.js";

declare module "../world/entity.js" {
  interface Components {
    farmtiller?: FarmTiller;
  }
}

/** A hoe: makes furrows in farming soil. */
export class FarmTiller extends Component {
  static override readonly api = declareClass<FarmTiller>({
    name: "FarmTiller",
    doc: "A hoe: makes furrows in farming soil.",
    module: "components/farmtiller",
    construct: "(inst: EntityScript)",
    methods: { Till: "(pt: table, doer?: EntityScript): boolean" },
  });

  Till({ x, z }: Point, doer?: Entity): boolean {
    const map = groundOf(this.world);
    if (!map.CanTillSoilAtPoint(x, 0, z)) return false;
    map.CollapseSoilAtPoint(x, 0, z);
    this.world.spawn("farm_soil")?.Transform?.SetPosition(x, 0, z);
    doer?.PushEvent("tilling");
    return true;
  }
}
