import { DEGREES, type Point } from "../../../world/vector3.js";
import type { Entity } from "../entity.js";

export function angleTo(inst: Entity, to: Point): number {
  const from = inst.GetPosition();
  if (to.x === from.x && to.z === from.z) return inst.GetRotation();
  return Math.atan2(from.z - to.z, to.x - from.x) / DEGREES;
}

export function nearestPlayer(inst: Entity, isAlive?: boolean): [Entity | undefined, number | undefined] {
  let nearest: Entity | undefined;
  let least: number | undefined;
  for (const player of inst.world.players) {
    if (!player.entity.IsVisible() || isAlive === player.HasAnyTag("playerghost", "isdead")) continue;
    const distanceSq = inst.GetDistanceSqToInst(player);
    if (least === undefined || distanceSq < least) [nearest, least] = [player, distanceSq];
  }
  return [nearest, least];
}
