import { truthy } from "../../../declarations/callbacks.js";
import { type Point, Vector3 } from "../../../world/vector3.js";
import type { Entity } from "../../engine/entity.js";
import { isLandTile, TILE_SCALE, TILES, TileMap } from "../../engine/tile-map.js";
import type { World } from "../../engine/world.js";
import { type Area, blocks, isObstacle, NEVER_BLOCKING, Survey, searchRadius } from "./clearance.js";
import { BUILDMODE_WATER, DEFAULT_MIN_SPACING, type Recipe } from "./recipe.js";

export const TILL_SPACING = 1.25;
const DEFAULT_DEPLOY_SPACING = 2;
const HOLE_MARGIN = 0.5;
const IGNORED_BY_TILLING = [...NEVER_BLOCKING, "soil"];
const IGNORED_BY_SPELLS = [...NEVER_BLOCKING, "locomotor", "_inventoryitem", "allow_casting"];
const IGNORED_BUT_PLAYERS = NEVER_BLOCKING.filter((tag) => tag !== "player");

type SpacingOf = (other: Entity) => number | undefined;
type NearTest = (other: Entity, pt: Point, spacingSq: number) => unknown;

/** What a recipe asks of the ground. */
interface Needs {
  recipe: Recipe;
  isOnWater: boolean;
  testfn: Recipe["testfn"];
  spacing: number;
}

/** What stays the same for all the points of a survey. Reading it from scripts would cost more than the test. */
interface Surveyed {
  area: Area;
  survey?: Survey;
  needs?: Needs;
  item?: { inst: Entity | undefined; spacing: number };
}

const allowsDeploying = (hovered: Entity | undefined): boolean =>
  !hovered || hovered.HasAnyTag("player", "walkableplatform", "walkableperipheral");

/** `TheWorld.Map` in the stock game: the map, with the rules for what may be put where. */
export class Ground extends TileMap {
  private surveyed?: Surveyed;

  /**
   * Runs `tests`, which ask about many points of one area and move nothing, on one search of that area.
   * @hidden
   */
  surveying(area: Area, tests: () => void): void {
    const outer = this.surveyed;
    this.surveyed = { area };
    try {
      tests();
    } finally {
      this.surveyed = outer;
    }
  }

  IsDeployPointClear(
    pt: Point,
    inst: Entity | undefined,
    spacing: number,
    spacingSqOf?: SpacingOf,
    isNear?: NearTest,
    checkPlayers = false,
    ignored?: readonly string[],
  ): boolean {
    const { x, z } = pt;
    if (this.surveyed && !spacingSqOf && !isNear && !checkPlayers && !ignored) {
      this.surveyed.survey ??= new Survey(this.world, this.surveyed.area, spacing);
      const { survey } = this.surveyed;
      if (survey.spacing === spacing && survey.covers(x, z)) return survey.isClear(x, z, inst);
    }
    const tags =
      ignored?.map((tag) => tag.toLowerCase()) ?? (checkPlayers ? IGNORED_BUT_PLAYERS : NEVER_BLOCKING);
    return !this.world.spatial.within(x, z, searchRadius(this.world, spacing)).some((at) => {
      if (at.inst === inst || !isObstacle(at.inst, tags)) return false;
      const spacingSq = spacingSqOf?.(at.inst);
      if (isNear) return truthy(isNear(at.inst, pt, spacingSq ?? spacing ** 2));
      return typeof spacingSq === "number" ? at.distanceSqTo(x, z) < spacingSq : blocks(at, x, z, spacing);
    });
  }

  CanDeployAtPoint(pt: Point, inst?: Entity, mouseover?: Entity): boolean {
    return (
      allowsDeploying(mouseover) &&
      this.IsPassableAtPoint(pt.x, 0, pt.z) &&
      this.IsDeployPointClear(pt, inst, this.spacingOf(inst))
    );
  }

  CanDeployPlantAtPoint(pt: Point, inst?: Entity): boolean {
    return this.CanPlantAtPoint(pt.x, 0, pt.z) && this.IsDeployPointClear(pt, inst, this.spacingOf(inst));
  }

  CanDeployWallAtPoint(pt: Point, inst?: Entity): boolean {
    const centre = new Vector3(Math.floor(pt.x) + 0.5, 0, Math.floor(pt.z) + 0.5);
    const isInTheWay = (other: Entity) => {
      const at = other.Transform;
      if (!at || !other.HasTag("wall")) return at && blocks(at, centre.x, centre.z, 1);
      return Math.floor(at.worldX) === Math.floor(pt.x) && Math.floor(at.worldZ) === Math.floor(pt.z);
    };
    return (
      this.IsPassableAtPoint(centre.x, 0, centre.z) &&
      this.IsDeployPointClear(centre, inst, 1, undefined, isInTheWay)
    );
  }

  /** `data.radius` is the margin. */
  CanDeployAtPointInWater(pt: Point, inst?: Entity, mouseover?: Entity, data?: { radius?: number }): boolean {
    return (
      allowsDeploying(mouseover) &&
      this.IsOceanAtPoint(pt.x, 0, pt.z) &&
      this.IsSurroundedByWater(pt.x, 0, pt.z, data?.radius ?? 0) &&
      this.IsDeployPointClear(pt, inst, this.spacingOf(inst))
    );
  }

