import { type Point, Vector3 } from "../../world/vector3.js";
import type { Geometry } from "./geometry.js";

export type Cell = [column: number, row: number];

const TOLERANCE = 1e-9;
/** Nearer than this, a point counts as on the lattice. */
const ON_LATTICE = 1e-6;

export function checkPoint(value: Partial<Point> | undefined, name: string): Vector3 {
  const x = value?.x;
  const z = value?.z;
  if (typeof x !== "number" || typeof z !== "number" || !Number.isFinite(x + z)) {
    throw new TypeError(`${name} must be a point with a finite x and z, such as a Vector3`);
  }
  return new Vector3(x, value?.y, z);
}

/** The points origin + column × u + row × v, for whole columns and rows. */
export class Lattice {
  private readonly area: number;
  /** Of the angle between the steps. */
  private readonly cosine: number;
  /** 1 if the steps are 60 degrees apart, -1 if 120, and else 0. */
  private readonly slant: number;

  private constructor(
    private readonly u: Point,
    private readonly v: Point,
    private readonly origin: Point,
    readonly spacing: number,
    readonly markerRotation: number,
  ) {
    this.area = u.x * v.z - u.z * v.x;
    this.cosine = this.dot([1, 0], [0, 1]) / Math.sqrt(this.lengthSq(1, 0) * this.lengthSq(0, 1));
    this.slant = Math.abs(Math.abs(this.cosine) - 0.5) < 1e-3 ? Math.sign(this.cosine) : 0;
  }

  static of(geometry: Geometry, spacing: number, origin: Point): Lattice {
    if (!(spacing > 0 && Number.isFinite(spacing))) {
      throw new RangeError(`a grid's spacing must be a positive number, not ${spacing}`);
    }
    const step = (name: "col_offset" | "row_offset"): Point => {
      const { x, z } = checkPoint(geometry[name], `a geometry's ${name}`);
      return { x: x * spacing, y: 0, z: z * spacing };
    };
    const rotation = geometry.gridplacer_rotation ?? 0;
    const lattice = new Lattice(step("col_offset"), step("row_offset"), origin, spacing, rotation);
    if (!(Math.abs(lattice.area) > TOLERANCE * lattice.lengthSq(1, 0) + TOLERANCE * lattice.lengthSq(0, 1))) {
      throw new RangeError("a geometry's col_offset and row_offset must not be zero or parallel");
    }
    return lattice;
  }

  xAt(column: number, row: number): number {
    return this.u.x * column + this.v.x * row + this.origin.x;
  }

  zAt(column: number, row: number): number {
    return this.u.z * column + this.v.z * row + this.origin.z;
  }

  snap(pt: Point): Vector3 {
    const [column, row] = this.nearest(pt);
    return new Vector3(this.xAt(column, row), this.origin.y, this.zAt(column, row));
  }

  nearest(pt: Point): Cell {
    const { u, v, origin, area } = this;
    const x = pt.x - origin.x;
    const z = pt.z - origin.z;
    const column = (v.z * x - v.x * z) / area;
    const row = (u.x * z - u.z * x) / area;
    // Rounding each index is right only where the steps are at right angles.
    if (Math.abs(this.cosine) < TOLERANCE) return [Math.floor(column + 0.5), Math.floor(row + 0.5)];
    return this.nearestCorner(column, row);
  }

  /** A patch lies around (0, 0). It is a hexagon on a hexagonal lattice, and else a parallelogram. */
  isInPatch(column: number, row: number, size: number): boolean {
    return Math.max(Math.abs(column), Math.abs(row), Math.abs(column + this.slant * row)) <= size;
  }

  patch(size: number): Cell[] {
    const cells: Cell[] = [];
    for (let column = -size; column <= size; column++) {
      for (let row = -size; row <= size; row++) {
        if (this.isInPatch(column, row, size)) cells.push([column, row]);
      }
    }
    return cells;
  }

  /** How far a patch reaches from its centre, at most. */
  radiusOf(size: number): number {
    return (size + 1) * Math.sqrt(Math.max(this.lengthSq(1, 1), this.lengthSq(1, -1)));
  }

  /** This lattice, slid if need be so that `pt` is one of its points. */
  through(pt: Point): Lattice {
    const near = this.snap(pt);
    const [dx, dz] = [pt.x - near.x, pt.z - near.z];
    if (Math.hypot(dx, dz) < ON_LATTICE) return this;
    const origin = { x: this.origin.x + dx, y: this.origin.y, z: this.origin.z + dz };
    return new Lattice(this.u, this.v, origin, this.spacing, this.markerRotation);
  }

  equals(other: Lattice): boolean {
    const same = (a: Point, b: Point) => Math.abs(a.x - b.x) + Math.abs(a.z - b.z) < TOLERANCE;
    return same(this.u, other.u) && same(this.v, other.v) && same(this.origin, other.origin);
  }

  /** In a basis of the two shortest steps, the nearest point is a corner of the cell that holds the place. */
  private nearestCorner(column: number, row: number): Cell {
    const [a, b] = this.shortestSteps();
    const sign = a[0] * b[1] - a[1] * b[0];
    const alongA = Math.floor((column * b[1] - row * b[0]) * sign);
    const alongB = Math.floor((row * a[0] - column * a[1]) * sign);
    let best: Cell = [0, 0];
    let least = Number.POSITIVE_INFINITY;
    for (const i of [alongA + 1, alongA]) {
      for (const j of [alongB + 1, alongB]) {
        // Adding zero turns -0 into 0.
        const corner: Cell = [a[0] * i + b[0] * j + 0, a[1] * i + b[1] * j + 0];
        const distanceSq = this.lengthSq(corner[0] - column, corner[1] - row);
        if (distanceSq < least) [best, least] = [corner, distanceSq];
      }
    }
    return best;
  }

  /** Lagrange's reduction. */
  private shortestSteps(): [Cell, Cell] {
    let short: Cell = [1, 0];
    let long: Cell = [0, 1];
    for (;;) {
      if (this.dot(long, long) < this.dot(short, short)) [short, long] = [long, short];
      const overlap = this.dot(short, long) / this.dot(short, short);
      if (Math.abs(overlap) <= 0.5 + ON_LATTICE) return [short, long];
      const times = Math.round(overlap);
      long = [long[0] - times * short[0], long[1] - times * short[1]];
    }
  }

  private lengthSq(columns: number, rows: number): number {
    const { u, v } = this;
    return (u.x * columns + v.x * rows) ** 2 + (u.z * columns + v.z * rows) ** 2;
  }

  private dot(a: Cell, b: Cell): number {
    const { u, v } = this;
    return (
      (u.x * a[0] + v.x * a[1]) * (u.x * b[0] + v.x * b[1]) +
      (u.z * a[0] + v.z * a[1]) * (u.z * b[0] + v.z * b[1])
    );
  }
}
