import { DEGREES, type Point, Vector3 } from "../../../world/vector3.js";

/** The point that far along a heading, and that much higher. */
export function ahead({ x, y, z }: Point, heading: number, distance: number, rise = 0): Vector3 {
  const angle = heading * DEGREES;
  return new Vector3(x + distance * Math.cos(angle), y + rise, z - distance * Math.sin(angle));
}
