import type { Point } from "../../../world/vector3.js";
import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import type { Callback } from "../support/surroundings.js";

declare module "../../../world/entity.js" {
  interface Components {
    blinkstaff?: BlinkStaff;
  }
}

const DELAY = 0.25;

/** Moves its caster to a point, after a moment. */
export class BlinkStaff extends Component {
  frontfx?: string;
  backfx?: string;
  onblinkfn?: Callback<[point: Point, caster: Entity]>;

  SetFX(front?: string, back?: string): void {
    this.frontfx = front;
    this.backfx = back;
  }

  Blink(point: Point, caster: Entity): boolean {
    if (!this.world.map.IsPassableAtPoint(point.x, 0, point.z)) return false;
    caster.DoTaskInTime(DELAY, () => caster.Transform?.SetPosition(point.x, 0, point.z));
    this.onblinkfn?.(this.inst, point, caster);
    return true;
  }
}
