import { truthy } from "../../../declarations/callbacks.js";
import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { type Bag, bagOf, contentsOf, type ItemTest, roomIn, sizeOf, slotsOf } from "./holder.js";

export const contentsFields = {
  maxslots: "number",
  itemslots: "Map<number, EntityScript>",
  equipslots: "table // Items by slot name.",
  activeitem: "EntityScript? // The item on the cursor.",
  opencontainers: "Map<EntityScript, boolean>",
  acceptsstacks: "boolean?",
  ignoreoverflow: "boolean?",
  ignorescangoincontainer: "boolean?",
  isexternallyinsulated: "any // A flag, or a modifier list.",
};

export const contentsMethods = {
  GetNumSlots: "(): number",
  NumItems: "(): number // Filled slots.",
  NumStackedItems: "(): number",
  IsFull: "(): boolean",
  GetItemInSlot: "(slot?: number): EntityScript?",
  GetFirstItemInAnySlot: "(): EntityScript?",
  GetItemSlot: "(item?: EntityScript): number?",
  GetActiveItem: "(): EntityScript?",
  GetEquippedItem: "(eslot?: string): EntityScript?",
  IsItemEquipped: "(item?: EntityScript): string? // Its slot.",
  HasAnyEquipment: "(): boolean",
  EquipHasTag: "(tag: string): boolean",
  IsWearingArmor: "(): boolean",
  ArmorHasTag: "(tag: string): boolean",
  IsHeavyLifting: "(): boolean",
  IsInsulated: "(): boolean",
  GetOverflowContainer: "(): table? // The container of what is worn on the body.",
  IsHolding: "(item: EntityScript, inBags?: boolean): boolean",
  Has: "(prefab: string, amount?: number, inOpenContainers?: boolean): boolean, number // Equipment is left out.",
  HasItemWithTag: "(tag: string, amount?: number): boolean, number",
  HasItemThatMatches: "(fn: function, amount?: number): boolean, number",
  FindItem: "(fn: function): EntityScript?",
  FindItems: "(fn: function): EntityScript[] // Equipment too.",
  GetItemsWithTag: "(tag: string): EntityScript[]",
  GetItemByName: "(prefab: string, amount: number, inOpenContainers?: boolean): Map<EntityScript, number>",
  ReferenceAllItems: "(): EntityScript[]",
  ForEachItem: "(fn: function, ...args: any)",
  ForEachEquipment: "(fn: function, ...args: any)",
  CanTakeItemInSlot: "(item?: EntityScript, slot?: number): boolean",
  CanAcceptCount: "(item: EntityScript, most?: number): number",
  GetNextAvailableSlot: "(item: EntityScript): any, any // The slot, and the table or container that has it.",
};

type Visitor = (item: Entity, ...args: unknown[]) => void;
type Place = [slot: number | string | undefined, within: object];

/** The half of an inventory that only looks. */
export abstract class InventoryContents extends Component {
  maxslots = 15;
  itemslots = new Map<number, Entity>();
  equipslots: Record<string, Entity | undefined> = Object.create(null);
  activeitem?: Entity;
  opencontainers = new Map<Entity, boolean>();
  acceptsstacks = true;
  ignoreoverflow = false;
  ignorescangoincontainer = false;
  isexternallyinsulated?: boolean | { Get(): unknown };

  /** What is worn and wielded. */
  get equipment(): Entity[] {
    return Object.values(this.equipslots).filter((item) => item !== undefined);
  }

  GetNumSlots(): number {
    return this.maxslots;
  }

  NumItems(): number {
    return this.itemslots.size;
  }

  NumStackedItems(): number {
    return tally(this.pockets, 0)[1];
  }

  IsFull(): boolean {
    for (let slot = 1; slot <= this.maxslots; slot++) if (!this.itemslots.has(slot)) return false;
    return true;
  }

  GetItemInSlot(slot?: number): Entity | undefined {
    return slot === undefined ? undefined : this.itemslots.get(slot);
  }

