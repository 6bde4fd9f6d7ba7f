import { declareClass } from "../../../declarations/declare.js";
import type { NewEntities } from "../../../world/records.js";
import type { Point } from "../../../world/vector3.js";
import type { Entity } from "../../engine/entity.js";
import { absorbWithEquipment } from "../fighting/equipment-damage.js";
import type { SpecialDamage } from "../fighting/special-damage.js";
import type { BufferedAction } from "../support/actions.js";
import { hasStateTag, peer } from "../support/peers.js";
import { type Bag, bagOf, roomIn } from "./holder.js";
import { contentsFields, contentsMethods, InventoryContents } from "./inventory-contents.js";
import { loadInventory, type SavedInventory, saveInventory } from "./inventory-records.js";

declare module "../../engine/entity.js" {
  interface Components {
    inventory?: Inventory;
  }
}

interface ActionPicker {
  GetInventoryActions(item: Entity): BufferedAction[];
}

/** Pockets, equipment slots and a cursor. What is worn on the body may add a container. */
export class Inventory extends InventoryContents {
  static override readonly api = declareClass<Inventory>({
    name: "Inventory",
    doc: "Pockets, equipment slots and a cursor. A container worn on the body takes the overflow.",
    module: "components/inventory",
    construct: "(inst: EntityScript)",
    fields: {
      ...contentsFields,
      isopen: "boolean",
      isvisible: "boolean",
      isloading: "boolean?",
      dropondeath: "boolean?",
      ignoresound: "boolean? // No `gotnewitem` is sent.",
      silentfull: "boolean? // No `inventoryfull` is sent.",
      ignorefull: "boolean? // What does not fit is refused, not dropped.",
    },
    methods: {
      ...contentsMethods,
      GiveItem:
        "(item?: EntityScript, slot?: number, from?: table): any // The slot; true for the bag or cursor.",
      GiveActiveItem: "(item?: EntityScript)",
      SetActiveItem: "(item?: EntityScript)",
      ReturnActiveItem: "(slot?: number)",
      ReturnActiveActionItem: "(item?: EntityScript)",
      UseItemFromInvTile:
        "(item?: EntityScript) // Starts the first action that the item offers in a pocket.",
      SelectActiveItemFromSlot: "(slot: number): EntityScript?",
      RemoveItem: "(item?: EntityScript, wholestack?: boolean): EntityScript?",
      RemoveItemBySlot: "(slot?: number): EntityScript?",
      ConsumeByName: "(prefab: string, amount?: number)",
      DropItem:
        "(item?: EntityScript, wholestack?: boolean, randomdir?: boolean, pos?: table): EntityScript?",
      DropActiveItem: "(): EntityScript?",
      DropEquipped: "(keepBackpack?: boolean)",
      DropEverything: "(ondeath?: boolean, keepEquipment?: boolean)",
      DropEverythingWithTag: "(tag: string)",
      TransferInventory: "(receiver: EntityScript)",
      Equip:
        "(item?: EntityScript, oldToCursor?: boolean, noAnimation?: boolean): boolean? // Nil if refused.",
      Unequip: "(eslot?: string, slip?: boolean): EntityScript? // The item is not pocketed.",
      ApplyDamage:
        "(damage: number, attacker?: EntityScript, weapon?: EntityScript, spdamage?: table): number, table? // What equipment lets through.",
      EnableDropOnDeath: "()",
      DisableDropOnDeath: "()",
      Open: "()",
      Close: "(keepActiveItem?: boolean)",
      Show: "()",
      Hide: "()",
      IsOpenedBy: "(viewer?: EntityScript): boolean",
    },
  });

  isopen = false;
  isvisible = false;
  isloading?: boolean;
  dropondeath = true;
  ignoresound = false;
  silentfull = false;
  ignorefull = false;

  constructor(inst: Entity) {
    super(inst);
    this.listen("death", () => this.dropondeath && inst.components.inventory?.DropEverything(true));
  }

