import type { ClassDeclaration } from "../declarations/declare.js";

/**
 * A point or direction. The ground is the x/z plane.
 * @module vector3
 * @construct
 * @lightweight
 */
export class Vector3 {
  declare static readonly api: ClassDeclaration;

  constructor(
    public x = 0,
    public y = 0,
    public z = 0,
  ) {}

  Get(): Triple {
    return [this.x, this.y, this.z];
  }

  Dot(other: Point): number {
    return this.x * other.x + this.y * other.y + this.z * other.z;
  }

  Cross(other: Point): Vector3 {
    const { x, y, z } = other;
    return new Vector3(this.y * z - this.z * y, this.z * x - this.x * z, this.x * y - this.y * x);
  }

  Length(): number {
    return Math.sqrt(this.LengthSq());
  }

  LengthSq(): number {
    return this.Dot(this);
  }

  Dist(other: Point): number {
    return Math.sqrt(this.DistSq(other));
  }

  DistSq(other: Point): number {
    return (this.x - other.x) ** 2 + (this.y - other.y) ** 2 + (this.z - other.z) ** 2;
  }

  /** In place; a zero vector stays zero. */
  Normalize(): this {
    const length = this.Length();
    if (length > 0) {
      this.x /= length;
      this.y /= length;
      this.z /= length;
    }
    return this;
  }

  GetNormalized(): Vector3 {
    return this.div(this.Length());
  }

  GetNormalizedAndLength(): [Vector3, number] {
    const length = this.Length();
    return [this.div(length > 0 ? length : 1), length];
  }

  /** In place. */
  Invert(): this {
    this.x = -this.x;
    this.y = -this.y;
    this.z = -this.z;
    return this;
  }

  /** @operator unm */
  GetInverse(): Vector3 {
    return new Vector3(-this.x, -this.y, -this.z);
  }

  IsVector3(): boolean {
    return true;
  }

  /** @operator add */
  add(other: Point): Vector3 {
    return new Vector3(this.x + other.x, this.y + other.y, this.z + other.z);
  }

  /** @operator sub */
  sub(other: Point): Vector3 {
    return new Vector3(this.x - other.x, this.y - other.y, this.z - other.z);
  }

  /** @operator mul */
  mul(factor: number): Vector3 {
    return new Vector3(this.x * factor, this.y * factor, this.z * factor);
  }

  /** @operator div */
  div(divisor: number): Vector3 {
    return new Vector3(this.x / divisor, this.y / divisor, this.z / divisor);
  }

  /** @operator eq */
  equals(other: Point): boolean {
    return this.x === other.x && this.y === other.y && this.z === other.z;
  }

  toString(): string {
    return this.describe();
  }

  /** @operator tostring */
  describe(): string {
    return `(${this.x.toFixed(2)}, ${this.y.toFixed(2)}, ${this.z.toFixed(2)})`;
  }
}

export interface Point {
  x: number;
  y: number;
  z: number;
}

export type Triple = [x: number, y: number, z: number];

/** Radians in a degree. */
export const DEGREES = Math.PI / 180;

/** Many functions take a place either as a point or as three numbers. */
export function toPoint(x: number | Point, y = 0, z = 0): Point {
  return typeof x === "number" ? { x, y, z } : x;
}
