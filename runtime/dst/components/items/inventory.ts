import { truthy } from "../../../declarations/callbacks.js";
import type { Point } from "../../../world/vector3.js";
import { Component } from "../../engine/component.js";
import type { Entity, NewEntities } from "../../engine/entity.js";
import { absorbWithEquipment } from "../fighting/equipment-damage.js";
import type { SpecialDamage } from "../fighting/special-damage.js";
import type { BufferedAction } from "../support/actions.js";
import { componentOf, hasStateTag } from "../support/helpers.js";
import { type Bag, bagOf, contentsOf, type ItemTest, sizeOf } from "./holder.js";
import { carried, inPockets, itemsNamed, onCursor, tally } from "./inventory/contents.js";
import { loadInventory, type SavedInventory, saveInventory } from "./inventory/records.js";
import { findPlace, type Place, roomFor } from "./inventory/space.js";
import { equip, receive } from "./inventory/storing.js";

declare module "../../../world/entity.js" {
  interface Components {
    inventory?: Inventory;
  }
}

interface ActionPicker {
  GetInventoryActions(item: Entity): BufferedAction[];
}

type Visitor = (item: Entity, ...args: unknown[]) => void;

/** Pockets, equipment slots and a cursor. A container worn on the body takes the overflow. */
export class Inventory extends Component {
  maxslots = 15;
  itemslots = new Map<number, Entity>();
  /** Items by slot name. */
  equipslots: Record<string, Entity | undefined> = Object.create(null);
  /** The item on the cursor. */
  activeitem?: Entity;
  opencontainers = new Map<Entity, boolean>();
  acceptsstacks = true;
  ignoreoverflow = false;
  ignorescangoincontainer = false;
  /** A flag, or a modifier list. @lua any */
  isexternallyinsulated?: boolean | { Get(): unknown };

  isopen = false;
  isvisible = false;
  isloading?: boolean;
  dropondeath = true;
  /** No `gotnewitem` is sent. */
  ignoresound = false;
  /** No `inventoryfull` is sent. */
  silentfull = false;
  /** What does not fit is refused, not dropped. */
  ignorefull = false;

  constructor(inst: Entity) {
    super(inst);
    this.listen("death", () => this.dropondeath && inst.components.inventory?.DropEverything(true));
  }

  /** What is worn and wielded. @hidden */
  get equipment(): Entity[] {
    return Object.values(this.equipslots).filter((item) => item !== undefined);
  }

  // What it holds.

  GetNumSlots(): number {
    return this.maxslots;
  }

  /** Filled slots. */
  NumItems(): number {
    return this.itemslots.size;
  }

  NumStackedItems(): number {
    return tally(inPockets(this), 0)[1];
  }

  IsFull(): boolean {
    for (let slot = 1; slot <= this.maxslots; slot++) if (!this.itemslots.has(slot)) return false;
    return true;
  }

  GetItemInSlot(slot?: number): Entity | undefined {
    return slot === undefined ? undefined : this.itemslots.get(slot);
  }

  GetFirstItemInAnySlot(): Entity | undefined {
    return inPockets(this)[0];
  }

  GetItemSlot(item?: Entity): number | undefined {
    for (const [slot, held] of this.itemslots) if (held === item) return slot;
    return undefined;
  }

  GetActiveItem(): Entity | undefined {
    return this.activeitem;
  }

  GetEquippedItem(eslot?: string): Entity | undefined {
    return eslot === undefined ? undefined : this.equipslots[eslot];
  }

  /** Its slot. */
  IsItemEquipped(item?: Entity): string | undefined {
    return item && Object.keys(this.equipslots).find((eslot) => this.equipslots[eslot] === item);
  }

  HasAnyEquipment(): boolean {
    return this.equipment.length > 0;
  }

  EquipHasTag(tag: string): boolean {
    return this.equipment.some((item) => item.HasTag(tag));
  }

  IsWearingArmor(): boolean {
    return this.equipment.some((item) => item.components.armor);
  }

  ArmorHasTag(tag: string): boolean {
    return this.equipment.some((item) => item.components.armor && item.HasTag(tag));
  }

  IsHeavyLifting(): boolean {
    return this.equipslots.body?.HasTag("heavy") ?? false;
  }

  IsInsulated(): boolean {
    const outside = this.isexternallyinsulated;
    const isWorn = this.equipment.some((item) => item.components.equippable?.IsInsulated());
    return isWorn || truthy(typeof outside === "object" ? outside.Get() : outside);
  }

  /** The container of what is worn on the body. */
  GetOverflowContainer(): Bag | undefined {
    const bag = this.ignoreoverflow ? undefined : bagOf(this.GetEquippedItem("body"));
    return bag?.canbeopened === false ? undefined : bag;
  }

  IsHolding(item: Entity, inBags?: boolean): boolean {
    const held = [...inPockets(this), ...this.equipment, ...onCursor(this)];
    return held.some((other) => other === item || (inBags && contentsOf(bagOf(other)).includes(item)));
  }