  GiveItem(item?: Entity, slot?: number, from?: Point): number | string | boolean | undefined {
    const held = item?.components.inventoryitem;
    if (!item?.IsValid() || !held) {
      this.world.delegate.warn(
        `${this.inst} cannot be given ${item ?? "nil"}: it is no valid inventory item`,
      );
      return undefined;
    }
    const isNew = item !== this.activeitem;
    const eslot = this.IsItemEquipped(item);
    if (eslot) this.Unequip(eslot);
    // No item may be in two places, so one that is here already leaves its place first.
    if (!isNew) this.SetActiveItem(undefined);
    else if (held.owner && (held.owner !== this.inst || this.GetItemSlot(item))) held.RemoveFromOwner(true);
    if (held.OnPickup(this.inst, from) || !item.IsValid()) return undefined;
    if (slot === undefined && this.returnToBag(item)) return true;

    const wish = slot ?? (item.prevcontainer ? undefined : item.prevslot);
    const [place, within] = this.fits(item, wish) ? [wish, this.itemslots] : this.GetNextAvailableSlot(item);
    if (place === undefined) return this.overflow(item, from);
    if (isNew && !this.ignoresound) this.inst.PushEvent("gotnewitem", { item, slot: place });
    const rest = this.store(item, place, within, from);
    if (rest) rest.prevslot = rest.prevcontainer = undefined;
    return rest && !this.GiveItem(rest) && this.ignorefull ? false : place;
  }

  GiveActiveItem(item?: Entity): void {
    const held = item?.components.inventoryitem;
    if (!item?.IsValid() || !held || item === this.activeitem) return;
    held.RemoveFromOwner(true);
    this.ReturnActiveItem();
    if (held.OnPickup(this.inst)) return;
    held.OnPutInInventory(this.inst);
    this.SetActiveItem(item);
    this.inst.PushEvent("itemget", { item });
    item.components.equippable?.ToPocket();
  }

  SetActiveItem(item?: Entity): void {
    if (item && !this.CanTakeItemInSlot(item)) {
      this.DropItem(item, true, true);
      return;
    }
    this.activeitem = item;
    this.inst.PushEvent("newactiveitem", { item });
    item?.components.inventoryitem?.onactiveitemfn?.(item, this.inst);
  }

  ReturnActiveItem(slot?: number): void {
    const item = this.activeitem;
    if (!item) return;
    const { ignorefull } = this;
    this.ignorefull = true;
    const isRefused = this.GiveItem(item, slot) === false;
    this.ignorefull = ignorefull;
    if (isRefused) this.DropItem(item, true, true);
  }

  ReturnActiveActionItem(item?: Entity): void {
    if (item && item === this.activeitem && this.CanAcceptCount(item) > 0) this.ReturnActiveItem();
  }

  SelectActiveItemFromSlot(slot: number): Entity | undefined {
    this.GiveActiveItem(this.GetItemInSlot(slot));
    return this.activeitem;
  }

  UseItemFromInvTile(item?: Entity): void {
    if (!item || !this.IsHolding(item, true) || hasStateTag(this.inst, "busy")) return;
    const picker = peer<ActionPicker>(this.inst, "playeractionpicker");
    this.inst.components.locomotor?.PushAction(picker?.GetInventoryActions(item)[0], true);
  }

  RemoveItem(item?: Entity, wholestack?: boolean): Entity | undefined {
    if (!item) return undefined;
    const { stackable, inventoryitem } = item.components;
    const slot = this.GetItemSlot(item);
    const bag = bagOf(inventoryitem?.owner);
    if (bag?.GetItemSlot(item) && slot === undefined) return bag.RemoveItem(item, wholestack);
    const eslot = this.IsItemEquipped(item);
    let removed = item;
    if (!wholestack && stackable?.IsStack()) removed = stackable.Get();
    else if (slot !== undefined) {
      this.itemslots.delete(slot);
      this.inst.PushEvent("itemlose", { slot, prev_item: item });
    } else if (item === this.activeitem) {
      this.SetActiveItem(undefined);
      this.inst.PushEvent("itemlose", { activeitem: true, prev_item: item });
    } else if (eslot) this.Unequip(eslot);
    else if (inventoryitem?.owner !== this.inst) return item;
    removed.components.inventoryitem?.OnRemoved();
    removed.prevslot = slot;
    removed.prevcontainer = undefined;
    return removed;
  }

  RemoveItemBySlot(slot?: number): Entity | undefined {
    return this.RemoveItem(this.GetItemInSlot(slot), true);
  }

  ConsumeByName(prefab: string, amount = 1): void {
    for (const [item, count] of this.GetItemByName(prefab, amount)) {
      const { stackable } = item.components;
      if (stackable && stackable.StackSize() > count) stackable.SetStackSize(stackable.StackSize() - count);
      else this.RemoveItem(item, true)?.Remove();
    }
  }

