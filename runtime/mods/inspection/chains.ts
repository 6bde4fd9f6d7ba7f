import type { Layer, Slot } from "../../bridge/slots.js";
import { LuaFunction } from "../../vm/functions.js";
import { METATABLE } from "../../vm/heap.js";
import { asMod } from "../model/mod.js";

/** The layers in the order that a call passes them. */
export function outermostFirst({ layers }: Slot): Layer[] {
  const segments: Layer[][] = [];
  for (const layer of layers.filter(({ isActive }) => isActive)) {
    if (layer.kind === "write") segments.push([layer], []);
    else segments.at(-1)?.push(layer);
  }
  return segments
    .flatMap((segment) => segment.toSorted((a, b) => a.priority - b.priority))
    .slice(1)
    .reverse();
}

export function hookingMods(slot: Slot): string[] {
  return [...new Set(outermostFirst(slot).flatMap(({ owner }) => asMod(owner)?.id ?? []))];
}

export function isHooked({ layers, base, table, place }: Slot): boolean {
  const functions = layers.filter(({ value }) => value instanceof LuaFunction);
  const isInherited =
    base.value === undefined && place !== METATABLE && table.metatable?.peek(place) instanceof LuaFunction;
  return functions.length + Number(isInherited) > 1 || layers.some(({ kind }) => kind === "hook");
}
