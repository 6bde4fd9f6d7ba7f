import type { Point } from "../../../../world/vector3.js";
import type { Entity } from "../../../engine/entity.js";
import { type Bag, bagOf, roomIn } from "../holder.js";
import type { Inventory } from "../inventory.js";
import { bagFor, fits } from "./space.js";

/** Tries the slot asked for or last held, then any other, then the overflow. */
export function receive(
  inventory: Inventory,
  item?: Entity,
  slot?: number,
  from?: Point,
): number | string | boolean | undefined {
  const held = item?.components.inventoryitem;
  if (!item?.IsValid() || !held) {
    inventory.world.delegate.warn(
      `${inventory.inst} cannot be given ${item ?? "nil"}: it is no valid inventory item`,
    );
    return undefined;
  }
  const isNew = item !== inventory.activeitem;
  const eslot = inventory.IsItemEquipped(item);
  if (eslot) inventory.Unequip(eslot);
  // No item may be in two places, so one that is here already leaves its place first.
  if (!isNew) inventory.SetActiveItem(undefined);
  else if (held.owner && (held.owner !== inventory.inst || inventory.GetItemSlot(item)))
    held.RemoveFromOwner(true);
  if (held.OnPickup(inventory.inst, from) || !item.IsValid()) return undefined;
  if (slot === undefined && returnToBag(inventory, item)) return true;

  const wish = slot ?? (item.prevcontainer ? undefined : item.prevslot);
  const [place, within] = fits(inventory, item, wish)
    ? [wish, inventory.itemslots]
    : inventory.GetNextAvailableSlot(item);
  if (place === undefined) return overflow(inventory, item, from);
  if (isNew && !inventory.ignoresound) inventory.inst.PushEvent("gotnewitem", { item, slot: place });
  const rest = store(inventory, item, place, within, from);
  if (rest) rest.prevslot = rest.prevcontainer = undefined;
  return rest && !inventory.GiveItem(rest) && inventory.ignorefull ? false : place;
}

/** Puts the item on, and pockets what it replaces. */
export function equip(
  inventory: Inventory,
  given?: Entity,
  oldToCursor?: boolean,
  noAnimation?: boolean,
): true | undefined {
  const gear = given?.components.equippable;
  if (!given?.IsValid() || !gear || gear.IsRestricted(inventory.inst)) return undefined;
  const eslot = gear.equipslot;
  if (inventory.equipslots[eslot]?.components.equippable?.ShouldPreventUnequipping()) return undefined;
  if (eslot === "hands" && inventory.IsHeavyLifting())
    inventory.DropItem(inventory.equipslots.body, true, true);

  const { inventoryitem, stackable } = given.components;
  const wasHeld = inventoryitem?.IsHeld() ?? false;
  const taken = inventoryitem?.RemoveFromOwner(gear.equipstack);
  const item = taken ?? ((!gear.equipstack && stackable?.Get()) || given);
  const fromGround = !oldToCursor && item.prevslot === undefined;
  if (!wasHeld && item !== given) pocket(inventory, given, oldToCursor);
  const old = inventory.equipslots[eslot];
  if (old) {
    inventory.Unequip(eslot);
    old.components.equippable?.ToPocket();
    if (old.IsValid()) pocket(inventory, old, oldToCursor);
  }
  item.components.inventoryitem?.OnPutInInventory(inventory.inst);
  item.components.equippable?.Equip(inventory.inst, fromGround);
  if (!item.IsValid()) return undefined;
  inventory.equipslots[eslot] = item;
  if (eslot === "body" && bagOf(item)) inventory.inst.PushEvent("setoverflow", { overflow: item });
  inventory.inst.PushEvent("equip", { item, eslot, no_animation: noAnimation });
  return true;
}

function returnToBag(inventory: Inventory, item: Entity): boolean {
  const [bag, slot] = [item.prevcontainer as Bag | undefined, item.prevslot];
  if (!bag?.inst.IsValid() || slot === undefined || !bag.IsOpenedBy?.(inventory.inst)) return false;
  return Boolean(bag.GiveItem(item, slot, undefined, false));
}

/** Returns what did not fit. */
function store(
  inventory: Inventory,
  item: Entity,
  slot: number | string,
  within: object,
  from?: Point,
): Entity | undefined {
  if (typeof slot === "string") return inventory.equipslots[slot]?.components.stackable?.Put(item, from);
  const bag = within === inventory.itemslots ? undefined : inventory.GetOverflowContainer();
  const stack = (bag ?? inventory).GetItemInSlot(slot);
  if (stack) return stack.components.stackable?.Put(item, from);
  if (bag) {
    if (!bag.GiveItem(item, slot, from, false)) inventory.DropItem(item, true, true);
    return undefined;
  }
  const { stackable } = item.components;
  const one = inventory.acceptsstacks ? item : (stackable?.Get() ?? item);
  one.components.inventoryitem?.OnPutInInventory(inventory.inst);
  if (one.components.inventoryitem?.owner === inventory.inst && one.IsValid()) {
    inventory.itemslots.set(slot, one);
    inventory.inst.PushEvent("itemget", { item: one, slot, src_pos: from });
    one.components.equippable?.ToPocket();
  }
  return one === item ? undefined : item;
}

/** With the pockets full: the bag, else the cursor, else the ground. */
function overflow(inventory: Inventory, item: Entity, from?: Point): boolean | undefined {
  if (bagFor(inventory, item)?.GiveItem(item, undefined, from, false)) return true;
  if (inventory.ignorefull) return false;
  if (inventory.maxslots > 0 && !inventory.isloading && !inventory.silentfull)
    inventory.inst.PushEvent("inventoryfull", { item });
  const { activeitem } = inventory;
  if (!activeitem && inventory.maxslots > 0 && inventory.CanTakeItemInSlot(item)) {
    item.components.inventoryitem?.OnPutInInventory(inventory.inst);
    inventory.SetActiveItem(item);
    return true;
  }
  const rest = roomIn(activeitem, item) > 0 ? activeitem?.components.stackable?.Put(item, from) : item;
  if (!rest) return true;
  inventory.DropItem(rest, true, true);
  return undefined;
}

function pocket(inventory: Inventory, item: Entity, toCursor?: boolean): void {
  const { silentfull } = inventory;
  inventory.silentfull = true;
  if (!inventory.CanTakeItemInSlot(item)) inventory.DropItem(item, true);
  else if (toCursor) inventory.GiveActiveItem(item);
  else inventory.GiveItem(item);
  inventory.silentfull = silentfull;
}