  DropItem(item?: Entity, wholestack?: boolean, randomdir?: boolean, pos?: Point): Entity | undefined {
    const held = item?.components.inventoryitem;
    if (!item || !held) return undefined;
    const dropped = held.RemoveFromOwner(wholestack) ?? item;
    const { x, y, z } = pos ?? this.inst.GetPosition();
    dropped.Transform?.SetPosition(x, y, z);
    dropped.components.inventoryitem?.OnDropped(randomdir);
    dropped.prevslot = dropped.prevcontainer = undefined;
    this.inst.PushEvent("dropitem", { item: dropped });
    return dropped;
  }

  DropActiveItem(): Entity | undefined {
    return this.DropItem(this.activeitem, true);
  }

  DropEquipped(keepBackpack?: boolean): void {
    this.scatter(this.equipment.filter((item) => !(keepBackpack && item.HasTag("backpack"))));
  }

  DropEverything(ondeath?: boolean, keepEquipment?: boolean): void {
    const isLost = (item: Entity) => !(ondeath && item.components.inventoryitem?.keepondeath);
    if (this.activeitem && isLost(this.activeitem)) this.DropActiveItem();
    this.scatter([...this.pockets, ...(keepEquipment ? [] : this.equipment)].filter(isLost));
  }

  DropEverythingWithTag(tag: string): void {
    this.scatter(this.FindItems((item) => item.HasTag(tag)));
  }

  TransferInventory({ components: { inventory } }: Entity): void {
    if (!inventory || inventory === this) return;
    for (const item of this.equipment) if (!inventory.Equip(item)) inventory.GiveItem(item);
    for (const item of [...this.pockets, this.activeitem]) if (item) inventory.GiveItem(item);
  }

  Equip(given?: Entity, oldToCursor?: boolean, noAnimation?: boolean): true | undefined {
    const gear = given?.components.equippable;
    if (!given?.IsValid() || !gear || gear.IsRestricted(this.inst)) return undefined;
    const eslot = gear.equipslot;
    if (this.equipslots[eslot]?.components.equippable?.ShouldPreventUnequipping()) return undefined;
    if (eslot === "hands" && this.IsHeavyLifting()) this.DropItem(this.equipslots.body, true, true);

    const { inventoryitem, stackable } = given.components;
    const wasHeld = inventoryitem?.IsHeld() ?? false;
    const taken = inventoryitem?.RemoveFromOwner(gear.equipstack);
    const item = taken ?? ((!gear.equipstack && stackable?.Get()) || given);
    const fromGround = !oldToCursor && item.prevslot === undefined;
    if (!wasHeld && item !== given) this.pocket(given, oldToCursor);
    const old = this.equipslots[eslot];
    if (old) {
      this.Unequip(eslot);
      old.components.equippable?.ToPocket();
      if (old.IsValid()) this.pocket(old, oldToCursor);
    }
    item.components.inventoryitem?.OnPutInInventory(this.inst);
    item.components.equippable?.Equip(this.inst, fromGround);
    if (!item.IsValid()) return undefined;
    this.equipslots[eslot] = item;
    if (eslot === "body" && bagOf(item)) this.inst.PushEvent("setoverflow", { overflow: item });
    this.inst.PushEvent("equip", { item, eslot, no_animation: noAnimation });
    return true;
  }

  Unequip(eslot?: string, slip?: boolean): Entity | undefined {
    const item = this.GetEquippedItem(eslot);
    item?.components.equippable?.Unequip(this.inst);
    if (eslot === "body" && bagOf(item)) this.inst.PushEvent("setoverflow", {});
    if (eslot !== undefined) delete this.equipslots[eslot];
    this.inst.PushEvent("unequip", { item, eslot, slip });
    return item;
  }

  ApplyDamage(
    damage: number,
    attacker?: Entity,
    weapon?: Entity,
    spdamage?: SpecialDamage,
  ): [number, SpecialDamage | undefined] {
    return absorbWithEquipment(this.equipment, damage, attacker, weapon, spdamage);
  }

  EnableDropOnDeath(): void {
    this.dropondeath = true;
  }

  DisableDropOnDeath(): void {
    this.dropondeath = false;
  }

