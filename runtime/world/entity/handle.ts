import type { ClassDeclaration } from "../../declarations/declare.js";
import type { Entity } from "../entity.js";
import { Transform } from "../transform.js";
import type { Triple } from "../vector3.js";
import { addTag, hasTag, removeTag } from "./tags.js";

/**
 * The engine's side of an entity: `inst.entity`.
 * @luaName Entity
 */
export class EntityHandle {
  declare static readonly api: ClassDeclaration;

  constructor(/** @hidden */ readonly inst: Entity) {}

  /** @changes true */
  AddTransform(): NonNullable<this["inst"]["Transform"]> {
    const { inst } = this;
    if (!inst.Transform) {
      inst.Transform = this.createTransform();
      inst.Transform.refresh();
    }
    return inst.Transform;
  }

  AddTag(tag: string): void {
    addTag(this.inst, tag);
  }

  RemoveTag(tag?: string): void {
    if (tag !== undefined) removeTag(this.inst, tag);
  }

  HasTag(tag?: string): boolean {
    return hasTag(this.inst, tag);
  }

  /** Links positions only: `inst.parent` is left alone. */
  SetParent(parent?: EntityHandle): void {
    const { inst } = this;
    for (let above = parent?.inst; above; above = above.attachedTo) {
      if (above === inst) throw new Error(`${inst} cannot be its own parent or ancestor`);
    }
    inst.attachedTo?.attachments?.delete(inst);
    inst.attachedTo = parent?.inst;
    if (parent) {
      parent.inst.attachments ??= new Set();
      parent.inst.attachments.add(inst);
    }
    inst.Transform?.refresh();
  }

  GetParent(): this["inst"] | undefined {
    return this.inst.attachedTo;
  }

  LocalToWorldSpace(x: number, y: number, z: number): Triple {
    return this.inst.Transform?.toWorld(x, y, z) ?? [x, y, z];
  }

  WorldToLocalSpace(x: number, y: number, z: number): Triple {
    return this.inst.Transform?.toLocal(x, y, z) ?? [x, y, z];
  }

  protected createTransform(): Transform {
    return this.inst.world.create(Transform, this.inst);
  }
}
