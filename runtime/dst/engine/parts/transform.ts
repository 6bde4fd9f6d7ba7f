import { Transform as BaseTransform } from "../../../world/transform.js";
import type { Entity } from "../entity.js";

/** An entity's position, rotation and scale. */
export class Transform extends BaseTransform {
  declare readonly inst: Entity;
  /**
   * How many directions its art has.
   * @hidden
   */
  faces = 1;

  /** Nil: a host predicts nothing. */
  GetPredictionPosition(): number | undefined {
    return undefined;
  }

  /** Copies that entity's position, rotation and scale. */
  SetFromProxy(guid: number): void {
    const proxy = this.inst.world.entities.get(guid)?.Transform;
    if (!proxy) return;
    this.rotation = proxy.rotation;
    this.scale = proxy.scale;
    this.SetPosition(...proxy.GetWorldPosition());
  }

  /** The nearest of the four `FACING_` directions. */
  GetFacing(): number {
    return Math.round(this.rotation / 90) & 3;
  }

  SetNoFaced(): void {
    this.setFaces(1);
  }

  SetTwoFaced(): void {
    this.setFaces(2);
  }

  SetFourFaced(): void {
    this.setFaces(4);
  }

  SetSixFaced(): void {
    this.setFaces(6);
  }

  SetEightFaced(): void {
    this.setFaces(8);
  }

  /** @internal */
  override refresh(): void {
    this.inst.world.wakefulness.review(this.inst);
    super.refresh();
  }

  /** @internal */
  override resetShape(): () => void {
    const { faces } = this;
    this.faces = 1;
    const restore = super.resetShape();
    return () => {
      this.faces = faces;
      restore();
    };
  }

  private setFaces(faces: number): void {
    this.faces = faces;
    this.inst.world.events.emit("appearance", this.inst);
  }
}
