import type { ClassDeclaration } from "../../../declarations/declare.js";
import { type Point, type Triple, Vector3 } from "../../../world/vector3.js";
import type { Entity } from "../../engine/entity.js";

/** Where a locomotor is going: an entity or a point. */
export class Dest {
  declare static readonly api: ClassDeclaration;

  constructor(
    readonly inst?: Entity,
    readonly pt?: Point,
  ) {}

  /** @hidden */
  get position(): Vector3 {
    return new Vector3(...this.GetPoint());
  }

  IsValid(): boolean {
    return this.inst?.IsValid() ?? this.pt !== undefined;
  }

  GetPoint(): Triple {
    const { x, y, z } = this.inst?.GetPosition() ?? this.pt ?? new Vector3();
    return [x, y, z];
  }
}
