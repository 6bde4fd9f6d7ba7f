import type { Entity } from "../../engine/entity.js";
import type { Transform } from "../../engine/parts/transform.js";
import type { World } from "../../engine/world.js";

/** In lower case, as entities keep them. */
export const NEVER_BLOCKING: readonly string[] = [
  "noblock",
  "player",
  "fx",
  "inlimbo",
  "decor",
  "walkableplatform",
  "walkableperipheral",
  "isdead",
];

const ITEM_RADIUS = 0.5;
const BIN_SIZE = 2;
const MAX_BINS_A_SIDE = 64;

/** Whether it takes up room on the ground. */
export function isObstacle(inst: Entity, ignored = NEVER_BLOCKING): boolean {
  const { tagSet } = inst;
  if (tagSet?.has("classified")) return false;
  if (tagSet) for (const tag of ignored) if (tagSet.has(tag)) return false;
  return !inst.hidden && !inst.attachedTo && (!inst.components.placer || inst.HasTag("player"));
}

/** How far from `other` something must stay that wants `spacing` around itself. */
function requiredDistance(other: Entity, spacing: number): number {
  if (spacing === 0 && other.HasTag("structure")) return other.deploy_extra_spacing ?? 0;
  if (other.deploy_smart_radius !== undefined) return other.deploy_smart_radius + spacing / 2;
  if (other.deploy_extra_spacing !== undefined) return Math.max(other.deploy_extra_spacing, spacing);
  if (!other.components.inventoryitem) return spacing;
  return Math.min(spacing, other.GetPhysicsRadius(ITEM_RADIUS) + spacing / 2);
}

/** No obstacle further away than this can block a point. */
export function searchRadius(world: World, spacing: number): number {
  return Math.max(spacing, world.spatial.reach + spacing / 2);
}

export function blocks(at: Transform, x: number, z: number, spacing: number): boolean {
  const limit = requiredDistance(at.inst, spacing);
  return at.distanceSqTo(x, z) < limit * limit;
}

/** A round patch of ground. */
export interface Area {
  x: number;
  z: number;
  radius: number;
}

/** One obstacle's claim on the ground. */
interface Claim {
  inst: Entity;
  x: number;
  z: number;
  limitSq: number;
}

/**
 * The obstacles of an area at one spacing, each filed under every bin that it reaches into.
 * A point is then tested against its own bin alone, which pays when there are hundreds to test.
 */
export class Survey {
  private readonly bins: (Claim[] | undefined)[];
  private readonly binSize: number;
  private readonly side: number;

  constructor(
    world: World,
    private readonly area: Area,
    readonly spacing: number,
  ) {
    this.binSize = Math.max(BIN_SIZE, (2 * area.radius) / MAX_BINS_A_SIDE);
    this.side = Math.floor((2 * area.radius) / this.binSize) + 1;
    this.bins = new Array(this.side * this.side);
    for (const at of world.spatial.within(area.x, area.z, area.radius + searchRadius(world, spacing))) {
      if (isObstacle(at.inst)) this.file(at);
    }
  }

  covers(x: number, z: number): boolean {
    const { area } = this;
    const dx = x - area.x;
    const dz = z - area.z;
    return dx * dx + dz * dz <= area.radius * area.radius;
  }

  isClear(x: number, z: number, except: Entity | undefined): boolean {
    const claims = this.bins[this.binOf(z - this.area.z) * this.side + this.binOf(x - this.area.x)];
    if (!claims) return true;
    for (const claim of claims) {
      const dx = claim.x - x;
      const dz = claim.z - z;
      if (dx * dx + dz * dz < claim.limitSq && claim.inst !== except) return false;
    }
    return true;
  }

  private file({ inst, worldX: x, worldZ: z }: Transform): void {
    const limit = requiredDistance(inst, this.spacing);
    const claim = { inst, x, z, limitSq: limit * limit };
    const left = this.binOf(x - this.area.x - limit);
    const right = this.binOf(x - this.area.x + limit);
    const bottom = this.binOf(z - this.area.z + limit);
    for (let row = this.binOf(z - this.area.z - limit); row <= bottom; row++) {
      for (let bin = row * this.side + left; bin <= row * this.side + right; bin++) {
        const claims = this.bins[bin];
        if (claims) claims.push(claim);
        else this.bins[bin] = [claim];
      }
    }
  }

  private binOf(offset: number): number {
    return Math.max(0, Math.min(this.side - 1, Math.floor((offset + this.area.radius) / this.binSize)));
  }
}
