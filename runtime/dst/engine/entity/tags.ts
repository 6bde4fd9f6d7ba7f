import type { Entity } from "../entity.js";
import { EntityFields } from "./fields.js";

export const tagMethods = {
  AddTag: "(tag: string)",
  RemoveTag: "(tag?: string)",
  AddOrRemoveTag: "(tag: string, on?: boolean)",
  HasTag: "(tag?: string): boolean // Tags ignore letter case.",
  HasTags: "(...tags: string | string[]): boolean // All of a list, or of the arguments.",
  HasAllTags: "(...tags: string | string[]): boolean",
  HasOneOfTags: "(...tags: string | string[]): boolean // Any of a list, or of the arguments.",
  HasAnyTag: "(...tags: string | string[]): boolean",
};

type Tags = (string | readonly string[])[];

const listOf = (tags: Tags) => (typeof tags[0] === "object" ? tags[0] : (tags as string[]));

export abstract class EntityTags extends EntityFields {
  AddTag(this: Entity, tag: string): void {
    this.entity.AddTag(tag);
  }

  RemoveTag(this: Entity, tag?: string): void {
    this.entity.RemoveTag(tag);
  }

  AddOrRemoveTag(this: Entity, tag: string, on?: boolean): void {
    if (on) this.AddTag(tag);
    else this.RemoveTag(tag);
  }

  HasTag(tag?: string): boolean {
    return hasTag(this, tag);
  }

  HasTags(...tags: Tags): boolean {
    return listOf(tags).every((tag) => hasTag(this, tag));
  }

  HasAllTags(...tags: Tags): boolean {
    return this.HasTags(...tags);
  }

  HasOneOfTags(...tags: Tags): boolean {
    return listOf(tags).some((tag) => hasTag(this, tag));
  }

  HasAnyTag(...tags: Tags): boolean {
    return this.HasOneOfTags(...tags);
  }
}

export function hasTag({ tagSet }: EntityFields, tag: string | undefined): boolean {
  return tagSet !== undefined && tag !== undefined && (tagSet.has(tag) || tagSet.has(tag.toLowerCase()));
}

export function addTag(inst: Entity, tag: string): void {
  const key = tag.toLowerCase();
  // V8 interns a string that has been a property name. Entities then share it, and compare it by address.
  Reflect.has(Object.prototype, key);
  inst.tagSet ??= new Set();
  inst.tagSet.add(key);
  if (!inst.retired) inst.world.tagged.add(inst, key);
  const replica = key.startsWith("_") && inst.builtReplicas?.get(key.slice(1));
  if (replica) inst.replica[key.slice(1)] = replica;
}

export function removeTag(inst: Entity, tag: string): void {
  const key = tag.toLowerCase();
  if (!inst.tagSet?.delete(key)) return;
  inst.world.tagged.delete(inst, key);
  if (key.startsWith("_")) delete inst.replica[key.slice(1)];
}
