import { asMod } from "../mods/model/mod.js";
import { isClosure } from "../vm/functions.js";
import type { Owner, Value } from "../vm/values.js";

/** Whoever wrote it, if it is a function in Lua. */
export function ownerOf(value: Value): Owner | undefined {
  return isClosure(value) ? value.prototype.chunk.owner : undefined;
}

/** Whether it is a version of a mod that has been unloaded or replaced. */
export function isGone(owner: Owner | undefined): boolean {
  return asMod(owner)?.isDiscarded ?? false;
}
