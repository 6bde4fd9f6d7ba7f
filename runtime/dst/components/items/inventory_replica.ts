import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import type { Bag, ItemTest } from "./holder.js";
import type { Inventory } from "./inventory.js";

declare module "../../engine/entity.js" {
  interface Replicas {
    inventory?: InventoryReplica;
  }
}

/** What a client would know of an inventory. It answers from the component. */
export class InventoryReplica extends Component {
  /** Itself, as there is no network between them. */
  get classified(): InventoryReplica {
    return this;
  }

  GetNumSlots(): number {
    return this.source.GetNumSlots();
  }

  GetItems(): Map<number, Entity> {
    return this.source.itemslots;
  }

  GetEquips(): Inventory["equipslots"] {
    return this.source.equipslots;
  }

  GetOpenContainers(): Map<Entity, boolean> {
    return this.source.opencontainers;
  }

  GetItemInSlot(slot?: number): Entity | undefined {
    return this.source.GetItemInSlot(slot);
  }

  GetActiveItem(): Entity | undefined {
    return this.source.GetActiveItem();
  }

  GetEquippedItem(eslot?: string): Entity | undefined {
    return this.source.GetEquippedItem(eslot);
  }

  GetOverflowContainer(): Bag | undefined {
    return this.source.GetOverflowContainer();
  }

  EquipHasTag(tag: string): boolean {
    return this.source.EquipHasTag(tag);
  }

  IsHeavyLifting(): boolean {
    return this.source.IsHeavyLifting();
  }

  IsFull(): boolean {
    return this.source.IsFull();
  }

  IsVisible(): boolean {
    return this.source.isvisible;
  }

  IsOpenedBy(viewer?: Entity): boolean {
    return this.source.IsOpenedBy(viewer);
  }

  IsHolding(item: Entity, inBags?: boolean): boolean {
    return this.source.IsHolding(item, inBags);
  }

  FindItem(fn: ItemTest): Entity | undefined {
    return this.source.FindItem(fn);
  }

  Has(prefab: string, amount?: number, inOpenContainers?: boolean): [boolean, number] {
    return this.source.Has(prefab, amount, inOpenContainers);
  }

  HasItemWithTag(tag: string, amount?: number): [boolean, number] {
    return this.source.HasItemWithTag(tag, amount);
  }

  ReturnActiveItem(): void {
    this.source.ReturnActiveItem();
  }

  TakeActiveItemFromAllOfSlot(slot: number): void {
    this.source.SelectActiveItemFromSlot(slot);
  }

  PutAllOfActiveItemInSlot(slot: number): void {
    this.source.ReturnActiveItem(slot);
  }

  EquipActiveItem(): void {
    this.source.Equip(this.GetActiveItem(), true);
  }

  UseItemFromInvTile(item?: Entity): void {
    this.source.UseItemFromInvTile(item);
  }

  DropItemFromInvTile(item?: Entity, single?: boolean): void {
    if (item && this.IsHolding(item, true)) this.source.DropItem(item, !single);
  }

  private get source(): Inventory {
    const { inventory } = this.inst.components;
    if (!inventory) throw new Error(`${this.inst} has an inventory replica but no inventory`);
    return inventory;
  }
}
