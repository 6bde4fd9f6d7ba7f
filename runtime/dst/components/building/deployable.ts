import { truthy } from "../../../declarations/callbacks.js";
import type { Point } from "../../../world/vector3.js";
import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { groundOf } from "./ground.js";

declare module "../../../world/entity.js" {
  interface Components {
    deployable?: Deployable;
  }
}

declare module "../../engine/entity.js" {
  interface Entity {
    /** @hidden */
    _custom_candeploy_fn?: (
      inst: Entity,
      pt: Point,
      mouseover?: Entity,
      deployer?: Entity,
      rot?: number,
    ) => unknown;
  }
}

export const DEPLOYMODE = {
  NONE: 0,
  DEFAULT: 1,
  ANYWHERE: 2,
  TURF: 3,
  PLANT: 4,
  WALL: 5,
  WATER: 6,
  CUSTOM: 7,
};
/** By the values of `DEPLOYSPACING`. */
const RADII = [2, 1, 0.75, 0, 3.2, 4, 1.5];
const WATER_MARGIN = 0.2;

/** An item that can be set down as something else: a wall, a plant, a trap. */
export class Deployable extends Component {
  /** Gets the item, the point, the deployer and the rotation. */
  ondeploy?: (inst: Entity, pt: Point, deployer: Entity | undefined, rot: number) => void;
  keep_in_inventory_on_deploy?: boolean;
  private readonly shared: { mode: number; spacing: number; tag?: string; usesGrid?: boolean } = {
    mode: DEPLOYMODE.DEFAULT,
    spacing: 0,
  };

  constructor(inst: Entity) {
    super(inst);
    inst.AddTag("deployable");
    this.mode = DEPLOYMODE.DEFAULT;
  }

  get mode(): number {
    return this.shared.mode;
  }

  set mode(mode: number) {
    this.shared.mode = mode;
    this.inst.replica.inventoryitem?.SetDeployMode(mode);
  }

  /** One of `DEPLOYSPACING`. */
  get spacing(): number {
    return this.shared.spacing;
  }

  set spacing(spacing: number) {
    this.shared.spacing = spacing;
    this.inst.replica.inventoryitem?.SetDeploySpacing(spacing);
  }

  /** The deployer must have it. */
  get restrictedtag(): string | undefined {
    return this.shared.tag;
  }

  set restrictedtag(tag: string | undefined) {
    this.shared.tag = tag;
    this.inst.replica.inventoryitem?.SetDeployRestrictedTag(tag);
  }

  get usegridplacer(): boolean | undefined {
    return this.shared.usesGrid;
  }

  set usegridplacer(use: boolean | undefined) {
    this.shared.usesGrid = use;
    this.inst.replica.inventoryitem?.SetUseGridPlacer(use);
  }

  SetDeployMode(mode = DEPLOYMODE.DEFAULT): void {
    this.mode = mode;
  }

  GetDeployMode(): number {
    return this.mode;
  }

  SetDeploySpacing(spacing = 0): void {
    this.spacing = spacing;
  }

  SetUseGridPlacer(use?: boolean): void {
    this.usegridplacer = use || undefined;
  }

  DeploySpacingRadius(): number {
    const radii = this.world.globals.DEPLOYSPACING_RADIUS as number[] | undefined;
    // Scripts' table has the keys 0, 1, 2 and so on, and so looks like a list that starts at its key 1.
    return (radii ? radii[this.spacing - 1] : RADII[this.spacing]) ?? 2;
  }

  IsDeployable(deployer?: Entity): boolean {
    if (this.restrictedtag && !deployer?.HasTag(this.restrictedtag)) return false;
    return !deployer?.components.rider?.IsRiding();
  }

  CanDeploy(pt: Point, mouseover?: Entity, deployer?: Entity, rot?: number): boolean {
    if (!this.IsDeployable(deployer)) return false;
    const { inst } = this;
    const map = groundOf(this.world);
    switch (this.mode) {
      case DEPLOYMODE.DEFAULT:
        return map.CanDeployAtPoint(pt, inst, mouseover);
      case DEPLOYMODE.ANYWHERE:
        return map.IsPassableAtPoint(pt.x, 0, pt.z);
      case DEPLOYMODE.TURF:
        return map.CanPlaceTurfAtPoint(pt.x, 0, pt.z);
      case DEPLOYMODE.PLANT:
        return map.CanDeployPlantAtPoint(pt, inst);
      case DEPLOYMODE.WALL:
        return map.CanDeployWallAtPoint(pt, inst);
      case DEPLOYMODE.WATER:
        return map.CanDeployAtPointInWater(pt, inst, mouseover, { radius: WATER_MARGIN });
      case DEPLOYMODE.CUSTOM:
        return inst._custom_candeploy_fn
          ? truthy(inst._custom_candeploy_fn(inst, pt, mouseover, deployer, rot))
          : map.CanDeployAtPoint(pt, inst, mouseover);
      default:
        return false;
    }
  }

  /** Consumes nothing. */
  Deploy(pt: Point, deployer?: Entity, rot?: number): true | undefined {
    if (!this.CanDeploy(pt, undefined, deployer, rot)) return undefined;
    const { inst } = this;
    const isPlant = inst.HasTag("deployedplant");
    if (this.ondeploy) this.ondeploy(inst, pt, deployer, rot ?? 0);
    deployer?.PushEvent("deployitem", { prefab: inst.prefab });
    if (isPlant) this.world.root?.PushEvent("itemplanted", { doer: deployer, pos: pt });
    return true;
  }

  override OnRemoveFromEntity(): void {
    this.mode = DEPLOYMODE.NONE;
    this.restrictedtag = undefined;
    this.inst.RemoveTag("deployable");
  }
}