  /** Equipment is left out. */
  Has(prefab: string, amount = 1, inOpenContainers?: boolean): [boolean, number] {
    return tally(itemsNamed(this, prefab, inOpenContainers), amount);
  }

  HasItemWithTag(tag: string, amount?: number): [boolean, number] {
    return this.HasItemThatMatches((item) => item.HasTag(tag), amount);
  }

  HasItemThatMatches(fn: ItemTest, amount = 1): [boolean, number] {
    const matching = carried(this).filter((item) => truthy(fn(item)));
    return tally(matching, amount);
  }

  FindItem(fn: ItemTest): Entity | undefined {
    return carried(this).find((item) => truthy(fn(item)));
  }

  /** Equipment too. */
  FindItems(fn: ItemTest): Entity[] {
    return this.ReferenceAllItems().filter((item) => truthy(fn(item)));
  }

  GetItemsWithTag(tag: string): Entity[] {
    return carried(this).filter((item) => item.HasTag(tag));
  }

  GetItemByName(prefab: string, amount: number, inOpenContainers?: boolean): Map<Entity, number> {
    const found = new Map<Entity, number>();
    let wanted = amount;
    for (const item of itemsNamed(this, prefab, inOpenContainers)) {
      if (wanted <= 0) break;
      found.set(item, Math.min(wanted, sizeOf(item)));
      wanted -= sizeOf(item);
    }
    return found;
  }

  ReferenceAllItems(): Entity[] {
    return [
      ...inPockets(this),
      ...this.equipment,
      ...onCursor(this),
      ...contentsOf(this.GetOverflowContainer()),
    ];
  }

  ForEachItem(fn: Visitor, ...args: unknown[]): void {
    for (const item of this.ReferenceAllItems()) fn(item, ...args);
  }

  ForEachEquipment(fn: Visitor, ...args: unknown[]): void {
    for (const item of this.equipment) fn(item, ...args);
  }

  CanTakeItemInSlot(item?: Entity, slot?: number): boolean {
    const held = item?.components.inventoryitem;
    const exists = slot === undefined || (slot >= 1 && slot <= this.maxslots);
    return exists && held !== undefined && Boolean(held.cangoincontainer || this.ignorescangoincontainer);
  }

  CanAcceptCount(item: Entity, most = Number.POSITIVE_INFINITY): number {
    return roomFor(this, item, most);
  }

  /**
   * The slot, and the table or container that has it. A stack with room comes first, wherever it is; then an
   * empty pocket, unless the bag has first claim.
   * @lua (item: EntityScript): any, any
   */
  GetNextAvailableSlot(item: Entity): Place {
    return findPlace(this, item);
  }

  // Moving items in and out.

  /**
   * The slot; true for the bag or cursor.
   * @lua (item?: EntityScript, slot?: number, from?: table): any
   */
  GiveItem(item?: Entity, slot?: number, from?: Point): number | string | boolean | undefined {
    return receive(this, item, slot, from);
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

  /** Starts the first action that the item offers in a pocket. */
  UseItemFromInvTile(item?: Entity): void {
    if (!item || !this.IsHolding(item, true) || hasStateTag(this.inst, "busy")) return;
    const picker = componentOf<ActionPicker>(this.inst, "playeractionpicker");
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
    this.scatter([...inPockets(this), ...(keepEquipment ? [] : this.equipment)].filter(isLost));
  }

  DropEverythingWithTag(tag: string): void {
    this.scatter(this.FindItems((item) => item.HasTag(tag)));
  }

  TransferInventory({ components: { inventory } }: Entity): void {
    if (!inventory || inventory === this) return;
    for (const item of this.equipment) if (!inventory.Equip(item)) inventory.GiveItem(item);
    for (const item of [...inPockets(this), this.activeitem]) if (item) inventory.GiveItem(item);
  }

  /** Nil if refused. */
  Equip(given?: Entity, oldToCursor?: boolean, noAnimation?: boolean): true | undefined {
    return equip(this, given, oldToCursor, noAnimation);
  }

  /** The item is not pocketed. */
  Unequip(eslot?: string, slip?: boolean): Entity | undefined {
    const item = this.GetEquippedItem(eslot);
    item?.components.equippable?.Unequip(this.inst);
    if (eslot === "body" && bagOf(item)) this.inst.PushEvent("setoverflow", {});
    if (eslot !== undefined) delete this.equipslots[eslot];
    this.inst.PushEvent("unequip", { item, eslot, slip });
    return item;
  }

  /** What equipment lets through. */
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

  // Whether its owner sees it.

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
    return inPockets(this)
      .map((item) => item.prefab)
      .join(", ");
  }

  override detach(): () => void {
    const held = [...this.equipment, ...inPockets(this), this.activeitem];
    const returns = held.map((item) => item?.components.inventoryitem?.detach?.());
    return () => {
      for (const putBack of returns) putBack?.();
    };
  }

  private scatter(items: Entity[]): void {
    for (const item of items) if (item.IsValid()) this.DropItem(item, true, true);
  }
}
