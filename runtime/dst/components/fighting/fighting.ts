import type { Point } from "../../../world/vector3.js";
import type { Entity } from "../../engine/entity.js";
import type { World } from "../../engine/world.js";

/** Components that a fight consults if they are there, whether the stock game or a mod supplies them. */
interface OptionalComponents {
  catcher: { StartWatching(projectile: Entity): void };
  electricattacks: object;
  playercontroller: { RefreshReticule?(item?: Entity): void };
  saddler: { GetBonusDamage(target?: Entity): number };
  sleeper: { IsInDeepSleep?(): boolean };
  moisture: { GetMoisturePercent(): number };
  burnable: { IsBurning(): boolean; IsSmoldering(): boolean; canlight?: boolean };
}

export function optionalComponent<Name extends keyof OptionalComponents>(
  inst: Entity | undefined,
  name: Name,
) {
  return inst?.components[name] as OptionalComponents[Name] | undefined;
}

export function isPvp(world: World): boolean {
  return Boolean((world.globals.TheNet as { GetPVPEnabled?(): unknown } | undefined)?.GetPVPEnabled?.());
}

/** Whether the ground takes the item's spell. A bare map knows no blockers, only what is passable. */
export function canCastAt(item: Entity, pos: Point): boolean {
  const { alwaysvalid = false, allowwater = false, deployradius = 0 } = item.components.aoetargeting ?? {};
  const { map } = item.world;
  const { CanCastAtPoint } = map as { CanCastAtPoint?: (...args: unknown[]) => boolean };
  if (CanCastAtPoint) return CanCastAtPoint.call(map, pos, alwaysvalid, allowwater, deployradius);
  return alwaysvalid || map.IsPassableAtPoint(pos.x, 0, pos.z, allowwater);
}

/** A callback's result, where giving nothing is allowed. */
export function numberOr(value: unknown, fallback: number): number {
  return typeof value === "number" ? value : fallback;
}

/** As `%.2f` prints it: an exact half goes to the even digit, where `toFixed` rounds it up. */
export function twoPlaces(value: number): string {
  const isHalfway = Math.abs(value * 8) % 2 === 1;
  return (isHalfway ? Math.round(value * 50) / 50 : value).toFixed(2);
}
