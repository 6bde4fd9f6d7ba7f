import { Container } from "./container.js";
import { ContainerReplica } from "./container_replica.js";
import { Equippable, EquippableReplica } from "./equippable.js";
import { Floater } from "./floater.js";
import { Inventory } from "./inventory.js";
import { InventoryReplica } from "./inventory_replica.js";
import { InventoryItem } from "./inventoryitem.js";
import { InventoryItemReplica } from "./inventoryitem_replica.js";
import { LootDropper } from "./lootdropper.js";
import { Stackable, StackableReplica } from "./stackable.js";
import { Tradable } from "./tradable.js";
import { Trader } from "./trader.js";
import { Unwrappable } from "./unwrappable.js";
import { UseableItem } from "./useableitem.js";

export const ITEM_COMPONENTS = {
  container: Container,
  container_replica: ContainerReplica,
  equippable: Equippable,
  equippable_replica: EquippableReplica,
  floater: Floater,
  inventory: Inventory,
  inventory_replica: InventoryReplica,
  inventoryitem: InventoryItem,
  inventoryitem_replica: InventoryItemReplica,
  lootdropper: LootDropper,
  stackable: Stackable,
  stackable_replica: StackableReplica,
  tradable: Tradable,
  trader: Trader,
  unwrappable: Unwrappable,
  useableitem: UseableItem,
};
