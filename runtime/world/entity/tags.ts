import type { Entity } from "../entity.js";

/** In lower case. An entity must have all of `must`, none of `cant`, and one of `oneOf` if that has any. */
export interface TagFilter {
  must: readonly string[];
  cant: readonly string[];
  oneOf: readonly string[];
}

const lowered = (tags: readonly string[] | undefined): string[] =>
  tags ? Array.from(tags, (tag) => String(tag).toLowerCase()) : [];

export function tagFilter({ must, cant, oneOf }: Partial<TagFilter>): TagFilter {
  return { must: lowered(must), cant: lowered(cant), oneOf: lowered(oneOf) };
}

export function matches({ tagSet }: Entity, { must, cant, oneOf }: TagFilter): boolean {
  if (!tagSet) return must.length === 0 && oneOf.length === 0;
  for (const tag of must) if (!tagSet.has(tag)) return false;
  for (const tag of cant) if (tagSet.has(tag)) return false;
  for (const tag of oneOf) if (tagSet.has(tag)) return true;
  return oneOf.length === 0;
}

export function hasTag({ tagSet }: Entity, tag: string | undefined): boolean {
  return tagSet !== undefined && tag !== undefined && (tagSet.has(tag) || tagSet.has(tag.toLowerCase()));
}

export function addTag(inst: Entity, tag: string): void {
  const key = tag.toLowerCase();
  // V8 interns a string that has been a property name. Entities then share it, and compare it by address.
  Reflect.has(Object.prototype, key);
  inst.tagSet ??= new Set();
  inst.tagSet.add(key);
  if (!inst.retired) inst.world.tagged.add(inst, key);
}

export function removeTag(inst: Entity, tag: string): void {
  const key = tag.toLowerCase();
  if (inst.tagSet?.delete(key)) inst.world.tagged.delete(inst, key);
}
