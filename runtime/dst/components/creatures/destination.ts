import { declareClass } from "../../../declarations/declare.js";
import { type Point, type Triple, Vector3 } from "../../../world/vector3.js";
import type { Entity } from "../../engine/entity.js";

/** Where a locomotor is going. */
export class Dest {
  static readonly api = declareClass<Dest>({
    name: "Dest",
    doc: "Where a locomotor is going: an entity or a point.",
    fields: { inst: "EntityScript?", pt: "table?" },
    methods: { IsValid: "(): boolean", GetPoint: "(): number, number, number" },
  });

  constructor(
    readonly inst?: Entity,
    readonly pt?: Point,
  ) {}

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
