import { declareClass } from "../../../declarations/declare.js";
import type { Cell } from "../../../world/spatial-index.js";
import { DEGREES, type Triple } from "../../../world/vector3.js";
import { Part } from "./part.js";

const UNSCALED: Readonly<Triple> = [1, 1, 1];

/** Position, rotation and scale. At rotation 0 an entity faces +x, and at 90 it faces -z. */
export class Transform extends Part {
  static readonly api = declareClass<Transform>({
    name: "Transform",
    doc: "An entity's position, rotation and scale.",
    methods: {
      SetPosition: "(x: number, y: number, z: number) // Local to its parent, if it has one.",
      GetWorldPosition: "(): number, number, number",
      GetLocalPosition: "(): number, number, number",
      GetPredictionPosition: "(): number? // Nil: a host predicts nothing.",
      SetRotation: "(degrees: number)",
      GetRotation: "(): number",
      SetScale: "(x: number, y?: number, z?: number)",
      GetScale: "(): number, number, number",
      SetFromProxy: "(guid: number) // Copies that entity's position, rotation and scale.",
      GetFacing: "(): number // The nearest of the four `FACING_` directions.",
      SetNoFaced: "()",
      SetTwoFaced: "()",
      SetFourFaced: "()",
      SetSixFaced: "()",
      SetEightFaced: "()",
    },
  });

  x = 0;
  y = 0;
  z = 0;
  worldX = 0;
  worldY = 0;
  worldZ = 0;
  rotation = 0;
  scale = UNSCALED;
  /** How many directions its art has. */
  faces = 1;
  /** @internal Its place in the spatial index. */
  cell: Cell | undefined;
  /** @internal */
  slot = 0;

  SetPosition(x: number, y: number, z: number): void {
    this.x = x;
    this.y = y;
    this.z = z;
    this.refresh();
  }

  GetWorldPosition(): Triple {
    return [this.worldX, this.worldY, this.worldZ];
  }

  GetLocalPosition(): Triple {
    return [this.x, this.y, this.z];
  }

  GetPredictionPosition(): number | undefined {
    return undefined;
  }

  SetRotation(degrees: number): void {
    this.rotation = degrees;
    this.passOn();
  }

  GetRotation(): number {
    return this.rotation;
  }

  SetScale(x: number, y = x, z = x): void {
    this.scale = [x, y, z];
    this.passOn();
  }

  GetScale(): Triple {
    return [...this.scale];
  }

  SetFromProxy(guid: number): void {
    const proxy = this.inst.world.entities.get(guid)?.Transform;
    if (!proxy) return;
    this.rotation = proxy.rotation;
    this.scale = proxy.scale;
    this.SetPosition(...proxy.GetWorldPosition());
  }

  GetFacing(): number {
    return Math.round(this.rotation / 90) & 3;
  }

  SetNoFaced(): void {
    this.show("faces", 1);
  }

  SetTwoFaced(): void {
    this.show("faces", 2);
  }

  SetFourFaced(): void {
    this.show("faces", 4);
  }

  SetSixFaced(): void {
    this.show("faces", 6);
  }

  SetEightFaced(): void {
    this.show("faces", 8);
  }

  /** Along the ground. */
  distanceSqTo(x: number, z: number): number {
    const dx = this.worldX - x;
    const dz = this.worldZ - z;
    return dx * dx + dz * dz;
  }

  toWorld(x: number, y: number, z: number): Triple {
    const [scaleX, scaleY, scaleZ] = this.scale;
    const [dx, dz] = turn(x * scaleX, z * scaleZ, this.heading);
    return [this.worldX + dx, this.worldY + y * scaleY, this.worldZ + dz];
  }

  toLocal(x: number, y: number, z: number): Triple {
    const [scaleX, scaleY, scaleZ] = this.scale;
    const [dx, dz] = turn(x - this.worldX, z - this.worldZ, -this.heading);
    return [dx / scaleX, (y - this.worldY) / scaleY, dz / scaleZ];
  }

  /** @internal Works out its world position anew, and those of its children. */
  refresh(): void {
    const { inst } = this;
    const parent = inst.attachedTo?.Transform;
    if (parent) {
      [this.worldX, this.worldY, this.worldZ] = parent.toWorld(this.x, this.y, this.z);
    } else {
      this.worldX = this.x;
      this.worldY = this.y;
      this.worldZ = this.z;
    }
    if (inst.retired) return;
    inst.world.spatial.place(this);
    inst.world.wakefulness.review(inst);
    this.passOn();
  }

  /** @internal Forgets its scale and faces. Returns a function that puts everything back. */
  resetShape(): () => void {
    const { x, y, z, rotation, scale, faces } = this;
    this.scale = UNSCALED;
    this.faces = 1;
    this.passOn();
    return () => {
      Object.assign(this, { x, y, z, rotation, scale, faces });
      this.refresh();
    };
  }

  private get heading(): number {
    return this.rotation + (this.inst.attachedTo?.Transform?.heading ?? 0);
  }

  private passOn(): void {
    const { inst } = this;
    inst.world.events.emit("entityMoved", inst);
    if (inst.attachments) for (const child of inst.attachments) child.Transform?.refresh();
  }
}

/** Turns a direction on the ground as an entity's rotation does. */
export function turn(x: number, z: number, degrees: number): [x: number, z: number] {
  if (degrees === 0) return [x, z];
  const cos = Math.cos(degrees * DEGREES);
  const sin = Math.sin(degrees * DEGREES);
  return [x * cos + z * sin, z * cos - x * sin];
}