  CanDeployRecipeAtPoint(pt: Point, recipe: Recipe, rotation = 0): boolean {
    const { isOnWater, testfn, spacing } = this.needsOf(recipe);
    const suits = isOnWater ? this.IsOceanAtPoint(pt.x, 0, pt.z) : this.IsPassableAtPoint(pt.x, 0, pt.z);
    if (!suits || (testfn && !truthy(testfn(pt, rotation)))) return false;
    return this.IsDeployPointClear(pt, undefined, spacing);
  }

  CanCastAtPoint(pt: Point, alwaysValid = false, allowWater = false, radius = 0): boolean {
    if (
      !alwaysValid &&
      (!this.IsPassableAtPoint(pt.x, 0, pt.z, allowWater) || this.IsGroundTargetBlocked(pt))
    ) {
      return false;
    }
    return (
      radius <= 0 ||
      this.IsDeployPointClear(pt, undefined, radius, undefined, undefined, false, IGNORED_BY_SPELLS)
    );
  }

  CanPlantAtPoint(x: number, y: number | undefined, z: number): boolean {
    const tile = this.GetTileAtPoint(x, y, z);
    const flooring = this.world.globals.GROUND_FLOORING as Record<number, unknown> | undefined;
    return isLandTile(tile) && !flooring?.[tile];
  }

  CanPlaceTurfAtPoint(x: number, y: number | undefined, z: number): boolean {
    return this.GetTileAtPoint(x, y, z) === TILES.DIRT;
  }

  CanTerraformAtPoint(x: number, y: number | undefined, z: number): boolean {
    if (!this.IsLandTileAtPoint(x, y, z) || this.CanPlaceTurfAtPoint(x, y, z)) return false;
    const [centreX = x, , centreZ = z] = this.GetTileCenterPoint(x, 0, z);
    return !this.isClaimed({ x: centreX, y: 0, z: centreZ }, 0, (inst) => inst.terraform_extra_spacing);
  }

  CanTillSoilAtPoint(x: number, y: number | undefined, z: number, ignoreTile = false): boolean {
    if (!(ignoreTile ? this.CanPlantAtPoint(x, y, z) : this.IsFarmableSoilAtPoint(x, y, z))) return false;
    const pt = new Vector3(x, 0, z);
    return this.IsDeployPointClear(
      pt,
      undefined,
      TILL_SPACING,
      undefined,
      undefined,
      false,
      IGNORED_BY_TILLING,
    );
  }

  /** Tells the furrows that are too near to give way. */
  CollapseSoilAtPoint(x: number, y: number | undefined, z: number): void {
    for (const soil of this.world.sim.FindEntities(x, y, z, TILL_SPACING, ["soil"])) {
      soil.PushEvent(
        soil.GetDistanceSqToPoint(x, 0, z) < (TILL_SPACING / 2) ** 2 ? "collapsesoil" : "breaksoil",
      );
    }
  }

  IsSurroundedByWater(x: number, _y: number | undefined, z: number, radius: number): boolean {
    const steps = Math.max(1, Math.ceil((2 * radius) / TILE_SCALE));
    const offset = (step: number) => radius * ((2 * step) / steps - 1);
    for (let column = 0; column <= steps; column++) {
      for (let row = 0; row <= steps; row++) {
        if (!this.IsOceanTileAtPoint(x + offset(column), 0, z + offset(row))) return false;
      }
    }
    return true;
  }

  IsPointNearHole(pt: Point, range = HOLE_MARGIN): boolean {
    return this.isClaimed(pt, range, (inst) =>
      inst.HasTag("groundhole") ? inst.GetPhysicsRadius(0) : undefined,
    );
  }

  IsGroundTargetBlocked(pt: Point, range = HOLE_MARGIN): boolean {
    return this.isClaimed(pt, range, (inst) => inst.ground_target_blocker_radius);
  }

  private needsOf(recipe: Recipe): Needs {
    const { surveyed } = this;
    if (surveyed?.needs?.recipe === recipe) return surveyed.needs;
    const { build_mode, testfn, min_spacing = DEFAULT_MIN_SPACING } = recipe;
    const needs = { recipe, isOnWater: build_mode === BUILDMODE_WATER, testfn, spacing: min_spacing };
    if (surveyed) surveyed.needs = needs;
    return needs;
  }

  private spacingOf(inst: Entity | undefined): number {
    const { surveyed } = this;
    if (surveyed?.item && surveyed.item.inst === inst) return surveyed.item.spacing;
    const spacing = inst?.components.deployable?.DeploySpacingRadius() ?? DEFAULT_DEPLOY_SPACING;
    if (surveyed) surveyed.item = { inst, spacing };
    return spacing;
  }

  private isClaimed({ x, z }: Point, margin: number, radiusOf: SpacingOf): boolean {
    const { spatial, motion } = this.world;
    return spatial.within(x, z, Math.max(spatial.reach, motion.reach) + margin).some((at) => {
      const radius = at.inst.inlimbo ? undefined : radiusOf(at.inst);
      return radius !== undefined && at.distanceSqTo(x, z) < (radius + margin) ** 2;
    });
  }
}

export function groundOf({ map }: World): Ground {
  if (map instanceof Ground) return map;
  throw new Error("placing things needs a world whose mapType is Ground, as the stock game's is");
}