  GetFirstItemInAnySlot(): Entity | undefined {
    return this.pockets[0];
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

  GetOverflowContainer(): Bag | undefined {
    const bag = this.ignoreoverflow ? undefined : bagOf(this.GetEquippedItem("body"));
    return bag?.canbeopened === false ? undefined : bag;
  }

  IsHolding(item: Entity, inBags?: boolean): boolean {
    const held = [...this.pockets, ...this.equipment, ...this.onCursor];
    return held.some((other) => other === item || (inBags && contentsOf(bagOf(other)).includes(item)));
  }

  Has(prefab: string, amount = 1, inOpenContainers?: boolean): [boolean, number] {
    return tally(this.named(prefab, inOpenContainers), amount);
  }

  HasItemWithTag(tag: string, amount?: number): [boolean, number] {
    return this.HasItemThatMatches((item) => item.HasTag(tag), amount);
  }

  HasItemThatMatches(fn: ItemTest, amount = 1): [boolean, number] {
    const matching = this.carried.filter((item) => truthy(fn(item)));
    return tally(matching, amount);
  }

  FindItem(fn: ItemTest): Entity | undefined {
    return this.carried.find((item) => truthy(fn(item)));
  }

  FindItems(fn: ItemTest): Entity[] {
    return this.ReferenceAllItems().filter((item) => truthy(fn(item)));
  }

  GetItemsWithTag(tag: string): Entity[] {
    return this.carried.filter((item) => item.HasTag(tag));
  }

  GetItemByName(prefab: string, amount: number, inOpenContainers?: boolean): Map<Entity, number> {
    const found = new Map<Entity, number>();
    let wanted = amount;
    for (const item of this.named(prefab, inOpenContainers)) {
      if (wanted <= 0) break;
      found.set(item, Math.min(wanted, sizeOf(item)));
      wanted -= sizeOf(item);
    }
    return found;
  }

  ReferenceAllItems(): Entity[] {
    return [...this.pockets, ...this.equipment, ...this.onCursor, ...contentsOf(this.GetOverflowContainer())];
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
    const wanted = Math.min(most, sizeOf(item));
    let room = this.equipment.reduce((sum, worn) => sum + roomInWorn(worn, item), 0);
    for (const holder of [this, this.bagFor(item)]) {
      for (const [slot, held] of slotsOf(holder as Bag | undefined)) {
        if (held) room += holder?.acceptsstacks === false ? 0 : roomIn(held, item);
        else if (holder?.CanTakeItemInSlot(item, slot)) room += holder.acceptsstacks === false ? 1 : wanted;
      }
    }
    return Math.min(wanted, room);
  }

  /** A stack with room comes first, wherever it is; then an empty pocket, unless the bag has first claim. */
  GetNextAvailableSlot(item: Entity): Place {
    const bag = this.bagFor(item);
    if (this.acceptsstacks) {
      const worn = this.equipment.find((stack) => roomInWorn(stack, item) > 0);
      if (worn) return [this.IsItemEquipped(worn), this.equipslots];
      const pocketed = this.pockets.find((stack) => roomIn(stack, item) > 0);
      if (pocketed) return [this.GetItemSlot(pocketed), this.itemslots];
    }
    if (bag) {
      const slots = [...slotsOf(bag)];
      const stack =
        bag.acceptsstacks === false ? undefined : slots.find(([, held]) => roomIn(held, item) > 0);
      const claimed = bag.ShouldPrioritizeContainer?.(item) ? slots : [];
      const found = stack ?? claimed.find(([slot, held]) => !held && bag.CanTakeItemInSlot(item, slot));
      if (found) return [found[0], bag];
    }
    for (let slot = 1; slot <= this.maxslots; slot++) {
      if (!this.itemslots.has(slot) && this.CanTakeItemInSlot(item, slot)) return [slot, this.itemslots];
    }
    return [undefined, this.itemslots];
  }

  protected bagFor(item: Entity): Bag | undefined {
    return item.components.inventoryitem?.canonlygoinpocket ? undefined : this.GetOverflowContainer();
  }

  protected get pockets(): Entity[] {
    return [...this.itemslots].sort(([a], [b]) => a - b).map(([, item]) => item);
  }

  private get onCursor(): Entity[] {
    return this.activeitem ? [this.activeitem] : [];
  }

  private get carried(): Entity[] {
    return [...this.pockets, ...this.onCursor, ...contentsOf(this.GetOverflowContainer())];
  }

  private named(prefab: string, inOpenContainers?: boolean): Entity[] {
    const nearby = inOpenContainers ? [...this.opencontainers.keys()] : [];
    const items = new Set([...this.carried, ...nearby.flatMap((chest) => contentsOf(bagOf(chest)))]);
    return [...items].filter((item) => item.prefab === prefab);
  }
}

function roomInWorn(worn: Entity, item: Entity): number {
  return worn.components.equippable?.equipstack ? roomIn(worn, item) : 0;
}

function tally(items: Entity[], amount: number): [boolean, number] {
  const count = items.reduce((sum, item) => sum + sizeOf(item), 0);
  return [count >= amount, count];
}
