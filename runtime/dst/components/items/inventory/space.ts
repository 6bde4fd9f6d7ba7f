import type { Entity } from "../../../engine/entity.js";
import { type Bag, roomIn, sizeOf, slotsOf } from "../holder.js";
import type { Inventory } from "../inventory.js";
import { inPockets } from "./contents.js";

export type Place = [slot: number | string | undefined, within: object];

export function bagFor(inventory: Inventory, item: Entity): Bag | undefined {
  return item.components.inventoryitem?.canonlygoinpocket ? undefined : inventory.GetOverflowContainer();
}

/** How many of the item fit, up to `most`. */
export function roomFor(inventory: Inventory, item: Entity, most: number): number {
  const wanted = Math.min(most, sizeOf(item));
  let room = inventory.equipment.reduce((sum, worn) => sum + roomInWorn(worn, item), 0);
  for (const holder of [inventory, bagFor(inventory, item)]) {
    for (const [slot, held] of slotsOf(holder as Bag | undefined)) {
      if (held) room += holder?.acceptsstacks === false ? 0 : roomIn(held, item);
      else if (holder?.CanTakeItemInSlot(item, slot)) room += holder.acceptsstacks === false ? 1 : wanted;
    }
  }
  return Math.min(wanted, room);
}

export function findPlace(inventory: Inventory, item: Entity): Place {
  const bag = bagFor(inventory, item);
  if (inventory.acceptsstacks) {
    const worn = inventory.equipment.find((stack) => roomInWorn(stack, item) > 0);
    if (worn) return [inventory.IsItemEquipped(worn), inventory.equipslots];
    const pocketed = inPockets(inventory).find((stack) => roomIn(stack, item) > 0);
    if (pocketed) return [inventory.GetItemSlot(pocketed), inventory.itemslots];
  }
  if (bag) {
    const slots = [...slotsOf(bag)];
    const stack = bag.acceptsstacks === false ? undefined : slots.find(([, held]) => roomIn(held, item) > 0);
    const claimed = bag.ShouldPrioritizeContainer?.(item) ? slots : [];
    const found = stack ?? claimed.find(([slot, held]) => !held && bag.CanTakeItemInSlot(item, slot));
    if (found) return [found[0], bag];
  }
  for (let slot = 1; slot <= inventory.maxslots; slot++) {
    if (!inventory.itemslots.has(slot) && inventory.CanTakeItemInSlot(item, slot))
      return [slot, inventory.itemslots];
  }
  return [undefined, inventory.itemslots];
}

export function fits(inventory: Inventory, item: Entity, slot: number | undefined): boolean {
  if (slot === undefined || !inventory.CanTakeItemInSlot(item, slot)) return false;
  const held = inventory.itemslots.get(slot);
  return !held || (inventory.acceptsstacks && roomIn(held, item) > 0);
}

function roomInWorn(worn: Entity, item: Entity): number {
  return worn.components.equippable?.equipstack ? roomIn(worn, item) : 0;
}
