import { DEGREES, type Point, toPoint, Vector3 } from "../../../world/vector3.js";
import type { Entity } from "../entity.js";
import { EntityComponents } from "./components.js";

const POINT = "x: number | table, y?: number, z?: number";

export const placeMethods = {
  GetPosition: "(): Vector3",
  GetRotation: "(): number // In degrees.",
  GetAngleToPoint: "(x?: number | table, y?: number, z?: number): number // In degrees.",
  GetPositionAdjacentTo:
    "(target?: EntityScript, distance: number): Vector3? // That far from the target, on this side.",
  GetDistanceSqToInst: "(other: EntityScript): number // Along the ground.",
  GetDistanceSqToPoint: `(${POINT}): number // Along the ground.`,
  IsNear: "(other?: EntityScript, distance: number): boolean // Strictly nearer.",
  IsNearPlayer: "(distance: number, isAlive?: boolean): boolean",
  GetNearestPlayer: "(isAlive?: boolean): EntityScript?, number? // The player, and the squared distance.",
  GetDistanceSqToClosestPlayer: "(isAlive?: boolean): number",
  FacePoint: `(${POINT}) // Unless its state is busy.`,
  ForceFacePoint: `(${POINT})`,
  FaceAwayFromPoint: "(point: table, force?: boolean)",
  GetPhysicsRadius: "(fallback?: number): number?",
  SetPhysicsRadiusOverride: "(radius?: number)",
  SetDeploySmartRadius: "(radius?: number)",
  SetDeployExtraSpacing: "(spacing?: number)",
  SetTerraformExtraSpacing: "(spacing?: number)",
  SetGroundTargetBlockerRadius: "(radius?: number)",
  GetCurrentPlatform: "(): EntityScript?",
  GetCurrentTileType: "(): number",
  IsOnValidGround: "(): boolean",
  IsOnPassablePoint: "(allowWater?: boolean, excludeBoats?: boolean): boolean",
  IsOnOcean: "(allowBoats?: boolean): boolean",
};

/** Where it is: distances, facing and the ground beneath. Without a Transform it counts as at the origin. */
export abstract class EntityPlace extends EntityComponents {
  GetPosition(): Vector3 {
    return new Vector3(...(this.Transform?.GetWorldPosition() ?? []));
  }

  GetRotation(): number {
    return this.Transform?.GetRotation() ?? 0;
  }

  GetAngleToPoint(x?: number | Point, y?: number, z?: number): number {
    if (x === undefined) return 0;
    const to = toPoint(x, y, z);
    const from = this.GetPosition();
    if (to.x === from.x && to.z === from.z) return this.GetRotation();
    return Math.atan2(from.z - to.z, to.x - from.x) / DEGREES;
  }

  GetPositionAdjacentTo(target: Entity | undefined, distance: number): Vector3 | undefined {
    const centre = target?.GetPosition();
    return centre?.add(this.GetPosition().sub(centre).Normalize().mul(distance));
  }

  GetDistanceSqToInst({ Transform }: Entity): number {
    return this.distanceSqTo(Transform?.worldX ?? 0, Transform?.worldZ ?? 0);
  }

  GetDistanceSqToPoint(x: number | Point, _y?: number, z = 0): number {
    return typeof x === "number" ? this.distanceSqTo(x, z) : this.distanceSqTo(x.x, x.z);
  }

  IsNear(other: Entity | undefined, distance: number): boolean {
    return other !== undefined && this.GetDistanceSqToInst(other) < distance * distance;
  }

  IsNearPlayer(distance: number, isAlive?: boolean): boolean {
    return this.GetDistanceSqToClosestPlayer(isAlive) < distance * distance;
  }

  GetNearestPlayer(isAlive?: boolean): [Entity | undefined, number | undefined] {
    let nearest: Entity | undefined;
    let least: number | undefined;
    for (const player of this.world.players) {
      if (!player.entity.IsVisible() || isAlive === player.HasAnyTag("playerghost", "isdead")) continue;
      const distanceSq = this.GetDistanceSqToInst(player);
      if (least === undefined || distanceSq < least) [nearest, least] = [player, distanceSq];
    }
    return [nearest, least];
  }

  GetDistanceSqToClosestPlayer(isAlive?: boolean): number {
    return this.GetNearestPlayer(isAlive)[1] ?? Number.POSITIVE_INFINITY;
  }

  FacePoint(x: number | Point, y?: number, z?: number): void {
    if (!this.sg?.HasStateTag?.("busy")) this.ForceFacePoint(x, y, z);
  }

  ForceFacePoint(x: number | Point, y?: number, z?: number): void {
    this.Transform?.SetRotation(this.GetAngleToPoint(x, y, z));
  }

  FaceAwayFromPoint(point: Point, force?: boolean): void {
    if (force || !this.sg?.HasStateTag?.("busy"))
      this.Transform?.SetRotation(this.GetAngleToPoint(point) + 180);
  }

  GetPhysicsRadius(fallback: number): number;
  GetPhysicsRadius(fallback?: number): number | undefined;
  GetPhysicsRadius(fallback?: number): number | undefined {
    return this.physicsradiusoverride ?? this.Physics?.GetRadius() ?? fallback;
  }

  SetPhysicsRadiusOverride(radius?: number): void {
    this.physicsradiusoverride = radius;
  }

  SetDeploySmartRadius(radius?: number): void {
    this.deploy_smart_radius = radius;
    this.world.spatial.widenReach(radius);
  }

  SetDeployExtraSpacing(spacing?: number): void {
    this.deploy_extra_spacing = spacing;
    this.world.spatial.widenReach(spacing);
  }

  SetTerraformExtraSpacing(spacing?: number): void {
    this.terraform_extra_spacing = spacing;
    this.world.spatial.widenReach(spacing);
  }

  SetGroundTargetBlockerRadius(radius?: number): void {
    this.ground_target_blocker_radius = radius;
    this.world.spatial.widenReach(radius);
  }

  GetCurrentPlatform(): Entity | undefined {
    return this.attachedTo ? this.attachedTo.GetCurrentPlatform() : this.platform;
  }

  GetCurrentTileType(): number {
    return this.world.map.GetTileAtPoint(...this.GetPosition().Get());
  }

  IsOnValidGround(): boolean {
    return this.world.map.IsVisualGroundAtPoint(...this.GetPosition().Get());
  }

  IsOnPassablePoint(allowWater?: boolean, excludeBoats?: boolean): boolean {
    return this.world.map.IsPassableAtPoint(...this.GetPosition().Get(), allowWater, excludeBoats);
  }

  IsOnOcean(allowBoats?: boolean): boolean {
    return this.world.map.IsOceanAtPoint(...this.GetPosition().Get(), allowBoats);
  }

  private distanceSqTo(x: number, z: number): number {
    return this.Transform?.distanceSqTo(x, z) ?? x * x + z * z;
  }
}
