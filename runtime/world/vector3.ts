import { declareClass } from "../declarations/declare.js";

/** A point or direction. The ground is the x/z plane. */
export class Vector3 {
  static readonly api = declareClass<Omit<Vector3, "toString">>({
    name: "Vector3",
    doc: "A point or direction. The ground is the x/z plane.",
    module: "vector3",
    lightweight: true,
    construct: "(x?: number, y?: number, z?: number)",
    fields: { x: "number", y: "number", z: "number" },
    methods: {
      Get: "(): number, number, number",
      Dot: "(other: table): number",
      Cross: "(other: table): Vector3",
      Length: "(): number",
      LengthSq: "(): number",
      Dist: "(other: table): number",
      DistSq: "(other: table): number",
      Normalize: "(): Vector3 // In place; a zero vector stays zero.",
      GetNormalized: "(): Vector3",
      GetNormalizedAndLength: "(): Vector3, number",
      Invert: "(): Vector3 // In place.",
      GetInverse: "(): Vector3",
      IsVector3: "(): boolean",
      add: "(other: table): Vector3",
      sub: "(other: table): Vector3",
      mul: "(factor: number): Vector3",
      div: "(divisor: number): Vector3",
      equals: "(other: table): boolean",
      describe: "(): string",
    },
    operators: {
      add: "add",
      sub: "sub",
      mul: "mul",
      div: "div",
      unm: "GetInverse",
      eq: "equals",
      tostring: "describe",
    },
  });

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

  Cross({ x, y, z }: Point): Vector3 {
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

  Invert(): this {
    this.x = -this.x;
    this.y = -this.y;
    this.z = -this.z;
    return this;
  }

  GetInverse(): Vector3 {
    return new Vector3(-this.x, -this.y, -this.z);
  }

  IsVector3(): boolean {
    return true;
  }

  add(other: Point): Vector3 {
    return new Vector3(this.x + other.x, this.y + other.y, this.z + other.z);
  }

  sub(other: Point): Vector3 {
    return new Vector3(this.x - other.x, this.y - other.y, this.z - other.z);
  }

  mul(factor: number): Vector3 {
    return new Vector3(this.x * factor, this.y * factor, this.z * factor);
  }

  div(divisor: number): Vector3 {
    return new Vector3(this.x / divisor, this.y / divisor, this.z / divisor);
  }

  equals(other: Point): boolean {
    return this.x === other.x && this.y === other.y && this.z === other.z;
  }

  toString(): string {
    return this.describe();
  }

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
