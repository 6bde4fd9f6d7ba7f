import { DEGREES, type Point, Vector3 } from "../../world/vector3.js";

/** The two steps that span a lattice, at a spacing of 1. */
export interface Geometry {
  col_offset: Point;
  row_offset: Point;
  /** How its markers are turned, in degrees. */
  gridplacer_rotation?: number;
}

export type GridType = "default" | "wall" | "snaptogrid" | "flood" | "tile";

const SQUARE: Geometry = { col_offset: { x: 1, y: 0, z: 0 }, row_offset: { x: 0, y: 0, z: 1 } };
const HEXAGON: Geometry = { ...SQUARE, row_offset: { x: -0.5, y: 0, z: Math.sqrt(3) / 2 } };

function turned({ col_offset, row_offset }: Geometry, degrees: number): Geometry {
  const cos = degrees === 90 ? 0 : Math.cos(degrees * DEGREES);
  const sin = Math.sin(degrees * DEGREES);
  const turn = ({ x, z }: Point) => new Vector3(x * cos - z * sin, 0, x * sin + z * cos);
  return { col_offset: turn(col_offset), row_offset: turn(row_offset), gridplacer_rotation: degrees % 90 };
}

/** Whether its steps are the two axes, on which no rounding error arises. */
export function isSquare({ col_offset: u, row_offset: v }: Geometry): boolean {
  return u.z === 0 && v.x === 0;
}

/** A new set each time, since scripts may change them. */
export function createGeometries() {
  return {
    SQUARE: turned(SQUARE, 0),
    DIAMOND: turned(SQUARE, 45),
    X_HEXAGON: turned(HEXAGON, 0),
    Z_HEXAGON: turned(HEXAGON, 90),
    FLAT_HEXAGON: turned(HEXAGON, 135),
    POINTY_HEXAGON: turned(HEXAGON, 45),
  };
}

export function createOrigins(): Record<GridType, Point> {
  const at = (offset: number) => new Vector3(offset, 0, offset);
  return { default: at(0), wall: at(0.5), snaptogrid: at(0), flood: at(-1), tile: at(-2) };
}