  Open(): void {
    this.isopen = true;
    this.Show();
    this.GetOverflowContainer()?.Open(this.inst);
  }

  Close(keepActiveItem?: boolean): void {
    if (!keepActiveItem) this.ReturnActiveItem();
    for (const chest of [...this.opencontainers.keys()]) bagOf(chest)?.Close(this.inst);
    this.isopen = this.isvisible = false;
  }

  Show(): void {
    this.isvisible = this.isopen;
  }

  Hide(): void {
    this.ReturnActiveItem();
    this.isvisible = false;
  }

  IsOpenedBy(viewer?: Entity): boolean {
    return this.isopen && this.isvisible && viewer === this.inst;
  }

  override OnSave(): [SavedInventory, number[]] {
    return saveInventory(this);
  }

  override OnLoad(data: SavedInventory, newents?: NewEntities): void {
    this.isloading = true;
    loadInventory(this, data, newents);
    this.isloading = undefined;
  }

  override GetDebugString(): string {
    return this.pockets.map((item) => item.prefab).join(", ");
  }

  override detach(): () => void {
    const held = [...this.equipment, ...this.pockets, this.activeitem];
    const returns = held.map((item) => item?.components.inventoryitem?.detach?.());
    return () => {
      for (const putBack of returns) putBack?.();
    };
  }

  private fits(item: Entity, slot: number | undefined): boolean {
    if (slot === undefined || !this.CanTakeItemInSlot(item, slot)) return false;
    const held = this.itemslots.get(slot);
    return !held || (this.acceptsstacks && roomIn(held, item) > 0);
  }

  private returnToBag(item: Entity): boolean {
    const [bag, slot] = [item.prevcontainer as Bag | undefined, item.prevslot];
    if (!bag?.inst.IsValid() || slot === undefined || !bag.IsOpenedBy?.(this.inst)) return false;
    return Boolean(bag.GiveItem(item, slot, undefined, false));
  }

  /** Returns what did not fit. */
  private store(item: Entity, slot: number | string, within: object, from?: Point): Entity | undefined {
    if (typeof slot === "string") return this.equipslots[slot]?.components.stackable?.Put(item, from);
    const bag = within === this.itemslots ? undefined : this.GetOverflowContainer();
    const stack = (bag ?? this).GetItemInSlot(slot);
    if (stack) return stack.components.stackable?.Put(item, from);
    if (bag) {
      if (!bag.GiveItem(item, slot, from, false)) this.DropItem(item, true, true);
      return undefined;
    }
    const { stackable } = item.components;
    const one = this.acceptsstacks ? item : (stackable?.Get() ?? item);
    one.components.inventoryitem?.OnPutInInventory(this.inst);
    if (one.components.inventoryitem?.owner === this.inst && one.IsValid()) {
      this.itemslots.set(slot, one);
      this.inst.PushEvent("itemget", { item: one, slot, src_pos: from });
      one.components.equippable?.ToPocket();
    }
    return one === item ? undefined : item;
  }

  /** With the pockets full: the bag, else the cursor, else the ground. */
  private overflow(item: Entity, from?: Point): boolean | undefined {
    if (this.bagFor(item)?.GiveItem(item, undefined, from, false)) return true;
    if (this.ignorefull) return false;
    if (this.maxslots > 0 && !this.isloading && !this.silentfull)
      this.inst.PushEvent("inventoryfull", { item });
    const { activeitem } = this;
    if (!activeitem && this.maxslots > 0 && this.CanTakeItemInSlot(item)) {
      item.components.inventoryitem?.OnPutInInventory(this.inst);
      this.SetActiveItem(item);
      return true;
    }
    const rest = roomIn(activeitem, item) > 0 ? activeitem?.components.stackable?.Put(item, from) : item;
    if (!rest) return true;
    this.DropItem(rest, true, true);
    return undefined;
  }

  private pocket(item: Entity, onCursor?: boolean): void {
    const { silentfull } = this;
    this.silentfull = true;
    if (!this.CanTakeItemInSlot(item)) this.DropItem(item, true);
    else if (onCursor) this.GiveActiveItem(item);
    else this.GiveItem(item);
    this.silentfull = silentfull;
  }

  private scatter(items: Entity[]): void {
    for (const item of items) if (item.IsValid()) this.DropItem(item, true, true);
  }
}
