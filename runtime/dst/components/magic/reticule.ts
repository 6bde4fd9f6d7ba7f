import { truthy } from "../../../declarations/callbacks.js";
import type { Point, Vector3 } from "../../../world/vector3.js";
import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { canCastAt } from "../fighting/fighting.js";

declare module "../../../world/entity.js" {
  interface Components {
    reticule?: Reticule;
  }
}

type Colour = [number, number, number, number];

/** The marker that shows where an item is aimed. */
export class Reticule extends Component {
  /** The marker, while it is shown. */
  reticule?: Entity;
  reticuleprefab = "reticule";
  pingprefab?: string;
  validcolour: Colour = [0.8, 131 / 255, 57 / 255, 1];
  invalidcolour: Colour = [1, 0, 0, 1];
  ease = false;
  smoothing = 6.66;
  mouseenabled = false;
  ispassableatallpoints?: boolean;
  targetpos?: Point;
  /** Gets the item; gives the point when the mouse does not. */
  targetfn?: (inst: Entity) => Point | undefined;
  /** Gets the item and the mouse's point; gives the point. */
  mousetargetfn?: (inst: Entity, mouse: Vector3) => Point | undefined;
  /** Gets the item, point, marker, `ease`, `smoothing` and dt. */
  updatepositionfn?: (
    inst: Entity,
    pos: Point,
    marker: Entity,
    ...easing: [boolean?, number?, number?]
  ) => void;
  /** Gets the item, marker and point. */
  validfn?: (inst: Entity, marker: Entity, pos: Point) => unknown;
  shouldhidefn?: (inst: Entity) => unknown;

  CreateReticule(): void {
    this.reticule ??= this.world.spawn(this.reticuleprefab);
    this.inst.StartWallUpdatingComponent(this);
    this.OnWallUpdate();
  }

  DestroyReticule(): void {
    this.inst.StopWallUpdatingComponent(this);
    this.reticule?.Remove();
    this.reticule = undefined;
  }

  UpdatePosition(dt?: number): void {
    const { inst, reticule: marker, targetpos: pos } = this;
    if (!marker || !pos) return;
    const isOpen = this.ispassableatallpoints || canCastAt(inst, pos);
    const isValid = isOpen && (!this.validfn || truthy(this.validfn(inst, marker, pos)));
    marker.AnimState?.SetMultColour(...(isValid ? this.validcolour : this.invalidcolour));
    if (this.updatepositionfn) {
      this.updatepositionfn(inst, pos, marker, this.ease, this.smoothing, dt);
      return;
    }
    const { x, z } = marker.GetPosition();
    const share = this.ease && dt !== undefined ? Math.min(1, dt * this.smoothing) : 1;
    marker.Transform?.SetPosition(x + (pos.x - x) * share, 0, z + (pos.z - z) * share);
  }

  PingReticuleAt(pos?: Point): void {
    const ping = pos && this.pingprefab !== undefined ? this.world.spawn(this.pingprefab) : undefined;
    if (!pos || !ping) return;
    ping.AnimState?.SetMultColour(...this.validcolour);
    if (this.updatepositionfn) this.updatepositionfn(this.inst, pos, ping);
    else ping.Transform?.SetPosition(pos.x, 0, pos.z);
  }

  ShouldHide(): boolean {
    return truthy(this.shouldhidefn?.(this.inst));
  }

  override OnWallUpdate(dt?: number): void {
    const { input } = this.world;
    const mouse = this.mouseenabled && !input.ControllerAttached() ? input.GetWorldPosition() : undefined;
    const aimed = mouse ? (this.mousetargetfn?.(this.inst, mouse) ?? mouse) : this.targetfn?.(this.inst);
    this.targetpos = aimed ?? this.targetpos;
    // The mouse is followed exactly; only a controller's aim is eased.
    this.UpdatePosition(mouse ? undefined : dt);
  }

  override OnRemoveFromEntity(): void {
    this.DestroyReticule();
  }

  override OnRemoveEntity(): void {
    this.DestroyReticule();
  }
}
