import type { ClassDeclaration } from "../declarations/declare.js";
import type { Entity } from "./entity.js";
import type { Cell } from "./spatial-index.js";
import { DEGREES, type Triple } from "./vector3.js";

const UNSCALED: Readonly<Triple> = [1, 1, 1];

/** An entity's position, rotation and scale. At rotation 0 it faces +x, and at 90 it faces -z. */
export class Transform {
  declare static readonly api: ClassDeclaration;

  /** @hidden */ x = 0;
  /** @hidden */ y = 0;
  /** @hidden */ z = 0;
  /** @hidden */ worldX = 0;
  /** @hidden */ worldY = 0;
  /** @hidden */ worldZ = 0;
  /** @hidden */ rotation = 0;
  /** @hidden */ scale = UNSCALED;
  /** @internal Its place in the spatial index. */
  cell: Cell | undefined;
  /** @internal */
  slot = 0;

  constructor(/** @hidden */ readonly inst: Entity) {}

  /** Local to its parent, if it has one. */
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

  /** @hidden */
  distanceSqTo(x: number, z: number): number {
    const dx = this.worldX - x;
    const dz = this.worldZ - z;
    return dx * dx + dz * dz;
  }

  /** @hidden */
  toWorld(x: number, y: number, z: number): Triple {
    const [scaleX, scaleY, scaleZ] = this.scale;
    const [dx, dz] = turn(x * scaleX, z * scaleZ, this.heading);
    return [this.worldX + dx, this.worldY + y * scaleY, this.worldZ + dz];
  }

  /** @hidden */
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
    this.passOn();
  }

  /** @internal Forgets its scale. Returns a function that puts everything back. */
  resetShape(): () => void {
    const { x, y, z, rotation, scale } = this;
    this.scale = UNSCALED;
    this.passOn();
    return () => {
      Object.assign(this, { x, y, z, rotation, scale });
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
