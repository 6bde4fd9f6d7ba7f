import type { Entity } from "../../../engine/entity.js";
import { bagOf, contentsOf, sizeOf } from "../holder.js";
import type { Inventory } from "../inventory.js";

/** The items in the slots, in order. */
export function inPockets(inventory: Inventory): Entity[] {
  return [...inventory.itemslots].sort(([a], [b]) => a - b).map(([, item]) => item);
}

export function onCursor(inventory: Inventory): Entity[] {
  return inventory.activeitem ? [inventory.activeitem] : [];
}

/** All but the equipment. */
export function carried(inventory: Inventory): Entity[] {
  return [...inPockets(inventory), ...onCursor(inventory), ...contentsOf(inventory.GetOverflowContainer())];
}

export function itemsNamed(inventory: Inventory, prefab: string, inOpenContainers?: boolean): Entity[] {
  const nearby = inOpenContainers ? [...inventory.opencontainers.keys()] : [];
  const items = new Set([...carried(inventory), ...nearby.flatMap((chest) => contentsOf(bagOf(chest)))]);
  return [...items].filter((item) => item.prefab === prefab);
}

export function tally(items: Entity[], amount: number): [boolean, number] {
  const count = items.reduce((sum, item) => sum + sizeOf(item), 0);
  return [count >= amount, count];
}
